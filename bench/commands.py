"""The commands, each beside its floor."""

import compileall
import shutil
import sys
from collections.abc import Iterator
from itertools import count
from pathlib import Path

from bench.measure import Result, medians, run_once
from cuaderno.resources import EXAMPLES, PACKAGE

CUADERNO = [Path(sys.executable).with_name("cuaderno")]
IMPORTS = [sys.executable, "-c", "import pandas, pyarrow.parquet, scipy.optimize, jsonschema"]
WEASYPRINT = [sys.executable, "-c", "import sys, weasyprint; weasyprint.HTML(sys.argv[1]).write_pdf(sys.argv[2])"]


def commands(folder: Path) -> Iterator[Result]:
    def emptied(name: str) -> Path:
        shutil.rmtree(folder / name, ignore_errors=True)
        return folder / name

    compileall.compile_dir(PACKAGE, quiet=1)  # as pip does for the libraries that it is set beside
    report = [*CUADERNO, "report", "atunero", "--out", emptied("report")]
    _, memory = run_once(report, watch_memory=True)
    alone = [*WEASYPRINT, folder / "report/cuaderno.html", folder / "alone.pdf"]
    slow = medians({"cold": (report, lambda: emptied("report")), "alone": (alone, lambda: None)}, rounds=3)

    edited, speeds = folder / "edited.yaml", count(1)

    def edit() -> None:
        text = (EXAMPLES / "atunero.yaml").read_text("utf-8")
        edited.write_text(text.replace("astern_speed_kt: 12.67", f"astern_speed_kt: 12.{next(speeds)}"), "utf-8")

    html = [*CUADERNO, "report", edited, "--format", "html", "--out", emptied("edited")]
    edit()
    fresh_html, _ = run_once(html)
    jobs = {
        "imports": (IMPORTS, lambda: None),
        "run": ([*CUADERNO, "run", "atunero", "--out", folder / "run"], lambda: emptied("run")),
        "unchanged": (report, lambda: None),
        "validate": ([*CUADERNO, "validate", "atunero"], lambda: None),
        "edit": (html, edit),
    }
    times = medians(jobs, rounds=9)
    rows = {
        "run": ("`run atunero`, nothing cached", 1.5),
        "unchanged": ("`report atunero`, nothing changed", 0.5),
        "validate": ("`validate atunero`", 0.5),
    }
    for name, (work, most) in rows.items():
        ratio = times[name] / times["imports"]
        yield Result(
            work,
            f"{times[name]:.2f} s",
            f"{times['imports']:.2f} s",
            f"{ratio:.2f} times",
            f"{most} times",
            ratio <= most,
        )
    ratio = slow["cold"] / slow["alone"]
    measured = f"{ratio:.2f} times; {memory:.0f} MB"
    yield Result(
        "`report atunero`, nothing cached",
        f"{slow['cold']:.1f} s",
        f"{slow['alone']:.1f} s",
        measured,
        "2 times; 1 GB",
        ratio <= 2 and memory < 1000,
    )
    yield Result(
        "The HTML after a rudder edit",
        f"{times['edit']:.2f} s",
        f"{fresh_html:.1f} s",
        f"{times['edit'] / fresh_html:.2f} times",
    )


def sweeps(folder: Path) -> Iterator[Result]:
    """With no blade count selected, every design sizes three propellers by thrust and three by power."""
    project = folder / "sweep.yaml"
    project.write_text((EXAMPLES / "atunero.yaml").read_text("utf-8").replace("  selected_blades: 4\n", ""), "utf-8")

    def sweep(speeds: int) -> tuple[float, float]:
        shutil.rmtree(folder / "sweep", ignore_errors=True)
        spans = ("hull.length_wl_m=95:115:100", "hull.beam_m=16:20:100", f"speeds.design_kt=16:20:{speeds}")
        options = [part for span in spans for part in ("--vary", span)]
        return run_once(
            [*CUADERNO, "sweep", project, *options, "--workers", 2, "--out", folder / "sweep"], watch_memory=True
        )

    (short, small), (long, large) = sweep(10), sweep(100)
    yield Result(
        "Sweep of 1 000 000 designs, two cores",
        f"{long:.1f} s, {large:.0f} MB",
        f"{short:.1f} s, {small:.0f} MB",
        f"{long / short:.1f} times the time, {large / small:.2f} the memory",
        "11 and 1.3 times; 1 GB; about 60 s",
        long <= 11 * short and large <= 1.3 * small and large < 1000 and long <= 75,
    )
