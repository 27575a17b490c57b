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
    """The greater of `factor` and `floor`, times the diameter."""

    symbol: str
    factor: Floats
    floor: Floats = 0.0
    source: str = ""  # where it is not the rule's own

    @property
    def fraction(self) -> Floats:
        return np.maximum(self.factor, self.floor)


def dnv(ship: Installation) -> dict[str, Clearance]:
    Z = ship.blades
    if ship.screws == 2:
        return {
            "tip_to_hull": Clearance("c", 0.30 - 0.01 * Z),
            "blade_to_rudder": Clearance("a", 2 * ship.area_ratio / Z, source="udc_notebooks"),
            "tip_to_heel": Clearance("e", TWIN_TIP_TO_BASELINE, source="udc_notebooks"),
        }
    return {
        "tip_to_hull": Clearance("c", 0.24 - 0.01 * Z),
        "blade_to_frame": Clearance("b", 0.35 - 0.02 * Z),
        "blade_to_rudder": Clearance("a", 0.1),
        "tip_to_heel": Clearance("e", 0.035),
    }


def lloyds_factor(ship: Installation) -> Floats:
    """The K of Lloyd's table."""
    return (0.1 + ship.length / 3050) * (3.48 * ship.block * ship.power / 1000 / ship.length**2 + 0.3)


def lloyds(ship: Installation) -> dict[str, Clearance]:
    """The table runs from three to six blades; other counts take the nearest line."""
    Z, K = min(max(ship.blades, 3), 6), lloyds_factor(ship)
    tip = {3: 1.20, 4: 1.00, 5: 0.85, 6: 0.75}[Z] * K
    if ship.screws == 2:
        hull, frame = Clearance("e", tip, 0.20 if Z <= 4 else 0.16), Clearance("f", 1.2 * K if Z == 4 else tip, 0.15)
    else:
        hull, frame = Clearance("a", tip, 0.10), Clearance("b", 1.5 * tip, 0.15)
    return {
        "tip_to_hull": hull,
        "blade_to_frame": frame,
        "blade_to_rudder": Clearance("c", 0.12, ship.rudder_thickness),
        "tip_to_heel": Clearance("d", 0.03),
    }
