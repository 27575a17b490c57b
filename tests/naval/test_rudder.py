import pytest

from cuaderno.naval.rudder import beam, loads, scantlings, steering
from cuaderno.naval.rudder.beam import Pintle, Strip
from cuaderno.naval.rules import clearances

BLADE = [Strip(0.0, 6.0, 3.0, 3.0)]


def test_a_spade_is_annex_s10_2():
    unit = beam.reactions([Strip(0.3, 5, 4.5, 3.5)], 2.0)
    lever = 0.3 + 5 * (2 * 3.5 + 4.5) / (3 * 8)
    assert (unit.neck_moment, unit.upper, unit.neck, unit.pintle) == pytest.approx(
        (lever, -lever / 2, 1 + lever / 2, 0)
    )


def test_a_clamped_stock_makes_the_textbook_propped_cantilever():
    unit = beam.reactions(BLADE, 1e-6, Pintle(6.0, 1e-3, 1e-3))
    assert (unit.pintle, unit.neck_moment) == pytest.approx((3 / 8, 6 / 8), rel=1e-4)


def test_two_equal_spans_with_one_loaded_are_the_textbooks():
    unit = beam.reactions(BLADE, 6.0, Pintle(6.0, 1e-3, 1e-3))
    assert (unit.upper, unit.neck, unit.pintle) == pytest.approx((-1 / 16, 10 / 16, 7 / 16), rel=1e-4)


def test_a_soft_support_leaves_a_spade():
    assert beam.reactions(BLADE, 3.0, Pintle(6.0, 1e-3, 1e-2, 1e-3)).neck_moment == pytest.approx(3.0)


def test_under_ten_knots_the_speed_is_raised():
    assert [float(loads.rule_speed(knots)) for knots in (7, 10, 12)] == [9, 10, 12]


@pytest.mark.parametrize(
    ("strength", "tensile", "k"), [(220, 500, 235 / 220), (355, 600, 0.73389), (355, 450, 0.80273), (600, 900, 0.61432)]
)
def test_material_factor_by_hand(strength, tensile, k):
    assert scantlings.material_factor(scantlings.counted_yield(strength, tensile)) == pytest.approx(k, rel=1e-4)


def test_plating_and_pintle_by_hand():
    # β = √(1.1 - 0.5·0.25) = 0.98742; head = 7 + 5.
    assert scantlings.plating_thickness(0.6, 1.2, 1, 7, 1e6, 20) == pytest.approx(
        5.5 * 0.6 * 0.98742 * 12**0.5 + 2.5, rel=1e-5
    )
    assert scantlings.panel_factor(0.4, 1.2) == 1
    assert scantlings.single_plate_thickness(0.8, 12, 1) == pytest.approx(16.9)
    assert scantlings.pintle_diameter(640e3, 1) == pytest.approx(280)


def test_a_hydraulic_cone_by_hand():
    cone = scantlings.Cone(400, 600, 1 / 15, 500, float(scantlings.yield_moment(300, 400, 1)), 2e5, 235)
    assert cone.yield_moment == pytest.approx(0.02664 * 343.5**3)
    assert (cone.bottom, cone.mean) == (360, 380)
    assert (cone.needed_pressure(), cone.allowed_pressure) == pytest.approx((52.891, 46.531), rel=1e-4)
    assert (cone.push_up_length(50), cone.push_up_force(50)) == pytest.approx((6.6706, 1.9101e6), rel=1e-4)
    assert cone.nut == (260, 156, 432)


def test_gear_power_by_hand():
    assert steering.gear_power(1e6, 65, 28, 0.8) == pytest.approx(50_646, rel=1e-4)


def test_lloyds_clearances_by_hand():
    # K = (0.1 + 122/3050)(3.48·0.7·8000/122² + 0.3) = 0.22531.
    single, twin = (
        clearances.lloyds(clearances.Installation(screws, 4, 122, 0.7, 8e6, rudder_thickness=0.15)) for screws in (1, 2)
    )
    assert [each.fraction for each in single.values()] == pytest.approx([0.22531, 0.33796, 0.15, 0.03], rel=1e-4)
    assert [each.fraction for each in twin.values()][:2] == pytest.approx([0.22531, 0.27037], rel=1e-4)
    assert clearances.lloyds(clearances.Installation(2, 5, 122, 0.7, 1e5))["tip_to_hull"].fraction == 0.16
