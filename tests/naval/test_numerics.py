import numpy as np
import pytest
from hypothesis import given
from scipy.optimize import brentq

from cuaderno.naval.numerics import argmax, interpolate, rising_root, smooth
from cuaderno.naval.propeller import series, sizing
from tests.strategies import between, one


def test_interpolate_is_numpys():
    x, xs, ys = np.linspace(0, 5, 31), [1, 2, 4], [3, -1, 7]
    assert interpolate(x, xs, ys) == pytest.approx(np.interp(x, xs, ys))


def test_a_root_outside_the_bracket_gives_the_nearer_bound():
    assert rising_root(lambda x: x - np.array([-1, 0.25, 9]), 0.0, 1.0) == pytest.approx([0, 0.25, 1])


def test_argmax_finds_a_bound_and_the_higher_of_two_peaks():
    assert argmax(lambda x: x, 0.5, 1.4) == pytest.approx(1.4)
    assert argmax(lambda x: np.sin(9 * x) + x, 0.0, 1.2) == pytest.approx((np.arccos(-1 / 9) + 2 * np.pi) / 9, abs=1e-4)


def test_smooth_reproduces_a_parabola():
    xs = np.array([0, 1, 2.5, 3, 5])
    assert smooth(np.array([0.4, 2.7]), xs, xs**2) == pytest.approx([0.16, 7.29])


@given(one(2, 3, 4, 5, 6, 7), between(0.4, 1.0), between(-1, 1.3))
def test_the_best_pitch_is_that_of_a_fine_search_with_scipy(blades, area_ratio, log_load):
    propeller, load = series.wageningen_b(blades, area_ratio), 10**log_load

    def efficiency(pitch_ratio):
        curve = propeller.at_pitch(pitch_ratio)
        return curve.efficiency(brentq(lambda j: curve.kt(j) - load * j**2, 0, 1.15 * pitch_ratio))

    pitch_ratio, advance = sizing.best_pitch(propeller, load, 2, False, (0.5, 1.4))
    assert propeller.at_pitch(pitch_ratio).efficiency(advance) == pytest.approx(
        max(map(efficiency, np.linspace(0.5, 1.4, 181))), abs=1e-5
    )
