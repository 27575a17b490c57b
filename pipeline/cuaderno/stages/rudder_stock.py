"""The rudder's structure by IACS UR S10: stock, bearings, cone coupling, pintle and plating."""

from typing import Any

from cuaderno.dag.stage import stage
from cuaderno.design import hull as hulls
from cuaderno.design.ledger import Ledger
from cuaderno.design.rudder.setting import Blade, Setting
from cuaderno.design.rudder.stock import GUDGEON_RATIO, Stock, cone_of, friction_share, rounded_up, stock_of
from cuaderno.naval.rudder import loads, scantlings
from cuaderno.project import Project
from cuaderno.stages.common.rudder_rows import RUDDER_INPUTS, blade_from, setting_from
from cuaderno.tables import Tables, table, table_of_rows


@stage(
    inputs=[*hulls.INPUTS, *RUDDER_INPUTS],
    reads=["hull", "chosen_propeller", "rudder"],
    writes=["rudder_stock", "stock_inputs", "rudder_bearings", "rudder_coupling", "rudder_plating"],
    when=lambda project: project.rudder,
)
def rudder_stock(project: Project, tables: Tables) -> Tables:
    ledger, setting = Ledger(), setting_from(project, tables, Ledger())
    blade = blade_from(setting, tables)
    stock = stock_of(setting, blade, ledger)
    columns = _stock(setting, blade, stock)
    if project.project.ship_type == "yacht":
        columns |= _special_service_craft(setting, blade, stock, ledger)
    plating = stock.plating
    return {
        "rudder_stock": table(**columns),
        "rudder_bearings": table_of_rows(_bearings(setting, blade, stock, ledger)),
        "rudder_coupling": table(**_coupling(setting, blade, stock, ledger)),
        "rudder_plating": table(
            web_spacing_m=plating.short,
            panel_length_m=plating.long,
            panel_factor=scantlings.panel_factor(plating.short, plating.long),
            material_factor=plating.k,
            required_mm=plating.required,
            plating_mm=plating.fitted,
            web_mm=rounded_up(max(0.7 * plating.required, 8), 0.5),
        ),
        "stock_inputs": table_of_rows(ledger.rows()),
    }


def _stock(setting: Setting, blade: Blade, stock: Stock) -> dict[str, Any]:
    unit, force, torque = stock.reactions, setting.force(blade, stock.governing), setting.torque(blade, stock.governing)
    moment = force * max(abs(unit.neck_moment), abs(unit.coupling_moment))
    tiller = min(stock.diameter, rounded_up(stock.torsion_diameter))
    return {
        "counted_yield_N_mm2": stock.counted_yield,
        "material_exponent": scantlings.material_exponent(stock.counted_yield),
        "material_factor": stock.k,
        "greatest_torque_kNm": setting.greatest_torque(blade) / 1000,
        "greatest_force_kN": setting.greatest_force(blade) / 1000,
        "torsion_diameter_mm": stock.torsion_diameter,
        "tiller_diameter_mm": tiller,
        "direction": stock.governing,
        "force_kN": force / 1000,
        "torque_kNm": torque / 1000,
        "bending_moment_kNm": moment / 1000,
        "neck_moment_kNm": setting.greatest_force(blade) * unit.neck_moment / 1000,
        "blade_moment_kNm": setting.greatest_force(blade) * unit.blade_moment / 1000,
        "neck_bearing_m": stock.neck_bearing,
        "bearing_spacing_m": stock.bearing_spacing,
        "load_depth_m": unit.load_depth,
        "direction_diameter_mm": scantlings.torsion_diameter(torque, stock.k),
        "combined_diameter_mm": stock.combined_diameter,
        "stock_diameter_mm": stock.diameter,
        "shear_stress_N_mm2": scantlings.stresses(setting.greatest_torque(blade), 0, tiller)[0],
        "equivalent_stress_N_mm2": scantlings.stresses(torque, moment, stock.diameter)[1],
        "section_thickness_mm": stock.section_thickness,
        "housing_mm": GUDGEON_RATIO * stock.diameter,
    }


def _special_service_craft(setting: Setting, blade: Blade, stock: Stock, ledger: Ledger) -> dict[str, Any]:
    given, rule_lever = (
        setting.given.stock,
        max(abs(loads.mean_lever(blade.parts, "ahead")), loads.least_lever(blade.parts)),
    )
    area = ledger.derived("ssc_area_m2", ledger.take(given, "ssc_area_m2") or blade.area)
    lever = ledger.or_estimate(given, "ssc_lever_m", lambda: rule_lever, "ssc_lever", "iacs_s10")
    in_race = setting.position != "outside_race"
    terms = scantlings.lloyds_ssc_stock(setting.hull.length_bp, in_race, stock.k, setting.service_speed, area, lever)
    return terms | {"ssc_area_m2": area, "ssc_lever_m": lever}


def _bearings(setting: Setting, blade: Blade, stock: Stock, ledger: Ledger) -> list[dict[str, Any]]:
    """Forces are signed, positive against the load. Each bearing runs on a liner."""
    given, unit, force = setting.given.stock, stock.reactions, setting.greatest_force(blade)
    allowed = scantlings.BEARING_PRESSURES[ledger.take(given, "bearing_material")]

    def bearing(
        name: str, depth: float, share: float, design_force: float, journal: float, least: float
    ) -> dict[str, Any]:
        diameter, area = journal + 2 * scantlings.LINER, design_force / allowed
        length = rounded_up(max(area / diameter, least * diameter))
        sizes = {
            "journal_mm": journal,
            "bearing_diameter_mm": diameter,
            "bearing_length_mm": length,
            "bearing_area_mm2": area,
        }
        forces = {"reaction_kN": share * force / 1000, "design_force_kN": design_force / 1000}
        return {
            "bearing": name,
            "bearing_depth_m": depth,
            **forces,
            **sizes,
            "length_ratio": area / diameter**2,
            "allowed_pressure_N_mm2": allowed,
        }

    # The upper bearing carries no bending, but its journal must still spread the force.
    upper = max(stock.torsion_diameter, (abs(unit.upper) * force / allowed / scantlings.LONGEST_BEARING) ** 0.5)
    lines = [
        bearing(
            "upper",
            -stock.bearing_spacing,
            unit.upper,
            abs(unit.upper) * force,
            min(rounded_up(upper), stock.diameter),
            0.5,
        ),
        bearing("neck", 0.0, unit.neck, abs(unit.neck) * force, stock.diameter, 0.5),
    ]
    if stock.pintle_depth is not None:
        load = force * (max(unit.pintle, 0.5) if setting.given.type == "sole_piece" else unit.pintle)  # clause 9.1
        required = float(scantlings.pintle_diameter(load, stock.k))
        spread = (load / allowed / scantlings.LONGEST_BEARING) ** 0.5 - 2 * scantlings.LINER
        journal = ledger.take(given, "pintle_diameter_mm") or rounded_up(max(required, spread))
        lines.append(bearing("pintle", stock.pintle_depth, unit.pintle, load, journal, 1.0) | {"required_mm": required})
    return lines


def _coupling(setting: Setting, blade: Blade, stock: Stock, ledger: Ledger) -> dict[str, Any]:
    kind, cone = cone_of(setting, blade, stock, ledger)
    needed, (thread, height, outer) = cone.needed_pressure(friction_share(kind)), cone.nut
    shear, bearing = cone.key_areas if kind == "keyed" else (None, None)
    return {
        "coupling": kind,
        "cone_length_per_taper": 1 / cone.taper,
        "cone_top_mm": cone.top,
        "cone_bottom_mm": cone.bottom,
        "cone_mean_mm": cone.mean,
        "cone_length_mm": cone.length,
        "gudgeon_mm": cone.gudgeon,
        "yield_diameter_mm": (cone.yield_moment * stock.k / 0.02664) ** (1 / 3),
        "yield_moment_kNm": cone.yield_moment / 1000,
        "cone_moment_kNm": cone.moment / 1000,
        "friction_share": friction_share(kind),
        "needed_pressure_N_mm2": needed,
        "allowed_pressure_N_mm2": cone.allowed_pressure,
        "least_push_up_mm": cone.push_up_length(needed),
        "most_push_up_mm": cone.push_up_length(max(cone.allowed_pressure, 0)),
        "push_up_force_kN": cone.push_up_force(needed) / 1000,
        "key_shear_cm2": shear,
        "key_bearing_cm2": bearing,
        "nut_thread_mm": thread,
        "nut_height_mm": height,
        "nut_outer_mm": outer,
    }
