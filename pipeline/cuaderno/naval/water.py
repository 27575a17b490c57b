"""Properties of sea and fresh water."""

from dataclasses import dataclass

import numpy as np

from cuaderno.naval.basics import ATMOSPHERE, GRAVITY, Floats, coefficients


@dataclass(frozen=True)
class Water:
    density: Floats
    viscosity: Floats  # kinematic
    vapour_pressure: Floats

    def dynamic_pressure(self, speed: Floats) -> Floats:
        return 0.5 * self.density * speed**2

    def net_pressure(self, depth: Floats) -> Floats:
        """Static less vapour pressure at a depth [Pa]."""
        return ATMOSPHERE + self.density * GRAVITY * depth - self.vapour_pressure


def water_at(temperature: Floats, kind: str) -> Water:
    """`sea` or `fresh` water from 1 to 30 °C, by the ITTC (2011) table.

    >>> float(water_at(15, "sea").density)
    1026.021
    """
    table = coefficients("water_properties")
    return Water(
        *(np.interp(temperature, table["T_C"], table[name]) for name in (f"rho_{kind}", f"nu_{kind}", f"pv_{kind}_Pa"))
    )
