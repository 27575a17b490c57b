"""Keys that need others, exclude each other, or name something."""

from collections.abc import Iterable, Iterator
from typing import Any

from cuaderno.project.model import Project
from cuaderno.project.names import by_model, did_you_mean, identifier, nearest, squeezed
from cuaderno.project.reading.tree import shown
from cuaderno.project.rules.fault import Fault, absence, fault, path_of
from cuaderno.project.section import Section, value_at

SERIES_AREAS: dict[str, dict[int, float | None]] = {"kaplan_19a": {4: 0.70, 5: 0.75}, "gawn_burrill": {3: None}}
_AIR_NEEDS = {
    "ittc": (),
    "blendermann": ("ship", "lateral_area_m2"),
    "fujiwara": (
        "lateral_area_m2",
        "superstructure_area_m2",
        "centre_from_midships_m",
        "centre_height_m",
        "bridge_height_m",
    ),
}
_TOTAL_COEFFICIENTS = (0.0008, 0.08)  # of any displacement hull or model


def _needs(project: Project, why: str, *keys: str) -> Iterator[Fault]:
    for key in keys:
        if value_at(project, key) is None:
            yield absence(key, f"this key is required {why}.", f"Add {key.rpartition('.')[2]}.")


def _one_of(section: Section, prefix: str, keys: Iterable[str]) -> Iterator[Fault]:
    given = [key for key in keys if getattr(section, key) is not None]
    for key in given[1:]:
        yield fault(f"{prefix}.{key}", f"{given[0]} already gives this.", "Keep one of the two.")


def _distinct(key: str, rows: Iterable[Any] | None, column: str) -> Iterator[Fault]:
    seen = set()
    for index, value in enumerate(getattr(each, column) for each in rows or ()):
        if value in seen:
            yield fault(
                f"{key}.{index}.{column}", "an earlier row has the same value.", "Keep one row for each, or their mean."
            )
        seen.add(value)


def _named(key: str, name: str | None, known: dict[str, Any]) -> Iterator[Fault]:
    if name is not None and squeezed(name) not in known:
        ids = [identifier(entry.model) for entry in known.values()]
        near = nearest(name, ids, cutoff=0.4)
        yield Fault(
            path_of(key),
            f"{shown(name)} is not in the catalogue.",
            f"{did_you_mean(near)}`cuaderno catalogue` lists the ids; your own go under catalogues.",
            follows=(("catalogues",), ("engines",)),
        )


def hull(project: Project) -> Iterator[Fault]:
    yield from _one_of(project.hull, "hull", [key for key in vars(project.hull) if key.startswith("lcb_")])
    if project.hull.coefficients_on == "length_bp":
        yield from _needs(project, "with coefficients_on: length_bp", "hull.length_bp_m")


def resistance(project: Project) -> Iterator[Fault]:
    given = project.resistance
    if given.method == "tank_test":
        yield from _needs(project, "with method: tank_test", "resistance.tank")
    if given.air:
        yield from _needs(
            project, f"by {given.air.method}", *(f"resistance.air.{key}" for key in _AIR_NEEDS[given.air.method])
        )
    settings: dict[str, Any] = {"resistance": given} | {
        f"conditions.{index}": each for index, each in enumerate(project.conditions)
    }
    if any(each.wind for each in settings.values()):
        yield from _needs(project, "for the wind to act on", "resistance.air")
    for at, each in settings.items():
        if each.waves and each.waves.method == "stawave_2":
            yield from _needs(project, "by stawave_2", f"{at}.waves.mean_period_s")
    yield from _distinct("conditions", project.conditions, "name")


def tank(project: Project) -> Iterator[Fault]:
    if not (given := project.resistance.tank):
        return
    yield from _one_of(given, "resistance.tank", ("model_results", "ship_results"))
    yield from _distinct("resistance.tank.model_results", given.model_results, "speed_m_s")
    yield from _distinct("resistance.tank.ship_results", given.ship_results, "speed_kt")
    runs = {
        f"ship_results.{i}.resistance_kN": (run.speed_kt * 0.5144, 1000 * run.resistance_kN)
        for i, run in enumerate(given.ship_results or ())
    }
    if given.model_results:
        yield from _needs(project, "with model_results", "resistance.tank.model_scale")
        scale = given.model_scale
        runs = {
            f"model_results.{i}.resistance_N": (run.speed_m_s, run.resistance_N * scale**2)
            for i, run in enumerate(given.model_results)
            if scale
        }
    hull = project.hull
    surface = hull.wetted_surface_m2 or 0.75 * (hull.length_wl_m or hull.length_bp_m or 0) * (
        hull.beam_m + 2 * hull.draught_m
    )
    for key, (speed, force) in runs.items():
        if not _TOTAL_COEFFICIENTS[0] <= (coefficient := force / (510 * surface * speed**2)) <= _TOTAL_COEFFICIENTS[1]:
            cause = f"it gives a total resistance coefficient of {coefficient:.2g}, which no hull has."
            yield fault(f"resistance.tank.{key}", cause, "Check its unit, the speed's, and the model's scale.")
            return


def propeller(project: Project) -> Iterator[Fault]:
    if not (given := project.propeller):
        return
    counts = {*(given.blades or ()), *filter(None, [given.selected_blades])}
    if given.blades and given.selected_blades and given.selected_blades not in given.blades:
        yield fault(
            "propeller.selected_blades",
            f"{given.selected_blades} is not among propeller.blades.",
            "Add it to that list, or choose one from it.",
        )
    if areas := SERIES_AREAS.get(given.series):
        if counts - set(areas):
            key = "propeller.blades" if given.blades else "propeller.selected_blades"
            yield fault(
                key,
                f"the series {given.series} has only {' or '.join(map(str, areas))} blades.",
                "Change the count, or the series.",
            )
        own = {areas.get(count) for count in counts or list(areas)[:1]} - {None}
        if given.area_ratio is not None and own and own != {given.area_ratio}:
            yield fault(
                "propeller.area_ratio",
                "this series has one area ratio: 0.70 with four blades, and 0.75 with five.",
                "Leave the key out.",
            )
    if given.series == "open_water_table":
        yield from _needs(
            project,
            "by open_water_table",
            *(f"propeller.{key}" for key in ("open_water", "diameter_m", "area_ratio", "pitch_ratio")),
        )
        yield from _distinct("propeller.open_water", given.open_water, "j")
        if len(counts) != 1:
            yield absence("propeller.blades", "an open-water table is for one blade count.", "Give just that one.")
        if given.pitch_control != "fixed":
            yield fault("propeller.pitch_control", "an open-water table is for one pitch.", "Use fixed, or a series.")
        for index, point in enumerate(given.open_water or ()):
            if point.kt > 0.02 and point.j * point.kt >= 6.2832 * point.kq:
                yield fault(
                    f"propeller.open_water.{index}.kq",
                    "it gives an efficiency of 1 or more.",
                    "Check that the columns are J, KT and KQ.",
                )
        if given.open_water and max(point.kq for point in given.open_water) > 0.5 * max(
            point.kt for point in given.open_water
        ):
            yield fault(
                "propeller.open_water",
                "KQ is about as large as KT, so it is probably 10 KQ.",
                "Divide that column by ten.",
            )
    elif given.open_water:
        yield fault(
            "propeller.open_water",
            f"the series {given.series} would ignore this table.",
            "Add series: open_water_table, or remove the table.",
        )


def drive(project: Project) -> Iterator[Fault]:
    given = project.drive
    if given.type in ("direct", "diesel_electric") and given.gear_ratio not in (None, 1):
        yield fault(
            "drive.gear_ratio",
            f"a {given.type} drive has no gear between engine and propeller.",
            "Remove it, or use type: geared.",
        )
    if given.type != "azimuth" and given.azimuth_unit:
        yield absence(
            "drive.azimuth_unit", f"a {given.type} drive has no azimuth unit.", "Remove it, or use type: azimuth."
        )
    yield from _named("drive.azimuth_unit", given.azimuth_unit, by_model(project.catalogue.azimuth_units))
    if project.fuel:
        yield from _one_of(project.fuel, "fuel", ("range_nm", "endurance_days"))


def engines(project: Project) -> Iterator[Fault]:
    if not (given := project.engines):
        return
    known, own = by_model(project.catalogue.engines), dict[str, Any]()
    for index, candidate in enumerate(given.candidates):
        if isinstance(candidate, str):
            yield from _named(f"engines.candidates.{index}", candidate, known)
            continue
        if squeezed(candidate.model) in own:
            yield fault(
                f"engines.candidates.{index}.model",
                "an earlier candidate has the same model.",
                "Give each its own name.",
            )
        own[squeezed(candidate.model)] = candidate
    yield from _named("engines.selected", given.selected, known | own)
    places = {id(each): f"engines.candidates.{index}" for index, each in enumerate(given.candidates)}
    for engine in (known | own).values():
        curve = sorted((point.rpm, point.power_kW) for point in engine.limit_curve or ())
        loads = [point.load_percent for point in engine.consumption or ()]
        rising = all(a[0] < b[0] and a[1] <= b[1] for a, b in zip(curve, curve[1:], strict=False))  # noqa: RUF007
        if not rising or any(power > engine.rated_power_kW for _, power in curve) or len(set(loads)) < len(loads):
            cure = (
                "Its limit_curve must rise with the rpm up to the rated power, "
                "and its consumption have one row for each load."
            )
            yield fault(
                places.get(id(engine), "catalogues"), f"the curves of {shown(engine.model)} are not possible.", cure
            )


def rudder(project: Project) -> Iterator[Fault]:
    if not (given := project.rudder):
        return
    yield from _one_of(given, "rudder", ("area_ahead_of_stock_m2", "balance", "behind_horn"))
    if given.behind_horn or given.below_horn:
        yield from _needs(project, "with the blade's other part", "rudder.behind_horn", "rudder.below_horn")
        if given.type != "semi_spade":
            yield absence(
                "rudder.type",
                "only a semi_spade has parts behind and below a horn.",
                "Write type: semi_spade, or give area_m2.",
            )
    area = given.area_m2 or (given.height_m and given.chord_m and given.height_m * given.chord_m)
    if given.area_ahead_of_stock_m2 is not None and not area:
        yield absence(
            "rudder.area_ahead_of_stock_m2",
            "the blade's own area is not given.",
            "Add area_m2, or give balance instead.",
        )
    parts = {
        f"rudder.{key}": (part.area_m2, part.area_ahead_of_stock_m2)
        for key in ("behind_horn", "below_horn")
        if (part := getattr(given, key))
    }
    for key, (whole, ahead) in (parts | {"rudder": (area, given.area_ahead_of_stock_m2)}).items():
        if whole and ahead and ahead > 0.5 * whole:
            yield fault(
                f"{key}.area_ahead_of_stock_m2",
                f"it is over half of the area, {whole:g} m².",
                "Give only the part ahead of the stock's axis.",
            )
    if given.thickness_ratio and given.profile.startswith("naca00"):
        yield fault(
            "rudder.thickness_ratio", f"{given.profile} already gives this.", "Remove it, or write profile: naca."
        )
    for name in ("aspect_ratio", "thickness_ratio"):
        if (low := getattr(given.limits, f"min_{name}")) > (high := getattr(given.limits, f"max_{name}")):
            key = f"min_{name}" if f"min_{name}" in given.limits.given else f"max_{name}"
            yield fault(f"rudder.limits.{key}", f"the least, {low:g}, is above the greatest, {high:g}.", "Give both.")


def thrusters(project: Project) -> Iterator[Fault]:
    if not (given := project.thrusters):
        return
    if given.sizing == "wind":
        yield from _needs(project, "with sizing: wind", "thrusters.wind_kt")
    if given.wind_kt and value_at(project, "resistance.air.lateral_area_m2") is None:
        yield from _needs(project, "for the wind to act on", "thrusters.windage_area_m2")
    yield from _named("thrusters.model", given.model, by_model(project.catalogue.tunnel_thrusters))


RULES = (hull, resistance, tank, propeller, drive, engines, rudder, thrusters)
