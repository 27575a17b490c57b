"""What a design check is, and what it reports."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Literal

from cuaderno.phrases import Phrase
from cuaderno.project import Project
from cuaderno.tables import Tables

Status = Literal["pass", "warn", "fail"]


@dataclass(frozen=True)
class Finding:
    """One row of `checks`. Unless it passes, `message` says what is wrong, by how much and what to change.

    `source` is a key of `naval.sources`; `own_limit` marks a threshold that this program sets.
    """

    id: str
    status: Status
    title: Phrase
    message: Phrase
    value: float | None = None
    limit: float | None = None
    unit: str = ""
    source: str = "own_limit"
    clause: str = ""


def judge(
    key: str,
    passed: object,
    otherwise: Status = "fail",
    *,
    value: float | None = None,
    limit: float | None = None,
    unit: str = "",
    source: str = "own_limit",
    clause: str = "",
    id: str | None = None,
    **words: Any,
) -> Finding:
    """A finding worded by the messages `KEY_title`, and `KEY_pass` or `KEY_problem`; `key` is `AREA.ID`.

    The messages can use `value`, `limit`, their `gap` and `gap_percent`, and `words`.
    """
    words |= {"value": value, "limit": limit}
    if value is not None and limit is not None:
        words |= {"gap": abs(value - limit), "gap_percent": 100 * abs(value / limit - 1) if limit else None}
    status: Status = "pass" if passed else otherwise
    title, message = Phrase(f"{key}_title", **words), Phrase(f"{key}_{'pass' if passed else 'problem'}", **words)
    return Finding(id or key.split(".")[1], status, title, message, value, limit, unit, source, clause)


def between(key: str, value: float, band: tuple[float, float], otherwise: Status = "fail", **rest: Any) -> Finding:
    """As `judge`, for a value that belongs within a band. The limit is the nearer end; messages get
    `low` and `high`."""
    low, high = band
    nearer = low if abs(value - low) < abs(value - high) else high
    return judge(
        key, low - 1e-9 <= value <= high + 1e-9, otherwise, value=value, limit=nearer, low=low, high=high, **rest
    )


CheckFunction = Callable[[Project, Tables], Iterable[Finding]]


@dataclass(frozen=True)
class Check:
    run: CheckFunction
    needs: tuple[str, ...]


def check(*needs: str) -> Callable[[CheckFunction], Check]:
    """Registers a design check, which runs when the project has the tables that it `needs`.

    Its docstring is its entry in `docs/checks.md`, and names in backticks the ids that it yields.
    """
    return lambda run: Check(run, needs)
