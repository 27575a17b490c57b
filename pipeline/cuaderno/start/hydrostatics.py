"""Which of a pasted table's lines are which keys of a hull."""

import re
from dataclasses import dataclass, field

from cuaderno.project.names import identifier
from cuaderno.project.reading.numbers import NotANumber, read_number
from cuaderno.project.reading.tree import Place, shown
from cuaderno.start.pasted import Entry

_COEFFICIENT = r"(?=.*\b(coef|coeff|coefficient|coeficiente)\b)"
_NEVER = (
    r"\bvert|\btpc|immersed depth|inertia|inercia|moment|center of (effort|area)|\blcf\b|"
    r"flo+t+at+ion|centro de flotacion|bulb|transom|espejo|appendage"
)
# A quantity, its unit and its labels, as plain lower-case words. The first that matches takes the line.
_LABELS = [
    ("block_coefficient", "1", rf"^cb\b|{_COEFFICIENT}.*\b(block|bloque)"),
    ("prismatic_coefficient", "1", r"^cp\b|prismatic"),
    ("midship_coefficient", "1", rf"^(cm|cx)\b|{_COEFFICIENT}.*\b(midship|sect|maestra)"),
    ("waterplane_coefficient", "1", rf"^(cwp?|cwl|cf)\b|{_COEFFICIENT}.*\b(waterpl|water plane|flotacion)"),
    ("lcb", "m", r"^(lcb|xb|xcc)\b|long.* cent(er|re) of buoy|(abscisa|longitudinal).* carena"),
    ("wetted_surface_m2", "m²", r"wetted|mojada|^wsa\b|^s( m2)?$"),
    ("max_section_area_m2", "m²", r"max sect|midship (section )?area|(area|seccion|superficie).* maestra|^(am|ax)\b"),
    ("waterplane_area_m2", "m²", r"waterpl|water plane|(area|superficie) (de |en )?(la )?flotacion|^awp?\b"),
    ("lateral_area_m2", "m²", r"^lateral (plane )?area|area de deriva"),
    ("half_entrance_angle_deg", "°", r"entrance|angle of entr|semiangulo"),
    ("density_kg_m3", "kg/m³", r"densi|specific gravity"),
    ("volume_m3", "m³", r"^(moulded |displaced |total displaced )?volume"),
    ("displacement_t", "t", r"^(total )?(displ|desplazamiento)"),
    (
        "length_wl_m",
        "m",
        r"^(lwl|wl length|waterline length|length (on|at|of)? ?(the )?(waterline|"
        r"wl)|eslora (en |de )?(la )?flotacion|lfl)\b",
    ),
    ("length_bp_m", "m", r"^(lpp|lbp|design length|length (between|bp)|eslora entre)\b"),
    ("length_overall_m", "m", r"^(loa|length over ?all|eslora (total|maxima))\b"),
    ("length", "m", r"^(length|eslora)( m)?$"),
    ("beam_m", "m", r"^(bwl|wl beam|waterline beam|beam (max extents|on|at|wl)|manga (en |de )?(la )?flotacion)"),
    ("beam", "m", r"^(design |moulded |maximum |max )?(beam|breadth|manga)\b"),
    ("draught_fore", "m", r"^(tf|(draft|draught|calado) (at |a |en |de )?(the )?(fp|fwd|forward|fore|proa))\b"),
    ("draught_aft", "m", r"^(ta|(draft|draught|calado) (at |a |en |de )?(the )?(ap|aft|popa))\b"),
    ("draught_m", "m", r"^(design |mean |moulded )?(draft|draught|calado)\b(?! at lcf)"),
    ("depth_m", "m", r"^(moulded )?(depth|puntal)\b"),
]
_UNIT = re.compile(
    r"(?<![\w/])(?:kg/m\^?[3³]|t(?:onnes?)?/m\^?[3³]|(?:m|mm|cm|ft)(?:\^?[23²³])?|kg|t|tonnes?|tons?|lbs?|deg|degr|%)(?![\w/])|%",
    re.IGNORECASE,
)


@dataclass
class Hydrostatics:
    """`values` and `lines` by quantity; `ignored` holds the labels that were not used."""

    values: dict[str, float] = field(default_factory=dict)
    lines: dict[str, Entry] = field(default_factory=dict)
    ignored: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def read_hydrostatics(entries: list[Entry], file: str, column: int | None = None) -> Hydrostatics:
    found, named = Hydrostatics(), [(entry, _quantity(entry)) for entry in entries]
    index = _column(
        [entry for entry, kind in named if kind and kind[0] in ("draught_m", "draught_aft", "displacement_t")],
        file,
        column,
        found,
    )
    for entry, kind in named:
        filled = [value for value in entry.values if value]
        typed = (
            filled[0]
            if len(filled) == 1 and not index
            else entry.values[index]
            if index < len(entry.values)
            else filled[0]
            if len(filled) == 1
            else None
        )
        if kind is None or kind[0] in found.values or typed is None:
            found.ignored.append(entry.label)
            continue
        name, unit, typed_unit = kind
        try:
            reading = read_number(f"{typed} {typed_unit}", unit)
        except NotANumber as error:
            raise entry.place.error(f"{shown(entry.label)}: {error.args[0]}", error.args[1]) from None
        found.values[name], found.lines[name] = reading.value, entry
    return found


def _quantity(entry: Entry) -> tuple[str, str, str] | None:
    """The quantity's name, its unit, and the unit in which it is typed."""
    words = identifier(entry.label).replace("-", " ")
    if re.search(_NEVER, words) and not words.startswith("lcb"):
        return None
    name, unit = next(((name, unit) for name, unit, pattern in _LABELS if re.search(pattern, words)), ("", ""))
    units = _UNIT.findall(f"{entry.label} {entry.unit}")
    typed = re.sub(r"^tonnes?/", "t/", units[-1].lower()).replace("degr", "deg") if units and unit != "1" else ""
    if name == "lcb" and "%" in units:
        return "lcb_percent", "%", ""
    if name == "displacement_t" and re.search("[3³]", typed):
        return "volume_m3", "m³", typed
    return (name, unit, typed) if name else None


def _column(telling: list[Entry], file: str, asked: int | None, found: Hydrostatics) -> int:
    """With several draughts side by side: the one asked for, or else the deepest."""
    line = max(telling, key=lambda entry: sum(map(bool, entry.values)), default=None)
    options = {index: value for index, value in enumerate(line.values) if value} if line else {}
    if asked is not None and asked - 1 not in options:
        raise Place(file).error(
            f"it has {len(options)} column(s) of values, and no column {asked}.", "Correct --column, or leave it out."
        )
    if not line or len(options) < 2:
        return 0
    try:
        index = max(options, key=lambda each: read_number(options[each], "1").value) if asked is None else asked - 1
    except NotANumber as error:
        raise line.place.error(*error.args) from None
    found.notes.append(
        f"The table has {len(options)} columns. "
        f"Column {index + 1} was read ({line.label} {options[index]}); --column chooses another."
    )
    return index
