"""Physics and rules: plain functions over numpy arrays in SI units. Every function broadcasts."""
