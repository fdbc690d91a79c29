"""Writes the files of ParquetTest with pyarrow. Row t holds (37 t mod 101) / 8 - 5."""
from datetime import date, datetime, timedelta
from decimal import Decimal

import pyarrow as pa
import pyarrow.parquet as pq

T = range(40)
VALUES = [37 * t % 101 / 8 - 5 for t in T]
DAYS = [date(1969, 12, 20) + timedelta(t) for t in T]
HOURS = [datetime(1969, 12, 31, 0, 30) + timedelta(hours=t) for t in T]


def write(name, columns, **options):
    pq.write_table(pa.table(columns), name + ".parquet", store_schema=False,
                   write_statistics=False, **options)


for codec in ["none", "snappy", "gzip", "zstd", "lz4", "brotli"]:
    write(codec, {"y": VALUES[::-1], "day": DAYS[::-1]}, compression=codec,
          row_group_size=25, write_page_checksum=True)
write("version2", {"day": DAYS, "y": VALUES}, compression="zstd", data_page_version="2.0",
      use_dictionary=False, data_page_size=1, write_batch_size=16,
      column_encoding={"day": "DELTA_BINARY_PACKED", "y": "BYTE_STREAM_SPLIT"})
for unit, zone in [("ms", None), ("us", "UTC"), ("ns", None)]:
    write(unit, {"at": pa.array(HOURS, pa.timestamp(unit, zone)), "y": VALUES})
write("int96", {"at": HOURS, "y": VALUES}, use_deprecated_int96_timestamps=True)
write("unnamed", {"0": VALUES})
write("types", {
    "list": [[t, t] for t in T],
    "label": ["a"] * len(T),
    "single": pa.array(VALUES, pa.float32()),
    "half": pa.array(VALUES).cast(pa.float16()),
    "decimal": pa.array(map(Decimal, VALUES), pa.decimal128(20, 3)),
    "short": pa.array(map(Decimal, VALUES), pa.decimal128(6, 3)),
    "group": [{"y": y} for y in VALUES],
    "unsigned": pa.array([int(8 * y) + 4_000_000_000 for y in VALUES], pa.uint32()),
    "gap": [None if t == 7 else VALUES[t] for t in T],
}, store_decimal_as_integer=True)
write("too-many-cells", {name: pa.nulls(51_000_000, pa.int8()) for name in "ab"},
      row_group_size=51_000_000, max_rows_per_page=51_000_000)
