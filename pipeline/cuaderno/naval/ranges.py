"""A method's range of validity, beside the ship's own value."""

from dataclasses import dataclass

import numpy as np

from cuaderno.naval.basics import Floats


@dataclass(frozen=True)
class Range:
    quantity: str
    value: Floats
    low: Floats
    high: Floats

    @property
    def excess(self) -> Floats:
        """How far outside the value lies, in widths of the range; zero inside.

        >>> float(Range("beam_draught_ratio", 5.0, 2.0, 4.0).excess)
        0.5
        """
        outside = np.maximum(self.low - self.value, self.value - self.high) / np.abs(self.high - self.low)
        return np.where(outside > 1e-9, outside, 0.0)
