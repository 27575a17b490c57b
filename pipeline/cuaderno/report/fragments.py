"""Charts, formulas, drawings and fonts that were made before are not made again."""

from collections.abc import Callable, Mapping
from typing import Any

from cuaderno.dag.files import digest


class Fragments:
    """`used` gathers what this notebook needed, to be kept for the next."""

    def __init__(self, earlier: Mapping[str, bytes] | None = None) -> None:
        self.earlier, self.used = earlier or {}, dict[str, bytes]()

    def made_by(self, make: Callable[..., str], *arguments: Any) -> str:
        """`make(*arguments)`. It must depend on nothing else, and the arguments must show all of themselves in repr."""
        key = digest(make.__module__, make.__name__, repr(arguments))
        if key not in self.used:
            self.used[key] = self.earlier.get(key) or make(*arguments).encode()
        return self.used[key].decode()
