"""Open-water series, sizing, operating points, cavitation and blade geometry."""
