"""Least thickness of a propeller blade."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from cuaderno.naval.basics import Floats


@dataclass(frozen=True)
class Material:
    density: float  # a usual value, not a rule's
    korean_km: float
    abs_constants: tuple[float, float] | None = None  # f and w


MATERIALS = {
    "nickel_aluminium_bronze": Material(7600, 1.3, (2.62, 7.5)),
    "manganese_bronze": Material(8300, 1.15, (2.10, 8.3)),
    "cast_steel": Material(7850, 0.9),
    "grey_iron": Material(7200, 0.6),
}


@dataclass(frozen=True)
class LoadedSection:
    """A blade section at the engine's rating. Pitches are over the diameter, and `rake` is at the tip [m]."""

    radius: float
    chord: Floats
    pitch_ratio: Floats
    pitch_ratio_07: Floats
    power_kW: Floats
    rpm: Floats
    diameter: Floats
    blades: int
    area_ratio: Floats
    rake: Floats
    material: Material
    controllable: bool = False
    modulus_ratio: Floats = 0.1  # section modulus over chord·thickness², which the rules cap at 0.1
    area_fill: Floats = 0.7  # section area over chord·thickness


_KOREAN_CONSTANTS = {
    (0.25, False): (1.62, 0.092, 0.329, 0.238, 2.02, 1.17, 2.39),
    (0.35, True): (0.827, 0.074, 0.264, 0.131, 2.29, 1.23, 2.51),
    (0.6, False): (0.281, 0.028, 0.096, 0.026, 1.48, 0.68, 1.38),
    (0.6, True): (0.281, 0.028, 0.100, 0.026, 1.70, 0.78, 1.59),
}


def korean_register(s: LoadedSection) -> dict[str, Floats]:
    """The thickness as `required_mm`, with the rule's terms. The allowed rise of Km for small screws is not taken."""
    a, b, c, d, e, f, g = constants = _KOREAN_CONSTANTS[s.radius, s.controllable]
    N, q = s.rpm / 100, np.sqrt(1 + a * s.pitch_ratio**2)
    K1 = 61 / q * (b + c / s.pitch_ratio_07 + d * s.pitch_ratio)
    spin = s.diameter**3 * N**2 * s.area_ratio / (1000 * s.chord * s.blades)
    K2 = s.material.korean_km - spin * (e + (f * 100 * s.rake / s.diameter + g) / q)
    thickness = np.sqrt(0.1 * K1 * s.power_kW / (np.minimum(s.modulus_ratio, 0.1) * K2 * s.blades * N * s.chord))
    terms = {f"constant_{name}_value": value for name, value in zip("abcdefg", constants, strict=True)}
    return terms | {
        "hundreds_of_turns": N,
        "q": q,
        "km": s.material.korean_km,
        "k1": K1,
        "k2": K2,
        "required_mm": thickness,
    }


def american_bureau(s: LoadedSection) -> dict[str, Floats]:
    """As `korean_register`, for fixed-pitch bronze blades. The factor S is taken as 1, which holds up to 6.1 m."""
    assert s.material.abs_constants
    (f, w), Cn = s.material.abs_constants, np.minimum(s.modulus_ratio, 0.1)
    A = 1 + 6 / s.pitch_ratio_07 + 4.3 * s.pitch_ratio
    B = 4300 * w * s.area_ratio / s.blades * (s.rpm / 100) ** 2 * (s.diameter / 20) ** 3
    C = (1 + 1.5 * s.pitch_ratio) * (1000 * s.chord * f - B)
    thickness = 337 * np.sqrt(A * s.power_kW / (Cn * C * s.rpm * s.blades)) + s.area_fill / Cn * B * 1000 * s.rake / (
        4 * C
    )
    return {"abs_f": f, "abs_w": w, "abs_first": A, "abs_second": B, "abs_third": C, "required_mm": thickness}


@dataclass(frozen=True)
class BladeRule:
    source: str
    clause: str
    thickness: Callable[[LoadedSection], dict[str, Floats]]
    covers: Callable[[float, Material, float], bool] = lambda radius, material, diameter: True


KOREAN_REGISTER = BladeRule("korean_register", "Pt 5 Ch 3, 303", korean_register)
ABS = BladeRule(
    "abs_machinery",
    "4-3-3/5",
    american_bureau,
    lambda radius, material, diameter: radius == 0.25 and material.abs_constants is not None and diameter <= 6.1,
)
