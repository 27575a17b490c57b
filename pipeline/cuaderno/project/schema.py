"""The JSON Schemas, with their references followed."""

import json
from functools import cache
from typing import Any

from cuaderno.resources import SCHEMAS

Schema = dict[str, Any]


@cache
def schema(name: str = "project") -> Schema:
    """`schemas/NAME.schema.json` as one tree. Each object in it has a `title`, which names its class."""
    file = f"{name}.schema.json"
    return _inline(_read(file), file)


@cache
def _read(file: str) -> Schema:
    return json.loads((SCHEMAS / file).read_text("utf-8"))


def _inline(node: Any, file: str) -> Any:
    if isinstance(node, list):
        return [_inline(item, file) for item in node]
    if not isinstance(node, dict):
        return node
    own = {key: _inline(value, file) for key, value in node.items() if key not in ("$ref", "$defs")}
    if "$ref" not in node:
        return own
    target_file, _, name = node["$ref"].partition("#/$defs/")
    target_file = target_file or file
    return _inline(_read(target_file)["$defs"][name], target_file) | own


def keys_of(node: Schema, prefix: str = "") -> dict[str, Schema]:
    """Every dotted key under an object, with its rule. The keys of a list's items follow `[]`."""
    keys = {}
    for name, inner in node.get("properties", {}).items():
        item = inner.get("items", {})
        keys[prefix + name] = inner
        keys |= keys_of(inner, f"{prefix}{name}.") | keys_of(item.get("else", item), f"{prefix}{name}[].")
    return keys


def within_bounds(value: Any, rule: Schema) -> Any:
    """For a number, or an array of them."""
    above = value > rule["exclusiveMinimum"] if "exclusiveMinimum" in rule else value >= rule["minimum"]
    return above & (value <= rule["maximum"])


def bounds_text(rule: Schema) -> str:
    low = f"above {rule['exclusiveMinimum']:g}, up" if "exclusiveMinimum" in rule else f"from {rule['minimum']:g}"
    return f"{low} to {rule['maximum']:.10g}"
