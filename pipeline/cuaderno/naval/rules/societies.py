"""Which rule each class society uses here. All four follow IACS UR S10 for rudders."""

from collections.abc import Callable
from dataclasses import dataclass

from cuaderno.naval.rules import blade, clearances


@dataclass(frozen=True)
class ClearanceRule:
    source: str
    clause: str
    required: Callable[[clearances.Installation], dict[str, clearances.Clearance]]


@dataclass(frozen=True)
class Society:
    """`own` holds the sources that are the society's; any other is borrowed, and the notebook says so."""

    name: str
    own: tuple[str, ...]
    clearances: ClearanceRule
    fixed_blade: blade.BladeRule = blade.KOREAN_REGISTER


_DNV = ClearanceRule("dnv_hull", "Pt.3 Ch.3 Sec.2", clearances.dnv)
_LLOYDS = ClearanceRule("lloyds_ships", "Pt 3 Ch 6 Table 6.7.2", clearances.lloyds)

SOCIETIES = {
    "BV": Society("Bureau Veritas", (), _DNV),
    "DNV": Society("DNV", ("dnv_hull",), _DNV),
    "LR": Society("Lloyd's Register", ("lloyds_ships", "lloyds_ssc"), _LLOYDS),
    "ABS": Society("American Bureau of Shipping", ("abs_machinery",), _DNV, blade.ABS),
}
