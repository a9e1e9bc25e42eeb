"""Writes the *.parquet files in this folder with pyarrow, so that the tests read another implementation's files."""
from datetime import date, time
from decimal import Decimal

import pyarrow as pa
import pyarrow.parquet as pq

MILLIS = 1_709_210_096_123
columns = {
    "__index_level_0__": (7, pa.int64()),
    "i8": (-128, pa.int8()),
    "u32": (2**32 - 1, pa.uint32()),
    "i64": (1_709_210_096_123_456_789, pa.int64()),
    "u64": (2**64 - 1, pa.uint64()),
    "f16": (-1.5, pa.float16()),
    "f32": (0.25, pa.float32()),
    "f64": (0.1, pa.float64()),
    "decimal": (Decimal("-12.345"), pa.decimal128(20, 3)),
    "flag": (True, pa.bool_()),
    "list": ([1, 2], pa.list_(pa.int32())),
    "text": ("Kühler", pa.string()),
    "date": (date(1969, 12, 31), pa.date32()),
    "time": (time(6, 30), pa.time64("us")),
    "ms": (MILLIS, pa.timestamp("ms", "Europe/Berlin")),
    "us": (-1, pa.timestamp("us")),
    "ns": (MILLIS * 10**6 + 456_789, pa.timestamp("ns")),
}
table = pa.table({name: pa.array([value, None, value], kind) for name, (value, kind) in columns.items()})
small = {"store_schema": False, "write_statistics": False, "row_group_size": 2}
for codec, version in ("snappy", "1.0"), ("gzip", "1.0"), ("zstd", "2.0"), ("lz4", "2.0"):
    pq.write_table(table, f"{codec}.parquet", compression=codec, data_page_version=version, **small)
pq.write_table(table.select(["ns"]), "int96.parquet", use_deprecated_int96_timestamps=True, compression="none", **small)
pq.write_table(table.select(["ns"]), "brotli.parquet", compression="brotli", **small)
