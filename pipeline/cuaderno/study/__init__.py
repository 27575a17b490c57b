"""Many designs at once: what a change does, and sweeps of the design space."""
