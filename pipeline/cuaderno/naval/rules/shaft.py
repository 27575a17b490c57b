"""Shaft diameters by the Korean Register (2025), Pt 5 Ch 3, 203 to 205."""

import numpy as np

from cuaderno.naval.basics import Floats

INTERMEDIATE_FACTORS = {"flange": 1.0, "keyway": 1.1, "slots": 1.2}
TAIL_FACTORS = {"keyless": 1.22, "flanged": 1.22, "keyed": 1.26}
STRENGTH_CAPS = {"carbon": 760.0, "alloy": 800.0, "tail": 600.0}
PLANT_FACTORS = {"diesel": 100.0, "electric": 95.0}


def counted_bore(bore_ratio: Floats) -> Floats:
    return np.where(bore_ratio > 0.4, bore_ratio, 0.0)


def shaft_diameter(power_kW: Floats, rpm: Floats, strength: Floats, factor: Floats, bore_ratio: Floats = 0.0) -> Floats:
    """`factor` is the rule's F times its k, and `strength` the tensile strength that counts.

    >>> round(float(shaft_diameter(9200, 105, 600, 100)), 1)
    401.2
    """
    return factor * np.cbrt(power_kW / rpm * 560 / (strength + 160) / (1 - counted_bore(bore_ratio) ** 4))
