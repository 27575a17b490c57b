"""YAML to a validated, frozen, typed Project."""

from cuaderno.project.loading import load, parse
from cuaderno.project.model import Project

__all__ = ["Project", "load", "parse"]
