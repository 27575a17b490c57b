"""One rudder at a time: its blade, and the structure that carries it."""
