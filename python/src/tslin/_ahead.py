"""Puts the rows of a forecast on the caller's calendar, and in its time zone."""

import statistics
from collections.abc import Sequence
from datetime import datetime, timedelta, timezone
from typing import Any

from . import _dates
from ._data import Table
from ._errors import InputError


def dates(past: Table, last: int, rows: Sequence[dict[str, Any]]) -> list[Any] | None:
    """A date for each row, of the kind that the input has. `last` counts its rows up to a value."""
    if past.dates is None:
        return None
    end, leads = past.dates[last - 1], [row["lead"] for row in rows]
    freq = getattr(past.index, "freq", None)
    walls = None if rows[0]["date"] is None else [
        datetime.fromisoformat(_dates.instant(row["date"])) for row in rows]
    if type(past.index).__name__ == "PeriodIndex":
        return [end + lead if walls is None else type(end)(walls[t], freq)
                for t, lead in enumerate(leads)]
    # Only the index knows a calendar of holidays.
    if type(freq).__name__.startswith("Custom") or (walls is None and freq is not None):
        return [end + lead * freq for lead in leads]
    if walls is None or getattr(end, "tzinfo", None) is None:
        return walls
    step = _absolute_step(past.dates[:last])
    if step and all(later - earlier == step for earlier, later in zip(walls, walls[1:])
                    if later > earlier) and _follows(walls[0], end, leads[0] * step):
        return [(end.astimezone(timezone.utc) + lead * step).astimezone(end.tzinfo)
                for lead in leads]
    return [_in_zone(wall, end.tzinfo) for wall in walls]


def _follows(wall: datetime, end: datetime, span: timedelta) -> bool:
    """Whether a time lies this far after the end, by the clock or by standard time."""
    return wall - end.replace(tzinfo=None) in (span, span - (end.dst() or timedelta()))


def _absolute_step(times: list[datetime]) -> timedelta | None:
    """The usual step, if it is one of elapsed time. Days and longer steps follow the clock."""
    pairs = list(zip(times, times[1:]))
    elapsed = [b.astimezone(timezone.utc) - a.astimezone(timezone.utc) for a, b in pairs]
    by_clock = [b.replace(tzinfo=None) - a.replace(tzinfo=None) for a, b in pairs]
    step = statistics.mode(elapsed)
    lead = elapsed.count(step) - by_clock.count(step)
    return step if lead > 0 or (lead == 0 and step % timedelta(days=1)) else None


def _in_zone(wall: datetime, zone: Any) -> datetime:
    # A zone of pytz must be asked for its offset. A time that the clocks skip moves forward.
    local = zone.localize(wall) if hasattr(zone, "localize") else wall.replace(tzinfo=zone)
    moved: datetime = local.astimezone(timezone.utc).astimezone(zone)
    return moved


def positions(given: list[Any], wanted: list[Any]) -> list[int]:
    """Where each date ahead lies among those of the regressors."""
    places = {_key(date): t for t, date in enumerate(given)}
    absent = [str(date) for date in wanted if _key(date) not in places]
    if absent:
        raise InputError(f"exog has no row for {', '.join(absent[:6])}; give those dates, or its "
                         "values without an index")
    return [places[_key(date)] for date in wanted]


def _key(date: Any) -> Any:
    moment = getattr(date, "start_time", date)
    if not isinstance(moment, datetime):
        return datetime(moment.year, moment.month, moment.day)
    return moment.astimezone(timezone.utc) if moment.tzinfo else moment
