"""Bending and bearing forces of a rudder and its stock. Depths are below the neck bearing [m]."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cuaderno.naval.basics import Floats

ELASTIC_MODULUS = 2.06e11


@dataclass(frozen=True)
class Strip:
    """A trapezium of blade, loaded in proportion to its area."""

    top: float
    height: float
    top_chord: float
    bottom_chord: float


@dataclass(frozen=True)
class Pintle:
    depth: float
    stock_inertia: float
    blade_inertia: float
    stiffness: float = np.inf  # of the horn or sole piece [N/m]


@dataclass(frozen=True)
class Reactions:
    """For a unit rudder force. A bearing force is positive when it opposes the load, so the three add up to 1."""

    pintle: float
    neck: float
    upper: float
    load_depth: float
    neck_moment: float
    coupling_moment: float
    blade_moment: float


def reactions(strips: Sequence[Strip], bearing_spacing: float, pintle: Pintle | None = None) -> Reactions:
    """A spade is an overhung beam (UR S10, Annex S10.2). A pintle takes the force that closes its deflection."""
    top, bottom = strips[0].top, strips[-1].top + strips[-1].height
    depths = np.concatenate([np.linspace(0, top, 21), np.linspace(top, bottom, 401)])
    free = _moment_of_load(strips, depths)
    support, unit = 0.0, np.zeros_like(depths)
    if pintle:
        unit = np.maximum(pintle.depth - depths, 0)
        inertia = np.where(np.arange(len(depths)) < 21, pintle.stock_inertia, pintle.blade_inertia)

        def deflection(moment: Floats) -> float:
            between_bearings = moment[0] * unit[0] * bearing_spacing / (3 * pintle.stock_inertia)
            return (between_bearings + np.trapezoid(moment * unit / inertia, depths)) / ELASTIC_MODULUS

        support = deflection(free) / (deflection(unit) + 1 / pintle.stiffness)
    moment = free - support * unit
    upper = -moment[0] / bearing_spacing
    return Reactions(support, 1 - support - upper, upper, free[0], moment[0], moment[20], np.abs(moment[21:]).max())


def shell_inertia(chord: float, thickness: float, plating: float) -> float:
    """A rough second moment of a plated foil: two flanges over 0.6 of the chord, at 0.45 of the thickness."""
    return 2 * plating * 0.6 * chord * (0.45 * thickness) ** 2


def _moment_of_load(strips: Sequence[Strip], depths: Floats) -> Floats:
    total = 0.0
    for strip in strips:
        start = np.clip(depths, strip.top, strip.top + strip.height)
        length = strip.top + strip.height - start
        chord = strip.bottom_chord + (strip.top_chord - strip.bottom_chord) * length / strip.height
        area = length * (chord + strip.bottom_chord) / 2
        total = total + area * (start - depths) + length**2 * (chord + 2 * strip.bottom_chord) / 6
    return total / sum(strip.height * (strip.top_chord + strip.bottom_chord) / 2 for strip in strips)
