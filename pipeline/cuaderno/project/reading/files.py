"""The one place where bytes become text, and where a project's other files are found."""

import codecs
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from cuaderno.project import limits
from cuaderno.project.reading.tree import Place

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SPACES = dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f"), " ") | dict.fromkeys(map(ord, "\ufeff\u200b\x1a"))
_ACCENT_IN_UTF8 = re.compile(rb"[\xc2\xc3][\x80-\xbf]")
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")


class Unreadable(Exception):
    """A file that cannot be used. Its arguments are the cause and the cure; the caller knows the place."""


@dataclass(frozen=True)
class Folder:
    """A project's folder. Nothing outside it can be read through this, not even by a link."""

    path: Path

    def read(self, name: str, limit: int = limits.TEXT_BYTES) -> bytes:
        return read_bytes(self._inside(name), limit)

    def files_under(self, name: str) -> list[str]:
        folder = self._inside(name)
        if not folder.is_dir():
            raise Unreadable("there is no such folder.", "Name a folder inside the project's own.")
        return sorted(file.relative_to(folder).as_posix() for file in folder.rglob("*") if file.is_file())

    def _inside(self, name: str) -> Path:
        try:
            path = (self.path / name.replace("\\", "/")).resolve()
        except (OSError, ValueError, RuntimeError) as error:
            raise Unreadable("it is not a usable file name.", "Name a file in the project's folder.") from error
        if "://" in name or not path.is_relative_to(self.path.resolve()):
            raise Unreadable(
                "it is outside the project's folder.", "Copy the file beside the project, and name it from there."
            )
        return path


def read_bytes(path: Path, limit: int = limits.TEXT_BYTES) -> bytes:
    try:
        if not path.is_file():
            raise Unreadable("there is no such file.", "Check its name, and that it is in the project's folder.")
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise Unreadable(
            f"it cannot be read ({error.strerror}).", "Close any program that holds it, and check its permissions."
        ) from error
    if len(data) > limit:
        raise Unreadable(
            f"it is larger than the limit of {limit // 1_000_000} MB.",
            "Check that it is the right file, or make it smaller.",
        )
    return data


def decode(data: bytes, file: str) -> str:
    """UTF-8, UTF-16 or Windows-1252, with plain line ends and spaces.

    >>> decode("ñ:\\u00a01\\r\\n".encode("cp1252"), "x") == decode("ñ: 1\\n".encode("utf-16"), "x")
    True
    """
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    if encoding is None and data[:200].count(0) > len(data[:200]) / 4:
        encoding = "utf-16-le" if data[1:200:2].count(0) > data[0:200:2].count(0) else "utf-16-be"
    for attempt in [encoding] if encoding else ["utf-8", "cp1252"]:
        try:
            text = data.decode(attempt)
        except UnicodeDecodeError as error:
            if attempt == "utf-8" and _ACCENT_IN_UTF8.search(data):
                raise Place(file, data.count(b"\n", 0, error.start) + 1).error(
                    "this line is in another encoding than the rest, which is UTF-8.",
                    "Type its accents and signs again, and save the file in UTF-8.",
                ) from None
            continue
        text = unicodedata.normalize("NFC", re.sub("\r+\n?", "\n", text).translate(_SPACES))
        if control := _CONTROLS.search(text):
            place = Place(file, text.count("\n", 0, control.start()) + 1)
            raise place.error(
                f"it holds the control character U+{ord(control[0]):04X}, so it is not plain text.",
                "Remove it, or save the file as plain text in UTF-8.",
            )
        return text
    raise Place(file, 1).error("it is not text in UTF-8, UTF-16 or Windows-1252.", "Save it as plain text in UTF-8.")
