"""A comparison for the terminal, for Markdown and for programs."""

import json
import re
from collections.abc import Callable
from typing import Any

from cuaderno.study.diff import Change, Comparison

_NOTHING = {
    "Inputs": "No input changed.",
    "Results": "No main figure changed.",
    "Checks": "No check changed its status.",
}


def as_text(comparison: Comparison) -> str:
    lines = [f"{comparison.old} -> {comparison.new}"]
    for title, (_, rows) in _blocks(comparison).items():
        widths = [max(len(row[column]) for row in rows) for column in range(3)] if rows else []
        lines += ["", title] if rows else ["", _NOTHING[title]]
        lines += [
            f"  {key:<{widths[0]}}  {old:>{min(widths[1], 24)}} -> {new:<{min(widths[2], 24)}}  {note}".rstrip()
            for key, old, new, note in rows
        ]
    lines += [f"\nThe {side} design has no solution: {why}" for side, why in comparison.no_solution.items()]
    return "\n".join(lines).replace("\N{NO-BREAK SPACE}", " ")


def as_markdown(comparison: Comparison) -> str:
    lines = [f"### {_literal(comparison.old)} to {_literal(comparison.new)}"]
    for title, (last, rows) in _blocks(comparison).items():
        table = [f"| {title} | Old | New | {last} |", "| --- | ---: | ---: | --- |"]
        lines += (
            ["", *table, *(f"| {' | '.join(map(_literal, row))} |" for row in rows)] if rows else ["", _NOTHING[title]]
        )
    lines += [
        f"\n**The {side} design has no solution.** {_literal(why)}" for side, why in comparison.no_solution.items()
    ]
    return "\n".join(lines) + "\n"


def as_json(comparison: Comparison) -> str:
    def entries(changes: list[Change]) -> list[dict[str, Any]]:
        return [vars(change) | {"percent": change.percent} for change in changes]

    checks = [
        {"id": each.key, "old": each.old, "new": each.new, "message": comparison.messages[each.key]}
        for each in comparison.checks
    ]
    blocks = {"inputs": entries(comparison.inputs), "results": entries(comparison.results), "checks": checks}
    return json.dumps(
        {"old": comparison.old, "new": comparison.new, **blocks, "no_solution": comparison.no_solution}, indent=2
    )


def _blocks(comparison: Comparison) -> dict[str, tuple[str, list[list[str]]]]:
    """Each block's last heading and its rows."""

    def rows(changes: list[Change], digits: int) -> list[list[str]]:
        return [
            [
                each.key,
                _shown(each.old, digits),
                _shown(each.new, digits),
                "" if each.percent is None else f"{each.percent:+.2f} %",
            ]
            for each in changes
        ]

    blocks = {"Inputs": ("Change", rows(comparison.inputs, 10))}
    if comparison.inputs and not comparison.no_solution:
        checks = [
            [each.key, _shown(each.old), _shown(each.new), comparison.messages[each.key]] for each in comparison.checks
        ]
        blocks |= {
            "Results": ("Change", [row for row in rows(comparison.results, 5) if row[1] != row[2]]),
            "Checks": ("Message", checks),
        }
    return blocks


def _shown(value: Any, digits: int = 10) -> str:
    if isinstance(value, list):
        return f"[{', '.join(_shown(item) for item in value)}]"
    if isinstance(value, float):
        return f"{float(f'{value:.{digits}g}'):.10g}"
    return "-" if value is None else " ".join(str(value).split())


def _literal(text: str) -> str:
    """Users' text stays text. An underscore within a word is no markup."""
    text = " ".join(text.split()).replace("&", "&amp;").replace("<", "&lt;")
    return re.sub(r"[\\`*\[\]|~$]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", text)


WRITERS: dict[str, Callable[[Comparison], str]] = {"text": as_text, "markdown": as_markdown, "json": as_json}
