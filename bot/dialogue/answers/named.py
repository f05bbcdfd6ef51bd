"""When a named day, night or stretch falls, with a countdown."""

from dataclasses import replace

from bot.dialogue.context import Context
from bot.dialogue.facts import day_facts
from bot.dialogue.wording import hijri_notes, offers
from bot.dialogue.wording.civil_day import civil_calendar, civil_day
from bot.dialogue.wording.day_lines import date_line
from bot.dialogue.wording.shown_calendars import shown_calendars
from bot.dialogue.wording.whens import civil_days, dated_line, reading_notes, short_day, written_form
from bot.meaning.questions import NOTATIONS, Detail, WhichDay
from bot.meaning.subjects import Moon, Phase, Timetable
from bot.meaning.when import HIJRI, Dated, Lean, Named, Night
from bot.model import Button, Intent, Reply
from bot.resolving.named import occurrences
from engine.calendars import GREGORIAN, GREGORIAN_REFORM_JDN, SOLAR_HIJRI
from engine.months import Basis
from engine.months.named_days import Occurrence
from engine.sky.seasons import march_equinox

_WATCHED = ("ramadan", "eid_al_fitr", "eid_al_adha", "hijri_new_year")
_MAWLID_DAYS = (12, 17)
_JUST_PAST_DAYS = 3  # A forecast may be early, and a feast lasts some days.
_YEAR_DAYS = 354
_MONTH_DAYS = 30
_MOST_LISTED = 14
# One night is named for the question, but it is sought on each of several.
_SOUGHT_ON = {"qadr": "qadr_nights"}


def answer(question: WhichDay, when: Named, context: Context) -> Reply:
    words, is_full = context.words, question.detail is not Detail.BRIEF
    found = _meant(when, context)
    if isinstance(question.when, Night):
        found = [_night_before(each) for each in found]
    lead = found[0]
    twice = None
    if when.within and len(found) > 1 and not lead.named.is_set:
        year = written_form(context.resolve(when.within), context)
        twice = words("occasion-twice", occasion=words.occasion(when.key), year=year)
    cautions = _cautions(lead, context, is_full)
    notes = [*_particulars(when, lead, context, is_full), *(cautions if is_full else cautions[:1])]
    headlines = _headlines(found, context)
    text = words.lines(
        *_under_way(when, context),
        *headlines,
        twice or _dates(question, lead, context, is_full),
        *(notes if is_full else notes[-2:]),
        *reading_notes(when.within, context),
    )
    day = lead.dated_days[0] if lead.named.calendar == HIJRI else lead.days[0]
    return Reply(
        text,
        _buttons(question, found[-1], context),
        facts={"intent": Intent.OCCASION.value, "day": day_facts(day, context.almanac)},
        in_place=context.tapped,
        summary=(*headlines, *cautions[:1]),
    )


def headline(found: Occurrence, context: Context) -> str:
    """Its name, its days, and how far off it is."""
    words, ahead = context.words, found.days[0] - context.day_now
    line = _line(found, civil_days(found.days, context, is_night=found.is_night), context)
    if ahead < -_YEAR_DAYS or (ahead < 0 and context.day_now in found.days):
        return line
    if ahead in (0, 1):
        countdown = words("occasion-tomorrow" if ahead else "occasion-tonight" if found.is_night else "occasion-today")
    else:
        countdown = words("occasion-ahead" if ahead > 0 else "occasion-ago", count=abs(ahead))
    return f"{line} ({countdown})"


def _line(found: Occurrence, days: str, context: Context, *, is_list: bool = False) -> str:
    guessed = found.rests_on is not None and (found.rests_on.is_forecast or found.rests_on.basis is Basis.TABULAR)
    name, is_past, is_span = context.words.occasion(found.key), found.days[-1] < context.today, len(found.days) > 1
    return dated_line(name, days, guessed=guessed, is_past=is_past, is_span=is_span or is_list, context=context)


def _meant(when: Named, context: Context) -> list[Occurrence]:
    """Of a set, all that share the month of the one at hand."""
    days, within = context.almanac.named_days, context.resolve(when.within) if when.within else None
    if within and len(occurrences(when, within, context.standpoint)) > 1:
        return occurrences(when, within, context.standpoint)[:_MOST_LISTED]
    jdn = context.resolve(when).jdn
    if when.key in _SOUGHT_ON and when == Named(when.key):
        # Until the last of its nights has passed, this year's is still the one that is meant.
        jdn = context.resolve(Named(_SOUGHT_ON[when.key])).jdn - _MONTH_DAYS
    if (found := days.next(when.key, jdn)) is None or not found.named.is_set:
        return [found] if found else occurrences(when, within, context.standpoint)
    calendar = days.calendar(found.named)
    return days.within(when.key, calendar.month_days(*calendar.from_jdn(found.dated_days[0])[:2])) or [found]


def _night_before(found: Occurrence) -> Occurrence:
    if found.is_night:
        return found
    return replace(found, named=replace(found.named, night=True), days=range(found.days[0] - 1, found.days[-1]))


def _headlines(found: list[Occurrence], context: Context) -> list[str]:
    is_list = len(found) > 1 and found[0].named.is_set and all(len(each.days) == 1 for each in found)
    if is_list:
        return [_line(found[0], _listed(found, context), context, is_list=True)]
    return [headline(each, context) for each in found]


def _listed(found: list[Occurrence], context: Context) -> str:
    days = context.words.join(short_day(each.days[0], context) for each in found)
    return context.words("answer-evenings-of", days=days) if found[0].is_night else days


def _dates(question: WhichDay, found: Occurrence, context: Context, is_full: bool) -> str | None:
    """In its own calendar and those that were asked for, where the headline is in neither."""
    almanac, words, start = context.almanac, context.words, found.days[0]
    wanted = [*(key for key in question.targets if key not in NOTATIONS), found.named.calendar]
    wanted += shown_calendars(almanac, start) if is_full else ()
    keys = [key for key in dict.fromkeys(wanted) if key != civil_calendar(almanac, start)]

    def date(key: str) -> str:
        if key != HIJRI or found.rests_on is None:
            return date_line(almanac, words, key, start)
        if found.named.in_makkah:
            return words("answer-in-makkah", date=words.date(HIJRI, found.rests_on.hijri.from_jdn(start)))
        text = date_line(almanac, words, HIJRI, found.dated_days[0])
        return words("occasion-night-of", date=text) if found.is_night else text

    is_one_date = not found.named.is_set or question.targets
    return " · ".join(date(key) for key in keys if almanac.calendar(key).covers(start)) or None if is_one_date else None


def _particulars(when: Named, found: Occurrence, context: Context, is_full: bool) -> list[str]:
    almanac, words, jdn = context.almanac, context.words, found.dated_days[0]
    lines = _just_past(when, context)
    if found.named.any_of:
        lines.append(words("answer-any-of", count=found.named.any_of))
    if found.key in _SOUGHT_ON:
        nights = almanac.named_days.in_year(_SOUGHT_ON[found.key], found.year)
        lines.append(words("answer-sought-on", days=_listed(nights, context)))
    if found.key == "ashura" and not found.is_night:
        lines.append(words("answer-day-before", name=words.occasion("tasua"), day=short_day(jdn - 1, context)))
    if found.key == "nowruz" and jdn > GREGORIAN_REFORM_JDN:
        lines.append(equinox_line(jdn, context))
    if found.key == "mawlid":
        (other,) = set(_MAWLID_DAYS) - set(found.named.days)
        day = short_day(jdn + other - found.named.days[0], context)
        lines.append(words("occasion-other-mawlid", date=words.day_month(HIJRI, 3, other), day=day))
    if found.key == "ramadan" and is_full:
        lines.append(_last_fast(jdn, context))
    return lines


def _cautions(found: Occurrence, context: Context, is_full: bool) -> list[str]:
    almanac, jdn = context.almanac, found.dated_days[0]
    if found.rests_on is None or found.named.in_makkah:
        return []
    noted = hijri_notes.notes if is_full else hijri_notes.caveats
    return noted(context, jdn, almanac.hijri.from_jdn(jdn), is_night=found.is_night)


def equinox_line(nowruz: int, context: Context) -> str:
    almanac, words = context.almanac, context.words
    moment = march_equinox(GREGORIAN.from_jdn(nowruz).year).astimezone(almanac.zone)
    return words(
        "occasion-equinox",
        year=SOLAR_HIJRI.from_jdn(nowruz).year,
        day=civil_day(almanac, words, almanac.day_of(moment)),
        time=words.time(moment, seconds=True),
        zone=words.city(almanac.place) if almanac.place else words.ltr(str(moment.tzname())),
    )


def _last_fast(jdn: int, context: Context) -> str:
    almanac, words = context.almanac, context.words
    days = almanac.hijri.month_days(*almanac.hijri.from_jdn(jdn)[:2])
    basis = hijri_notes.basis_label(almanac, words, *almanac.hijri.from_jdn(days.stop)[:2])
    return words("occasion-last-fast", day=civil_day(almanac, words, days[-1]), basis=basis)


def _under_way(when: Named, context: Context) -> list[str]:
    """During Ramadan, this one matters more than the next."""
    almanac, words, today = context.almanac, context.words, context.today
    if not (when == Named("ramadan") and almanac.in_ramadan(today) and almanac.in_ramadan(today - 1)):
        return []
    return [words("occasion-under-way", date=date_line(almanac, words, HIJRI, today)), _last_fast(today, context)]


def _just_past(when: Named, context: Context) -> list[str]:
    almanac, words = context.almanac, context.words
    if when.within or when.skip or when.lean is not Lean.AHEAD or when.key in _SOUGHT_ON or _under_way(when, context):
        return []
    recent = almanac.named_days.within(when.key, range(context.today - _JUST_PAST_DAYS, context.today))
    return [
        words(
            "occasion-just-past",
            day=civil_day(almanac, words, each.days[0]),
            basis=hijri_notes.basis_label(almanac, words, each.rests_on.year, each.rests_on.month),
        )
        for each in recent
        if each.rests_on and not each.named.is_set and each.days.stop <= context.today
    ]


def _buttons(question: WhichDay, found: Occurrence, context: Context) -> list[list[Button]]:
    words, where, key, calendar = context.words, question.where, found.key, found.named.calendar
    row = [offers.remind_of_day(key, context)] if found.days[0] > context.today else []
    month = Dated(calendar, found.year, found.named.months[0])
    if key in _WATCHED:
        row.append(Button(words("moon-watch-button"), Moon(month, Phase.CRESCENT, where=where)))
    if key == "ramadan":
        row.append(Button(words("occasion-timetable-button"), Timetable(month, where=where)))

    def in_year(label: str, step: int, detail: Detail = Detail.BRIEF) -> Button:
        return Button(words(label), WhichDay(Named(key, Dated(calendar, found.year + step)), (), detail, where=where))

    more = [in_year("prayer-more", 0, Detail.FULL)] if question.detail is Detail.BRIEF else []
    steps = [in_year("common-previous-year", -1), *more, in_year("common-next-year", 1)]
    return [buttons for buttons in (row, steps) if buttons]
