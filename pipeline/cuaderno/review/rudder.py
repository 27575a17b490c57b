"""The rudder's blade, its loads and its steering gear."""

from collections.abc import Iterator

from cuaderno.naval.rudder import steering
from cuaderno.phrases import Phrase
from cuaderno.project import Project
from cuaderno.review.finding import Finding, between, check, judge
from cuaderno.tables import Tables, row, rows

SHORTEST_SHIP = 24.0  # m, for UR S10
ROUNDING = 1e-6
DIMENSION_TOLERANCE = 3.0  # percent


@check("rudder")
def limits(project: Project, tables: Tables) -> Iterator[Finding]:
    """`rudder_area`, `rudder_aspect`, `rudder_stall` and `rudder_balance` fail outside `rudder.limits`.
    `rudder_height` warns above the greatest height, and fails if that was given."""
    assert project.rudder
    blade, limits, rule = row(tables["rudder"]), project.rudder.limits, row(tables["rudder_areas"], selected=True)
    source = "own_limit" if rule.rule == "share" and limits.area_percent else rule.source_key
    enough = blade.area_m2 >= blade.least_area_m2 - ROUNDING
    yield judge("rudder.rudder_area", enough, value=blade.area_m2, limit=blade.least_area_m2, unit="m²", source=source)
    yield between("rudder.rudder_aspect", blade.aspect_ratio, (limits.min_aspect_ratio, limits.max_aspect_ratio))
    stall, least = blade.stall_angle_deg, limits.min_stall_angle_deg
    yield judge("rudder.rudder_stall", stall >= least - ROUNDING, value=stall, limit=least, unit="°", source="stall")
    yield judge(
        "rudder.rudder_balance",
        blade.balance <= limits.max_balance + ROUNDING,
        value=blade.balance,
        limit=limits.max_balance,
    )
    fits = blade.height_m <= blade.max_height_m + ROUNDING
    yield judge(
        "rudder.rudder_height",
        fits,
        "fail" if limits.max_height_m else "warn",
        value=blade.height_m,
        limit=blade.max_height_m,
        unit="m",
    )


@check("rudder")
def dimensions(project: Project, tables: Tables) -> Iterator[Finding]:
    """`rudder_dimensions` warns when the given area is over 3 % from height times chord, or from the
    sum of the parts."""
    given, blade, parts = project.rudder, row(tables["rudder"]), rows(tables["rudder_parts"])
    if given and ((given.area_m2 and given.height_m and given.chord_m) or given.behind_horn):
        areas = [blade.height_m * blade.chord_m, sum(part.area_m2 for part in parts)]
        other = max(areas, key=lambda area: abs(area - blade.area_m2))
        agree = 100 * abs(other / blade.area_m2 - 1) <= DIMENSION_TOLERANCE
        yield judge("rudder.rudder_dimensions", agree, "warn", value=other, limit=blade.area_m2, unit="m²")


@check("rudder_loads")
def loads(project: Project, tables: Tables) -> Iterator[Finding]:
    """`rudder_rule_scope` warns under 24 m. `rudder_force_ahead` fails when it is worked for less than the design
    speed; `rudder_force_astern` warns when a given speed astern had to be raised to half the speed ahead.
    `rudder_torque_ahead` and `rudder_torque_astern` warn when the centre of pressure is ahead of the stock."""
    assert project.rudder
    length, blade = row(tables["hull"]).length_bp_m, row(tables["rudder"])
    ahead, astern = (row(tables["rudder_loads"], direction=way) for way in ("ahead", "astern"))
    yield judge(
        "rudder.rudder_rule_scope",
        length >= SHORTEST_SHIP,
        "warn",
        value=length,
        limit=SHORTEST_SHIP,
        unit="m",
        clause="1.1.2",
        source="iacs_s10",
    )
    design, given = project.speeds.design_kt, project.rudder.astern_speed_kt or astern.speed_kt
    for load, passed, typed in (
        (ahead, blade.ahead_speed_kt >= design, blade.ahead_speed_kt),
        (astern, given >= astern.speed_kt, given),
    ):
        words = {"speed": load.speed_kt, "typed": typed, "design": design}
        yield judge(
            f"rudder.rudder_force_{load.direction}",
            passed,
            "fail" if load is ahead else "warn",
            value=load.force_kN,
            unit="kN",
            source="iacs_s10",
            clause="2.1.1",
            **words,
        )
        yield judge(
            "rudder.rudder_torque",
            load.lever_m >= 0,
            "warn",
            id=f"rudder_torque_{load.direction}",
            value=load.torque_kNm,
            unit="kN·m",
            source="iacs_s10",
            clause="2.2" if blade.rudder_type == "semi_spade" else "2.1.2",
            way=Phrase(f"rudder.{load.direction}"),
            lever=load.lever_m,
            note=Phrase("rudder.least_governs") if load.least_governs else "",
        )


@check("steering_gear")
def gear(project: Project, tables: Tables) -> Iterator[Finding]:
    """`steering_rate` fails when 35° to 30° takes over 28 s; `steering_torque` and `steering_auxiliary`, when the gear
    that you name is weaker than the design torque or the auxiliary one."""
    assert project.rudder
    line, rated = row(tables["steering_gear"]), project.rudder.gear.rated_torque_kNm
    time = line.hard_over_time_s
    yield judge(
        "rudder.steering_rate",
        time <= steering.MAIN_TIME,
        value=time,
        limit=steering.MAIN_TIME,
        unit="s",
        source="solas",
        clause="29.3.2",
    )
    duties = {
        "steering_torque": (line.design_torque_kNm, line.gear_power_kW, line.main_powered, "29.3"),
        "steering_auxiliary": (line.auxiliary_torque_kNm, line.auxiliary_power_kW, line.auxiliary_powered, "29.4"),
    }
    for name, (torque, power, powered, clause) in duties.items():
        words = {
            "power": power,
            "way": Phrase(f"rudder.{line.direction}"),
            "note": Phrase("rudder.powered") if powered else "",
        }
        yield judge(
            f"rudder.{name}",
            not rated or rated >= torque,
            value=torque,
            limit=rated,
            unit="kN·m",
            source="solas",
            clause=clause,
            **words,
        )
