"""The smallest blade that meets the limits of area, aspect and stall, keeping whatever is given."""

from dataclasses import dataclass
from itertools import product

import numpy as np

from cuaderno.design.ledger import Ledger
from cuaderno.design.rudder.setting import Blade, Setting
from cuaderno.design.rudder.stock import stock_of

HEIGHT_SHARES = np.linspace(1.0, 0.65, 8)
SPADE_TAPERS = (0.8, 0.7, 0.6, 0.5)
PLATE_THICKNESS_RATIO = 0.02  # for the stall of a single plate
ROUNDING = 1e-9


@dataclass(frozen=True)
class Alternative:
    """`shortfalls` holds the limits that it misses, each as a share of the limit."""

    height: float
    area: float
    thickness_ratio: float
    stall_angle: float
    shortfalls: dict[str, float]

    @property
    def rank(self) -> tuple[float, ...]:
        return round(sum(self.shortfalls.values()), 6), round(self.area, 6), self.thickness_ratio, -self.height


def alternatives(setting: Setting) -> list[Alternative]:
    """The best blade at each height, tallest first."""
    return [
        min(
            (_alternative(setting, height, thickness) for thickness in _thicknesses(setting)),
            key=lambda each: each.rank,
        )
        for height in _heights(setting)
    ]


def finish(setting: Setting, best: Alternative) -> Blade:
    """Balance for the least torque; then the thinnest section and mildest taper that house the stock."""
    given = setting.given
    tapers = (given.taper_ratio,) if given.taper_ratio else SPADE_TAPERS if given.type == "spade" else (1.0,)
    if given.area_ahead_of_stock_m2 is not None:
        balance = given.area_ahead_of_stock_m2 / best.area
    elif given.balance is not None:
        balance = given.balance
    else:
        balance = min(
            np.arange(int(100 * given.limits.max_balance + ROUNDING) + 1) / 100,
            key=lambda each: round(setting.greatest_torque(setting.blade(best.area, best.height, 0, 1, each)), 3),
        )
    thicknesses = [each for each in _thicknesses(setting) if each >= best.thickness_ratio]
    for thickness, taper in product(thicknesses, tapers):
        blade = setting.blade(best.area, best.height, thickness, taper, float(balance))
        if setting.profile == "single_plate" or stock_of(setting, blade, Ledger()).is_housed:
            break
    return blade


def _given_area(setting: Setting) -> float | None:
    given = setting.given
    if given.area_m2 is None and given.behind_horn and given.below_horn:
        return given.behind_horn.area_m2 + given.below_horn.area_m2
    return given.area_m2


def _heights(setting: Setting) -> list[float]:
    given, area = setting.given, _given_area(setting)
    if given.height_m:
        return [given.height_m]
    if given.behind_horn and given.below_horn:
        return [sum(part.area_m2 / part.chord_m for part in (given.behind_horn, given.below_horn))]
    if area and given.chord_m:
        return [area / given.chord_m]
    # The tallest blade that the aspect limit lets have no more than the area needed is worth a place too.
    area = area or setting.least_area
    exact = area / given.chord_m if given.chord_m else (area * given.limits.max_aspect_ratio) ** 0.5
    heights = {
        round(float(np.floor(100 * share * setting.greatest_height + ROUNDING)) / 100, 2) for share in HEIGHT_SHARES
    }
    return sorted((heights | {exact} if exact < max(heights) else heights) - {0.0}, reverse=True)


def _thicknesses(setting: Setting) -> list[float]:
    given, limits = setting.given, setting.given.limits
    if given.profile.startswith("naca00"):
        return [int(given.profile[-2:]) / 100]
    if given.thickness_ratio or given.profile == "single_plate":
        return [given.thickness_ratio or PLATE_THICKNESS_RATIO]
    steps = np.arange(limits.min_thickness_ratio, limits.max_thickness_ratio + ROUNDING, 0.01)
    return np.round(steps, 4).tolist()


def _alternative(setting: Setting, height: float, thickness: float) -> Alternative:
    given, limits = setting.given, setting.given.limits
    area = _given_area(setting) or (given.chord_m and given.chord_m * height)
    if not area:
        # The stall angle is linear in 1/aspect, so two values give the aspect that just meets its limit.
        slender, square = setting.stall_angle(height, np.inf, thickness), setting.stall_angle(height, 1.0, thickness)
        for_stall = min((limits.min_stall_angle_deg - slender) / (square - slender), 1 / limits.min_aspect_ratio)
        area = max(setting.least_area, height**2 * max(for_stall, 1 / limits.max_aspect_ratio))
    aspect = height**2 / area
    stall = setting.stall_angle(height, aspect, thickness)
    shortfalls = {
        "area": 1 - area / setting.least_area,
        "aspect": max(1 - aspect / limits.min_aspect_ratio, aspect / limits.max_aspect_ratio - 1),
        "stall": 1 - stall / limits.min_stall_angle_deg,
    }
    return Alternative(
        height, area, thickness, stall, {name: gap for name, gap in shortfalls.items() if gap > ROUNDING}
    )
