"""Transverse thrusters: three estimates of the power, and a unit from the catalogue."""

from cuaderno.dag.stage import stage
from cuaderno.design.ledger import Ledger
from cuaderno.naval import thrusters as estimates
from cuaderno.naval.basics import KNOT
from cuaderno.project import Project
from cuaderno.project.names import squeezed
from cuaderno.tables import Tables, row, table_of_rows


@stage(
    inputs=["thrusters", "hull", "resistance.air", "catalogue.tunnel_thrusters"],
    reads=["hull"],
    writes=["thruster_demand", "thruster_units", "thruster_inputs"],
    when=lambda project: project.thrusters,
)
def thrusters(project: Project, tables: Tables) -> Tables:
    given, ledger, hull = project.thrusters, Ledger(), row(tables["hull"])
    assert given
    ledger.take(given, "count", "thruster_count")
    ledger.take_all(
        given, "sizing", "frequency_Hz", "displacement_factor", "area_thrust_kN_m2", "specific_thrust_kN_kW"
    )
    area = ledger.or_estimate(
        project.hull, "lateral_area_m2", lambda: hull.length_bp_m * hull.draught_m, "lateral_area"
    )
    thrusts = {
        "displacement": estimates.power_by_displacement(hull.displacement_t, given.displacement_factor)
        * given.specific_thrust_kN_kW,
        "lateral_area": given.area_thrust_kN_m2 * area,
    }
    if given.wind_kt:
        ledger.take_all(given, "wind_kt", "wind_drag_coefficient", "wind_share")
        air = project.resistance.air
        windage = ledger.take(given, "windage_area_m2") or (
            air and ledger.take(air, "lateral_area_m2", "windage_area_m2")
        )
        speed = ledger.derived("wind_m_s", given.wind_kt * KNOT)
        thrusts["wind"] = (
            given.wind_share * estimates.beam_wind_force(speed, windage, given.wind_drag_coefficient) / 1000
        )
    governing = max(thrusts, key=lambda name: thrusts[name]) if given.sizing == "greatest" else given.sizing
    needed = thrusts[governing] / given.specific_thrust_kN_kW / given.count

    powers = {unit: getattr(unit, f"power_{given.frequency_Hz}_hz_kW") for unit in project.catalogue.tunnel_thrusters}
    named = [unit for unit in powers if squeezed(unit.model) == squeezed(given.model or "")]
    best = min(named or powers, key=lambda unit: (powers[unit] < needed, abs(powers[unit] - needed)))
    demand = (
        {"estimate": name, "thrust_kN": thrust, "power_kW": thrust / given.specific_thrust_kN_kW}
        | {"unit_power_kW": thrust / given.specific_thrust_kN_kW / given.count, "selected": name == governing}
        for name, thrust in thrusts.items()
    )
    units = (
        {"model": unit.model, "rated_power_kW": power, "thrust_kN": power * given.specific_thrust_kN_kW}
        | {
            "tunnel_diameter_mm": unit.tunnel_diameter_mm,
            "mass_t": unit.mass_t,
            "feasible": power >= needed,
            "selected": unit is best,
        }
        for unit, power in powers.items()
    )
    return {
        "thruster_demand": table_of_rows(demand),
        "thruster_units": table_of_rows(units),
        "thruster_inputs": table_of_rows(ledger.rows()),
    }
