"""Where propeller, rudder and hull stand at the stern: x forward of the propeller's plane, z above the baseline."""

from types import SimpleNamespace

import numpy as np

from cuaderno.dag.stage import stage
from cuaderno.project import Project
from cuaderno.tables import Tables, row, rows, table

READS = ["hull", "chosen_propeller", "clearances", "blade_outline", "nozzle", "rudder", "rudder_outline"]
# Over the diameter, where neither the project nor the rule gives a figure.
USUAL_GAP = 0.2


@stage(
    inputs=["stern.profile", "drive.type"],
    reads=READS,
    writes=["stern_layout", "stern_outline"],
    when=lambda project: project.propeller,
)
def stern_layout(project: Project, tables: Tables) -> Tables:
    """A clearance is drawn as it is, or else as the rule asks."""
    propeller = row(tables["chosen_propeller"])
    D, axis = propeller.diameter_m, propeller.shaft_height_m
    gaps = dict.fromkeys(("tip_to_hull", "blade_to_frame", "blade_to_rudder", "tip_to_heel"), USUAL_GAP * D)
    gaps |= {
        each.clearance: each.required_m if each.actual_m is None else each.actual_m
        for each in rows(tables["clearances"], governing=True)
    }
    fore, aft, tip = _blade_edges(tables, D)
    outer = tables["nozzle"].outer_radius_mm.max() / 1000 if "nozzle" in tables else D / 2
    place = SimpleNamespace(
        blade_fore_m=fore,
        blade_aft_m=aft,
        tip_x_m=tip,
        hull_z_m=axis + max(D / 2 + gaps["tip_to_hull"], outer + 0.02 * D),
        heel_z_m=axis - D / 2 - gaps["tip_to_heel"],
        frame_x_m=fore + gaps["blade_to_frame"],
        rudder_fore_m=min(aft - gaps["blade_to_rudder"], -0.27 * D if "nozzle" in tables else aft),
        stock_x_m=None,
        rudder_foot_m=None,
    )
    stern_end, top = aft - 0.9 * D, place.hull_z_m
    if "rudder" in tables:
        corners, blade = tables["rudder_outline"], row(tables["rudder"])
        height = corners.z_m.max()
        place.stock_x_m = place.rudder_fore_m - corners.x_m.max()
        hung = place.hull_z_m - 0.02 * D - height
        place.rudder_foot_m = (
            place.heel_z_m + 0.02 * D if blade.rudder_type == "sole_piece" else max(hung, place.heel_z_m)
        )
        stern_end, top = (
            place.stock_x_m + corners.x_m.min() - 0.1 * D,
            max(top, place.rudder_foot_m + height + 0.02 * D),
        )
    own = project.stern.profile if project.stern else None
    if own:
        x, z = zip(*((point.x_from_propeller_m, point.height_m) for point in own), strict=True)
    else:
        x, z = _schematic(project, tables, propeller, place, stern_end, top)
    support = "pod" if project.drive.type == "azimuth" else "bracket" if propeller.propeller_count == 2 else "frame"
    forward = np.argsort(x)
    bracket = np.interp(place.frame_x_m + 0.15 * D, np.array(x)[forward], np.array(z)[forward])
    layout = table(**vars(place), counter_z_m=top, support=support, bracket_top_m=bracket, schematic=not own)
    return {"stern_layout": layout, "stern_outline": table(x_m=x, z_m=z)}


def _blade_edges(tables: Tables, diameter: float) -> tuple[float, float, float]:
    """Of the leading and trailing edges at 0.7 R, and of the tip."""
    if "blade_outline" not in tables:
        return 0.08 * diameter, -0.08 * diameter, 0.0
    edge, half = tables["blade_outline"], len(tables["blade_outline"]) // 2
    fore, aft = (np.interp(0.35 * diameter, side.radius_m, side.x_m) for side in (edge[:half], edge[::-1][:half]))
    return fore, aft, edge.x_m[edge.z_m.idxmax()]


def _schematic(
    project: Project, tables: Tables, propeller: SimpleNamespace, at: SimpleNamespace, end: float, top: float
) -> tuple[tuple[float, ...], ...]:
    """From the transom's head, under the counter and forward: a plausible outline through the known clearances."""
    D, axis, hull = propeller.diameter_m, propeller.shaft_height_m, row(tables["hull"])
    head = max(hull.draught_aft_m, top) + 0.3 * D
    counter = [
        (end - 0.05 * D, head),
        (end, top + 0.05 * D),
        (min(at.rudder_fore_m, at.tip_x_m - 0.1 * D), top),
        (at.tip_x_m, at.hull_z_m),
    ]
    if propeller.propeller_count == 2 or project.drive.type == "azimuth":
        run = [
            (at.tip_x_m + share * 2.2 * D, at.hull_z_m * (1 - 0.5 * share**1.6)) for share in np.linspace(0.1, 1, 10)
        ]
        return tuple(zip(*counter, *run, strict=True))
    frame, boss, level, keel = at.frame_x_m, 0.13 * D, axis + 0.35 * D, min(at.heel_z_m, 0.0)
    quarter = np.linspace(0, np.pi / 2, 9)[1:]
    arch = [(at.tip_x_m + (frame - at.tip_x_m) * np.sin(a), level + (at.hull_z_m - level) * np.cos(a)) for a in quarter]
    nose = min(0.16 * D, frame)
    bossing = [(frame - (frame - nose) * (1 - np.cos(a)), level - (level - axis - boss) * np.sin(a)) for a in quarter]
    under = [
        (nose + (frame - nose) * np.sin(a), axis - boss - (axis - boss - at.heel_z_m) / 2 * (1 - np.cos(a)))
        for a in (0, *quarter)
    ]
    if "rudder" in tables and row(tables["rudder"]).rudder_type == "sole_piece":
        toe, keel = at.stock_x_m - 0.08 * D, min(at.heel_z_m - 0.07 * D, 0.0)
        middle = under[-1][1]
        under += [(frame - 0.2 * D * (1 - np.cos(a)), middle - (middle - at.heel_z_m) * np.sin(a)) for a in quarter]
        under += [(toe, at.heel_z_m), (toe, at.heel_z_m - 0.07 * D), (frame + 0.3 * D, keel)]
    else:
        middle = under[-1][1]
        under += [(frame + 0.5 * D * (1 - np.cos(a)), middle - (middle - keel) * np.sin(a)) for a in quarter]
    return tuple(zip(*counter, *arch, *bossing, *under, (frame + 0.9 * D, keel), strict=True))
