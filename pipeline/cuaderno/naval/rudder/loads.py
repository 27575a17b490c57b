"""Rudder force and torque by IACS UR S10, section 2. Speeds are in knots."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cuaderno.naval.basics import Floats

PROFILE_FACTORS = {
    "naca": {"ahead": 1.10, "astern": 0.80},
    "flat_side": {"ahead": 1.10, "astern": 0.90},
    "hollow": {"ahead": 1.35, "astern": 0.90},
    "high_lift": {"ahead": 1.70, "astern": 1.30},
    "fish_tail": {"ahead": 1.40, "astern": 0.80},
    "single_plate": {"ahead": 1.00, "astern": 1.00},
    "mixed": {"ahead": 1.21, "astern": 0.90},
}
POSITION_FACTORS = {"in_race": 1.0, "outside_race": 0.8, "behind_nozzle": 1.15}
_PRESSURE_CENTRES = {("ahead", False): 0.33, ("astern", False): 0.66, ("ahead", True): 0.25, ("astern", True): 0.55}


@dataclass(frozen=True)
class Part:
    """A blade without a cut-out, or one of the two parts of a blade with one."""

    area: Floats
    area_ahead: Floats
    chord: Floats
    behind_horn: bool = False

    def pressure_centre(self, direction: str) -> float:
        return _PRESSURE_CENTRES[direction, self.behind_horn]

    def lever(self, direction: str) -> Floats:
        return self.chord * (self.pressure_centre(direction) - self.area_ahead / self.area)


def rule_speed(service_speed: Floats) -> Floats:
    return np.where(service_speed < 10, (service_speed + 20) / 3, service_speed)


def aspect_term(height: Floats, total_area: Floats) -> Floats:
    """λ, on the blade's area with the horn or post within its height."""
    return np.minimum(height**2 / total_area, 2.0)


def force(area: Floats, speed: Floats, aspect: Floats, profile_factor: Floats, position_factor: Floats) -> Floats:
    """CR [N].

    >>> round(force(20, 15, 1.25, 1.1, 1.0))
    707850
    """
    return 132 * (aspect + 2) / 3 * profile_factor * position_factor * area * speed**2


def mean_lever(parts: Sequence[Part], direction: str) -> Floats:
    return sum(part.area * part.lever(direction) for part in parts) / sum(part.area for part in parts)


def least_lever(parts: Sequence[Part]) -> Floats:
    """Which the rule sets ahead only."""
    return 0.1 * sum(part.area * part.chord for part in parts) / sum(part.area for part in parts)


def torque(blade_force: Floats, parts: Sequence[Part], direction: str) -> Floats:
    """QR [N·m]."""
    lever = np.abs(mean_lever(parts, direction))
    return blade_force * (np.maximum(lever, least_lever(parts)) if direction == "ahead" else lever)
