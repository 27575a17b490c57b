"""The rudder's scantlings against IACS UR S10."""

from collections.abc import Iterator
from functools import partial

from cuaderno.naval.rudder import scantlings
from cuaderno.phrases import Phrase
from cuaderno.project import Project
from cuaderno.review.finding import Finding, between, check, judge
from cuaderno.tables import Tables, row, rows

by_rule = partial(judge, source="iacs_s10")
STRESS = "N/mm²"


@check("rudder_stock")
def stock(project: Project, tables: Tables) -> Iterator[Finding]:
    """`stock_material` warns when the rule counts less than the given yield strength. `stock_torsion`,
    `stock_combined` and, for a yacht, `stock_ssc` fail when a given stock is thinner than the rule's.
    `stock_housing` warns when the blade is too thin to house the coupling."""
    assert project.rudder
    line, strength = row(tables["rudder_stock"]), project.rudder.stock.yield_strength_N_mm2
    counted = line.counted_yield_N_mm2
    yield by_rule(
        "rudder.stock_material",
        counted >= strength,
        "warn",
        value=strength,
        limit=counted,
        unit=STRESS,
        clause="1.3.5",
        k=line.material_factor,
    )
    demands = [
        ("stock_torsion", line.tiller_diameter_mm, line.torsion_diameter_mm, "iacs_s10", "4.1"),
        ("stock_combined", line.stock_diameter_mm, line.combined_diameter_mm, "iacs_s10", "4.2"),
    ]
    if hasattr(line, "ssc_diameter_mm"):
        demands.append(("stock_ssc", line.stock_diameter_mm, line.ssc_diameter_mm, "lloyds_ssc", "Pt 3 Ch 3"))
    for name, fitted, required, source, clause in demands:
        words = {"name": Phrase(f"rudder.{name}"), "source": source, "clause": clause}
        yield judge("rudder.stock", fitted >= required, id=name, value=fitted, limit=required, unit="mm", **words)  # type: ignore[arg-type]
    if row(tables["rudder"]).profile != "single_plate":
        thickness = line.section_thickness_mm
        yield judge(
            "rudder.stock_housing",
            thickness >= line.housing_mm,
            "warn",
            value=thickness,
            limit=line.housing_mm,
            unit="mm",
        )


@check("rudder_coupling")
def coupling(project: Project, tables: Tables) -> Iterator[Finding]:
    """`cone_taper` fails outside 1:8 to 1:12 (keyed) or 1:12 to 1:20 (hydraulic); `cone_pressure`, when no gudgeon
    up to twice the stock stands the pressure."""
    cone = row(tables["rudder_coupling"])
    clause = "6.3" if cone.coupling == "keyed" else "6.4"
    yield between(
        "rudder.cone_taper",
        cone.cone_length_per_taper,
        scantlings.TAPERS[cone.coupling],
        source="iacs_s10",
        clause=clause,
    )
    needed, allowed = cone.needed_pressure_N_mm2, cone.allowed_pressure_N_mm2
    yield by_rule("rudder.cone_pressure", needed <= allowed, value=needed, limit=allowed, unit=STRESS, clause="6.4")


@check("rudder_bearings")
def bearings(project: Project, tables: Tables) -> Iterator[Finding]:
    """`bearing_upper`, `bearing_neck` and `bearing_pintle` fail when the allowed pressure needs a bearing over
    1.2 diameters long. `pintle_diameter` fails when a given pintle is thinner than the rule's."""
    for line in rows(tables["rudder_bearings"]):
        short = line.length_ratio <= scantlings.LONGEST_BEARING + 1e-9
        words = {"name": Phrase(f"rudder.{line.bearing}"), "force": line.design_force_kN}
        yield by_rule(
            "rudder.bearing",
            short,
            id=f"bearing_{line.bearing}",
            value=line.length_ratio,
            limit=scantlings.LONGEST_BEARING,
            clause="8",
            **words,
        )
        if line.bearing == "pintle":
            yield by_rule(
                "rudder.pintle_diameter",
                line.journal_mm >= line.required_mm,
                value=line.journal_mm,
                limit=line.required_mm,
                unit="mm",
                clause="7",
            )


@check("rudder_plating")
def plating(project: Project, tables: Tables) -> Iterator[Finding]:
    """`rudder_plating` fails when a given thickness is under the rule's."""
    line, clause = row(tables["rudder_plating"]), "5.4" if row(tables["rudder"]).profile == "single_plate" else "5.2"
    yield by_rule(
        "rudder.rudder_plating",
        line.plating_mm >= line.required_mm,
        value=line.plating_mm,
        limit=line.required_mm,
        unit="mm",
        clause=clause,
    )
