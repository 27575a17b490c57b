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
