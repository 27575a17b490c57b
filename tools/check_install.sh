#!/usr/bin/env bash
# `make check-install`: installed from a wheel and from a git URL, the program works in an empty folder.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

"$root/.venv/bin/python" -m build --wheel --outdir "$scratch/dist" "$root" >/dev/null
# A repository of the files as they are now, committed or not.
git init --quiet "$scratch/repository"
in_repository=(git --git-dir "$scratch/repository/.git" --work-tree "$root" -C "$root")
"${in_repository[@]}" add --all
"${in_repository[@]}" -c user.name=cuaderno -c user.email=cuaderno@example.invalid commit --quiet --message Snapshot

python3 -m venv "$scratch/venv"
pip=("$scratch/venv/bin/pip" --quiet)
for source in "$scratch"/dist/*.whl "git+file://$scratch/repository"; do
    "${pip[@]}" install --constraint "$root/constraints.txt" "$source"
    empty=$(mktemp -d -p "$scratch")
    (cd "$empty" && "$scratch/venv/bin/cuaderno" report atunero >/dev/null && "$scratch/venv/bin/cuaderno" init ship >/dev/null)
    test -s "$empty/build/atunero/cuaderno.pdf" -a -s "$empty/build/atunero/cuaderno.html" -a -s "$empty/ship.yaml"
    echo "works from ${source##*/}"
    "${pip[@]}" uninstall --yes cuaderno
done
