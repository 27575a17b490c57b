"""What makes a project impossible although each of its values is in range."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from cuaderno.project.reading.tree import KeyPath


@dataclass(frozen=True)
class Fault:
    """A fault may only follow from a refused value at or under a path in `follows`; () is the whole file."""

    path: KeyPath
    cause: str
    cure: str
    follows: tuple[KeyPath, ...] = ()

    def stands_without(self, refused: Collection[KeyPath]) -> bool:
        return not any(path[: len(start)] == start for start in self.follows for path in refused)


@dataclass(frozen=True)
class Proportion:
    """A ratio that a key implies, and the band that any ship keeps it in. The values may be arrays of designs.

    `name` completes "gives a ...".
    """

    key: str
    name: str
    ratio: Any
    low: float
    high: float
    cure: str
    half_cure: str = ""  # where doubling the value would put it right

    @property
    def is_possible(self) -> Any:
        return (self.low <= self.ratio) & (self.ratio <= self.high)


def path_of(key: str) -> KeyPath:
    return tuple(int(part) if part.isdigit() else part for part in key.split("."))


def fault(key: str, cause: str, cure: str) -> Fault:
    return Fault(path_of(key), cause, cure)


def absence(key: str, cause: str, cure: str) -> Fault:
    return Fault(path_of(key), cause, cure, follows=((),))
