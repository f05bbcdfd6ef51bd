"""Mosques' timetables made from the engine's own times, and the ways in which people write them."""

from datetime import date, timedelta
from functools import cache

from bot.sheets import read_sheets
from bot.sheets.timetable import Hints, read_timetable
from engine.days import jdn_of
from engine.places import Place
from engine.prayer import PRAYERS, Asr, Choices, prayer_day

LEEDS = Place(53.8, -1.55, "Europe/London", "GB")
LAHORE = Place(31.55, 74.34, "Asia/Karachi", "PK")
TEHRAN = Place(35.69, 51.42, "Asia/Tehran", "IR")
CAIRO = Place(30.06, 31.25, "Africa/Cairo", "EG")
CHICAGO = Place(41.85, -87.65, "America/Chicago", "US")
JAKARTA = Place(-6.21, 106.85, "Asia/Jakarta", "ID")
SYDNEY = Place(-33.87, 151.21, "Australia/Sydney", "AU")
OSLO = Place(59.91, 10.75, "Europe/Oslo", "NO")

RAMADAN = date(2027, 2, 8)
STARTS = list(PRAYERS)
JAMAATS = [f"{name}_jamaat" for name in PRAYERS if name != "sunrise"]
INTERLEAVED = [key for name in PRAYERS for key in (name, f"{name}_jamaat") if key != "sunrise_jamaat"]


@cache
def starts(place, day):
    def minutes(at):
        return (at.date() - day).days * 1440 + at.hour * 60 + at.minute

    prayers = prayer_day(place, jdn_of(day), Choices(asr=Asr.STANDARD, cap_twilight=True))
    times = {name: minutes(prayers.times[name]) for name in (*PRAYERS, "sehri_end")}
    return times | {"asr_hanafi": minutes(prayers.sun()["asr_hanafi"]) + 1, "sehri_end": times["fajr"] - 10}


def times_on(place, day):
    """Jamaats are on the quarter hour and change on Fridays and with the clocks; Maghrib's is five minutes after it."""
    friday = day - timedelta((day.weekday() - 4) % 7)
    today, week = starts(place, day), [starts(place, friday + timedelta(n)) for n in range(7)]
    week = [other for other in week if abs(other["dhuhr"] - today["dhuhr"]) < 30]
    jamaats = {f"{name}_jamaat": (max(t[name] for t in week) + 19) // 15 * 15 for name in ("fajr", "dhuhr", "isha")}
    asr = (max(t["asr_hanafi"] for t in week) + 14) // 15 * 15
    return today | jamaats | {"asr_jamaat": asr, "maghrib_jamaat": today["maghrib"] + 5}


def truth(place, first, count, columns):
    days = (first + timedelta(n) for n in range(count))
    return {day: {column: times_on(place, day)[column] for column in columns} for day in days}


def h24(minutes):
    return f"{minutes // 60 % 24:02}:{minutes % 60:02}"


def h12(minutes, mark=":"):
    return f"{(minutes // 60 - 1) % 12 + 1}{mark}{minutes % 60:02}"


def am_pm(minutes, am=" AM", pm=" PM"):
    return h12(minutes) + (pm if minutes % 1440 >= 720 else am)


def rows_of(days, dates=lambda day: [str(day)], clock=h24):
    return [[*dates(day), *map(clock, times.values())] for day, times in days.items()]


def saved(rows, separator=","):
    """A row is a list of cells, or a line whose cells have commas between them."""
    lines = (row.split(",") if isinstance(row, str) else row for row in rows)
    quoted = (
        [f'"{cell}"' if separator in str(cell) and separator != " " else str(cell) for cell in row] for row in lines
    )
    return "\n".join(map(separator.join, quoted)).encode()


def read(content, place=None, **hints):
    return read_timetable(read_sheets(content if isinstance(content, bytes) else saved(content)), Hints(place, **hints))


def as_dict(timetable):
    return {day.date: dict(day.times) for day in timetable.days}


def in_digits(rows, zero):
    digits = {ord("0") + n: ord(zero) + n for n in range(10)}
    return saved(rows).decode().translate(digits).encode()
