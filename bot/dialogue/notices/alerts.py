"""Notices that come at their moment: a prayer or a jamaat, and people's own reminders."""

from datetime import datetime, timedelta

from bot.dialogue.notices import doubt
from bot.dialogue.notices.telling import Telling
from bot.dialogue.wording.day_lines import date_line
from bot.dialogue.wording.mosque import jamaat_lines, jamaat_name, safe_fast_note, source_line
from bot.dialogue.wording.schedules import time_name
from bot.meaning.jamaat import Congregation
from bot.meaning.moments import At, Clock, EndOf, Jamaat, Moment, Sign
from bot.meaning.reminders import Snooze
from bot.meaning.schedules import anchored
from bot.model import Button, ChatKind, Kind, Reply
from bot.model.almanac import HIJRI
from bot.resolving import instant_on
from bot.schedule.anchors import follows_moon

_JUST_NOW = timedelta(minutes=3)
_HALF_MINUTE = timedelta(seconds=30)
_SNOOZES_MIN = (10, 60, 24 * 60)
_FAST = ("sehri_end", "iftar")


def alert(telling: Telling) -> Reply:
    """A reminder's own text comes first, unless the day may be no fast."""
    words, subscription, notice = telling.words, telling.subscription, telling.notice
    anchor = anchored(subscription.at)[0] if subscription.at else None
    is_own = subscription.kind is Kind.PERSONAL or subscription.text is not None
    event = _event_key(anchor)
    lines = [doubt.condition(telling, notice.day, event) if notice.detail else None]
    if is_own:
        text = subscription.text
        lines.append(words("notice-own", text=words.typed(text)) if text else words("notice-reminder"))
    if anchor and not isinstance(anchor, Clock):
        lines += _event_lines(telling, anchor, is_brief=is_own)
    elif follows_moon(subscription.days):
        lines.append(date_line(telling.almanac, words, HIJRI, notice.day))
    buttons = doubt.settling_buttons(telling, notice.day) if notice.detail else []
    if is_own and telling.chat.kind is not ChatKind.CHANNEL:
        buttons.append([Button(words("notice-snooze", minutes=m), Snooze(m, subscription.mark)) for m in _SNOOZES_MIN])
    return Reply(words.lines(*lines, telling.late_note() if is_own else None), buttons)


def grounds(telling: Telling, *keys: str) -> list[str | None]:
    """Where these times are for, and whatever sets them apart from the usual."""
    almanac, words, jdn = telling.almanac, telling.words, telling.notice.day
    prayers = almanac.prayers(jdn)
    where = source_line(almanac, words, jdn, *keys) or words.city(prayers.place)
    if prayers.precaution_min and not set(keys).isdisjoint(_FAST):
        where = words.commas([where, words("notice-precaution", minutes=words.amounts(minutes=prayers.precaution_min))])
    estimated = words("notice-estimated") if prayers.estimated.intersection(keys) else None
    return [where, safe_fast_note(almanac, words, jdn, *keys) or estimated]


def _event_key(anchor: Moment | None) -> str:
    return anchor.sign.key if isinstance(anchor, At) and anchor.sign else ""


def _event_lines(telling: Telling, anchor: Moment, *, is_brief: bool) -> list[str | None]:
    """They say that the time has come only once it has."""
    almanac, words, notice, key = telling.almanac, telling.words, telling.notice, _event_key(anchor)
    event_at = notice.event_at or notice.due
    shown = instant_on(anchor, notice.day, almanac) or event_at.astimezone(almanac.zone)
    left = event_at - telling.now
    tense = "ahead" if left > timedelta() else "now" if -left < _JUST_NOW else "past"
    if isinstance(anchor, EndOf):
        headline = words("notice-ends", prayer=_name(telling, At(anchor.sign)), time=words.time(shown))
    else:
        name = _name(telling, anchor)
        name = name if tense == "now" else name[0].upper() + name[1:]
        headline = words(f"notice-{tense}", event=key, prayer=name, time=words.time(shown))
    where, caveat = grounds(telling, key)
    if is_brief:
        return [headline, caveat]
    details = [_time_left(telling, shown, key) if tense == "ahead" else None, where]
    jamaat = jamaat_lines(almanac, words, notice.day, Congregation(key)) if key in list(Congregation) else []
    return [headline, " · ".join(filter(None, details)), *jamaat, caveat]


def _name(telling: Telling, anchor: Moment) -> str:
    words = telling.words
    if isinstance(anchor, At) and anchor.sign and words.has(f"name-prayer-{anchor.sign}"):
        return words.prayer(anchor.sign)
    if isinstance(anchor, Jamaat) and (held := telling.almanac.jamaats(telling.notice.day, anchor.congregation)):
        return jamaat_name(words, next((each for each in held if each.at == telling.notice.event_at), held[0]))
    return time_name(words, anchor)


def _time_left(telling: Telling, shown: datetime, key: str) -> str | None:
    """A tick's delay must not turn 30 minutes' warning into 29. Once a sehri warning is late, it is rounded down."""
    is_punctual = abs(telling.now - telling.notice.due) < _HALF_MINUTE
    left = shown - telling.now + (_HALF_MINUTE if is_punctual or key != Sign.SEHRI.key else timedelta())
    return telling.words("notice-time-left", left=telling.words.duration(left)) if left >= 2 * _HALF_MINUTE else None
