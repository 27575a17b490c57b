"""The failures that a user can cause, each with its exit status."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    """One thing wrong in what the user wrote: where, why, and what to do."""

    file: str
    cause: str
    cure: str
    key: str = ""
    line: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part)
        heading = ": ".join(part for part in (place, self.key, self.cause) if part)
        return f"{heading}\n  {self.cure}"


class CuadernoError(Exception):
    """A failure that is shown as a message, with no traceback."""

    exit_status = 2


class InputError(CuadernoError):
    """The input is invalid. `problems` holds everything that is wrong with it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class NoSolution(CuadernoError):
    """The input is valid but no design meets it: `cause` says which limit binds, `cure` what to change."""

    exit_status = 3

    def __init__(self, cause: str, cure: str) -> None:
        self.cause, self.cure = cause, cure
        super().__init__(cause, cure)

    def __str__(self) -> str:
        return f"{self.cause}\n  {self.cure}"
