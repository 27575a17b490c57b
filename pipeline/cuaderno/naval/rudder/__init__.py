"""Rudder area, loads, structure and steering gear."""
