"""Steering gear by SOLAS II-1/29."""

import numpy as np

from cuaderno.naval.basics import Floats

MAIN_SWEEP, MAIN_TIME = 65.0, 28.0  # 35° to 30° on the other side [°], [s]
AUXILIARY_SWEEP, AUXILIARY_TIME = 30.0, 60.0
POWERED_MAIN_STOCK, POWERED_AUXILIARY_STOCK = 120.0, 230.0  # above these, power operation is compulsory [mm]


def auxiliary_speed(service_speed_kt: Floats) -> Floats:
    return np.maximum(service_speed_kt / 2, 7.0)


def gear_power(torque: Floats, sweep: Floats, time: Floats, efficiency: Floats) -> Floats:
    """With the whole torque held through the sweep [°], which errs on the safe side."""
    return torque * np.radians(sweep) / time / efficiency
