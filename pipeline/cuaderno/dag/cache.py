"""The last result of each piece of work, kept under the key of what produced it."""

import io
import zipfile
from collections.abc import Mapping
from pathlib import Path

from cuaderno.dag.files import digest, write_atomically


class Cache:
    """Named byte strings in one file an entry. A file opens with a digest of its key and contents,
    so an entry that is stale and one that is damaged are both simply a miss."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def get(self, entry: str, key: str) -> dict[str, bytes] | None:
        try:
            seal, _, archive = (self.folder / entry).read_bytes().partition(b"\n")
        except OSError:
            return None
        if seal != digest(key, archive).encode():
            return None
        with zipfile.ZipFile(io.BytesIO(archive)) as members:
            return {name: members.read(name) for name in members.namelist()}

    def put(self, entry: str, key: str, contents: Mapping[str, bytes]) -> None:
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as members:
            for name, data in contents.items():
                members.writestr(zipfile.ZipInfo(name), data)
        archive = buffer.getvalue()
        write_atomically(self.folder / entry, digest(key, archive).encode() + b"\n" + archive)
