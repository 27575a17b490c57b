"""A chart as plain data, and its SVG. Lines differ by dash and mark, so that they read in grey too."""

import io
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from cuaderno.dag.files import digest
from cuaderno.phrases import format_number

_COLOURS = ("#14375a", "#b3541e", "#2f7d5b", "#7a4b8f", "#555555", "#9a7b00")
_DASHES = ("-", (0, (5, 2)), (0, (6, 2, 1.2, 2)), (0, (1.2, 1.6)), (0, (9, 2)), (0, (3, 1.5, 1, 1.5, 1, 1.5)))
_MARKS = "os^Dv*"
_TINTS = ("#3c5f82", "#a9c1d6", "#6f93b3", "#e4ebf1", "#4d4d4d", "#bdbdbd", "#808080", "#f6e3cf")
_STYLE: Any = {
    "font.family": "STIXGeneral",
    "font.size": 9.5,
    "svg.fonttype": "none",
    "text.parse_math": False,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#dddddd",
    "grid.linewidth": 0.5,
    "legend.frameon": False,
    "legend.fontsize": 9,
    "lines.linewidth": 1.3,
    "lines.markersize": 3.5,
}


@dataclass(frozen=True)
class Line:
    label: str
    x: Sequence[float]
    y: Sequence[float | None]
    marked: bool = False
    faint: bool = False


@dataclass(frozen=True)
class Chart:
    """`levels` are labelled horizontal lines, and `points` labelled (x, y) marks."""

    language: str
    x_label: str
    y_label: str
    lines: Sequence[Line]
    levels: Sequence[tuple[str, float]] = ()
    points: Sequence[tuple[str, float, float]] = ()
    stacked: bool = False
    logarithmic: bool = False
    y_range: tuple[float | None, float | None] = (0, None)
    x_range: tuple[float | None, float | None] = (None, None)


def chart_svg(chart: Chart) -> str:
    from matplotlib import ticker

    with figure_for(chart, (6.5, 2.55)) as figure:
        axes = figure.add_axes((0.095, 0.165, 0.615, 0.81))
        if chart.stacked:
            heights = [[value or 0 for value in line.y] for line in chart.lines]
            labels = [line.label for line in chart.lines]
            axes.stackplot(chart.lines[0].x, heights, labels=labels, colors=_TINTS, edgecolor="#222222", linewidth=0.4)
            axes.margins(x=0)
        for index, line in enumerate(() if chart.stacked else chart.lines):
            style = {
                "color": _COLOURS[index % 6],
                "linestyle": _DASHES[index % 6],
                "marker": _MARKS[index % 6] if line.marked else "",
            }
            faint = {"color": "#777777", "linewidth": 0.7} if line.faint else {}
            axes.plot(
                line.x,
                [float("nan") if value is None else value for value in line.y],
                label=line.label,
                **style | faint,
            )
        for index, (label, level) in enumerate(chart.levels):
            axes.axhline(level, color="black", linewidth=0.7, linestyle=("-", (0, (8, 3)))[index % 2], label=label)
        for index, (label, x, y) in enumerate(chart.points):
            face = ("black", "white")[index % 2]
            axes.plot(
                x,
                y,
                linestyle="",
                marker=_MARKS[index % 6],
                markersize=5.5,
                color="black",
                markerfacecolor=face,
                label=label,
                zorder=5,
            )
        if chart.logarithmic:
            axes.set(xscale="log", yscale="log")
            for axis in (axes.xaxis, axes.yaxis):
                axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 3, 5)))
                axis.set_minor_locator(ticker.NullLocator())
        else:
            axes.set_ylim(*chart.y_range)
            axes.set_xlim(*chart.x_range)
        axes.set(xlabel=chart.x_label, ylabel=chart.y_label)
        localise(chart.language, axes.xaxis, axes.yaxis)
        axes.legend(
            loc="upper left", bbox_to_anchor=(1.01, 1.02), handlelength=2.6, reverse=chart.stacked, borderpad=0.2
        )
        return svg_of(figure)


@contextmanager
def figure_for(content: object, inches: tuple[float, float]) -> Iterator[Any]:
    """A figure in the notebook's style, whatever the user's matplotlibrc says. Its ids follow from `content`."""
    import matplotlib
    from matplotlib.figure import Figure

    with matplotlib.rc_context():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_STYLE | {"svg.hashsalt": digest(repr(content))})
        yield Figure(inches)


def localise(language: str, *axes: Any) -> None:
    for axis in axes:
        axis.set_major_formatter(lambda value, _: format_number(round(value, 9), ".9g", language).replace("-", "−"))


def svg_of(figure: Any) -> str:
    """Fit to stand inside HTML beside others: no prolog, no global style, no id but those in use."""
    buffer = io.StringIO()
    figure.savefig(
        buffer, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")), transparent=True
    )
    svg = buffer.getvalue()
    svg = re.sub(
        r'<style.*?</style>|(?<=<g) id="[^"]*"|(?<=\.\d\d)\d+(?=[ "\n)][^<>]*>)| xmlns:xlink="[^"]*"',
        "",
        svg[svg.index("<svg") :],
        flags=re.DOTALL,
    )
    # As attributes, WeasyPrint does not parse each style as CSS first.
    svg = re.sub(r'style="(?!font:)([^"]*)"', lambda style: re.sub(r"([\w-]+): ([^;]+);?", r'\1="\2"', style[1]), svg)
    return re.sub(r"\s+", " ", re.sub(r' (width|height)="[\d.]+pt"', "", svg).replace("xlink:href", "href"))
