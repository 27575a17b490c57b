"""Writing files so that a reader, or a kill, never meets half of one."""

import hashlib
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

PARTIAL_SUFFIX = ".partial"


def digest(*parts: bytes | str) -> str:
    hasher = hashlib.sha256()
    for part in parts:
        data = part.encode("utf-8", "backslashreplace") if isinstance(part, str) else part
        hasher.update(len(data).to_bytes(8, "little") + data)
    return hasher.hexdigest()


def write_atomically(path: Path, data: bytes) -> None:
    write_all_or_none({path: data})


def write_all_or_none(files: Mapping[Path, bytes]) -> None:
    """Writes every file beside its place before it replaces any, so a full disk replaces none."""
    partials = {path: path.with_name(f".{path.name}.cuaderno-{os.getpid()}{PARTIAL_SUFFIX}") for path in files}
    try:
        for path, data in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            if path.exists():
                path.open("r+b").close()  # on Windows, a file that a viewer holds refuses this and the replacing alike
            partials[path].write_bytes(data)
        for path, partial in partials.items():
            partial.replace(path)
    finally:
        for partial in partials.values():
            with suppress(OSError):
                partial.unlink()
