"""Every candidate engine judged, and one chosen."""

from typing import Any

from cuaderno.dag.stage import stage
from cuaderno.design import selection
from cuaderno.design.engine import Mounted
from cuaderno.design.propulsion import propulsion_of
from cuaderno.design.selection import Judgement, Verdict
from cuaderno.errors import NoSolution
from cuaderno.phrases import Phrase
from cuaderno.project import Project
from cuaderno.project.names import identifier
from cuaderno.stages.common.propeller_rows import feasible_options
from cuaderno.tables import Tables, table_of_rows

SHEET = (
    "rated_rpm",
    "cylinders",
    "strokes",
    "bore_mm",
    "stroke_mm",
    "mass_t",
    "length_mm",
    "width_mm",
    "duty",
    "max_gear_ratio",
)


@stage(
    inputs=selection.INPUTS,
    reads=["preliminary_propellers"],
    writes=["engines"],
    when=lambda project: project.propeller and project.engines,
)
def engine(project: Project, tables: Tables) -> Tables:
    assert project.engines
    plant = propulsion_of(project)
    free, mounted = feasible_options(plant, tables), selection.mounted_candidates(plant)
    judgements = [selection.judge(each, free) for each in mounted]
    best = int(selection.best_engine(mounted, judgements))
    if not selection.makes_a_design(project, judgements[best].verdict):
        raise _no_engine(project, mounted, judgements)
    lines = (
        _line(each, judgement) | {"selected": index == best, "rank_by": project.engines.rank_by}
        for index, (each, judgement) in enumerate(zip(mounted, judgements, strict=True))
    )
    return {"engines": table_of_rows(lines)}


def _line(mounted: Mounted, judgement: Judgement) -> dict[str, Any]:
    engine, load = mounted.engine, (judgement.service_power + mounted.generator) / mounted.rating
    return {
        "model": engine.model,
        "id": identifier(engine.model),
        "rated_power_kW": engine.rated_power_kW,
        "required_power_kW": judgement.required / 1000,
        "service_power_kW": judgement.service_power / 1000,
        "pull_power_kW": judgement.sizing_power / 1000 if mounted.plant.required_pull_t else None,
        "excess_percent": 100 * (mounted.rating / judgement.required - 1),
        "load_percent": 100 * load,
        "fuel_g_kWh": mounted.consumption(load),
        "blades": judgement.blades,
        "engine_count": mounted.per_shaft * mounted.plant.given.count,
        **{name: getattr(engine, name) for name in SHEET},
        "has_limit_curve": bool(engine.limit_curve),
        "feasible": bool(judgement.verdict == Verdict.FEASIBLE),
        "reason": _reason(mounted, judgement),
    }


def _reason(mounted: Mounted, judgement: Judgement) -> Phrase:
    return Phrase(
        f"engine.{Verdict(int(judgement.verdict)).name.lower()}",
        rating=mounted.rating / 1000,
        required=judgement.required / 1000,
        gap=abs(mounted.rating - judgement.required) / 1000,
        rpm=60 * judgement.engine_rps,
        rated_rpm=mounted.engine.rated_rpm,
        needed=(judgement.service_power + mounted.generator) / 1000,
        available=judgement.available / 1000,
    )


def _no_engine(project: Project, mounted: list[Mounted], judgements: list[Judgement]) -> NoSolution:
    nearest = sorted(
        zip(mounted, judgements, strict=True),
        key=lambda pair: (pair[1].verdict, abs(pair[0].rating - pair[1].required)),
    )
    reasons = "".join(f"\n  {each.engine.model}: {_reason(each, judgement)}" for each, judgement in nearest[:4])
    if all(judgement.verdict == Verdict.TOO_SMALL for judgement in judgements):
        demand = "bollard.required_pull_t" if mounted[0].plant.required_pull_t else "speeds.design_kt"
        return NoSolution(
            "No engine is large enough: "
            f"each must be rated for {float(nearest[0][1].required) / 1000:.0f} kW.{reasons}",
            f"Add a larger engine to engines.candidates, raise engines.per_shaft, or lower {demand} or the margins.",
        )
    cure = (
        "Use drive.type geared, or a slower engine."
        if project.drive.type == "direct"
        else "Leave out drive.gear_ratio, so that it is sized."
    )
    return NoSolution(f"No engine that is large enough turns at an rpm that suits the propeller.{reasons}", cure)
