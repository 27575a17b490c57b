"""Reading a project file."""

from pathlib import Path

import yaml
from jsonschema import Draft202012Validator

from cuaderno.errors import InputError, Problem
from cuaderno.project.freeze import freeze
from cuaderno.project.model import Project
from cuaderno.project.schema import schema
from cuaderno.resources import CATALOGUE, EXAMPLES


def load(path: str | Path) -> Project:
    """The project in the file at `path`, or the one of that name in `projects/`."""
    file = Path(path) if Path(path).is_file() else EXAMPLES / f"{path}.yaml"
    return parse(file.read_text("utf-8"), file)


def parse(text: str, file: Path) -> Project:
    """The project written in `text`, as if read from `file`."""
    data = yaml.safe_load(text)
    errors = list(Draft202012Validator(schema()).iter_errors(data))
    if errors:
        raise InputError(Problem(file.name, e.message, "Correct it.", ".".join(map(str, e.path))) for e in errors)
    makers = {k: v for each in sorted(CATALOGUE.glob("*.yaml")) for k, v in yaml.safe_load(each.read_text("utf-8")).items()}
    catalogue = freeze(makers, schema("catalogue"))
    return Project(**vars(freeze(data, schema())), catalogue=catalogue, name=file.stem, folder=file.parent, text=text)
