"""Runs in ship-model-lib's own environment: `baseline.py pitch|hollenbach INPUTS.npy` prints seconds and results."""

import io
import json
import sys
import time
from contextlib import redirect_stdout

import numpy as np
from scipy.optimize import minimize_scalar
from ship_model_lib.calm_water_resistance import CalmWaterResistanceHollenbachSingleScrewDesignDraft
from ship_model_lib.propulsor import PropulsorDataBseries, ReCorrection, WakeFractionThrustDeductionFactorPoint
from ship_model_lib.ship_dimensions import ShipDimensionsHollenbachSingleScrew

KNOT = 1852 / 3600


def pitch(thrust: float, advance_speed: float, diameter: float, area_ratio: float) -> float:
    no_hull = [WakeFractionThrustDeductionFactorPoint(0.0, 0.0, advance_speed / KNOT)]

    def loss(pitch_ratio: float) -> float:
        screw = PropulsorDataBseries(
            pitch_ratio, area_ratio, diameter, 4, no_hull, re_correction=ReCorrection.NoCorrection
        )
        point = screw.get_propulsor_data_from_vessel_speed_thrust(advance_speed / KNOT, thrust)
        return -float(np.ravel(point.efficiency_open_water)[0])

    return -minimize_scalar(loss, bounds=(0.5, 1.4), method="bounded").fun


def hollenbach(length: float, beam: float, draught: float, block: float, surface: float, speed: float) -> float:
    hull = ShipDimensionsHollenbachSingleScrew(
        b_beam_m=beam,
        lpp_length_between_perpendiculars_m=length,
        los_length_over_surface_m=1.04 * length,
        lwl_length_water_line_m=1.02 * length,
        cb_block_coefficient=block,
        dp_diameter_propeller_m=0.65 * draught,
        ta_draft_aft_m=draught,
        tf_draft_forward_m=draught,
        wetted_surface_m2=surface,
    )
    return float(CalmWaterResistanceHollenbachSingleScrewDesignDraft(hull).get_resistance_from_speed(speed / KNOT))


if __name__ == "__main__":
    work, cases = {"pitch": pitch, "hollenbach": hollenbach}[sys.argv[1]], np.load(sys.argv[2]).tolist()
    with redirect_stdout(io.StringIO()):
        start = time.perf_counter()
        results = [work(*case) for case in cases]
        seconds = time.perf_counter() - start
    print(json.dumps({"seconds": seconds, "results": results}))
