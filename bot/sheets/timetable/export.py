"""The clean CSV, which the reader takes back unchanged."""

from collections.abc import Sequence

from bot.sheets.timetable.model import DAY_MIN, Column, Day


def clean_csv(days: Sequence[Day]) -> str:
    given = {column for day in days for column in day.times}
    columns = [column for column in Column if column in given]
    rows = ([day.date.isoformat(), *(_clock(day.times.get(column)) for column in columns)] for day in days)
    return "".join(",".join(row) + "\n" for row in (["date", *columns], *rows))


def _clock(minutes: int | None) -> str:
    return "" if minutes is None else "{:02}:{:02}".format(*divmod(minutes % DAY_MIN, 60))
