"""The propeller's blade: outline, sections, thickness to class, mass and inertia; and its nozzle."""

from dataclasses import replace
from types import SimpleNamespace
from typing import Any

import numpy as np
import pandas as pd

from cuaderno.dag.stage import stage
from cuaderno.design.ledger import Ledger
from cuaderno.naval.basics import Floats
from cuaderno.naval.propeller import geometry
from cuaderno.naval.propeller.geometry import FORMS, BladeForm, Outline
from cuaderno.naval.rules.blade import KOREAN_REGISTER, MATERIALS, LoadedSection
from cuaderno.naval.rules.societies import SOCIETIES
from cuaderno.project import Project
from cuaderno.tables import Tables, finite_or_none, row, table, table_of_rows

WRITES = ["blade", "blade_inputs", "blade_radii", "blade_thickness", "blade_offsets", "blade_outline", "nozzle"]
TIP_GAP = 0.005  # between the blades and a nozzle, over the diameter


@stage(
    inputs=["blade", "class_society"], reads=["chosen_propeller"], writes=WRITES, when=lambda project: project.propeller
)
def blade(project: Project, tables: Tables) -> Tables:
    propeller, ledger, given = row(tables["chosen_propeller"]), Ledger(), project.blade
    form = FORMS.get(propeller.series)
    if form is None or propeller.blades < form.least_blades:
        return {}
    material = MATERIALS[ledger.take(given, "material")]
    density = ledger.or_estimate(
        given, "density_kg_m3", lambda: material.density, "usual", name="material_density_kg_m3"
    )
    raked = propeller.series == "wageningen_b" and propeller.pitch_control == "fixed"
    rake = ledger.or_estimate(given, "rake_deg", lambda: geometry.B_SERIES_RAKE * raked, "rake", propeller.source_key)
    series, radius = (
        form.outline(propeller.diameter_m, propeller.blades, propeller.area_ratio),
        propeller.diameter_m / 2,
    )

    rule_lines = _rule_thickness(project, propeller, form, series, np.tan(np.radians(rake)) * radius)
    raises = [(line["radius_ratio"], line["thickness_mm"] / line["series_thickness_mm"]) for line in rule_lines]
    radii, factors = zip(*raises, (1.0, 1.0), strict=True)
    fitted = replace(series, thickness=series.thickness * np.interp(series.radius, radii, factors))
    # Between the series' radii the raised line may sag under the rule's value; lift it all by that little.
    sag = max(line["thickness_mm"] / (1000 * fitted.at(line["radius_ratio"]).thickness) for line in rule_lines)
    fitted = replace(fitted, thickness=fitted.thickness * max(sag, 1.0))
    mass, inertia = _mass(form, fitted, radius, density * propeller.blades)
    written = {
        "blade": table(
            material=given.material,
            rake_deg=rake,
            rake_m=np.tan(np.radians(rake)) * radius,
            hub_diameter_m=geometry.HUB_RATIO * propeller.diameter_m,
            blades_mass_kg=mass,
            inertia_kg_m2=inertia,
            gd2_kg_m2=4 * inertia,
            raised=any(line["raised"] for line in rule_lines),
        ),
        "blade_inputs": table_of_rows(ledger.rows()),
        "blade_thickness": table_of_rows(rule_lines),
        "blade_radii": table(
            radius_ratio=fitted.radius,
            radius_mm=1000 * radius * fitted.radius,
            chord_mm=1000 * fitted.chord,
            to_generator_mm=1000 * fitted.to_generator,
            to_thickest_mm=1000 * fitted.to_thickest,
            series_thickness_mm=1000 * series.thickness,
            thickness_mm=1000 * fitted.thickness,
            pitch_mm=1000 * propeller.pitch_m * fitted.pitch_share,
        ),
        "blade_offsets": _offsets(form, fitted),
        "blade_outline": _outline(fitted, radius, propeller.pitch_m, np.radians(rake)),
    }
    if propeller.ducted:
        (x, inner, outer), length = geometry.nozzle_19a(), 1000 * geometry.NOZZLE_LENGTH_RATIO * propeller.diameter_m
        throat = 1000 * propeller.diameter_m * (0.5 + TIP_GAP)
        written["nozzle"] = table(
            station_percent=100 * x,
            station_mm=x * length,
            inner_radius_mm=throat + inner * length,
            outer_radius_mm=throat + outer * length,
        )
    return written


def _rule_thickness(
    project: Project, propeller: SimpleNamespace, form: BladeForm, series: Outline, rake: float
) -> list[dict[str, Any]]:
    society, material = SOCIETIES[project.class_society], MATERIALS[project.blade.material]
    controllable, lines = propeller.pitch_control == "controllable", []
    for radius in (0.35 if controllable else 0.25, 0.6):
        at = series.at(radius)
        fill, modulus = form.profile(radius).properties(at.to_thickest / at.chord)
        pitches = (propeller.pitch_ratio * at.pitch_share, propeller.pitch_ratio)
        screw = (
            propeller.shaft_rating_kW,
            propeller.shaft_rating_rpm,
            propeller.diameter_m,
            propeller.blades,
            propeller.area_ratio,
        )
        section = LoadedSection(radius, at.chord, *pitches, *screw, rake, material, controllable, modulus, fill)
        rule = (
            society.fixed_blade
            if society.fixed_blade.covers(radius, material, propeller.diameter_m)
            else KOREAN_REGISTER
        )
        terms = {name: finite_or_none(value) for name, value in rule.thickness(section).items()}
        required, own = terms["required_mm"] or 0, 1000 * float(at.thickness)
        lines.append(
            {
                "radius_ratio": radius,
                "source_key": rule.source,
                "clause": rule.clause,
                "borrowed": rule.source not in society.own,
            }
            | {
                "chord_m": at.chord,
                "local_pitch_ratio": pitches[0],
                "modulus_ratio": min(modulus, 0.1),
                "area_fill": fill,
                **terms,
            }
            | {
                "series_thickness_mm": own,
                "thickness_mm": float(np.ceil(required)) if required > own else own,
                "raised": required > own,
            }
        )
    return lines


def _mass(form: BladeForm, blade: Outline, tip: float, density: float) -> tuple[float, float]:
    """Mass and polar moment of the blades from the hub out, without the hub, fillets or entrained water."""
    shares = np.divide(blade.to_thickest, blade.chord, out=np.full_like(blade.chord, 0.5), where=blade.chord > 0)
    fills = [form.profile(radius).properties(share)[0] for radius, share in zip(blade.radius, shares, strict=True)]
    fine = blade.at(np.linspace(geometry.HUB_RATIO, 1, 101))
    per_metre = density * np.interp(fine.radius, blade.radius, fills) * fine.chord * fine.thickness
    return np.trapezoid(per_metre, tip * fine.radius), np.trapezoid(
        per_metre * (tip * fine.radius) ** 2, tip * fine.radius
    )


def _offsets(form: BladeForm, blade: Outline) -> pd.DataFrame:
    frames = []
    for radius, chord, to_thickest, thickness in zip(
        blade.radius, blade.chord, blade.to_thickest, blade.thickness, strict=True
    ):
        if chord > 0:
            profile = form.profile(radius)
            sides = {"face_mm": 1000 * thickness * profile.face, "back_mm": 1000 * thickness * profile.back}
            frames.append(
                table(
                    radius_ratio=radius,
                    station=profile.station,
                    station_mm=1000 * profile.distance(chord, to_thickest),
                    **sides,
                )
            )
    return pd.concat(frames, ignore_index=True)


def _outline(blade: Outline, tip: float, pitch: float, rake: float) -> pd.DataFrame:
    """The edge of an upright blade, up the leading edge and down the trailing one: expanded, and in space."""
    fine = blade.at(1 - np.linspace(np.sqrt(1 - geometry.HUB_RATIO), 0, 36) ** 2)
    across = np.linspace(fine.to_generator[-1], fine.to_generator[-1] - fine.chord[-1], 9)[
        1:-1
    ]  # a Kaplan blade's wide tip

    def around(up: Floats, over: Floats, down: Floats) -> Floats:
        return np.concatenate([up, np.broadcast_to(over, across.shape), down[::-1]])

    along = around(fine.to_generator, across, fine.to_generator - fine.chord)
    radius = tip * around(fine.radius, 1.0, fine.radius)
    x, y, z = geometry.wrapped(along, radius, pitch * around(fine.pitch_share, 1.0, fine.pitch_share), rake)
    return table(radius_m=radius, expanded_m=along, x_m=x, y_m=y, z_m=z)
