"""The room around the propeller."""

from collections.abc import Iterator

from cuaderno.phrases import Phrase
from cuaderno.project import Project
from cuaderno.review.finding import Finding, check, judge
from cuaderno.tables import Tables, rows

MILLIMETRE = 1e-3


@check("clearances")
def clearances(project: Project, tables: Tables) -> Iterator[Finding]:
    """`clearance_tip_to_hull`, `clearance_blade_to_frame`, `clearance_blade_to_rudder` and `clearance_tip_to_heel`
    fail under the society's figure. Each appears when the clearance is given, or follows from the aperture."""
    for line in rows(tables["clearances"], governing=True):
        if line.actual_m is not None:
            yield judge(
                "stern.clearance",
                line.actual_m >= line.required_m - MILLIMETRE,
                id=f"clearance_{line.clearance}",
                value=line.actual_m,
                limit=line.required_m,
                unit="m",
                source=line.source_key,
                clause=line.clause,
                name=Phrase(f"stern.{line.clearance}"),
            )
