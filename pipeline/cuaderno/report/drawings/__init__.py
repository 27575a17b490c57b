"""Scale drawings. Each is one Sheet in true millimetres, which is written as SVG for the page and as DXF."""

from cuaderno.project.sections.notebook import ProjectInfo
from cuaderno.report.drawings.propeller import propeller_sheet
from cuaderno.report.drawings.rudder import rudder_sheet
from cuaderno.report.drawings.sheet import Sheet
from cuaderno.report.drawings.stern import stern_sheet
from cuaderno.report.rows import Results
from cuaderno.report.wording import Wording

_SHEETS = {"stern_layout": stern_sheet, "rudder_stock": rudder_sheet, "blade_outline": propeller_sheet}


def sheets_of(results: Results, wording: Wording, info: ProjectInfo) -> list[Sheet]:
    sheets = [draw(results, wording) for table, draw in _SHEETS.items() if table in results]
    for number, sheet in enumerate(sheets, 1):
        sheet.frame(number, info, wording)
    return sheets
