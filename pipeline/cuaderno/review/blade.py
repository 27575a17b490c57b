"""The strength of the propeller's blades."""

from collections.abc import Iterator

from cuaderno.phrases import Phrase
from cuaderno.project import Project
from cuaderno.review.finding import Finding, check, judge
from cuaderno.tables import Tables, rows


@check("blade_thickness")
def thickness(project: Project, tables: Tables) -> Iterator[Finding]:
    """`blade_thickness_root` and `blade_thickness_outer`: the class formula at 0.25 R (0.35 R if controllable) and
    0.6 R. A thin section is raised; they fail when the blade spins so fast that no thickness will do."""
    for place, section in zip(("root", "outer"), rows(tables["blade_thickness"]), strict=True):
        yield judge(
            "stern.blade_thickness",
            section.required_mm is not None,
            id=f"blade_thickness_{place}",
            value=section.thickness_mm,
            limit=section.required_mm,
            unit="mm",
            source=section.source_key,
            clause=section.clause,
            radius=section.radius_ratio,
            how=Phrase("stern.raised" if section.raised else "stern.as_series", series=section.series_thickness_mm),
        )
