"""Within brackets YAML splits at every comma, a decimal one too. This puts right what can be, and spots the rest."""

import re
from dataclasses import replace

from cuaderno.project.reading.tree import Node, Scalar


def mend_pairs(pairs: list[tuple[Node, Node]]) -> list[tuple[Node, Node]]:
    """`{a: 1,5}` arrives as a key `5` with no value. No key starts with a digit, so that is the rest of a number."""
    mended: list[tuple[Node, Node]] = []
    for key, value in pairs:
        last = mended[-1][1] if mended else None
        if (
            isinstance(last, Scalar)
            and isinstance(key, Scalar)
            and isinstance(value, Scalar)
            and _is_tail(last, key)
            and not value.text
        ):
            mended[-1] = (mended[-1][0], replace(last, text=f"{last.text},{key.text}"))
        else:
            mended.append((key, value))
    return mended


def split_at_semicolons(items: list[Scalar]) -> list[Scalar]:
    """`[15,5; 16]`: where semicolons part the items, commas are decimal."""
    text = "".join(f"{',' if item.glued else ';'}{item.text}" for item in items)[1:]
    return [replace(items[0], text=part.strip()) for part in text.split(";") if part.strip()]


def two_readings(items: list[Scalar]) -> tuple[list[str], list[str]] | None:
    """The list as typed and with its tight commas as decimal ones, if it could be either.

    Three or more rising numbers with no space anywhere, as in `[15,16,17]`, can only be a list.
    """
    typed = [item.text for item in items]
    tails = [
        index > 0 and _is_tail(items[index - 1], item) and "." not in typed[index - 1] + item.text
        for index, item in enumerate(items)
    ]
    if not any(tails):
        return None
    if (
        len(items) > 2
        and all(item.glued for item in items[1:])
        and all(re.fullmatch(r"\d+(\.\d+)?", text) for text in typed)
    ):
        numbers = [float(text) for text in typed]
        if numbers == sorted(set(numbers)):
            return None
    joined: list[str] = []
    for text, tail in zip(typed, tails, strict=True):
        if tail and "." not in joined[-1]:
            joined[-1] += f".{text}"
        else:
            joined.append(text)
    return typed, joined


def _is_tail(before: Scalar, item: Scalar) -> bool:
    return item.glued and before.text[-1:].isdigit() and item.text[:1].isdigit()
