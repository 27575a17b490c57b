"""Corrections of the B-series from the model to the ship."""

import numpy as np

from cuaderno.naval.basics import Floats
from cuaderno.naval.propeller.open_water import OpenWater
from cuaderno.naval.propeller.series import polynomial

BLADE_ROUGHNESS = 30e-6
SERIES_REYNOLDS = 2e6


def reference_chord(diameter: Floats, blades: int, area_ratio: Floats) -> Floats:
    """Chord at 0.75 R."""
    return 2.073 * area_ratio * diameter / blades


def blade_reynolds(chord: Floats, diameter: Floats, rps: Floats, advance_speed: Floats, viscosity: Floats) -> Floats:
    return chord * np.hypot(advance_speed, 0.75 * np.pi * rps * diameter) / viscosity


def ittc78_drag_change(diameter: Floats, blades: int, area_ratio: Floats) -> Floats:
    """Section drag of the model less the ship's, as Holtrop and Mennen (1982) apply ITTC-78."""
    chord = reference_chord(diameter, blades, area_ratio)
    thickness_ratio = (0.0185 - 0.00125 * blades) * diameter / chord
    return (2 + 4 * thickness_ratio) * (0.003605 - (1.89 + 1.62 * np.log10(chord / BLADE_ROUGHNESS)) ** -2.5)


def with_ittc78(model: OpenWater, diameter: Floats, blades: int, area_ratio: Floats) -> OpenWater:
    solidity = reference_chord(diameter, blades, area_ratio) * blades / diameter
    change = ittc78_drag_change(diameter, blades, area_ratio) * solidity
    return model.plus({(0, 1): 0.3 * change}, {(0, 0): -0.25 * change})


def with_reynolds(model: OpenWater, blades: int, area_ratio: Floats, reynolds: Floats) -> OpenWater:
    """Oosterveld and van Oossanen's own correction, which starts at the series' Reynolds number."""
    log_reynolds = np.log10(np.maximum(reynolds, SERIES_REYNOLDS)) - 0.301
    variables = {"v_Z": blades, "u_EAR": area_ratio, "w_logRn": log_reynolds}
    return model.plus(*(polynomial("bseries_reynolds", name, **variables) for name in ("dKT", "dKQ")))
