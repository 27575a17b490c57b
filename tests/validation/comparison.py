from dataclasses import dataclass


@dataclass(frozen=True)
class Comparison:
    """A figure of ours beside another's. `percent` or `within` is the agreement that a test holds it to.

    With neither, the two are known to differ, and `note` says why.
    """

    quantity: str
    source: str
    reference: float
    ours: float
    percent: float | None = None
    within: float | None = None
    note: str = ""

    @property
    def tolerance(self):
        return self.within if self.percent is None else abs(self.reference) * self.percent / 100

    @property
    def holds(self):
        return bool(self.note) if self.tolerance is None else abs(self.ours - self.reference) <= self.tolerance


def by_speed(quantity, source, references, ours, **agreement):
    """`references` maps knots to values, and `ours` lists ours in the same order."""
    pairs = zip(references.items(), ours, strict=True)
    return [
        Comparison(f"{quantity} at {knots:g} kn", source, value, float(mine), **agreement)
        for (knots, value), mine in pairs
    ]
