"""The page of a sweep: its charts and its best designs."""

from markupsafe import Markup

from cuaderno.project import Project
from cuaderno.report.document import Document
from cuaderno.report.environment import environment_for, with_fonts
from cuaderno.report.fragments import Fragments
from cuaderno.report.plot import Chart, Line, chart_svg, figure_for, localise, svg_of
from cuaderno.report.rows import Results, Rows
from cuaderno.report.wording import Wording
from cuaderno.tables import Tables

_POWER = "total_brake_power_kW"


def sweep_page(project: Project, tables: Tables, language: str) -> str:
    wording, results = Wording(language), Results(tables)
    title, charts = f"{wording.label(_POWER)} [kW]", []
    maps = results.maps if "maps" in results else Rows()
    for x, y in sorted(
        dict.fromkeys(zip(maps.column("x_key"), maps.column("y_key"), strict=True)), key=lambda keys: not keys[1]
    ):
        rows = maps.where(x_key=x, y_key=y)
        line = Line(wording.plain("sweep.least"), rows.column("x"), rows.column(_POWER), marked=True)
        svg = (
            _contours(rows, x, y, title, language)
            if y
            else chart_svg(Chart(language, x, title, [line], y_range=(None, None)))
        )
        charts.append((", ".join(filter(None, (x, y))), Markup(svg)))
    environment = environment_for(wording)
    environment.globals.update(project=project, results=results, doc=Document(wording))
    return with_fonts(environment.get_template("sweep.html").render(charts=charts), Fragments())


def _contours(rows: Rows, x_label: str, y_label: str, title: str, language: str) -> str:
    import numpy as np
    from matplotlib.colors import LinearSegmentedColormap

    xs, ys = (sorted(set(rows.column(name))) for name in "xy")
    power = np.ma.masked_invalid(np.array(rows.column(_POWER), float).reshape(len(xs), len(ys)).T)
    with figure_for((x_label, y_label), (6.5, 3.6)) as figure:
        axes, scale = figure.add_axes((0.1, 0.13, 0.72, 0.84)), figure.add_axes((0.85, 0.13, 0.025, 0.84))
        # Cells, and not filled contours, so that a lone feasible design shows too.
        tints = LinearSegmentedColormap.from_list("tints", ["#eef3f8", "#5b8fc0"])  # pale enough for black labels
        shading = axes.pcolormesh(xs, ys, power, cmap=tints, shading="nearest")
        if power.count() > 3 and power.max() > power.min():
            lines = axes.contour(xs, ys, power, colors="black", linewidths=0.6)
            axes.clabel(lines, fontsize=8, fmt=lambda value: Wording(language).number(value, 0))
        bar = figure.colorbar(shading, cax=scale, label=title)
        bar.solids.set_rasterized(False)
        axes.set(xlabel=x_label, ylabel=y_label)
        axes.grid(False)
        localise(language, axes.xaxis, axes.yaxis, scale.yaxis)
        return svg_of(figure)
