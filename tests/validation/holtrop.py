"""The worked examples of Holtrop and Mennen (1982) and Holtrop (1984). The papers take g as 9.81."""

from pathlib import Path

import numpy as np

import cuaderno
from cuaderno.design.interaction import Interaction
from cuaderno.design.resistance import ship_of
from cuaderno.naval.basics import KNOT
from cuaderno.naval.interaction import holtrop_rotative_efficiency
from cuaderno.naval.propeller import cavitation, scale
from cuaderno.project import parse
from cuaderno.tables import row
from tests.validation.comparison import Comparison, by_speed

SHIP_1982 = """
schema_version: 1
project: {title: The 1982 example}
water: {density_kg_m3: 1025, kinematic_viscosity_m2_s: 1.1883e-6}
speeds: {design_kt: 25}
hull: {length_wl_m: 205, length_bp_m: 200, beam_m: 32, draught_m: 10, volume_m3: 37500, midship_coefficient: 0.98,
  waterplane_coefficient: 0.75, lcb_from_aft_end_m: 100.9625, stern_shape: U,
  bulb: {section_area_m2: 20, centre_below_wl_m: 6}, transom: {immersed_area_m2: 16}}
resistance: {method: holtrop_1982, correlation: method, bulb_drag: holtrop_1982,
  appendages: {components: [{kind: skeg, wetted_area_m2: 50, form_factor: 1.5}]}}
"""
SHIP_1984 = """
schema_version: 1
project: {title: The 1984 example}
water: {density_kg_m3: 1025, kinematic_viscosity_m2_s: 1.1883e-6}
speeds: {design_kt: 30, range_kt: [25, 27, 29, 31, 33, 35]}
hull: {length_wl_m: 50, beam_m: 12, draught_m: 3.2, trim_m: 0.2, volume_m3: 900, midship_coefficient: 0.78,
  waterplane_coefficient: 0.8, lcb_from_midships_percent: -4.5, half_entrance_angle_deg: 25,
  transom: {immersed_area_m2: 10}}
resistance: {method: holtrop_1984, correlation: method,
  appendages: {components: [{kind: skeg, wetted_area_m2: 50, form_factor: 3}]}}
propeller: {count: 2, diameter_m: 3.231}
"""


def example_1982():
    project = parse(SHIP_1982, Path("1982.yaml"))
    tables, ship = cuaderno.run(project), ship_of(project)
    hull, terms, at = row(tables["hull"]), row(tables["resistance_terms"]), row(tables["resistance"], design=True)
    interaction = Interaction(ship, project.interaction, 8.0)
    factors, pressure = interaction.at(ship.at_design, 8.0), terms.dynamic_pressure_Pa / 1000
    thrust = at.total_kN / (1 - factors.thrust_deduction)
    # The tip is 0.2 m above the keel, and the paper takes 99 047 Pa for the atmosphere less the vapour.
    area_ratio = cavitation.keller_area_ratio(1000 * thrust, 8, 4, 99_047 + 1025 * 9.81 * 5.8, 0.2)
    chord = scale.reference_chord(8, 4, area_ratio)
    figures = {
        "Fn": (0.2868, at.froude),
        "CP": (0.5833, hull.prismatic_coefficient),
        "LR [m]": (81.385, terms.run_length_m),
        "c12": (0.5102, terms.c12),
        "c13": (1.030, terms.c13),
        "1 + k1": (1.156, at.form_factor),
        "S [m²]": (7381.45, hull.wetted_surface_m2),
        "CF": (0.001390, at.cf),
        "RF [kN]": (869.63, at.viscous_kN / at.form_factor),
        "RAPP [kN]": (8.83, at.appendages_kN - pressure * 50 * at.ca),
        "c7": (0.1561, terms.c7),
        "iE [°]": (12.08, hull.half_entrance_angle_deg),
        "c1": (1.398, terms.c1),
        "c3": (0.02119, terms.c3),
        "c2": (0.7595, terms.c2),
        "c5": (0.9592, terms.c5),
        "m1": (-2.1274, terms.m1),
        "c15": (-1.69385, terms.c15),
        "m2": (-0.17087, terms.m2),
        "λ": (0.6513, terms.wave_length_ratio),
        "RW [kN]": (557.11, terms.wave_kN),
        "PB": (0.6261, terms.bulb_emergence),
        "Fni": (1.5084, terms.bulb_froude),
        "FnT": (5.433, terms.transom_froude),
        "c4": (0.04, terms.c4),
        "RA [kN]": (221.98, at.correlation_kN + pressure * 50 * at.ca),
        "RT [kN]": (1793.26, at.total_kN),
        "PE [kW]": (23063, at.effective_power_kW),
        "CV": (0.001963, interaction.inflow(ship.at_design, 8.0).viscous),
        "c9": (14.500, factors.terms["c9"]),
        "c11": (1.250, factors.terms["c11"]),
        "CP1": (0.5477, factors.terms["cp1"]),
        "w": (0.2584, factors.wake),
        "c10": (0.15610, factors.terms["c10"]),
        "t": (0.1747, factors.thrust_deduction),
        "T [kN]": (2172.75, thrust),
        "AE/A0": (0.7393, area_ratio),
        "ηR": (0.9931, holtrop_rotative_efficiency(ship.hull, area_ratio, 1.0)),
        "chord at 0.75 R [m]": (3.065, chord),
        "ΔCD": (0.000956, scale.ittc78_drag_change(8, 4, area_ratio)),
    }
    last_digit = {
        "RB [kN]": (0.049, terms.bulb_kN, 0.0005),
        "RTR [kN]": (0, terms.transom_kN, 0.005),
        "CA": (0.000352, at.ca, 5e-7),
    }
    source = "Holtrop and Mennen 1982"
    return [
        Comparison(name, source, printed, float(ours), percent=0.1) for name, (printed, ours) in figures.items()
    ] + [Comparison(name, source, printed, ours, within=digit) for name, (printed, ours, digit) in last_digit.items()]


def example_1984():
    project, source = parse(SHIP_1984, Path("1984.yaml")), "Holtrop 1984"
    ship, totals = ship_of(project), {25: 662, 27: 715, 29: 756, 31: 807, 33: 864, 35: 925}
    at, interaction = ship.at(np.array(list(totals)) * KNOT), Interaction(ship, project.interaction, 3.231)
    terms, factors = at.coefficients.terms, interaction.at(ship.at_design, 3.231)
    constants = {
        "S [m²]": (584.9, ship.hull.wetted_surface, 0.05),
        "1 + k1": (1.297, terms["method_form_factor"], 0.0005),
        "c17": (1.4133, terms["c17"], 0.00005),
        "m3": (-2.0298, terms["m3"], 0.00005),
        "t": (0.054, factors.thrust_deduction, 0.0005),
        "w": (0.039, factors.wake, 0.0005),
        "ηR": (0.980, interaction.rotative_efficiency(0.763, 1.136), 0.0005),
    }
    return [
        *by_speed("RT [kN]", source, totals, at.total / 1000, within=1),
        *by_speed(
            "RW [kN]",
            source,
            dict(zip(totals, (475, 512, 539, 564, 590, 618), strict=True)),
            terms["wave_N"] / 1000,
            within=1,
        ),
        *(
            Comparison(name, source, printed, float(ours), within=digit)
            for name, (printed, ours, digit) in constants.items()
        ),
    ]


GROUPS = {"Holtrop's 1982 ship": example_1982, "Holtrop's 1984 ship": example_1984}
