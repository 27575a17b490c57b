"""A first project file, from an example or from pasted hydrostatics."""
