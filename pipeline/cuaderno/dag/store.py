"""Tables as parquet, with each column's unit in the metadata."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq
from pandas import DataFrame

from cuaderno.units import unit_of

FORMAT_VERSION = 1


def to_parquet(frame: DataFrame | Mapping[str, Any], **metadata: str) -> bytes:
    """Each field carries its `unit`; the schema carries all of them as JSON under `units`. NaN is stored as null."""
    arrays = {name: pa.array(column, from_pandas=True) for name, column in frame.items()}
    units = {name: unit_of(name) for name in arrays}
    schema = pa.schema(
        [pa.field(name, array.type, metadata={"unit": units[name]}) for name, array in arrays.items()],
        metadata={"units": json.dumps(units), "cuaderno_format": str(FORMAT_VERSION), **metadata},
    )
    sink = pa.BufferOutputStream()
    pq.write_table(pa.Table.from_arrays(list(arrays.values()), schema=schema), sink, write_page_checksum=True)
    return sink.getvalue().to_pybytes()


class Store(Mapping[str, DataFrame]):
    """Tables by name. They are always read back from their parquet, so a cached run equals a fresh one."""

    def __init__(self) -> None:
        self.parquet: dict[str, bytes] = {}
        self._frames: dict[str, DataFrame] = {}

    def __getitem__(self, name: str) -> DataFrame:
        if name not in self._frames:
            stored = pq.ParquetFile(pa.BufferReader(self.parquet[name])).read(use_threads=False)
            self._frames[name] = stored.to_pandas(use_threads=False)
        return self._frames[name]

    def __contains__(self, name: object) -> bool:
        return name in self.parquet

    def __iter__(self) -> Iterator[str]:
        return iter(self.parquet)

    def __len__(self) -> int:
        return len(self.parquet)
