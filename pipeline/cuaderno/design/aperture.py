"""The room that the stern leaves for the propeller."""

from dataclasses import dataclass

import numpy as np

from cuaderno.design.resistance import usual_diameter
from cuaderno.naval.basics import Floats
from cuaderno.naval.hull import Hull
from cuaderno.naval.rules.clearances import Installation
from cuaderno.naval.rules.societies import SOCIETIES
from cuaderno.project import Project

INPUTS = ("class_society", "propeller", "stern.aperture_height_m", "stern.aperture_bottom_m")


@dataclass(frozen=True)
class Room:
    largest_diameter: Floats
    hub_immersion: Floats
    aperture_diameter: Floats | None  # the largest that the aperture takes with the rule's clearances


def installation(hull: Hull, blades: int, power: Floats) -> Installation:
    block = hull.volume / (hull.length_bp * hull.beam * hull.draught)
    return Installation(hull.screws, blades, hull.length_bp, block, power)


def room_for(project: Project, hull: Hull, blades: int, power: Floats) -> Room:
    """`power` is the shaft's rating, on which Lloyd's clearances depend."""
    propeller, stern = project.propeller, project.stern
    assert propeller
    required = SOCIETIES[project.class_society].clearances.required(installation(hull, blades, power))
    above, below = (0.5 + required[name].fraction for name in ("tip_to_hull", "tip_to_heel"))
    bottom, height = (stern.aperture_bottom_m, stern.aperture_height_m) if stern else (0.0, None)
    immersion, fitting = propeller.hub_immersion_m, None
    if height is not None and immersion is None:
        fitting = height / (above + below)
    elif height is not None:
        shaft = hull.draught_aft - immersion - bottom
        fitting = np.minimum((height - shaft) / above, shaft / below)

    if propeller.diameter_m is not None:
        largest = propeller.diameter_m
    elif propeller.max_diameter_m is not None:
        largest = propeller.max_diameter_m if fitting is None else np.minimum(propeller.max_diameter_m, fitting)
    elif fitting is not None:
        largest = fitting
    else:
        largest = usual_diameter(hull) if immersion is None else np.minimum(usual_diameter(hull), 1.6 * immersion)
    if immersion is None:
        immersion = hull.draught_aft - bottom - below * largest
    return Room(largest, immersion, fitting)
