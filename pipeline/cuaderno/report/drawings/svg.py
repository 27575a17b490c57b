"""A Sheet as SVG, at its true size on paper."""

from html import escape

from cuaderno.report.drawings.sheet import PAPER, TEXT, XY, Circle, Dimension, Path, Sheet, Text

_PENS = {
    "outline": 'stroke-width="0.35"',
    "thin": 'stroke-width="0.15"',
    "hidden": 'stroke-width="0.2" stroke-dasharray="1.6 0.9"',
    "axis": 'stroke-width="0.15" stroke-dasharray="6 1 1 1"',
}
_FILLS = {"none": "none", "paper": "white", "cut": "#c9ced3"}
ARROW = 2.2


def sheet_svg(sheet: Sheet) -> str:
    def at(point: XY) -> XY:
        return (point[0] - sheet.corner[0]) / sheet.scale, PAPER[1] - (point[1] - sheet.corner[1]) / sheet.scale

    def drawn(item: Path | Circle | Text | Dimension) -> str:
        match item:
            case Path():
                return _path([at(point) for point in item.points], item.closed, item.pen, _FILLS[item.fill])
            case Circle():
                (x, y), radius = at(item.centre), item.radius / sheet.scale
                return (
                    f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{radius:.2f}" stroke="black" '
                    f'fill="{_FILLS[item.fill]}" {_PENS[item.pen]}/>'
                )
            case Text():
                return _text(item.words, at(item.at), item.align, item.size)
        return _dimension(
            at(item.start), at(item.end), at((item.line, item.line))[not item.upright], item, sheet.label(item)
        )

    body = "".join(map(drawn, sheet.items))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {PAPER[0]:g} {PAPER[1]:g}" '
        f'font-family="STIXGeneral" stroke-linejoin="round">{body}</svg>'
    )


def _path(points: list[XY], closed: bool = False, pen: str = "thin", fill: str = "none") -> str:
    steps = "L".join(f"{x:.2f} {y:.2f}" for x, y in points)
    return f'<path d="M{steps}{"Z" * closed}" stroke="black" fill="{fill}" {_PENS[pen]}/>'


def _text(words: str, at: XY, align: str = "middle", size: float = TEXT, upright: bool = False) -> str:
    # Set large and scaled down: at these sizes a PDF would space the letters badly.
    place = f"translate({at[0]:.2f} {at[1]:.2f}){' rotate(-90)' * upright} scale(0.1)"
    return f'<text transform="{place}" font-size="{10 * size:g}" text-anchor="{align}">{escape(words)}</text>'


def _dimension(start: XY, end: XY, line: float, dimension: Dimension, label: str) -> str:
    upright = dimension.upright

    def xy(along: float, across: float) -> XY:
        return (across, along) if upright else (along, across)

    low, high = sorted((start[upright], end[upright]))
    tight = high - low < 3 * ARROW  # the arrows then point in from outside
    reach = 1.6 * ARROW * tight
    parts = [_path([xy(low - reach, line), xy(high + reach, line)])]
    for point in (start, end):
        along, across = point[upright], point[not upright]
        if abs(across - line) > 0.1:
            parts.append(_path([point, xy(along, line + (1.2 if line > across else -1.2))]))
        tail = along + ARROW * (1 if (along == low) != tight else -1)
        parts.append(_path([xy(along, line), xy(tail, line - 0.35), xy(tail, line + 0.35)], True, fill="black"))
    if upright and (len(label) == 1 or high - low < 1.4 * len(label) + 1):
        return "".join(parts) + _text(label, (line + 1.2, (low + high) / 2 + 1), "start")
    return "".join(parts) + _text(label, xy(low + dimension.along * (high - low), line - 0.9), upright=upright)
