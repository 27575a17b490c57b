"""Every table as CSV or in one workbook. Numbers stay numbers, text stays text, and no locale applies."""

import csv
import io
from typing import Any

from cuaderno.tables import Tables, rows
from cuaderno.units import unit_of

Grid = list[list[Any]]


def csv_files(tables: Tables) -> dict[str, bytes]:
    """UTF-8 with a mark, which Excel needs. Text that it would run as a formula gets a leading apostrophe."""
    files = {}
    for name, grid in _grids(tables).items():
        text = io.StringIO()
        safe = (
            [f"'{cell}" if isinstance(cell, str) and cell.startswith(tuple("=+-@\t\r")) else cell for cell in line]
            for line in grid
        )
        csv.writer(text).writerows(safe)
        files[name] = text.getvalue().encode("utf-8-sig")
    return files


def workbook(tables: Tables) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font

    book = Workbook()
    book.remove(book.active)
    for name, grid in _grids(tables).items():
        sheet = book.create_sheet(name)
        for line in grid:
            sheet.append(line)
        for cell in (cell for line in sheet.iter_rows() for cell in line if isinstance(cell.value, str)):
            cell.data_type = "s"
        for cell in sheet[1]:
            cell.font = Font(bold=True)
            sheet.column_dimensions[cell.column_letter].width = max(12, len(cell.value) + 3)
        sheet.freeze_panes = "A2"
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def _grids(tables: Tables) -> dict[str, Grid]:
    """Each table under its column names, which end in their units; and `units`, which spells those out."""
    grids: dict[str, Grid] = {}
    for name, frame in tables.items():
        columns = [column for column in frame.columns if not column.endswith("_phrase")]
        grids[name] = [columns, *([getattr(line, column) for column in columns] for line in rows(frame))]
    units = [[name, column, unit_of(column)] for name, grid in grids.items() for column in grid[0]]
    return grids | {"units": [["table", "column", "unit"], *units]}
