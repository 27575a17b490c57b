"""The shaft line."""

from collections.abc import Iterator

from cuaderno.phrases import Phrase
from cuaderno.project import Project
from cuaderno.review.finding import Finding, check, judge
from cuaderno.tables import Tables, rows


@check("shafts")
def diameters(project: Project, tables: Tables) -> Iterator[Finding]:
    """`shaft_intermediate` and `shaft_tail` fail when a given diameter is under the rule's."""
    for line in rows(tables["shafts"]):
        yield judge(
            "stern.shaft",
            line.diameter_mm >= line.required_mm,
            id=f"shaft_{line.shaft}",
            value=line.diameter_mm,
            limit=line.required_mm,
            unit="mm",
            source="korean_register",
            clause="Pt 5 Ch 3, 203-205",
            name=Phrase(f"stern.{line.shaft}"),
            shaft=line.shaft,
        )
