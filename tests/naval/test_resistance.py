from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad

from cuaderno.design.resistance import ship_of
from cuaderno.naval.resistance import andersen_guldhammer, holtrop, waves, wind
from cuaderno.naval.water import water_at
from tests.ships import example

SHIP = ship_of(example("ropax"))


@pytest.mark.parametrize(
    ("form", "expected"), [((6, 0.60, 0.25), 0.8139), ((5, 0.80, 0.18), 1.2018), ((7, 0.55, 0.33), 1.3106)]
)
def test_andersens_standard_hull_by_hand(form, expected):
    assert andersen_guldhammer.standard_residuary(*form) == pytest.approx(expected, abs=5e-5)


def test_holtrops_middle_band_is_the_line_between_the_other_two():
    low, just_above, middle, just_below, high = holtrop.wave_1984(
        SHIP.hull, np.array([0.4, 0.400001, 0.475, 0.549999, 0.55])
    )["wave_ratio"]
    assert (just_above, just_below, middle) == pytest.approx((low, high, (low + high) / 2), rel=1e-4)


def test_each_element_takes_its_own_band():
    froude = np.array([0.7, 0.2, 0.5])
    assert holtrop.wave_1984(SHIP.hull, froude)["wave_ratio"] == pytest.approx(
        [float(holtrop.wave_1984(SHIP.hull, each)["wave_ratio"]) for each in froude]
    )


@pytest.mark.parametrize(("variant", "percent"), [("holtrop_1982", 9), ("with_sinkage", 2.3)])
def test_the_atuneros_bulb_drag_against_navcads_bare_hull(variant, percent):
    """Worked independently for this ship at 19 kn, where NavCad has 467.29 kN with no bulb drag."""
    bare = ship_of(example("atunero", {"resistance.bulb_drag": variant})).at_design.bare_hull / 1000
    assert 100 * (bare / 467.29 - 1) == pytest.approx(percent, abs=0.6)


def test_water_by_temperature_is_the_ittc_table():
    fresh, between = water_at(15, "fresh"), water_at(20.5, "sea")
    assert (fresh.density, fresh.viscosity, fresh.vapour_pressure) == (999.1026, 1.1386e-6, 1705.8)
    assert between.density == pytest.approx((1024.8103 + 1024.5421) / 2)


def test_blendermann_by_hand():
    # A ferry at 45°: N = 1 - 0.4 (1 - 0.45·500/(0.9·3000)) = 0.63333.
    assert wind.blendermann_coefficient("ferry", np.radians([45, 180]), 500, 3000) == pytest.approx(
        [0.45 * 0.70711 / 0.63333, -0.5], rel=1e-4
    )


def test_fujiwara_by_hand():
    ship = wind.Windage(200, 30, 700, 3000, 900, -10, 10, 30)
    ahead = 0.922 - 0.507 * 0.5 + 1.162 * 0.05
    astern = -0.018 + 5.091 * 0.15 - 10.367 * 0.05 + 3.011 * 0.0225 + 0.341 * 700 / 900
    cross = (-0.458 - 3.245 * 0.5 + 2.313 * 7 / 9) * (0.5 - 0.1875) * 0.5 * 0.86603 + (
        0.585 + 0.906 * 0.3 - 3.239 * 0.15
    ) * 0.5 * 0.64952
    assert wind.fujiwara_coefficient(ship, np.radians([0, 30, 180])) == pytest.approx(
        [ahead, ahead * 0.86603 + cross, -astern], rel=1e-4
    )


def test_apparent_wind_by_hand():
    assert wind.apparent_wind(3, 4, np.pi / 2) == pytest.approx((5, np.arctan(4 / 3)))


def test_stawave_1_by_hand():
    hull, water = replace(SHIP.hull, beam=32), replace(SHIP.water, density=1025)
    assert waves.stawave_1(hull, water, 2, 50) == pytest.approx(1025 * 9.80665 * 4 * 32 * 0.8 / 16)


@pytest.mark.parametrize("period", [5, 9, 14])
def test_stawave_2_is_scipys_integral_over_the_spectrum(period):
    def density(omega):
        spectrum = 173 * 9 * period**-4 * omega**-5 * np.exp(-691 * period**-4 * omega**-4)
        return 2 * spectrum * waves.stawave_2_transfer(SHIP.hull, SHIP.water, 10, omega, 0.25)

    assert waves.stawave_2(SHIP.hull, SHIP.water, 10, 3, period, 0.25) == pytest.approx(
        quad(density, 0.1, 30, limit=300, points=[0.5, 1, 2])[0], rel=0.005
    )
