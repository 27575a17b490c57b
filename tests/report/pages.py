"""Reading a notebook back."""

import html
import math
import re

from cuaderno.report.fragments import Fragments
from cuaderno.report.notebook import Notebook

REMNANTS = re.compile(r"\b(nan|inf|None|Undefined)\b|\{\{|\}\}|\{%|\{\w+[.}\[]|\$\w+\$|</\w+>")
_FUNCTIONS = {name: getattr(math, name) for name in ("sqrt", "cbrt", "exp", "log10", "sin", "cos", "pi")}
_FUNCTIONS |= {"ln": math.log, "sind": lambda x: math.sin(math.radians(x)), "cosd": lambda x: math.cos(math.radians(x))}


class Undrawn(Fragments):
    """Leaves out the pictures and fonts, which take most of the time."""

    def made_by(self, make, *arguments):
        return ""


def quick_html(project, tables, language="es"):
    return Notebook(project, tables, language, Undrawn()).html()


def visible_text(page):
    body = re.sub(r"<(style|pre)\b.*?</\1>", "", page, flags=re.DOTALL)
    return html.unescape(re.sub(r"<[^>]+>", " ", body))


def worked_formulas(page):
    """Each formula's id, what its printed numbers come to, and the result printed beside them."""
    for name, numbers, result in re.findall(r'id="(equation[^"]*)" data-numbers="([^"]*)" data-result="([^"]*)"', page):
        yield name, eval(html.unescape(numbers), dict(_FUNCTIONS)), float(result)


def wrong_formulas(page, tolerance=1e-3):
    # A lever or an LCB is a small difference of rounded numbers, so a millimetre more is allowed it.
    small = re.compile(r"equation-(r|lcb|w|t|Q_J|Q_R|C_R0?|C_A|p_adm|K_2|R_R)\b")
    return [
        (name, worked, result)
        for name, worked, result in worked_formulas(page)
        if not math.isclose(
            worked,
            result,
            rel_tol=tolerance * (10 if small.match(name) else 1),
            abs_tol=1e-7 if "C_" in name else 1e-3 * bool(small.match(name)) + 1e-9,
        )
    ]
