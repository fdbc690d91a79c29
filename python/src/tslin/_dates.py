"""Writes dates in the protocol's forms."""

from datetime import date, datetime, time, timedelta, timezone
from typing import Any

from ._errors import InputError, TslinNote, warn


def is_date(value: object) -> bool:
    return isinstance(value, date) or type(value).__name__ == "Period"


def to_text(dates: list[Any]) -> list[str] | None:
    """ISO text, or None for times that the engine cannot hold."""
    for row, value in enumerate(dates):
        if not is_date(value) or value != value:
            raise InputError(f"the date at position {row} is missing")
    if not dates:
        return None
    if not isinstance(dates[0], date):
        unit = dates[0].freqstr
        if unit in ("A-DEC", "Y-DEC"):
            return [f"{period.year:04d}" for period in dates]
        if unit == "Q-DEC":
            return [f"{period.year:04d}-Q{period.quarter}" for period in dates]
        if unit == "M":
            return [f"{period.year:04d}-{period.month:02d}" for period in dates]
        dates = [period.start_time for period in dates]
    times = [t if isinstance(t, datetime) else datetime.combine(t, time()) for t in dates]
    # Times in one zone subtract by their clocks, which repeat an hour when they go back.
    instants = [t.astimezone(timezone.utc) if t.tzinfo else t for t in times]
    steps = [later - earlier for earlier, later in zip(instants, instants[1:])]
    for row, step in enumerate(steps, 1):
        if step <= timedelta():
            raise InputError(f"the dates must rise, but {dates[row]} follows {dates[row - 1]}; "
                             "sort the rows and remove repeated dates")
    if any(t.microsecond or getattr(t, "nanosecond", 0) for t in times):
        warn("the times have fractions of a second, so only their order is used", TslinNote)
        return None
    if any(later.replace(tzinfo=None) <= earlier.replace(tzinfo=None) and not _usual_change(later)
           for earlier, later in zip(times, times[1:])):
        warn("the clocks go back at an unusual hour, so seasons follow standard time", TslinNote)
        times = [t.replace(tzinfo=None) - (t.dst() or timedelta()) for t in times]
    width = 10 if all(t.time() == time() for t in times) else 19
    return [t.isoformat()[:width] for t in times]


def _usual_change(moment: datetime) -> bool:
    """Whether the engine takes a repeated hour here for a change of the clocks."""
    return moment.weekday() == 6 and 1 <= moment.hour <= 3 and moment.month in (3, 4, 9, 10, 11)


def dated_by(index: Any) -> str | None:
    """The end of its week or quarter that pandas dates each row by, if the index tells."""
    kind = type(getattr(index, "freq", None)).__name__
    if type(index).__name__ == "PeriodIndex" or kind in ("QuarterBegin", "BQuarterBegin"):
        return "start"
    return "end" if kind in ("Week", "QuarterEnd", "BQuarterEnd") else None


def in_years(value: Any) -> float:
    start: date = value if isinstance(value, date) else value.start_time
    fields = start.timetuple()
    return start.year + (fields.tm_yday - 1 + fields.tm_hour / 24 + fields.tm_min / 1440) / 366


def instant(text: str) -> str:
    """One form for any date of the protocol, since the engine may answer in another."""
    if "Q" in text:
        text = f"{text[:4]}-{3 * int(text[-1]) - 2:02d}"
    return text + "0000-01-01T00:00:00"[len(text):]
