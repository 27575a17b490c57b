"""The array type, constants and coefficient tables that all of `naval` shares."""

import csv
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

# A float or a numpy array of any shape. numpy's own types cannot follow broadcasting arithmetic.
Floats: TypeAlias = Any

GRAVITY = 9.80665  # m/s²
KNOT = 1852 / 3600  # m/s
ATMOSPHERE = 101_325.0  # Pa

DATA = Path(__file__).parent / "data"


@cache
def coefficients(name: str) -> dict[str, Any]:
    """The columns of `data/NAME.csv` as arrays: floats where they are numbers (NaN if blank), else text.

    Lines that start with `#` credit the table.
    """
    import numpy as np  # validating a project needs this module's constants, and must start quickly

    lines = (DATA / f"{name}.csv").read_text("utf-8").splitlines()
    header, *body = csv.reader(line for line in lines if line and not line.startswith("#"))
    columns = {}
    for title, cells in zip(header, zip(*body, strict=True), strict=True):
        try:
            columns[title] = np.array([float(cell or "nan") for cell in cells])
        except ValueError:
            columns[title] = np.array(cells)
    return columns
