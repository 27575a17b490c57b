"""Writes a commented project file that runs at once."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from string import Template

import cuaderno
from cuaderno.errors import InputError, NoSolution, Problem
from cuaderno.naval.basics import GRAVITY, KNOT
from cuaderno.output.folder import writing_to
from cuaderno.project import Project, load, parse
from cuaderno.project.loading import SUFFIXES
from cuaderno.project.names import did_you_mean, identifier, nearest
from cuaderno.project.reading.files import Unreadable, read_bytes
from cuaderno.project.reading.numbers import NotANumber, read_number
from cuaderno.project.reading.tree import Fields, Node, Place, Scalar
from cuaderno.project.reading.yaml_tree import read_yaml
from cuaderno.project.schema import Schema, schema
from cuaderno.resources import EXAMPLES, SCHEMAS
from cuaderno.start.hull_keys import HullKeys, hull_keys
from cuaderno.start.hydrostatics import read_hydrostatics
from cuaderno.start.pasted import entries_of

COMMENT_COLUMN = 36


def start_project(
    name: str,
    like: str | None = None,
    hydrostatics: Path | None = None,
    speed: str | None = None,
    column: int | None = None,
) -> str:
    """Returns what to tell the user. An existing file is never replaced."""
    file = Path(name if name.lower().endswith(SUFFIXES) else f"{name}.yaml")
    if file.parent == Path() and not name.lower().endswith(SUFFIXES) and Path("projects").is_dir():
        file = "projects" / file
    if hydrostatics is None and (speed or column):
        raise Place("init").error(
            "--speed and --column go with --hydrostatics.", "Add it, or edit the file afterwards."
        )
    example = _example(like) if like or hydrostatics is None else None
    if hydrostatics is None:
        assert example
        text, told = (
            re.sub(r"\A(#.*\n)+", "", example.text),
            [f"It is a copy of the example {example.name}: put your own ship's values in."],
        )
    else:
        text, told = _from_hydrostatics(file, hydrostatics, example, speed, column)
    heading = f"# yaml-language-server: $schema={(SCHEMAS / 'project.schema.json').as_uri()}\n"
    with writing_to(file):
        file.parent.mkdir(parents=True, exist_ok=True)
        try:
            with file.open("x", encoding="utf-8") as stream:
                stream.write(heading + _commented(text))
        except FileExistsError:
            raise Place(str(file)).error(
                "it exists already, and is left as it is.", "Choose another name, or remove that file."
            ) from None
    return "\n".join([f"Wrote {file}.", *told, f'Next: cuaderno report "{file}"'])


def _example(like: str | None) -> Project:
    names = [file.stem for file in sorted(EXAMPLES.glob("*.yaml"))]
    if (name := identifier(like or "atunero")) not in names:
        near = nearest(name, names)
        raise Place("--like").error(
            f"there is no example named {like}.",
            f"{did_you_mean(near)}The examples are {', '.join(names)}.",
        )
    return load(EXAMPLES / f"{name}.yaml")


def _from_hydrostatics(
    file: Path, source: Path, example: Project | None, speed: str | None, column: int | None
) -> tuple[str, list[str]]:
    try:
        table = read_hydrostatics(entries_of(read_bytes(source), str(source)), str(source), column)
        knots = None if speed is None else read_number(speed, "kn").value
    except Unreadable as error:
        raise Place(str(source)).error(*error.args) from None
    except NotANumber as error:
        raise Place("--speed").error(*error.args) from None
    keys = hull_keys(table, str(source))
    notes = table.notes + keys.notes
    if knots is None:
        knots = _usual_speed(keys)
        notes.append(
            f"The table has no speed, so {knots:g} kn, usual for this hull, is assumed: "
            "set speeds.design_kt, or pass --speed."
        )
    text = _filled(
        file.stem,
        keys,
        example,
        f"{knots:g}" + ("   # assumed from the hull's fullness: put your own" if speed is None else ""),
    )
    try:
        parse(text, file)
    except InputError as error:
        lines = {
            f"hull.{key}": entry.place.line
            for key in keys.values
            for entry in table.lines.values()
            if entry.label == keys.sources[key]
        }
        raise InputError(
            Problem(str(source), each.cause, each.cure, each.key, lines.get(each.key)) for each in error.problems
        ) from None
    for section in ("engines", "propeller"):
        try:
            cuaderno.run(parse(text, file))
            break
        except NoSolution as error:
            notes.append(f"The section {section} is commented out, because: {error.cause.splitlines()[0]}")
            text = re.sub(
                rf"^{section}:\n(  .*\n)+",
                lambda block: "".join(f"# {line}\n" for line in block[0].splitlines()),
                text,
                flags=re.MULTILINE,
            )
    ignored = dict.fromkeys(
        [*table.ignored, *(entry.label for name, entry in table.lines.items() if name not in keys.used)]
    )
    read = [f"  {key}: {value}  from {keys.sources[key]}" for key, value in keys.values.items()]
    return text, ["Read:", *read, f"Ignored: {'; '.join(ignored) or 'nothing'}.", *notes]


def _usual_speed(keys: HullKeys) -> float:
    """From Ayre's relation of fullness to Froude number, kept to that of merchant ships."""
    hull = {key: value for key, value in keys.values.items() if isinstance(value, float)}
    length = hull.get("length_wl_m") or hull["length_bp_m"]
    volume = hull.get("volume_m3") or hull.get("displacement_t", 0) / 1.025
    block = volume / (length * hull["beam_m"] * hull["draught_m"]) or hull["block_coefficient"]
    return max(round(min(max((1.06 - block) / 1.68, 0.13), 0.27) * (GRAVITY * abs(length)) ** 0.5 / KNOT), 1)


def _filled(title: str, keys: HullKeys, example: Project | None, speed: str) -> str:
    propeller = example and example.propeller
    return Template((Path(__file__).parent / "template.yaml").read_text("utf-8")).substitute(
        title=json.dumps(title, ensure_ascii=False),
        ship_type=example.project.ship_type if example else "other",
        class_society=example.class_society if example else "DNV",
        water=f"water:\n  density_kg_m3: {keys.density:g}\n" if keys.density else "",
        speed=speed,
        hull="\n".join(
            f"  {key}: {value if isinstance(value, str) else format(value, '.10g')}"
            for key, value in keys.values.items()
        ),
        count=propeller.count if propeller else 1,
        series=propeller.series if propeller else "wageningen_b",
        pitch_control=propeller.pitch_control if propeller else "fixed",
        drive=example.drive.type if example else "geared",
        rudder=example.rudder.type if example and example.rudder else "semi_spade",
    )


def _commented(text: str) -> str:
    """With the schema's description beside each key that has no comment of its own."""
    lines = text.split("\n")
    for line, rule in dict(reversed(list(_described(read_yaml(text, ""), schema())))).items():
        choices = f" ({', '.join(map(str, rule['enum']))})" if "enum" in rule else ""
        if "#" not in lines[line - 1] and len(lines[line - 1]) < 2 * COMMENT_COLUMN:
            lines[line - 1] = f"{lines[line - 1]:<{COMMENT_COLUMN}} # {rule['description']}{choices}"
    return "\n".join(lines)


def _described(node: Node, rule: Schema) -> Iterator[tuple[int, Schema]]:
    for key, value in node.pairs if isinstance(node, Fields) else ():
        if isinstance(key, Scalar) and key.place.line:
            yield key.place.line, rule["properties"][key.text]
            yield from _described(value, rule["properties"][key.text])
