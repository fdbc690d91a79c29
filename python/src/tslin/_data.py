"""Turns lists, arrays and pandas objects into the protocol's data, without importing either."""

import math
import sys
from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass, replace
from decimal import Decimal
from numbers import Real
from typing import Any

from . import _dates
from ._errors import InputError

Column = tuple[str, list[float | None]]


@dataclass(frozen=True)
class Table:
    """Numeric columns, with their dates and their pandas index if they have them."""

    columns: list[Column]
    dates: list[Any] | None
    index: Any

    def after(self, skip: int) -> "Table":
        return Table([(name, values[skip:]) for name, values in self.columns],
                     self.dates and self.dates[skip:],
                     None if self.index is None else self.index[skip:])

    def only(self, name: str) -> "Table":
        """One column of a batch; a joint model's name is no column, and keeps all."""
        own = [column for column in self.columns if column[0] == name]
        return replace(self, columns=own or self.columns)

    def times(self) -> list[float]:
        """Each row's date in years, or else its number."""
        if self.dates is None:
            return list(map(float, range(1, len(self.columns[0][1]) + 1)))
        return list(map(_dates.in_years, self.dates))


def is_pandas(x: object, *kinds: str) -> bool:
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(x, tuple(getattr(pandas, kind) for kind in kinds))


def is_vector(x: object) -> bool:
    return isinstance(x, Iterable) and not isinstance(x, (str, bytes, Set, Mapping))


def _cells(x: Any, what: str) -> list[Any]:
    if not is_vector(x) or getattr(x, "ndim", 1) == 0:
        raise InputError(f"{what} must be a list, an array or a pandas object, "
                         f"not {type(x).__name__}")
    if is_pandas(x, "Series", "Index"):
        if x.dtype.name == "category":
            raise InputError(f"{what} is categorical, not numeric")
        return [None if absent else cell for cell, absent in zip(x.tolist(), x.isna())]
    if getattr(getattr(x, "dtype", None), "kind", "") in ("M", "m"):
        x = x.astype(f"{x.dtype.kind}8[us]")  # Nanoseconds would come out as integers.
    return list(x.tolist() if hasattr(x, "tolist") else x)


def _split(x: Any, argument: str, prefix: str) -> list[tuple[str, list[Any]]]:
    if is_pandas(x, "DataFrame") or isinstance(x, Mapping):
        indexes = [column.index for _, column in x.items() if is_pandas(column, "Series")]
        if not all(index.equals(indexes[0]) for index in indexes):
            raise InputError(f"the columns of {argument} have different indexes; align them")
        return [(str(name), _cells(column, f"column {name!r} of {argument}"))
                for name, column in x.items()]
    cells = _cells(x, argument)
    if cells and all(is_vector(cell) for cell in cells):
        rows = [_cells(row, f"a row of {argument}") for row in cells]
        if len({len(row) for row in rows}) > 1:
            raise InputError(f"the rows of {argument} differ in length")
        return [(f"{prefix}{j}", list(column)) for j, column in enumerate(zip(*rows))]
    name = getattr(x, "name", None)
    return [(argument if name is None else str(name), cells)]


def _number(cell: Any, what: str, row: int, dummies: bool) -> float | None:
    if type(cell) is not float:
        if cell is None or type(cell).__name__ == "NAType":
            return None
        truth = type(cell).__name__ in ("bool", "bool_")
        if not (dummies if truth else isinstance(cell, (Real, Decimal))):
            raise InputError(f"{what} is not numeric: it has {cell!r:.40} at position {row}")
    try:
        value = float(cell)
    except OverflowError:
        value = math.inf
    if math.isinf(value):
        raise InputError(f"{what} is infinite at position {row}")
    return None if math.isnan(value) else value


def read(x: Any, argument: str) -> Table:
    """Reads the argument `x` or `exog`; the latter may have true and false for 1 and 0."""
    is_exog = argument == "exog"
    first = next(iter(x.values()), None) if isinstance(x, Mapping) else x
    index = first.index if is_pandas(first, "Series", "DataFrame") else None
    dates = None
    if index is not None:
        if is_pandas(index, "DatetimeIndex", "PeriodIndex") or any(map(_dates.is_date, index[:1])):
            dates = list(index)
        elif index.nlevels > 1:
            raise InputError(f"{argument} has a MultiIndex of more than a name and a time")
    columns: list[Column] = []
    for name, cells in _split(x, argument, "exog" if is_exog else ""):
        what = argument if name == argument else f"column {name!r} of {argument}"
        if _dates.is_date(next((cell for cell in cells if cell is not None), None)):
            if dates is not None and dates != cells:
                raise InputError(f"{what} is a second set of dates; drop one")
            dates = cells
            continue
        if any(name == other for other, _ in columns):
            raise InputError(f"{argument} has two columns named {name!r}")
        columns.append((name, [_number(c, what, row, is_exog) for row, c in enumerate(cells)]))
    if not columns or not columns[0][1]:
        raise InputError(f"{argument} has no numbers")
    length = len(columns[0][1] if dates is None else dates)
    for name, values in columns:
        if len(values) != length:
            raise InputError(f"column {name!r} of {argument} has {len(values)} rows, not {length}")
    return Table(columns, dates, index)


def payload(series: Table, regressors: Table | None) -> dict[str, Any]:
    """The request's `data`."""
    data: dict[str, Any] = {"series": named(series)}
    if regressors is not None:
        n, m = len(series.columns[0][1]), len(regressors.columns[0][1])
        if n != m:
            raise InputError(f"exog has {m} rows, but x has {n}")
        if series.dates is not None and regressors.dates is not None:
            if series.dates != regressors.dates:
                raise InputError("x and exog have different dates; align them")
        elif series.index is not None and regressors.index is not None:
            if not series.index.equals(regressors.index):
                raise InputError("x and exog have different indexes; align them")
        data["regressors"] = named(regressors)
    if series.dates is not None and (text := _dates.to_text(series.dates)):
        data["dates"] = text
    return data


def named(table: Table) -> list[dict[str, Any]]:
    end = _dates.dated_by(table.index)
    return [{"name": name, "values": values, **({"datedBy": end} if end else {})}
            for name, values in table.columns]
