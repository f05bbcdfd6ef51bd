"""Reminders: the digest, prayer alerts, fasts, occasions and people's own."""

from datetime import timedelta

from bot.dialogue.answers.prayer_times import times_lines
from bot.dialogue.notices import doubt
from bot.dialogue.notices.telling import Telling
from bot.dialogue.wording.day_lines import date_line, day_lines
from bot.dialogue.wording.hijri_notes import basis_label
from bot.model import Reply
from bot.model.almanac import HIJRI
from bot.schedule.prayers import time_key
from engine.months import Basis, occasions_in, occasions_of

_JUST_NOW = timedelta(minutes=3)
_HALF_MINUTE = timedelta(seconds=30)


def digest(telling: Telling) -> Reply:
    almanac, words, jdn = telling.almanac, telling.words, telling.notice.day
    kept = occasions_of(almanac.country, almanac.hijri)
    occasions = [
        _occasion_line(telling, key, day, "tonight" if kept[key].is_night else "today")
        for day, key in occasions_in(range(jdn, jdn + 2), almanac.hijri, almanac.country)
        if day - kept[key].is_night == jdn
    ]
    times = times_lines(almanac, words, jdn) if almanac.place else []
    text = words.lines(*day_lines(almanac, words, jdn), *occasions, doubt.day_note(telling, jdn), "", *times)
    return Reply(text, doubt.settling_buttons(telling, jdn))


def friday(telling: Telling) -> Reply:
    words, jdn = telling.words, telling.notice.day
    date = date_line(telling.almanac, words, HIJRI, jdn)
    return Reply(words.lines(words("notice-friday"), date, *_time_lines(telling, "dhuhr")))


def occasion_eve(telling: Telling) -> Reply:
    almanac, words, key, jdn = telling.almanac, telling.words, telling.notice.detail, telling.notice.day
    occasion = occasions_of(almanac.country, almanac.hijri)[key]
    headline = _occasion_line(telling, key, jdn, "tonight" if occasion.is_night else "tomorrow")
    return Reply(words.lines(headline, *day_lines(almanac, words, jdn)))


def fast_eve(telling: Telling) -> Reply:
    words, jdn = telling.words, telling.notice.day
    headline = words("notice-fast", fast=telling.subscription.subject or "")
    date = words.on_weekday(jdn, date_line(telling.almanac, words, HIJRI, jdn))
    return Reply(words.lines(headline, date, *_time_lines(telling, "sehri_end", "iftar")))


def prayer(telling: Telling) -> Reply:
    """Says that the time has come only once it has."""
    almanac, words, notice = telling.almanac, telling.words, telling.notice
    prayers, key = almanac.prayers(notice.day), time_key(telling.subscription)
    event_at = notice.event_at or notice.due
    shown = prayers.times[key] or event_at.astimezone(almanac.zone)
    left = event_at - telling.now
    tense = "ahead" if left > timedelta() else "now" if -left < _JUST_NOW else "past"
    # Time to eat is rounded down; a tick's delay should not turn ten minutes' warning into nine.
    left = shown - telling.now if key == "sehri_end" else shown - telling.now + _HALF_MINUTE
    text = words.lines(
        doubt.condition(telling, notice.day, key) if notice.detail else None,
        words(f"notice-{tense}", event=key, prayer=words.prayer(key), time=words.time(shown)),
        words("notice-time-left", left=words.duration(left)) if tense == "ahead" and left >= 2 * _HALF_MINUTE else None,
        telling.subscription.text,
        *_footnotes(telling, key),
    )
    return Reply(text, doubt.settling_buttons(telling, notice.day) if notice.detail else ())


def personal(telling: Telling) -> Reply:
    words, subscription = telling.words, telling.subscription
    date = date_line(telling.almanac, words, HIJRI, telling.notice.day) if subscription.calendar == HIJRI else None
    return Reply(words.lines(words("notice-reminder"), subscription.text, "", date, telling.late_note()))


def _occasion_line(telling: Telling, key: str, jdn: int, when: str) -> str:
    almanac, words = telling.almanac, telling.words
    name, (year, month, _) = words.occasion(key), almanac.hijri.from_jdn(jdn)
    if occasions_of(almanac.country, almanac.hijri)[key].is_solar:
        return words("notice-occasion", occasion=name, when=when)
    basis = almanac.hijri.basis(year, month)
    if basis is Basis.PREDICTED:
        return words("notice-occasion-expected", occasion=name, when=when)
    if basis is Basis.ANNOUNCED:
        return words("notice-occasion", occasion=name, when=when)
    return words("notice-occasion-calculated", occasion=name, when=when, basis=basis_label(almanac, words, year, month))


def _time_lines(telling: Telling, *keys: str) -> list[str]:
    if telling.almanac.place is None:
        return []
    words, times = telling.words, telling.almanac.prayers(telling.notice.day).times
    lines = [f"{words.prayer(key)}: {words.time(moment)}" for key in keys if (moment := times[key])]
    return [*lines, *_footnotes(telling, *keys)]


def _footnotes(telling: Telling, *keys: str) -> list[str]:
    """What the times rest on."""
    words, prayers = telling.words, telling.almanac.prayers(telling.notice.day)
    notes = [f"{words.city(prayers.place)} · {words('prayer-method', method=words.method(prayers.method.key))}"]
    if prayers.precaution_min and {"sehri_end", "iftar"}.intersection(keys):
        notes.append(words("notice-precaution", minutes=words.amounts(minutes=prayers.precaution_min)))
    if prayers.estimated.intersection(keys):
        notes.append(words("notice-estimated"))
    return notes
