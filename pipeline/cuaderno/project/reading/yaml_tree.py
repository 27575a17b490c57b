"""YAML to a tree of typed text. No value is interpreted here, so `no` and `1:50` stay as they are."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from cuaderno.errors import InputError
from cuaderno.project import limits
from cuaderno.project.reading.tree import Fields, Items, Node, Place, Scalar

_QUOTE_IT = 'Write "key: value", and put a text that holds ": " or " #", or starts with a sign, in quotes.'
_INDENT_IT = "Line up the keys of a section with the same spaces, and end each key with a colon and a space."
_TOO_DEEP = (
    f"lists and sections nest deeper than the limit of {limits.DEPTH}.",
    "Check the brackets and the indentation.",
)


def read_yaml(text: str, file: str) -> Node:
    try:
        return _Builder(text, file).document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, file) from None
    except yaml.YAMLError as error:
        raise Place(file, 1).error(f"it is not YAML ({error}).", "Save it as plain text in UTF-8.") from None


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self.events: Iterator[Any] = yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.values = self.characters = self.aliases = 0
        self.last_end = (-1, -1)

    def document(self) -> Node:
        starts = (event for event in self.events if isinstance(event, yaml.NodeEvent))
        first = next(starts, None)
        root = Scalar(Place(self.file, 1), "") if first is None else self.node(first, 0)
        for extra in starts:
            if getattr(extra, "value", None) != "":
                raise self.place(extra).error(
                    "a second document starts here.", "Remove the line of --- above, or what follows it."
                )
        return root

    def place(self, event: Any) -> Place:
        return Place(self.file, event.start_mark.line + 1, event.start_mark.column + 1)

    def node(self, event: Any, depth: int) -> Node:
        place = self.place(event)
        if depth > limits.DEPTH:
            raise place.error(*_TOO_DEEP)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), place)
        if event.tag and not re.fullmatch(r"tag:yaml.org,2002:(str|int|float|bool|seq|map)", event.tag):
            raise place.error("a value that starts with ! is a YAML tag, which is not read.", "Put the text in quotes.")
        values, characters = self.values, self.characters
        self.count(1, len(getattr(event, "value", "")), place)
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            end: Any = event.end_mark
            glued = self.last_end == (place.line, (place.column or 0) - 2)
            node = Scalar(place, event.value, quoted=bool(event.style), glued=glued and not event.style)
            if event.value:
                self.last_end = (-1, -1) if event.style else (end.line + 1, end.column)
        else:
            children = []
            while not isinstance(inner := next(self.events), yaml.CollectionEndEvent):
                children.append(self.node(inner, depth + 1))
            pairs = list(zip(children[::2], children[1::2], strict=False))
            node = Items(place, children) if isinstance(event, yaml.SequenceStartEvent) else Fields(place, pairs)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.values - values, self.characters - characters)
        return node

    def alias(self, name: str, place: Place) -> Node:
        if name not in self.anchors:
            raise place.error(
                "a value that starts with * is a YAML alias, and this one names no earlier anchor.",
                "Put the text in quotes.",
            )
        self.aliases += 1
        if self.aliases > limits.ALIASES:
            raise place.error(f"there are more aliases than the limit of {limits.ALIASES}.", "Write the values out.")
        node, values, characters = self.anchors[name]
        self.count(values, characters, place)
        return node

    def count(self, values: int, characters: int, place: Place) -> None:
        self.values, self.characters = self.values + values, self.characters + characters
        if self.values > limits.VALUES or self.characters > limits.CHARACTERS:
            cause = (
                "with its aliases written out, the file is over the limit of "
                f"{limits.VALUES} values or {limits.CHARACTERS} characters."
            )
            raise place.error(cause, "Shorten its lists, or use fewer aliases.")


def _syntax_error(error: yaml.MarkedYAMLError, text: str, file: str) -> InputError:
    lines = text.split("\n")
    mark = error.problem_mark or error.context_mark
    assert mark
    if "\t" in "".join(lines[mark.line : mark.line + 1]) or "tab" in (error.problem or ""):
        tabs = [number for number, line in enumerate(lines, 1) if re.match(r" *\t", line)] or [mark.line + 1]
        cause, cure = "this line has a tab, which YAML does not allow here.", "Replace each tab with two spaces."
        return InputError(Place(file, number, 1).problem(cause, cure) for number in tabs[:20])
    if "nesting" in (error.problem or ""):  # the scanner looks ahead, and can meet its own limit first
        return Place(file, mark.line + 1, mark.column + 1).error(*_TOO_DEEP)
    context = error.context or ""
    if error.context_mark and ("quoted" in context or "flow" in context or "simple key" in context):
        place = Place(file, error.context_mark.line + 1, error.context_mark.column + 1)
        if "simple key" in context:
            return place.error("this line is not a key and a value.", _INDENT_IT)
        if "escape" in (error.problem or "") or "hex" in (error.problem or ""):
            return place.error(
                "a backslash within double quotes starts an escape.", "Use single quotes, or forward slashes in a path."
            )
        return place.error(
            "a quote or a bracket that opens here does not close as it should.",
            "Close it, and part its items with commas.",
        )
    place = Place(file, min(mark.line + 1, len(lines)), mark.column + 1)
    if "mapping values" in (error.problem or ""):
        return place.error(
            "a second colon is here, or this line is indented more than the one above.", f"{_QUOTE_IT} {_INDENT_IT}"
        )
    return place.error(f"this is not valid YAML: {error.problem}.", _INDENT_IT if "block" in context else _QUOTE_IT)
