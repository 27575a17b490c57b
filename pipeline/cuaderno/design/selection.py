"""The chain of choices: preliminary propellers by thrust, then the engine, then final propellers by power."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from cuaderno.design import propulsion
from cuaderno.design.engine import Mounted, candidates_of
from cuaderno.design.propulsion import Propulsion
from cuaderno.design.sizing import Sized, Window, choose, size_propeller
from cuaderno.naval.basics import Floats
from cuaderno.naval.machinery import resonates
from cuaderno.project import Project
from cuaderno.project.names import squeezed

INPUTS = (*propulsion.INPUTS, "engines", "catalogue.engines")

SLACK = 1.001  # rounding in the sizing must not decide whether an engine serves


class Verdict(IntEnum):
    """On an engine, best first. Up to OVERSPEED it still makes a design, whose checks then fail."""

    FEASIBLE = 0
    SHORT_AT_RPM = 1
    OVERSPEED = 2
    NO_PROPELLER = 3
    TOO_SMALL = 4


@dataclass(frozen=True)
class Judgement:
    """An engine with the preliminary propeller that suits it. Powers are per engine."""

    verdict: Floats
    blades: Floats
    service_power: Floats
    sizing_power: Floats
    required: Floats
    engine_rps: Floats
    available: Floats
    score: Floats  # by the project's criterion; lower is better


@dataclass(frozen=True)
class Order:
    """What the chosen engine asks of the final propeller."""

    power: Floats  # per shaft
    rating: Floats  # likewise
    least_rps: Floats
    most_rps: Floats
    cylinders: Floats  # 0 where they cannot resonate with the blades


def preliminary(plant: Propulsion, counts: Sequence[int]) -> dict[int, Sized]:
    return {blades: size_propeller(plant, blades) for blades in counts}


def best_blades(plant: Propulsion, options: Mapping[int, Sized], cylinders: Floats) -> Floats:
    """Index of the selected count, or else of the most efficient that neither cavitates nor resonates."""
    if plant.given.selected_blades:
        return list(options).index(plant.given.selected_blades)
    scores = [
        np.where(each.feasible, _merit(plant, each) - 10 * resonates(blades, cylinders) - 20 * each.cavitates, -np.inf)
        for blades, each in options.items()
    ]
    return np.argmax(np.broadcast_arrays(*scores), axis=0)


def judge(mounted: Mounted, free: Mapping[int, Sized]) -> Judgement:
    plant = mounted.plant
    options = {blades: _at_its_rpm(mounted, each) for blades, each in free.items()}
    chosen = choose(best_blades(plant, options, _cylinders(mounted)), list(options.values()))
    fallback = choose(best_blades(plant, free, _cylinders(mounted)), list(free.values()))
    sized = choose(np.logical_not(chosen.feasible).astype(int), [chosen, fallback])
    service, required = sized.service_brake / mounted.per_shaft, _required(mounted, sized)
    ratio = mounted.given_ratio
    engine_rps = mounted.speed_at(service) if ratio is None else sized.service_rps * ratio
    available = mounted.available(engine_rps)
    faults = {
        Verdict.TOO_SMALL: ~(required <= mounted.rating),
        Verdict.NO_PROPELLER: ~chosen.feasible,
        Verdict.OVERSPEED: engine_rps > SLACK * mounted.rated_rps,
        Verdict.SHORT_AT_RPM: service + mounted.generator > SLACK * available,
    }
    verdict = np.select(np.broadcast_arrays(*faults.values()), list(faults), Verdict.FEASIBLE)
    score = _score(mounted, service, required)
    return Judgement(
        verdict, sized.screw.blades, service, sized.brake / mounted.per_shaft, required, engine_rps, available, score
    )


def best_engine(mounted: Sequence[Mounted], judgements: Sequence[Judgement]) -> Floats:
    """Index of the selected engine, or else of the best verdict, the best score and the least rating."""
    engines = mounted[0].plant.project.engines
    if engines and engines.selected:
        return [squeezed(each.engine.model) for each in mounted].index(squeezed(engines.selected))
    keys = [
        [each.rating for each in mounted],
        [each.score for each in judgements],
        [each.verdict for each in judgements],
    ]
    columns = np.reshape(np.broadcast_arrays(*keys[0], *keys[1], *keys[2]), (3, len(mounted), -1))
    return np.lexsort(columns, axis=0)[0].squeeze()


def makes_a_design(project: Project, verdict: Floats) -> Floats:
    """An engine that the author selected is worked through even when it is too small."""
    return (verdict <= Verdict.OVERSPEED) | bool(project.engines and project.engines.selected)


def order_of(mounted: Mounted, required: Floats) -> Order:
    slowest, fastest = mounted.window(mounted.design_power, np.minimum(required, mounted.rating)) or (np.nan, np.nan)
    shaft = mounted.per_shaft
    return Order(mounted.design_power * shaft, mounted.rating * shaft, slowest, fastest, _cylinders(mounted))


def final(plant: Propulsion, order: Order, free: Sized) -> tuple[Sized, Floats]:
    """The propeller sized by power, and where that was possible.

    An engine far larger than needed asks for more blade than the series has. The propeller is then sized by thrust.
    """
    blades = free.screw.blades
    window: Window | None = None if np.all(np.isnan(order.most_rps)) else (order.least_rps, order.most_rps)
    by_power = size_propeller(plant, blades, order.power, window, order.rating)
    if np.all(by_power.feasible):
        return by_power, by_power.feasible
    by_thrust = size_propeller(plant, blades, None, window, order.rating)
    return choose(by_power.feasible.astype(int), [by_thrust, by_power]), by_power.feasible


def mounted_candidates(plant: Propulsion) -> list[Mounted]:
    return [Mounted(plant, engine) for engine in candidates_of(plant.project)]


def _merit(plant: Propulsion, sized: Sized) -> Floats:
    return sized.service_efficiency if plant.required_pull_t is None else sized.point.merit


def _cylinders(mounted: Mounted) -> int:
    return 0 if mounted.electric else mounted.engine.cylinders or 0


def _required(mounted: Mounted, sized: Sized) -> Floats:
    required = mounted.required_rating(sized.service_brake / mounted.per_shaft)
    return required if mounted.plant.required_pull_t is None else np.maximum(required, sized.brake / mounted.per_shaft)


def _at_its_rpm(mounted: Mounted, free: Sized) -> Sized:
    """The free optimum if the engine can turn it; otherwise the best propeller that it can."""
    required = _required(mounted, free)
    window = mounted.window(free.brake / mounted.per_shaft, required)
    if window is None:
        return free
    outside = ((free.screw.rps < window[0]) | (free.screw.rps > window[1])) & (required <= mounted.rating)
    if not np.any(outside):
        return free
    held = size_propeller(mounted.plant, free.screw.blades, window=window)
    # Held off its optimum it needs more power, and so more rpm.
    window = mounted.window(held.brake / mounted.per_shaft, _required(mounted, held))
    held = size_propeller(mounted.plant, free.screw.blades, window=window)
    return choose(outside.astype(int), [free, held])


def _score(mounted: Mounted, service: Floats, required: Floats) -> Floats:
    """A figure that the maker does not give ranks last."""
    engine, engines = mounted.engine, mounted.plant.project.engines
    assert engines
    scores = {
        "least_excess": mounted.rating - required,
        "mass": engine.mass_t,
        "length": engine.length_mm,
        "consumption": mounted.consumption((service + mounted.generator) / mounted.rating),
    }
    return np.inf if scores[engines.rank_by] is None else scores[engines.rank_by]
