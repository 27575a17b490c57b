"""Digests of everything that an output depends on."""

from functools import cache
from pathlib import Path

from cuaderno.dag.files import digest
from cuaderno.project import Project
from cuaderno.resources import PACKAGE, SCHEMAS, TEMPLATES


@cache
def calculation_version() -> str:
    """Of the code and data that the stages run. The catalogue counts as an input, so it is not here."""
    folders = [PACKAGE / name for name in ("dag", "design", "naval", "project", "review", "stages")]
    return _digest_of(
        [*PACKAGE.glob("*.py"), PACKAGE / "output/summary.py", *folders, SCHEMAS, TEMPLATES / "text/messages"]
    )


@cache
def drawing_version() -> str:
    """Of the code that makes charts, formulas and drawings."""
    return _digest_of([PACKAGE / "report", PACKAGE / "phrases.py"])


@cache
def template_version() -> str:
    return _digest_of([TEMPLATES])


@cache
def sweep_version() -> str:
    return _digest_of([PACKAGE / "study/sweep"])


def tables_key(project: Project) -> str:
    sections = {name: value for name, value in vars(project).items() if name not in ("attachments", "text")}
    return digest(calculation_version(), repr(sections))


def pages_key(project: Project, language: str) -> str:
    attachments = (part for pair in sorted(project.attachments.items()) for part in pair)
    return digest(tables_key(project), drawing_version(), template_version(), language, project.text, *attachments)


def _digest_of(paths: list[Path]) -> str:
    files = sorted(
        file for path in paths for file in ([path] if path.is_file() else path.rglob("*.*")) if file.suffix != ".pyc"
    )
    return digest(
        *(part for file in files if file.parent.name != "__pycache__" for part in (file.name, file.read_bytes()))
    )
