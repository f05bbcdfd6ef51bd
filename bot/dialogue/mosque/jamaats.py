"""Jamaat times that are said in words."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import time

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.mosque import keeping
from bot.dialogue.mosque.rule_words import rule_lines
from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.mosque import jamaat_name
from bot.meaning.days import FASTS, EveryDay, Weekdays, Weekend, WorkingDays
from bot.meaning.jamaat import FIVE_JAMAATS
from bot.meaning.moments import Jamaat, Offset
from bot.meaning.mosque import MAX_AFTER_MIN, JamaatTime, RemoveJamaat, SetJamaats, ShowMosque
from bot.meaning.reminders import Remind
from bot.meaning.when import Weekday
from bot.model import Button, Reply
from bot.model.almanac import Almanac
from bot.model.mosque import Congregation, JamaatRule, Mosque
from bot.model.mosque.day import MosqueDay
from bot.resolving import resolve
from engine.months.named_days import Tradition, weekend
from engine.prayer import PRAYER_DAYS

WARNING_MIN = 15

_MOST_RULES, _MOST_TIMES = 100, 6
_MOST_BEFORE_SUNRISE_MIN = 75
_PAIRS = ((Congregation.DHUHR, Congregation.ASR), (Congregation.MAGHRIB, Congregation.ISHA))
_SEARCH_DAYS = 400
_EID_DOUBT_DAYS = 3
_REMEMBERED_DAYS = 15  # a move is told by comparing with the weeks before


def set_times(request: SetJamaats, context: Context) -> Reply:
    mosque, words = keeping.mosque_here(context), context.words
    almanac, scope = keeping.seen_with(mosque, context), _scope(request, context)
    times = _each(request)
    joined = _joined(times, almanac)
    said = [
        _checked(replace(scope, congregation=which), given, almanac, context)
        for which, given in times.items()
        if which not in joined
    ]

    def with_rules(mosque: Mosque) -> Mosque:
        rules = [rule for rule in mosque.rules if _still_matters(rule, mosque.rules, context.today)]
        for new, first in said:
            rules = [
                *(rule for rule in rules if not _gives_way(rule, new, first)),
                replace(new, edition=mosque.edition),
            ]
        if len(rules) > _MOST_RULES:
            raise RefusalError(words("jamaat-too-many"))
        return replace(mosque, rules=tuple(rules))

    mosques = context.admin_records().mosques
    if context.profile.mosque is None:
        mosques.change(context.chat, mosque, lambda blank: blank, context.now)
    if (number := mosques.take_out(context.chat, with_rules, context.now)) is None:
        raise context.stale_button()
    saved, which = context.reloaded(), [rule.congregation for rule, _ in said]
    first, *rest = rule_lines([rule for rule, _ in said], saved)
    edition = saved.profile.mosque.edition if saved.profile.mosque else 0
    others = [rule for rule in standing_rules(saved) if rule.congregation in which and rule.edition != edition]
    text = words.lines(
        words("jamaat-saved", rule=first),
        *rest,
        *(words("jamaat-joined", prayer=words.prayer(which.start)) for which in joined),
        *(words("jamaat-also", rule=line) for line in rule_lines(others, saved)),
        *filter(None, (_early_note(rule, jdn, saved) for rule, jdn in said)),
        words("jamaat-over-table") if any(_is_printed(rule, jdn, almanac) for rule, jdn in said) else None,
        keeping.followers_line(saved),
    )
    remind = Remind(tuple(Offset(Jamaat(each), -WARNING_MIN) for each in dict.fromkeys(which)))
    buttons = [Button(words("common-remind-me"), remind), Button(words("mosque-button"), ShowMosque())]
    return keeping.undoable(text, number, context, buttons)


def remove(request: RemoveJamaat, context: Context) -> Reply:
    """A time that was said gives way to the timetable's. One that only the timetable has is set aside."""
    words, which = context.words, request.congregation
    rules = [rule for rule in keeping.own_mosque(context).rules if which in (None, rule.congregation)]
    is_said = which is None or any(rule.at or rule.after_min is not None for rule in rules)
    is_printed = not is_said and any(context.almanac.jamaats(context.today + n, which) for n in range(7))

    def without(mosque: Mosque) -> Mosque:
        if which and is_printed:
            return replace(mosque, rules=(*mosque.rules, JamaatRule(which, context.today, edition=mosque.edition)))
        return replace(mosque, rules=tuple(rule for rule in mosque.rules if not is_said or rule not in rules))

    if (number := context.admin_records().mosques.take_out(context.chat, without, context.now)) is None:
        return Reply(words("jamaat-nothing-to-remove"))
    after = context.reloaded()
    text = words.lines(
        words("jamaat-removed", jamaat=jamaat_name(words, which)) if which else words("jamaat-all-removed"),
        words("jamaat-table-again") if after.almanac.jamaats(context.today, which) else None,
    )
    return keeping.undoable(text, number, context)


def standing_rules(context: Context) -> list[JamaatRule]:
    """Those that give a time today or will, in the order of the prayers."""
    mosque, today = context.profile.mosque, context.today
    rules = mosque.rules if mosque else ()
    standing = [rule for rule in rules if not _is_over(rule, rules, today) and (rule.at or rule.after_min is not None)]
    return sorted(standing, key=lambda rule: (list(Congregation).index(rule.congregation), rule.rank))


def _each(request: SetJamaats) -> dict[Congregation, JamaatTime]:
    """A prayer that is named is an exception to what is said of all."""
    named: dict[Congregation, JamaatTime] = {}
    for given in sorted(request.times, key=lambda given: given.congregation is not None):
        for which in [given.congregation] if given.congregation else FIVE_JAMAATS:
            earlier = named[which].at if which in named and given.at else ()
            named[which] = replace(given, at=(*earlier, *given.at), number=None if earlier else given.number)
    return named


def _joined(times: Mapping[Congregation, JamaatTime], almanac: Almanac) -> list[Congregation]:
    """Asr and Isha, where they follow straight on the prayer before, as Shia mosques hold them."""
    is_shia = almanac.named_days.tradition is Tradition.SHIA
    pairs = ((times[first], times[then], then) for first, then in _PAIRS if first in times and then in times)
    return [
        which
        for first, then, which in pairs
        if (first.at, first.after_min) == (then.at, then.after_min) and (first.at or is_shia)
    ]


def _scope(request: SetJamaats, context: Context) -> JamaatRule:
    """The days for which the times are said, as a rule that still lacks its prayer and its time."""
    at, today = context.standpoint, context.today
    first, last = request.since or request.on, request.until or request.on
    since = max(today, resolve(first, at).jdn) if first else today
    if isinstance(request.since, Weekday) and since == today:  # or it would have been "from today"
        since += 7
    ending = resolve(last, at if request.on else replace(at, today=since)).days if last else None
    until = None if ending is None else ending[-1] if request.until is None else _last_day(ending, since)
    if (until is not None and not since <= until < PRAYER_DAYS.stop) or since > today + _SEARCH_DAYS:
        raise RefusalError(context.words("jamaat-no-such-days"))
    rule, days_off = JamaatRule(Congregation.FAJR, since, until=until), set(weekend(context.almanac.country))
    match request.days:
        case None | EveryDay():
            return rule
        case Weekdays(weekdays):
            return replace(rule, weekdays=tuple(sorted(weekdays)))
        case Weekend():
            return replace(rule, weekdays=tuple(sorted(days_off)))
        case WorkingDays():
            return replace(rule, weekdays=tuple(day for day in range(7) if day not in days_off))
        case days if days == FASTS:
            return replace(rule, ramadan_only=True)
    raise RefusalError(context.words("jamaat-unkept-days"))


def _last_day(until: Sequence[int], since: int) -> int:
    """ "Until Friday" takes in Friday, but "until Ramadan" ends as Ramadan comes."""
    return until[0] - 1 if len(until) > 1 and until[0] > since else until[-1]


def _checked(rule: JamaatRule, given: JamaatTime, almanac: Almanac, context: Context) -> tuple[JamaatRule, int]:
    """The rule with its time, and the first day on which it holds. A time that the prayer cannot have is refused."""
    words, which = context.words, rule.congregation
    if which in (Congregation.JUMUAH, Congregation.EID, Congregation.TARAWIH):
        rule = replace(rule, ramadan_only=rule.ramadan_only and which is Congregation.JUMUAH)
        rule = replace(rule, weekdays=()) if which is Congregation.JUMUAH else rule
    if which is Congregation.EID and rule.until:  # its day may be said otherwise than it is forecast
        rule = replace(rule, since=max(context.today, rule.since - _EID_DOUBT_DAYS), until=rule.until + _EID_DOUBT_DAYS)
    days = (almanac.mosque_day(jdn) for jdn in range(rule.since, rule.since + _SEARCH_DAYS))
    day = next((day for day in days if day and day.is_under(rule) and almanac.is_held(which, day.jdn)), None)
    if day is None:
        raise RefusalError(words("jamaat-no-such-days"))
    least_min = -_MOST_BEFORE_SUNRISE_MIN if which is Congregation.FAJR else 0
    if len(given.at) > _MOST_TIMES or not least_min <= (given.after_min or 0) <= MAX_AFTER_MIN:
        raise RefusalError(words("common-bad_time"))
    if which is Congregation.EID:  # this Eid alone, on whichever day it proves to fall
        rule = replace(rule, since=max(context.today, day.jdn - _EID_DOUBT_DAYS), until=day.jdn + _EID_DOUBT_DAYS)
    times = [_in_its_half(at, which, day, context) for at in given.at]
    if given.number is not None:
        held = [jamaat.at.time() for jamaat in day.jamaats(which)]
        if not 1 <= given.number <= len(held) + 1:
            raise RefusalError(words("jamaat-say-all"))
        times = [*held[: given.number - 1], *times, *held[given.number :]]
    rule = replace(rule, at=tuple(sorted(set(times))), after_min=given.after_min)
    if which is Congregation.TARAWIH:
        _check_after_isha(rule, day, context)
    return rule, day.jdn


def _check_after_isha(tarawih: JamaatRule, day: MosqueDay, context: Context) -> None:
    """Minutes "after Isha" are counted from its adhan, which is not what is meant if its jamaat is later still."""
    words, ishas, first = context.words, day.jamaats(Congregation.ISHA), min(day.said_times(tarawih), default=None)
    if tarawih.after_min is not None and ishas and first and first <= ishas[0].at:
        raise RefusalError(words("jamaat-before-isha", example=words("jamaat-example-tarawih")))


def _in_its_half(at: time, which: Congregation, day: MosqueDay, context: Context) -> time:
    halves = (at, at.replace(hour=(at.hour + 12) % 24)) if 1 <= at.hour <= 12 else (at,)
    if fitting := [half for half in halves if day.within_span(which, half)]:
        return fitting[0]
    words, start = context.words, day.prayers.times[which.start]
    raise RefusalError(
        words(
            "jamaat-impossible",
            jamaat=jamaat_name(words, which),
            time=words.time(at, bare=True),
            day=civil_day(context.almanac, words, day.jdn),
            prayer=words.prayer(which.start),
            start=words.time(start) if start else "",
        )
    )


def _early_note(rule: JamaatRule, jdn: int, context: Context) -> str | None:
    words, which = context.words, rule.congregation
    jamaats, start = context.almanac.jamaats(jdn, which), context.almanac.prayers(jdn).times[which.start]
    if not jamaats or start is None or start <= jamaats[0].at:
        return None
    return words("jamaat-early", prayer=words.prayer(which.start), start=words.time(start))


def _is_printed(rule: JamaatRule, jdn: int, almanac: Almanac) -> bool:
    day = almanac.mosque_day(jdn)
    return bool(day and day.row and rule.congregation in day.row.jamaats)


def _gives_way(old: JamaatRule, new: JamaatRule, first: int) -> bool:
    """To a new word for the same days, or to one that it would otherwise hide from the start."""
    if old.congregation is not new.congregation:
        return False
    if (old.until, old.weekdays, old.ramadan_only) == (new.until, new.weekdays, new.ramadan_only):
        return old.since == new.since
    return old.until is not None and old.holds_on(first) and old.rank > new.rank


def _is_over(rule: JamaatRule, rules: Sequence[JamaatRule], jdn: int) -> bool:
    def follows(other: JamaatRule) -> bool:
        is_alike = (other.congregation, other.weekdays) == (rule.congregation, rule.weekdays)
        return is_alike and other.ramadan_only == rule.ramadan_only and other.until is None and other.rank > rule.rank

    return (rule.until is not None and rule.until < jdn) or any(follows(o) and o.since <= jdn for o in rules)


def _still_matters(rule: JamaatRule, rules: Sequence[JamaatRule], today: int) -> bool:
    return not _is_over(rule, rules, today - _REMEMBERED_DAYS)
