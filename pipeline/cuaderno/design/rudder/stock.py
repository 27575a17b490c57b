"""The stock, its bearings and the plating of a given blade."""

from dataclasses import dataclass
from math import ceil, inf, pi

from cuaderno.design.ledger import Ledger
from cuaderno.design.rudder.setting import DIRECTIONS, Blade, Setting
from cuaderno.naval.rudder import beam, hydrodynamics, scantlings
from cuaderno.naval.rudder.beam import Pintle, Reactions, Strip
from cuaderno.naval.rudder.scantlings import Cone

GUDGEON_RATIO = 1.25  # the rule's least
# Lengths and gudgeons to try for a cone, over its top diameter, lightest first.
CONE_PROPORTIONS = [(length, gudgeon) for gudgeon in (GUDGEON_RATIO, 1.5, 1.75, 2.0) for length in (1.5, 2.0, 2.5)]
HYDRAULIC_ABOVE = 200.0


@dataclass(frozen=True)
class Plating:
    short: float
    long: float
    k: float
    required: float
    fitted: float


@dataclass(frozen=True)
class Stock:
    """Diameters in mm. `reactions` are for a unit force."""

    counted_yield: float
    k: float
    neck_bearing: float
    bearing_spacing: float
    pintle_depth: float | None
    reactions: Reactions
    governing: str  # the direction that needs the thicker stock at the neck
    torsion_diameter: float
    combined_diameter: float
    diameter: float
    section_thickness: float  # of the blade, at the stock
    plating: Plating

    @property
    def is_housed(self) -> bool:
        return self.section_thickness >= GUDGEON_RATIO * self.diameter


def rounded_up(size: float, step: float = 5) -> float:
    return float(step * ceil(size / step - 1e-9))


def stock_of(setting: Setting, blade: Blade, ledger: Ledger) -> Stock:
    given = setting.given.stock
    tensile = ledger.take(given, "tensile_strength_N_mm2") or inf
    counted = float(scantlings.counted_yield(ledger.take(given, "yield_strength_N_mm2"), tensile))
    k = float(scantlings.material_factor(counted))
    neck = ledger.or_estimate(given, "neck_bearing_m", lambda: 0.1 * blade.height, "neck_bearing")
    spacing = ledger.or_estimate(given, "bearing_spacing_m", lambda: 0.5 * blade.height, "bearing_spacing")
    torsion = float(scantlings.torsion_diameter(setting.greatest_torque(blade), k))
    plating = _plating(setting, blade, ledger)
    strips = _strips(blade, neck)

    # With a pintle the moment depends on the stock's stiffness, which depends on the moment.
    combined, pintle = torsion, None
    for _ in range(1 if setting.given.type == "spade" else 4):
        if setting.given.type != "spade":
            pintle = _pintle(setting, blade, strips, given.diameter_mm or combined, plating, ledger)
        unit = beam.reactions(strips, spacing, pintle)
        lever = max(abs(unit.neck_moment), abs(unit.coupling_moment))
        needs = {
            way: float(scantlings.combined_diameter(setting.torque(blade, way), lever * setting.force(blade, way), k))
            for way in DIRECTIONS
        }
        combined = max(needs.values())
    diameter = ledger.take(given, "diameter_mm", "stock_diameter_mm") or rounded_up(combined)
    place = blade.parts[-1].area_ahead / blade.parts[-1].area
    section = 2000 * blade.top_chord * float(hydrodynamics.naca_half_thickness(place, blade.thickness_ratio))
    governing = max(needs, key=lambda way: needs[way])
    depth = pintle.depth if pintle else None
    return Stock(counted, k, neck, spacing, depth, unit, governing, torsion, combined, diameter, section, plating)


def cone_of(setting: Setting, blade: Blade, stock: Stock, ledger: Ledger) -> tuple[str, Cone]:
    """The kind of coupling, and the lightest cone whose gudgeon stands the pressure that it needs."""
    given, top = setting.given.stock, stock.diameter
    kind = ledger.or_estimate(
        given, "coupling", lambda: "hydraulic" if top > HYDRAULIC_ABOVE else "keyed", "coupling", "iacs_s10"
    )
    taper = 1 / ledger.or_estimate(
        given, "cone_length_per_taper", lambda: 10.0 if kind == "keyed" else 15.0, "taper", "iacs_s10"
    )
    moment = abs(stock.reactions.coupling_moment) * setting.greatest_force(blade)
    limit = scantlings.yield_moment(stock.torsion_diameter, top, stock.k)
    cones = [
        Cone(top, length * top, taper, gudgeon * top, limit, moment, stock.counted_yield)
        for length, gudgeon in CONE_PROPORTIONS
    ]
    return kind, next(
        (cone for cone in cones if cone.needed_pressure(friction_share(kind)) <= cone.allowed_pressure), cones[-1]
    )


def friction_share(coupling: str) -> float:
    return 0.5 if coupling == "keyed" else 1.0


def _strips(blade: Blade, top: float) -> list[Strip]:
    if len(blade.parts) == 1:
        return [Strip(top, blade.height, blade.top_chord, blade.taper * blade.top_chord)]
    upper, lower = blade.parts
    horn = upper.area / upper.chord
    return [
        Strip(top, horn, upper.chord, upper.chord),
        Strip(top + horn, lower.area / lower.chord, lower.chord, lower.chord),
    ]


def _pintle(
    setting: Setting, blade: Blade, strips: list[Strip], diameter: float, plating: Plating, ledger: Ledger
) -> Pintle:
    """At the foot of the horn, or of the blade."""
    stiffness = ledger.take(setting.given.stock, "support_stiffness_kN_m")
    if stiffness is None:
        ledger.estimated("pintle_support", "rigid", "rigid_support")
    stock_inertia = pi * (diameter / 1000) ** 4 / 64
    shell = beam.shell_inertia(blade.chord, blade.thickness_ratio * blade.chord, plating.fitted / 1000)
    # The stock runs down a single plate as its main piece, so no blade is weaker than it.
    return Pintle(strips[0].top + strips[0].height, stock_inertia, max(shell, stock_inertia), 1000 * (stiffness or inf))


def _plating(setting: Setting, blade: Blade, ledger: Ledger) -> Plating:
    given = setting.given.plating
    k = scantlings.HULL_STEEL_FACTORS[ledger.take(given, "steel", "plating_steel")]
    spacing = ledger.or_estimate(given, "web_spacing_m", lambda: min(blade.chord / 4, 0.8), "web_spacing")
    short, long = sorted((spacing, ledger.or_estimate(given, "panel_length_m", lambda: 1.5 * spacing, "panel_length")))
    if setting.profile == "single_plate":
        required = scantlings.single_plate_thickness(short, setting.speeds["ahead"], k)
    else:
        force = setting.greatest_force(blade)
        required = scantlings.plating_thickness(short, long, k, setting.hull.draught, force, blade.area)
    fitted = ledger.take(given, "thickness_mm", "plating_mm") or rounded_up(required, 0.5)
    return Plating(short, long, k, float(required), fitted)
