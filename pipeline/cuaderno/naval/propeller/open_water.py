"""A propeller's thrust and torque coefficients, as polynomials in advance ratio J and pitch ratio."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cuaderno.naval.basics import Floats
from cuaderno.naval.numerics import horner

# The coefficient of J^s (P/D)^t under the key (s, t).
Polynomial = Mapping[tuple[int, int], Floats]


@dataclass(frozen=True)
class Curve:
    """The propeller at one pitch: coefficients in J, lowest power first."""

    thrust: list[Floats]
    torque: list[Floats]
    reach: Floats  # about where the thrust vanishes

    def kt(self, advance: Floats) -> Floats:
        return horner(self.thrust, advance)

    def kq(self, advance: Floats) -> Floats:
        return horner(self.torque, advance)

    def efficiency(self, advance: Floats) -> Floats:
        return advance * self.kt(advance) / (2 * np.pi * self.kq(advance))

    def advance_at(self, load: Floats, power: int, by_torque: bool = False) -> Floats:
        """The J at which KT, or KQ, equals `load`·J^`power`; NaN if the propeller gives no thrust there.

        Newton's method starts just past the root and walks back, so it never meets the polynomials' false
        roots beyond zero thrust.
        """
        terms = list(self.torque if by_torque else self.thrust)
        advance = (terms[0] / (load + terms[0] / self.reach**power)) ** (1 / power)
        terms += [0.0] * (power + 1 - len(terms))
        terms[power] = terms[power] - load
        slope = [order * term for order, term in enumerate(terms)][1:]
        for _ in range(5):
            step = horner(terms, advance) / horner(slope, advance)
            advance = advance - step
        return np.where((np.abs(step) < 1e-4 * advance) & (self.kt(advance) > 0), advance, np.nan)


@dataclass(frozen=True)
class OpenWater:
    """The propeller at any pitch. `thrust` is the total; `nozzle` is the nozzle's share of it."""

    thrust: Polynomial
    torque: Polynomial
    nozzle: Polynomial
    reach: float  # about where the thrust vanishes, over the pitch ratio

    def at_pitch(self, pitch_ratio: Floats) -> Curve:
        powers = _powers(pitch_ratio, self._pitch_degree)
        return Curve(_in_j(self.thrust, powers), _in_j(self.torque, powers), self.reach * pitch_ratio)

    def in_pitch(self, advance: Floats, by_torque: bool = False) -> list[Floats]:
        """KT, or KQ, at one J: coefficients in the pitch ratio, lowest power first."""
        polynomial = self.torque if by_torque else self.thrust
        swapped = {(t, s): value for (s, t), value in polynomial.items()}
        return _in_j(swapped, _powers(advance, max(s for s, _ in polynomial)))

    def nozzle_kt(self, advance: Floats, pitch_ratio: Floats) -> Floats:
        return sum((value * advance**s * pitch_ratio**t for (s, t), value in self.nozzle.items()), 0.0 * advance)

    def plus(self, thrust: Polynomial, torque: Polynomial) -> "OpenWater":
        return OpenWater(_added(self.thrust, thrust), _added(self.torque, torque), self.nozzle, self.reach)

    @cached_property
    def _pitch_degree(self) -> int:
        return max(t for _, t in (*self.thrust, *self.torque))


def _powers(x: Floats, degree: int) -> list[Floats]:
    powers = [1.0, x]
    while len(powers) <= degree:
        powers.append(powers[-1] * x)
    return powers


def _in_j(polynomial: Polynomial, pitch_powers: list[Floats]) -> list[Floats]:
    terms: dict[int, Floats] = {}
    for (s, t), value in polynomial.items():
        term = value * pitch_powers[t] if t else value
        terms[s] = terms[s] + term if s in terms else term
    return [terms.get(s, 0.0) for s in range(max(terms) + 1)]


def _added(first: Polynomial, second: Polynomial) -> Polynomial:
    return {**first, **{key: first.get(key, 0.0) + value for key, value in second.items()}}
