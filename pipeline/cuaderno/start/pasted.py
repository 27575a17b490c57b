"""A pasted table as labelled lines of values, whichever way its program laid it out."""

import csv
import re
from dataclasses import dataclass
from itertools import zip_longest

from cuaderno.project import limits
from cuaderno.project.reading.files import decode
from cuaderno.project.reading.sheets import is_workbook, workbook_rows
from cuaderno.project.reading.tree import Place

_NUMBER = r"[-+−]?\d(?:[\d.,]| (?=\d{3}(?!\d)))*(?:[eE][-+]?\d+)?"
_VALUE = re.compile(rf"({_NUMBER})\s*(.*)")
LONGEST_LINE = 2000


@dataclass(frozen=True)
class Entry:
    """`values` has a number as typed, or None, for each column. `unit` is whatever other text follows the label."""

    place: Place
    label: str
    values: list[str | None]
    unit: str


def entries_of(data: bytes, file: str) -> list[Entry]:
    if is_workbook(data):
        lines = [(row[0].place.line, [cell.text for cell in row]) for row in workbook_rows(data, file)]
    else:
        texts = decode(data, file).split("\n")[: limits.TABLE_ROWS]
        lines = [(number, _cells(text[:LONGEST_LINE])) for number, text in enumerate(texts, 1) if text.strip()]
    return [entry for line, cells in _one_quantity_a_line(lines) if (entry := _entry(Place(file, line), cells))]


def _cells(line: str) -> list[str]:
    delimiter = next((mark for mark in "\t;|" if mark in line), None)
    # A comma between two digits is a decimal one, unless the first is the power of a unit.
    if (
        delimiter is None
        and re.search(r"""[^\d\s],\s*["\d+-]|^\s*\d+,[^\d\s]|[^\d\s],[^\d\s].*,|m\^?[234],""", line)
        and not re.search("[:=]", line)
    ):
        delimiter = ","
    if delimiter:
        return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))]
    parts = re.split(r"\s*[:=]\s*|\s{2,}", line.strip())
    if len(parts) > 1:
        return parts
    match = re.fullmatch(rf"(?:\d+ )?(.*?[^\d\s.,+-]\S*|.*?\D\.) ({_NUMBER})( .*)?", line.strip())
    return [match[1], match[2], *(match[3] or "").split()] if match else parts


def _one_quantity_a_line(lines: list[tuple[int | None, list[str]]]) -> list[tuple[int | None, list[str]]]:
    """A table with a row for each draught, under a row of labels and perhaps one of units, is turned round."""
    numeric = [len(cells) >= 5 and all(re.fullmatch(_NUMBER, cell) for cell in cells if cell) for _, cells in lines]
    first = numeric.index(True) if any(numeric) else 0
    heads = [(line, cells) for line, cells in lines[max(first - 2, 0) : first] if len(cells) >= 5]
    if not heads:
        return lines
    body = [cells for (_, cells), is_numeric in zip(lines, numeric, strict=True) if is_numeric]
    turned = [
        (heads[0][0], list(column)) for column in zip_longest(*(cells for _, cells in heads), *body, fillvalue="")
    ]
    return lines[: first - len(heads)] + turned


def _entry(place: Place, cells: list[str]) -> Entry | None:
    start = next(
        (index for index, cell in enumerate(cells) if re.search(r"[^\W\d_]", cell) and not re.fullmatch(_NUMBER, cell)),
        None,
    )
    if start is None:
        return None
    values, words = list[str | None](), []
    for cell in cells[start + 1 :]:
        if match := _VALUE.fullmatch(cell):
            values.append(match[1])
            words.append(match[2])
        elif cell in ("", "-", "n/a") and values:
            values.append(None)
        elif cell not in ("=", ":"):
            words.append(cell)
    label = cells[start].rstrip(" :=")
    return Entry(place, label, values, " ".join(dict.fromkeys(filter(None, words)))) if any(values) else None
