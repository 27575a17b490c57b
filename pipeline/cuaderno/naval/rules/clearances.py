"""Recommended propeller clearances, as fractions of the diameter."""

from dataclasses import dataclass

import numpy as np

from cuaderno.naval.basics import Floats

# DNV has no figure under twin screws; this is the one that the UDC ro-pax notebook uses.
TWIN_TIP_TO_BASELINE = 0.02


@dataclass(frozen=True)
class Installation:
    screws: int
    blades: int
    length: Floats
    block: Floats
    power: Floats  # per shaft [W]
    area_ratio: Floats = 0.0
    rudder_thickness: Floats = 0.0  # over the propeller's diameter


@dataclass(frozen=True)
class Clearance:
    """`fraction` is of the diameter. `formula` is how the notebook writes the clearance, in D, Z, K, EAR and t_R."""

    symbol: str
    fraction: Floats
    formula: str
    source: str = ""  # where it is not the rule's own


def dnv(ship: Installation) -> dict[str, Clearance]:
    Z = ship.blades
    if ship.screws == 2:
        return {
            "tip_to_hull": Clearance("c", 0.30 - 0.01 * Z, "(0.3 - 0.01 * Z) * D"),
            "blade_to_rudder": Clearance("a", 2 * ship.area_ratio / Z, "2 * EAR * D / Z", "udc_notebooks"),
            "tip_to_heel": Clearance("e", TWIN_TIP_TO_BASELINE, f"{TWIN_TIP_TO_BASELINE} * D", "udc_notebooks"),
        }
    return {
        "tip_to_hull": Clearance("c", 0.24 - 0.01 * Z, "(0.24 - 0.01 * Z) * D"),
        "blade_to_frame": Clearance("b", 0.35 - 0.02 * Z, "(0.35 - 0.02 * Z) * D"),
        "blade_to_rudder": Clearance("a", 0.1, "0.1 * D"),
        "tip_to_heel": Clearance("e", 0.035, "0.035 * D"),
    }


def lloyds_factor(ship: Installation) -> Floats:
    """The K of Lloyd's table."""
    return (0.1 + ship.length / 3050) * (3.48 * ship.block * ship.power / 1000 / ship.length**2 + 0.3)


def lloyds(ship: Installation) -> dict[str, Clearance]:
    """The table runs from three to six blades; other counts take the nearest line."""
    Z, K = min(max(ship.blades, 3), 6), lloyds_factor(ship)

    def by_load(symbol: str, factor: float, floor: float) -> Clearance:
        return Clearance(symbol, np.maximum(factor * K, floor), f"max({factor:g} * K, {floor}) * D")

    tip = {3: 1.20, 4: 1.00, 5: 0.85, 6: 0.75}[Z]
    if ship.screws == 2:
        hull, frame = by_load("e", tip, 0.20 if Z <= 4 else 0.16), by_load("f", 1.2 if Z == 4 else tip, 0.15)
    else:
        hull, frame = by_load("a", tip, 0.10), by_load("b", 1.5 * tip, 0.15)
    return {
        "tip_to_hull": hull,
        "blade_to_frame": frame,
        "blade_to_rudder": Clearance("c", np.maximum(0.12, ship.rudder_thickness), "max(0.12 * D, t_R)"),
        "tip_to_heel": Clearance("d", 0.03, "0.03 * D"),
    }
