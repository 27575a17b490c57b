"""A project as it was at a git revision."""

import posixpath
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

from cuaderno.project import Project, limits, load, parse
from cuaderno.project.reading.files import Folder, Unreadable, decode
from cuaderno.project.reading.tree import Place


@dataclass(frozen=True)
class GitFolder(Folder):
    revision: str

    def read(self, name: str, limit: int = limits.TEXT_BYTES) -> bytes:
        blob = self._object(name)
        if int(_git("cat-file", "-s", blob)) > limit:
            raise Unreadable(
                f"it is larger than the limit of {limit // 1_000_000} MB.", "Check that it is the right file."
            )
        return _git("cat-file", "blob", blob)

    def files_under(self, name: str) -> list[str]:
        return _git("ls-tree", "-r", "-z", "--name-only", "--full-tree", self._object(name)).decode().split("\0")[:-1]

    def _object(self, name: str) -> str:
        inner = posixpath.normpath(name.replace("\\", "/"))
        if inner.startswith(("../", "/")):
            raise Unreadable(
                "it is outside the project's folder.", "Copy the file beside the project, and name it from there."
            )
        return f"{self.revision}:./{posixpath.normpath(posixpath.join(self.path.as_posix(), inner))}"


def load_version(name: str) -> Project:
    """From a file or a name, or from `REV:path`, where the path starts at the repository's top unless
    it starts with ./"""
    match = re.fullmatch(r"(?!-)([^:]{2,}|@):(.+)", name)
    if not match or Path(name).exists():
        return load(name)
    revision, path = match[1], match[2].replace("\\", "/")
    try:
        file = Path(
            path if path.startswith(("./", "../")) else _git("rev-parse", "--show-cdup").decode().strip() + path
        )
        folder = GitFolder(file.parent, revision)
        data = folder.read(file.name)
    except Unreadable as error:
        raise Place(name).error(*error.args) from None
    return parse(decode(data, name), Path(name), folder)


def _git(*arguments: str) -> bytes:
    try:
        done = subprocess.run(["git", *arguments], capture_output=True, check=False)
    except OSError as error:
        raise Unreadable("git cannot be run.", "Install git, or compare two files.") from error
    if done.returncode:
        said = done.stderr.decode(errors="replace").strip().partition("\n")[0].removeprefix("fatal: ")
        raise Unreadable(
            f"git cannot show it ({said}).", "Check the revision and the path, as in HEAD:projects/atunero.yaml."
        )
    return done.stdout
