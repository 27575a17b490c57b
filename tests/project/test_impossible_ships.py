import pytest
import yaml
from jsonschema import Draft202012Validator

import cuaderno
from cuaderno.naval.propeller.series import SERIES
from cuaderno.naval.resistance import METHODS, appendages
from cuaderno.naval.rules.societies import SOCIETIES
from cuaderno.project.rules.sections import SERIES_AREAS
from cuaderno.project.schema import keys_of, schema
from cuaderno.resources import CATALOGUE
from tests.ships import example


@pytest.mark.parametrize(
    ("changes", "key", "cure"),
    [
        ({"hull.block_coefficient": 1.2}, "hull.block_coefficient", "Check"),
        ({"hull.displacement_t": 20000}, "hull.displacement_t", "unit"),
        ({"hull.max_section_area_m2": 150}, "hull.max_section_area_m2", "Check"),
        ({"hull.waterplane_area_m2": 2000}, "hull.waterplane_area_m2", "Check"),
        ({"hull.displacement_t": 3958}, "hull.displacement_t", "half the hull"),
        ({"hull.displacement_t": 3958, "hull.block_coefficient": 0.551}, "hull.displacement_t", "half the hull"),
        ({"hull.max_section_area_m2": 63}, "hull.max_section_area_m2", "half the section"),
        ({"hull.wetted_surface_m2": 1214}, "hull.wetted_surface_m2", "half the hull"),
        ({"water.density_kg_m3": 1.026}, "water.density_kg_m3", "t/m³"),
        ({"drive.shaft_efficiency": 97}, "drive.shaft_efficiency", "write 0.97"),
        ({"margins.engine_load_percent": 0.85}, "margins.engine_load_percent", "write 85"),
        ({"propeller.max_diameter_m": 4800}, "propeller.max_diameter_m", "millimetres"),
        ({"hull.transom.immersed_area_m2": 130}, "hull.transom.immersed_area_m2", "below the waterline"),
        ({"hull.lcb_from_aft_end_m": -6.9}, "hull.lcb_from_aft_end_m", "lcb_from_midships_m"),
        ({"hull.lcb_from_aft_end_m": 2.1}, "hull.lcb_from_aft_end_m", "lcb_from_midships_m"),
        ({"hull.lcb_from_aft_end_m": 0.433}, "hull.lcb_from_aft_end_m", "percentage"),
        ({"hull.lcb_from_midships_m": -3}, "hull.lcb_from_midships_m", "one of the two"),
        ({"propeller.hub_immersion_m": 0}, "propeller.hub_immersion_m", "above the water"),
        ({"hull.depth_m": 7}, "hull.depth_m", "above the water"),
        ({"hull.bulb.centre_below_wl_m": 9}, "hull.bulb.centre_below_wl_m", "Check"),
        ({"hull.length_wl_m": None, "hull.length_bp_m": None}, "hull.length_wl_m", "length_wl_m or length_bp_m"),
        ({"propeller.series": "kaplan_19a"}, "propeller.blades", "series"),
        ({"propeller.selected_blades": 3}, "propeller.selected_blades", "that list"),
        ({"drive": {"type": "direct", "gear_ratio": 4}}, "drive.gear_ratio", "geared"),
        ({"resistance.wind": {"speed_kt": 10}}, "resistance.air", "Add air"),
        ({"resistance.method": "tank_test"}, "resistance.tank", "Add tank"),
        ({"rudder.area_ahead_of_stock_m2": 14.8}, "rudder.area_ahead_of_stock_m2", "ahead of the stock"),
        ({"project.logo": "../logo.png"}, "project.logo", "beside the project"),
    ],
    ids=str,
)
def test_an_impossible_ship_is_refused_at_the_key_to_blame(changes, key, cure):
    with pytest.raises(cuaderno.InputError) as raised:
        example("atunero", changes)
    (problem,) = raised.value.problems
    assert (problem.key, cure in problem.cure, bool(problem.line)) == (key, True, True)


def test_the_built_in_catalogue_is_valid():
    for file in CATALOGUE.glob("*.yaml"):
        assert (
            list(Draft202012Validator(schema("catalogue")).iter_errors(yaml.safe_load(file.read_text("utf-8")))) == []
        )


def test_the_schemas_choices_are_the_registries():
    choices = {key: set(rule.get("enum", ())) for key, rule in keys_of(schema()).items()}
    assert choices["resistance.method"] == {"auto", *METHODS}
    assert choices["propeller.series"] == {"open_water_table", *SERIES}
    assert choices["class_society"] == set(SOCIETIES)
    assert choices["resistance.appendages.components[].kind"] == set(appendages.FORM_FACTORS)
    assert {name: set(areas) for name, areas in SERIES_AREAS.items()} == {
        name: set(SERIES[name].area_ratios) for name in SERIES_AREAS
    }
