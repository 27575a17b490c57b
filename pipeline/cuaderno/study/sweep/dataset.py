"""A sweep on disk: one parquet file a chunk, each marked with the plan that made it."""

import re
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from cuaderno.dag.store import to_parquet
from cuaderno.phrases import Phrase
from cuaderno.project.reading.tree import Place
from cuaderno.study.sweep.designs import WORDS, evaluate
from cuaderno.study.sweep.plan import CHUNK, Plan


def part_name(chunk: int) -> str:
    return f"part-{chunk:06}.parquet"


def parts_in(folder: Path) -> list[Path]:
    return sorted(file for file in folder.glob("part-*.parquet") if re.fullmatch(r"part-\d{6}", file.stem))


def reason_of(code: str) -> Phrase:
    name, _, key = code.partition(":")
    return Phrase(f"sweep.{name}", key=key)


def chunk_bytes(plan: Plan, chunk: int, key: str) -> bytes:
    """This is what a worker runs. It needs no shared disk."""
    if plan.key != key:
        raise Place("--scheduler").error(
            "a worker has another version of cuaderno.", "Install the same one on every worker."
        )
    columns = evaluate(plan.project, plan.values(chunk))
    words = {name: pa.array(columns[name], pa.string()) for name in WORDS}
    codes = words["reason_code"].dictionary_encode()
    reasons = pa.array([code and str(reason_of(code)) for code in codes.dictionary.to_pylist()], pa.string()).take(
        codes.indices
    )
    design = chunk * CHUNK + np.arange(len(reasons))
    return to_parquet({"design": design, **columns, **words, "reason": reasons}, sweep=key, chunks=str(plan.chunks))


def read_part(file: Path) -> pa.Table | None:
    """None if it is missing or damaged."""
    try:
        with pq.ParquetFile(file, page_checksum_verification=True) as stored:
            return stored.read(use_threads=False)
    except (OSError, ValueError, pa.ArrowException):
        return None


def mark_of(file: Path, name: str = "sweep") -> str | None:
    part = read_part(file)
    return None if part is None else (part.schema.metadata or {}).get(name.encode(), b"").decode()
