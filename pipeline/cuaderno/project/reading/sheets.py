"""CSV and xlsx files, as rows of cells and as lists of records."""

import csv
import io
import re
import zipfile
from collections.abc import Collection
from dataclasses import replace
from itertools import islice

from cuaderno.project import limits
from cuaderno.project.names import squeezed
from cuaderno.project.reading.files import decode
from cuaderno.project.reading.numbers import is_unit
from cuaderno.project.reading.tree import Fields, Items, Node, Place, Scalar

Row = list[Scalar]
MOST_COLUMNS = 200
_SPREADSHEET_ERROR = re.compile(r"#(N/[AD]|[¡¿]?[A-Z/0]+[!?]|#+)", re.IGNORECASE)


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def workbook_rows(data: bytes, file: str) -> list[Row]:
    """The rows of every sheet in turn. A number comes with an exponent, so that no dot of it can mark thousands."""
    import openpyxl  # only these files need it

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
        sheets = (
            []
            if unpacked > limits.WORKBOOK_BYTES
            else openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets
        )
        lines = (
            pair for sheet in sheets for pair in enumerate(sheet.iter_rows(values_only=True, max_col=MOST_COLUMNS), 1)
        )
        cells = list(islice(lines, limits.TABLE_ROWS + 1))
    except Exception as error:  # openpyxl raises whatever its XML parser does
        raise Place(file).error(
            "it is not a workbook that can be read.", "Save it again as .xlsx or as CSV."
        ) from error
    if not sheets:
        raise Place(file).error(
            f"unpacked, it is over the limit of {limits.WORKBOOK_BYTES // 1_000_000} MB.", "Keep only the table in it."
        )
    return _rows(file, [(line, [_cell_text(value) for value in values]) for line, values in cells])


def delimited_rows(text: str, file: str, delimiter: str) -> list[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        return _rows(file, [(reader.line_num, cells) for cells in islice(reader, limits.TABLE_ROWS + 1)])
    except csv.Error as error:
        raise Place(file, reader.line_num).error(f"it is not a table ({error}).", "Check its quotes.") from None


def read_records(data: bytes, file: str, keys: Collection[str]) -> Items:
    """The rows under the first one that names two of `keys`, each as those names and its cells."""
    known = {squeezed(key) for key in keys}
    if is_workbook(data):
        readings = [workbook_rows(data, file)]
    else:
        text = decode(data, file)
        readings = [delimited_rows(text, file, delimiter) for delimiter in ";\t,|" if delimiter in text]
    for rows in readings:
        for index, header in enumerate(rows):
            if sum(squeezed(cell.text) in known for cell in header) >= 2:
                # With every key named, another column cannot be a misspelt one.
                only = known if known <= {squeezed(cell.text) for cell in header} else None
                return Items(header[0].place, [_record(header, line, only) for line in _with_units(rows[index + 1 :])])
    raise Place(file, 1).error(
        "no row of it names the table's columns.", f"Start the table with a row of names from: {', '.join(keys)}."
    )


def _with_units(rows: list[Row]) -> list[Row]:
    """A first row that holds only units gives them to the values of its columns."""
    units = {index: cell.text for index, cell in enumerate(rows[0] if rows else []) if cell.text.strip("-–[]() ")}
    if not all(map(is_unit, units.values())):
        return rows
    return [
        [
            replace(cell, text=f"{cell.text} {units[n]}") if cell.text and n in units else cell
            for n, cell in enumerate(row)
        ]
        for row in rows[1:]
    ]


def _record(header: Row, line: Row, only: Collection[str] | None) -> Node:
    names = [*header, *[None] * (len(line) - len(header))]
    if stray := next(
        (cell for name, cell in zip(names, line, strict=False) if cell.text and not (name and name.text)), None
    ):
        cure = "Name that column. If the numbers have decimal commas, part the columns with semicolons."
        raise stray.place.error("this row has a value under no column name.", cure)
    pairs = [(name, cell) for name, cell in zip(header, line, strict=False) if name.text]
    return Fields(line[0].place, [(name, cell) for name, cell in pairs if not only or squeezed(name.text) in only])


def _rows(file: str, lines: list[tuple[int, list[str]]]) -> list[Row]:
    if len(lines) > limits.TABLE_ROWS:
        raise Place(file, lines[-1][0]).error(
            f"it has more rows than the limit of {limits.TABLE_ROWS}.", "Keep only the rows that are needed."
        )
    rows = []
    for line, cells in lines:
        used = max((index + 1 for index, cell in enumerate(cells[:MOST_COLUMNS]) if cell.strip()), default=0)
        first = cells[0].strip() if used else ""
        if used and (not first.startswith("#") or (used > 1 and _SPREADSHEET_ERROR.fullmatch(first))):
            rows.append(
                [Scalar(Place(file, line, column), cell.strip(), True) for column, cell in enumerate(cells[:used], 1)]
            )
    return rows


def _cell_text(value: object) -> str:
    if isinstance(value, float) and "e" not in repr(value):
        return f"{value!r}e0"
    return "" if value is None else str(value).replace("\u00a0", " ")
