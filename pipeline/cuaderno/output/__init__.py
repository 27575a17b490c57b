"""The output folder: what goes in it, and how it is replaced safely."""
