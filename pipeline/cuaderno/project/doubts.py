"""Values that are valid, and yet probably not what was meant."""

from cuaderno.project.model import Project
from cuaderno.project.section import value_at

_MARGINS = (
    "margins.sea_percent",
    "margins.light_running_percent",
    "resistance.appendages.percent",
    "fuel.reserve_percent",
)


def fractions_for_percentages(project: Project) -> dict[str, float]:
    """Margins between 0 and 1, by key."""
    values = {key: value_at(project, key) for key in _MARGINS}
    values |= {f"conditions[{index}].sea_percent": each.sea_percent for index, each in enumerate(project.conditions)}
    return {key: value for key, value in values.items() if value is not None and 0 < value < 1}
