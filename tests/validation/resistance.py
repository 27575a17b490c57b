"""Resistance and interaction against NavCad, Maxsurf and other programs."""

from dataclasses import replace
from functools import partial

import numpy as np

from cuaderno.design.interaction import Interaction
from cuaderno.design.resistance import ship_of
from cuaderno.naval.basics import KNOT
from cuaderno.naval.hull import Hull
from cuaderno.naval.resistance import METHODS, hollenbach, holtrop, shallow_water
from cuaderno.naval.resistance.method import Options
from cuaderno.naval.water import Water
from tests.ships import published
from tests.validation import navcad
from tests.validation.comparison import Comparison, by_speed

MAXSURF_TUG = {
    "speeds.range_kt": [5, 6, 7, 8, 9, 10, 11, 12],
    "hull": {"length_wl_m": 24.25, "beam_m": 10.918, "draught_m": 4, "volume_m3": 603.79, "wetted_surface_m2": 323.785}
    | {"prismatic_coefficient": 0.67, "lcb_from_midships_percent": -4.4577, "half_entrance_angle_deg": 49.2},
    "resistance": {"method": "van_oortmerssen", "correlation_allowance": 0.0004},
    "margins": None,
}


def total_kN(project, knots):
    return ship_of(project).at(np.array(list(knots), float) * KNOT).total / 1000


def factors_of(name, diameter, changes=None):
    project = published(name, changes)
    ship = ship_of(project)
    return Interaction(ship, project.interaction, diameter).at(ship.at_design, diameter)


def against_navcad(name, percent):
    totals = navcad.TOTAL_KN[name]
    return by_speed("Total resistance [kN]", "NavCad", totals, total_kN(published(name), totals), percent=percent)


def atunero():
    factors, hull = factors_of("atunero", 4.8), ship_of(published("atunero")).hull
    return [
        *against_navcad("atunero", 1.5),
        Comparison("Thrust deduction", "NavCad", 0.2094, factors.thrust_deduction, within=0.00005),
        Comparison("Wake", "NavCad", 0.2884, factors.wake, within=0.003),
        Comparison(
            "Holtrop's form factor",
            "NavCad",
            1.244,
            holtrop.form_factor_1984(hull)["method_form_factor"],
            note="The cause is not known. The project takes NavCad's as an input.",
        ),
    ]


def petrolero():
    factors, at = factors_of("petrolero", 10.13), ship_of(published("petrolero")).at_design
    return [
        *against_navcad("petrolero", 2),
        Comparison("Wake", "NavCad", 0.6443, factors.wake, within=0.00005),
        Comparison("Thrust deduction", "NavCad", 0.2635, factors.thrust_deduction, within=0.00005),
        Comparison(
            "Rudder drag [kN]",
            "NavCad",
            19.06,
            at.appendages / 1000,
            note="NavCad's foil method is not published; this is Holtrop's 1 + k2 of 1.5.",
        ),
        Comparison(
            "Still-air drag [kN]",
            "NavCad",
            39.62,
            at.air / 1000,
            note="NavCad's implies a coefficient of 0.75; this is the ITTC's 0.8.",
        ),
    ]


def twin_screw(name, diameter, wake, deduction):
    factors = factors_of(name, diameter)
    return [
        *against_navcad(name, 2),
        Comparison(f"Wake for {diameter} m", "NavCad", wake, factors.wake, within=0.003),
        Comparison(f"Thrust deduction for {diameter} m", "NavCad", deduction, factors.thrust_deduction, within=0.00005),
    ]


def remolcador():
    maxsurf = {5: 8.7, 6: 13.1, 7: 18.5, 8: 21.7, 9: 36.9, 10: 15.8, 11: 56.4, 12: 133.7}
    factors = factors_of("remolcador", 2.4)
    return [
        *by_speed(
            "Van Oortmerssen [kN]",
            "Maxsurf",
            maxsurf,
            total_kN(published("remolcador", MAXSURF_TUG), maxsurf),
            within=0.1,
        ),
        Comparison(
            "Holtrop at 10 kn [kN]",
            "NavCad",
            65.26,
            total_kN(published("remolcador"), [10])[0],
            note="L/B is 2.2, far outside the method. NavCad's settings for this run are not published, "
            "and three programs span 15.8 to 65.3 kN.",
        ),
        Comparison("Thrust deduction", "NavCad", 0.1165, factors.thrust_deduction, within=0.00005),
        Comparison(
            "Wake",
            "NavCad",
            0.069,
            factors.wake,
            note="NavCad corrects for the nozzle by a method that is not published.",
        ),
    ]


def _hull(length, length_bp, submerged, beam, draught, volume, surface):
    unused = dict.fromkeys(
        ("section_area", "waterplane_area", "lcb_position", "entrance_angle", "aft_perpendicular"), np.nan
    )
    return Hull(
        length, length_bp, submerged, beam=beam, draught=draught, volume=volume, wetted_surface=surface, **unused
    )


def hollenbach_curves():
    def curves(hull, water, knots, diameter):
        for curve in ("least", "mean", "greatest"):
            c = METHODS["hollenbach"].predict(
                hull, water, knots * KNOT, Options(curve=curve, propeller_diameter=diameter)
            )
            yield curve, (c.cf + c.cr) * water.dynamic_pressure(knots * KNOT) * hull.wetted_surface / 1000

    water, small = Water(1025, 1.1892e-6, 0), _hull(147.7, 145, 151, 24, 8.2, 18872, np.nan)
    small = replace(small, wetted_surface=hollenbach.wetted_surface(small, Options(propeller_diameter=4.9)))
    large = zip(
        curves(_hull(205, 200, 205, 32, 10, 37500, 7381.45), water, 25, 8), (1597.0, 1806.2, 2174.6), strict=True
    )
    return [
        *(
            Comparison(f"200 m ship, {curve} [kN]", "ship-model-lib 1.0.2", value, ours, percent=0.5)
            for (curve, ours), value in large
        ),
        Comparison("145 m ship, wetted surface [m²]", "hand calculation", 4448.5, small.wetted_surface, within=0.1),
        *(
            Comparison(f"145 m ship, {curve} [kN]", "hand calculation", value, ours, percent=0.1)
            for (curve, ours), value in zip(curves(small, water, 17, 4.9), (387.3, 453.7, 546.3), strict=True)
        ),
    ]


def shallow():
    box, speed, source = 180 * 32 * 11, 12 * KNOT, "public example of Raven's method"
    hull = replace(
        _hull(180, 180, 180, 32, 11, 0.8 * box, 7000), section_area=0.98 * 32 * 11, waterplane_area=0.88 * 180 * 32
    )
    added, factor = shallow_water.raven_correction(hull, Water(1025, 1.1892e-6, 0), speed, 30, 150e-6, np.inf)
    return [
        Comparison("Added viscous resistance [kN]", source, 29.0, added / 1000, percent=0.5),
        Comparison("Sinkage factor", source, 1.0097, factor, within=0.0001),
        Comparison(
            "Lackenby's speed loss [%]",
            source,
            4.14,
            100 * shallow_water.lackenby_speed_loss(hull, speed, 30),
            within=0.01,
        ),
    ]


GROUPS = {
    "Atunero, resistance": atunero,
    "Petrolero, resistance": petrolero,
    "Yate, resistance": partial(twin_screw, "yate", 2.5, 0.0930, 0.1027),
    "Ropax, resistance": partial(twin_screw, "ropax", 5.0, 0.1058, 0.1196),
    "Remolcador, resistance": remolcador,
    "Hollenbach": hollenbach_curves,
    "Shallow water": shallow,
}
