"""Main and auxiliary steering gear by SOLAS II-1/29."""

from cuaderno.dag.stage import stage
from cuaderno.design.ledger import Ledger
from cuaderno.naval.rudder import loads, steering
from cuaderno.project import Project
from cuaderno.tables import Tables, row, rows, table, table_of_rows


@stage(
    inputs=["rudder.gear"],
    reads=["rudder", "rudder_loads", "rudder_stock"],
    writes=["steering_gear", "gear_inputs"],
    when=lambda project: project.rudder,
)
def steering_gear(project: Project, tables: Tables) -> Tables:
    assert project.rudder
    given, ledger, blade = project.rudder.gear, Ledger(), row(tables["rudder"])
    ledger.take_all(given, "arrangement", "torque_factor", "hard_over_time_s", "rated_torque_kNm")
    efficiency = ledger.take(given, "efficiency", "steering_efficiency")
    governing, ahead = (
        max(rows(tables["rudder_loads"]), key=lambda load: load.torque_kNm),
        row(tables["rudder_loads"], direction="ahead"),
    )
    served = blade.rudder_count if given.arrangement == "common" else 1
    torque = given.torque_factor * served * governing.torque_kNm
    slow = float(loads.rule_speed(steering.auxiliary_speed(blade.ahead_speed_kt)))
    auxiliary = given.torque_factor * served * ahead.torque_kNm * (slow / ahead.speed_kt) ** 2
    stock = row(tables["rudder_stock"]).torsion_diameter_mm
    gear = table(
        arrangement=given.arrangement,
        gear_count=blade.rudder_count // served,
        rudders_served=served,
        direction=governing.direction,
        torque_kNm=governing.torque_kNm,
        torque_factor=given.torque_factor,
        design_torque_kNm=torque,
        hard_over_time_s=given.hard_over_time_s,
        rate_deg_s=steering.MAIN_SWEEP / given.hard_over_time_s,
        steering_efficiency=efficiency,
        gear_power_kW=steering.gear_power(torque, steering.MAIN_SWEEP, given.hard_over_time_s, efficiency),
        auxiliary_speed_kt=steering.auxiliary_speed(blade.ahead_speed_kt),
        auxiliary_rule_speed_kt=slow,
        auxiliary_torque_kNm=auxiliary,
        auxiliary_rate_deg_s=steering.AUXILIARY_SWEEP / steering.AUXILIARY_TIME,
        auxiliary_power_kW=steering.gear_power(
            auxiliary, steering.AUXILIARY_SWEEP, steering.AUXILIARY_TIME, efficiency
        ),
        main_powered=stock > steering.POWERED_MAIN_STOCK,
        auxiliary_powered=stock > steering.POWERED_AUXILIARY_STOCK,
    )
    return {"steering_gear": gear, "gear_inputs": table_of_rows(ledger.rows())}
