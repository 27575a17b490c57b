"""Further loading conditions, run with the chosen propeller and engine."""

import pandas as pd

from cuaderno.dag.stage import stage
from cuaderno.design import resistance, selection
from cuaderno.design.ledger import Ledger
from cuaderno.design.propulsion import propulsion_of
from cuaderno.naval.basics import KNOT
from cuaderno.project import Project
from cuaderno.stages.common.propeller_rows import installed_of, screw_of
from cuaderno.stages.resistance import require_resistance
from cuaderno.tables import Tables, finite_or_none, row, table, table_of_rows


@stage(
    inputs=[*selection.INPUTS, "conditions"],
    reads=["resistance", "engines", "propellers"],
    writes=["conditions", "condition_powering"],
    when=lambda project: project.conditions,
)
def conditions(project: Project, tables: Tables) -> Tables:
    design, knots = resistance.ship_of(project), resistance.speeds_of(project)
    lines, runs = [], []
    for condition in project.conditions:
        ledger = Ledger()
        ship = resistance.in_condition(design, condition, ledger)
        hull, at = ship.hull, ship.at(knots * KNOT)
        require_resistance(ship, at)
        line = {
            "name": condition.name,
            "draught_m": hull.draught,
            "trim_m": hull.trim,
            "displacement_t": hull.volume * ship.water.density / 1000,
            "wetted_surface_m2": hull.wetted_surface,
            "sea_percent": 100 * ship.sea_margin,
            "estimated": any(entry["origin"] == "estimated" for entry in ledger.entries.values()),
            "in_range": ship.is_in_range(ship.design_speed),
        }
        columns = {"total_kN": at.total / 1000, "effective_power_kW": at.total * at.speed / 1000}
        if project.propeller:
            screw = screw_of(row(tables["propellers"], selected=True))
            plant = propulsion_of(project).aboard(ship)
            run = plant.operate(screw, at)
            columns |= {"wake": run.factors.wake, "rpm": 60 * run.point.rps, "brake_power_kW": run.brake / 1000}
            line["tip_immersion_m"] = (
                screw.hub_immersion + hull.draught_aft - design.hull.draught_aft - screw.diameter / 2
            )
            if project.engines:
                installed = installed_of(project, tables).behind(plant)
                line["attained_speed_kt"] = finite_or_none(
                    installed.attained_speed(installed.mounted.service_power) / KNOT
                )
        cells = {name: finite_or_none(values + 0 * knots) for name, values in columns.items()}
        runs.append(table(name=condition.name, speed_kt=knots, **cells, design=knots == project.speeds.design_kt))
        lines.append(vars(row(runs[-1], design=True)) | line)
    return {"conditions": table_of_rows(lines), "condition_powering": pd.concat(runs, ignore_index=True)}
