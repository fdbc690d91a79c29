"""Long panels, and lists of series that each have their own rows."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from . import _dates
from ._data import Table, is_pandas, is_vector, named, read
from ._errors import InputError


def read_panel(x: Any) -> list[Table] | None:
    """A table for each series of a long panel, or of series that have their own rows."""
    parts = _long_panel(x) if is_pandas(x, "Series", "DataFrame") else _own_rows(x)
    if parts is None:
        return None
    tables = [read(part, "x") for part in parts.values()]
    for name, table in zip(parts, tables):
        if len(table.columns) != 1:
            raise InputError(f"{name!r} of x must be one series")
    return [replace(table, columns=[(str(name), table.columns[0][1])])
            for name, table in zip(parts, tables)]


def _long_panel(x: Any) -> dict[Any, Any] | None:
    """Its names are the level of a MultiIndex that holds no dates, or the one column of text."""
    if x.index.nlevels == 2:
        level = _level(x)
        return {name: part.droplevel(level) for name, part in x.groupby(level=level, sort=False)}
    texts = _texts(x)
    if len(texts) != 1 or not 1 < x[texts[0]].nunique() < len(x):
        return None
    if x[texts[0]].isna().any():
        raise InputError(f"column {texts[0]!r} of x does not name a series in every row")
    return {name: part.drop(columns=texts)
            for name, part in x.groupby(texts[0], sort=False, observed=True)}


def _own_rows(x: Any) -> dict[Any, Any] | None:
    """A list is taken as rows unless it holds pandas Series, or a few longer vectors."""
    listed = isinstance(x, (list, tuple))
    parts = dict(enumerate(x)) if listed and x and is_vector(x[0]) else x
    if not isinstance(parts, Mapping) or not all(hasattr(v, "__len__") for v in parts.values()):
        return None
    indexes = [part.index for part in parts.values() if is_pandas(part, "Series")]
    if listed and indexes:
        names = [getattr(part, "name", None) for part in x]
        return dict(zip(names, x) if None not in names and len(set(names)) == len(x) else parts)
    if listed and len(x) >= max(map(len, x)):
        return None
    aligned = all(index.equals(indexes[0]) for index in indexes)
    return None if aligned and len(set(map(len, parts.values()))) < 2 else dict(parts)


def panel_payload(tables: list[Table]) -> dict[str, Any]:
    return {"series": [{**named(table)[0], "dates": _dates.to_text(table.dates or []) or []}
                       for table in tables]}


def _level(x: Any) -> int:
    return int(len(x) > 0 and _dates.is_date(x.index[0][0]))


def _texts(x: Any) -> list[Any]:
    columns = x.items() if is_pandas(x, "DataFrame") else ()
    return [name for name, column in columns if isinstance(next(iter(column), 0), str)]


def panel_code(x: Any, data: str, position: int) -> str:
    """The caller's expression for one series."""
    if isinstance(x, Mapping):
        return f"{data}[{list(x)[position]!r}]"
    if not is_pandas(x, "Series", "DataFrame"):
        return f"{data}[{position}]"
    if x.index.nlevels == 2:
        name = x.index.unique(_level(x))[position]
        return f"{data}.xs({name!r}, level={_level(x)})"
    key = _texts(x)[0]
    return f"{data}[{data}[{key!r}] == {x[key].unique()[position]!r}].drop(columns={key!r})"
