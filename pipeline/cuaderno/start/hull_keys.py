"""From the quantities that were read to the keys of a hull that agrees with itself."""

from dataclasses import dataclass, field

from cuaderno.project.names import identifier
from cuaderno.project.reading.tree import Place
from cuaderno.start.hydrostatics import Hydrostatics

_AS_THEY_ARE = (
    "length_overall_m",
    "length_bp_m",
    "length_wl_m",
    "beam_m",
    "depth_m",
    "draught_m",
    "displacement_t",
    "volume_m3",
)
_AREAS = (
    "wetted_surface_m2",
    "max_section_area_m2",
    "waterplane_area_m2",
    "lateral_area_m2",
    "half_entrance_angle_deg",
)
_STAND_INS = {"beam": "beam_m", "length": "length_bp_m"}
# Each coefficient is used only where the table lacks all of these.
_COEFFICIENTS = {
    "block_coefficient": ("displacement_t", "volume_m3"),
    "midship_coefficient": ("max_section_area_m2",),
    "prismatic_coefficient": ("max_section_area_m2", "midship_coefficient"),
    "waterplane_coefficient": ("waterplane_area_m2",),
}


@dataclass
class HullKeys:
    """`sources` says where each key came from, and `used` which quantities were taken."""

    values: dict[str, float | str] = field(default_factory=dict)
    sources: dict[str, str] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)
    density: float | None = None

    def put(self, key: str, value: float | str, source: str, *used: str) -> None:
        self.values[key], self.sources[key] = value, source
        self.used.update(used)


def hull_keys(table: Hydrostatics, file: str) -> HullKeys:
    read, keys = table.values, HullKeys()
    for name in (*_AS_THEY_ARE, *_STAND_INS, *_AREAS):
        key = _STAND_INS.get(name, name)
        if read.get(name) and key not in keys.values and not (key == "volume_m3" and "displacement_t" in read):
            keys.put(key, read[name], table.lines[name].label, name)
    if "draught_aft" in read and "draught_fore" in read:
        ends = ("draught_aft", "draught_fore")
        if "draught_m" not in keys.values:
            keys.put("draught_m", round((read[ends[0]] + read[ends[1]]) / 2, 4), "the mean of the two ends", *ends)
        keys.put("trim_m", round(read[ends[0]] - read[ends[1]], 4), "the draughts at the two ends", *ends)
    for name, better in _COEFFICIENTS.items():
        if name in read and not any(each in keys.values for each in better):
            keys.put(name, read[name], table.lines[name].label, name)
    needed = {
        "length": ("length_wl_m", "length_bp_m"),
        "beam": ("beam_m",),
        "draught": ("draught_m",),
        "displacement": (*_AS_THEY_ARE[-2:], "block_coefficient"),
    }
    if missing := [name for name, options in needed.items() if not any(key in keys.values for key in options)]:
        cure = "Add a line for each, such as 'Beam  18.0  m' or 'Manga (m)  18,0', and run the command again."
        raise Place(file).error(f"no line of it gives the {', '.join(missing)}.", cure)
    _density(read, keys)
    _reference_length(read, keys)
    _centre_of_buoyancy(table, keys)
    return keys


def _density(read: dict[str, float], keys: HullKeys) -> None:
    both = read.get("displacement_t") and read.get("volume_m3")
    density = 1000 * read["displacement_t"] / read["volume_m3"] if both else read.get("density_kg_m3", 0)
    density *= 1000 if density < 2 else 1
    if 990 <= density <= 1050:
        keys.density = round(density, 1)
        keys.used.add("volume_m3" if both else "density_kg_m3")


def _reference_length(read: dict[str, float], keys: HullKeys) -> None:
    """The block coefficient tells which length the program worked on."""
    volume = read.get("volume_m3") or read.get("displacement_t", 0) * 1000 / (keys.density or 1025)
    if not (volume and read.get("block_coefficient") and "length_wl_m" in read):
        return
    waterline, length = (
        read["length_wl_m"],
        volume / (read["block_coefficient"] * float(keys.values["beam_m"]) * float(keys.values["draught_m"])),
    )
    by_lcb = 100 * read["lcb"] / read["lcb_percent"] if read.get("lcb") and read.get("lcb_percent") else 0
    length = by_lcb if abs(by_lcb / length - 1) < 0.005 else length
    if abs(length / waterline - 1) < 0.01 or not 0.8 < length / waterline < 1.1:
        return
    if "length_bp_m" not in keys.values:
        keys.put("length_bp_m", round(length, 2), "the length that the table's coefficients are on")
    if abs(length - float(keys.values["length_bp_m"])) < abs(length - waterline):
        keys.notes.append(
            f"The table's coefficients are on {length:.2f} m, not on the waterline; "
            "that is taken as the length between perpendiculars."
        )
        if any(name in keys.values for name in _COEFFICIENTS):
            keys.put("coefficients_on", "length_bp", "the table's block coefficient")


def _centre_of_buoyancy(table: Hydrostatics, keys: HullKeys) -> None:
    name = next((each for each in ("lcb", "lcb_percent") if each in table.values), None)
    if name is None:
        keys.notes.append("The table has no LCB, so a usual one will be estimated.")
        return
    length, line = float(keys.values.get("length_bp_m") or keys.values["length_wl_m"]), table.lines[name]
    words = identifier(f"{line.label} {line.unit}")
    position = table.values[name] * (length / 100 if name == "lcb_percent" else 1) * (-1 if "ve-aft" in words else 1)
    if abs(position) < 0.2 * length:
        key, origin = "lcb_from_midships_m", "midships, positive forward"
    elif position < 0 or "from-fp" in words or "fwd-perp" in words:
        key, origin, position = "lcb_from_aft_perpendicular_m", "the forward perpendicular", length - abs(position)
    else:
        key, origin = "lcb_from_aft_perpendicular_m", "the aft perpendicular, the usual zero point"
    keys.put(key, round(position, 4), line.label, name)
    keys.notes.append(
        f"The LCB is taken as measured from {origin}. If your model's origin is another, change the key {key}."
    )
