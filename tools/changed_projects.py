"""`make diff BASE=REV`: in Markdown, what changed in each project of projects/ since a revision."""

import subprocess
import sys
from collections.abc import Iterator

from cuaderno.errors import InputError
from cuaderno.project.loading import project_files
from cuaderno.study.diff import compare
from cuaderno.study.diff_text import as_markdown


def sections(base: str) -> Iterator[str]:
    listing = subprocess.run(
        ["git", "ls-tree", "-r", "-z", "--name-only", base, "projects"],
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    if listing.returncode:  # a branch's first push has no earlier revision
        yield f"There is no revision `{base}` to compare with."
        return
    before, now = set(listing.stdout.split("\0")), [file.as_posix() for file in project_files()]
    for path in now:
        if path not in before:
            yield f"### `{path}` is new"
            continue
        try:
            comparison = compare(f"{base}:./{path}", path)
        except InputError as error:
            yield f"### `{path}` cannot be compared\n\n" + "\n".join(f"    {line}" for line in str(error).splitlines())
            continue
        if comparison.inputs:
            yield as_markdown(comparison)
    gone = subprocess.check_output(
        ["git", "diff", "--name-only", "--diff-filter=D", "--no-renames", base, "--", "projects"], encoding="utf-8"
    )
    yield from (f"### `{path}` was removed" for path in gone.splitlines())


if __name__ == "__main__":
    print("\n\n".join(sections(sys.argv[1])) or "No project changed.")
