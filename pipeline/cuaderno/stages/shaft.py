"""Diameters of the intermediate shaft and the propeller shaft."""

from cuaderno.dag.stage import stage
from cuaderno.design.ledger import Ledger
from cuaderno.design.rudder.stock import rounded_up
from cuaderno.naval.rules import shaft as rule
from cuaderno.project import Project
from cuaderno.tables import Tables, row, table_of_rows


@stage(
    inputs=["shaft", "drive.type"],
    reads=["chosen_propeller"],
    writes=["shafts", "shaft_inputs"],
    when=lambda project: project.propeller,
)
def shaft(project: Project, tables: Tables) -> Tables:
    given, ledger, propeller = project.shaft, Ledger(), row(tables["chosen_propeller"])
    ledger.take_all(given, "tensile_strength_N_mm2", "steel", "coupling", "propeller_fitting", "bore_ratio")
    plant = rule.PLANT_FACTORS["electric" if project.drive.type == "diesel_electric" else "diesel"]
    shafts = {
        "intermediate": (plant, rule.INTERMEDIATE_FACTORS[given.coupling], given.steel, given.intermediate_diameter_mm),
        "tail": (
            rule.PLANT_FACTORS["diesel"],
            rule.TAIL_FACTORS[given.propeller_fitting],
            "tail",
            given.tail_diameter_mm,
        ),
    }
    lines = []
    for name, (plant_factor, design_factor, cap, fitted) in shafts.items():
        rpm = propeller.shaft_rating_rpm
        if name == "intermediate" and project.drive.type == "azimuth":
            rpm *= propeller.gear_ratio or 1  # the gear is in the unit, so this shaft turns with the engine
        strength = min(given.tensile_strength_N_mm2, rule.STRENGTH_CAPS[cap])
        required = float(
            rule.shaft_diameter(
                propeller.shaft_rating_kW, rpm, strength, plant_factor * design_factor, given.bore_ratio
            )
        )
        lines.append(
            {"shaft": name, "shaft_rating_kW": propeller.shaft_rating_kW, "rpm": rpm, "plant_factor": plant_factor}
            | {
                "design_factor": design_factor,
                "tensile_strength_N_mm2": strength,
                "bore_ratio": rule.counted_bore(given.bore_ratio),
            }
            | {"required_mm": required, "diameter_mm": fitted or rounded_up(required)}
        )
    return {"shafts": table_of_rows(lines), "shaft_inputs": table_of_rows(ledger.rows())}
