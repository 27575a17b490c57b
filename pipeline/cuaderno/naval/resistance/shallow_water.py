"""The effect of a limited depth."""

import numpy as np

from cuaderno.naval.basics import GRAVITY, Floats
from cuaderno.naval.hull import Hull
from cuaderno.naval.resistance.friction import ittc57_friction, townsin_roughness
from cuaderno.naval.water import Water


def least_depth(hull: Hull, speed: Floats) -> Floats:
    """The shallowest water for which Raven's correction holds."""
    return np.maximum(2.5 * hull.draught, 2.4 * speed**2 / GRAVITY)


def lackenby_speed_loss(hull: Hull, speed: Floats, depth: Floats) -> Floats:
    """Share of the deep-water speed that is lost at the same power (Lackenby, 1963)."""
    blockage = np.maximum(hull.section_area / depth**2 - 0.05, 0)
    return 0.1242 * blockage + 1 - np.sqrt(np.tanh(GRAVITY * depth / speed**2))


def raven_correction(
    hull: Hull, water: Water, speed: Floats, depth: Floats, roughness: Floats, deep_resistance: Floats
) -> tuple[Floats, Floats]:
    """Added viscous resistance, and the factor for sinkage (Raven, 2016): R = factor (R deep + added)."""
    L, B, T = hull.length_bp, hull.beam, hull.draught
    reynolds = speed * L / water.viscosity
    form_factor = 1.017 + 20 * hull.volume / (L * B * T) * (B / L) ** 2 * np.sqrt(T / B)
    cv = 1.06 * form_factor * ittc57_friction(reynolds) + townsin_roughness(reynolds, L, roughness)
    viscous = np.minimum(water.dynamic_pressure(speed) * hull.wetted_surface * cv, deep_resistance)

    def squat(h: Floats) -> Floats:
        Fh2 = speed**2 / (GRAVITY * h)
        return Fh2 / np.sqrt(1 - Fh2)

    sinkage = np.where(depth < 0.3 * L, 1.46 * hull.volume / L**2 * (squat(depth) - squat(0.3 * L)), 0.0)
    factor = (1 + np.minimum(0.05, sinkage * hull.waterplane_area / hull.volume)) ** (2 / 3)
    return 0.57 * (T / depth) ** 1.79 * viscous, factor
