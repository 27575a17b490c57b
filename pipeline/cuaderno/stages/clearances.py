"""Propeller clearances, required by DNV and by Lloyd's, against the actual ones."""

from dataclasses import replace
from typing import Any

from cuaderno.dag.stage import stage
from cuaderno.design import aperture
from cuaderno.design import hull as hulls
from cuaderno.design.ledger import Ledger
from cuaderno.naval.rules import clearances as rules
from cuaderno.naval.rules.societies import SOCIETIES
from cuaderno.project import Project
from cuaderno.tables import Tables, row, table, table_of_rows


@stage(
    inputs=[*hulls.INPUTS, *aperture.INPUTS, "stern.clearances_m", "drive.type"],
    reads=["chosen_propeller", "rudder"],
    writes=["clearances", "aperture"],
    when=lambda project: project.propeller,
)
def clearances(project: Project, tables: Tables) -> Tables:
    hull, propeller = (
        hulls.hull_of(project, hulls.water_of(project, Ledger()), Ledger()),
        row(tables["chosen_propeller"]),
    )
    diameter, power, society = propeller.diameter_m, 1000 * propeller.shaft_rating_kW, SOCIETIES[project.class_society]
    thickness = row(tables["rudder"]).thickness_m if "rudder" in tables else 0.0
    ship = replace(
        aperture.installation(hull, propeller.blades, power),
        area_ratio=propeller.area_ratio,
        rudder_thickness=thickness / diameter,
    )
    actual = _actual(project, propeller.shaft_height_m, diameter)
    # An azimuth unit hangs under the hull, with no frame, heel or rudder near it.
    wanted = (
        None
        if project.drive.type != "azimuth"
        else {"tip_to_hull", *(["blade_to_rudder"] if "rudder" in tables else [])}
    )
    lines = [
        {
            "rule": rule.source,
            "clause": "" if each.source else rule.clause,
            "source_key": each.source or rule.source,
            "clearance": name,
            "symbol": each.symbol,
            "diameter_share": each.fraction,
            "formula": each.formula,
            "required_m": each.fraction * diameter,
            "actual_m": actual.get(name),
            "governing": rule == society.clearances,
        }
        for rule in dict.fromkeys(each.clearances for each in (society, *SOCIETIES.values()))
        for name, each in rule.required(ship).items()
        if wanted is None or name in wanted
    ]
    required = society.clearances.required(ship)
    room = table(
        society=society.name,
        borrowed=society.clearances.source not in society.own,
        source_key=society.clearances.source,
        clause=society.clearances.clause,
        rudder_thickness_m=thickness,
        lloyds_factor=rules.lloyds_factor(ship),
        aperture_height_m=project.stern.aperture_height_m if project.stern else None,
        aperture_bottom_m=project.stern.aperture_bottom_m if project.stern else 0.0,
        top_share=required["tip_to_hull"].fraction,
        bottom_share=required["tip_to_heel"].fraction,
        largest_diameter_m=aperture.room_for(project, hull, propeller.blades, power).aperture_diameter,
        shaft_height_m=propeller.shaft_height_m,
    )
    return {"clearances": table_of_rows(lines), "aperture": room}


def _actual(project: Project, shaft_height: float, diameter: float) -> dict[str, Any]:
    """As given, or as the aperture leaves them."""
    actual, stern = {}, project.stern
    if stern and stern.aperture_height_m is not None:
        below = shaft_height - diameter / 2 - stern.aperture_bottom_m
        actual = {"tip_to_heel": below, "tip_to_hull": stern.aperture_height_m - diameter - below}
    if stern and stern.clearances_m:
        actual |= {name: getattr(stern.clearances_m, name) for name in stern.clearances_m.given}
    return actual
