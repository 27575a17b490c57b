"""The Project: a project file, with what it refers to."""

from dataclasses import dataclass, field
from pathlib import Path

from cuaderno.project.sections.catalogue import Catalogue
from cuaderno.project.sections.project import ProjectFile


@dataclass(frozen=True, kw_only=True)
class Project(ProjectFile):
    """A validated project. Its attributes are the file's keys; a section or key left out is None or its default."""

    catalogue: Catalogue  # the makers' figures, with those of the project's own `catalogues`
    name: str = field(compare=False)
    folder: Path = field(compare=False)  # where its images, texts and tables are
    text: str = field(compare=False, repr=False)  # the file as typed, for the notebook's annex
