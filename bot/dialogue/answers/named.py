"""When a named day, night or stretch falls, with a countdown."""

from dataclasses import replace

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.facts import day_facts
from bot.dialogue.wording import hijri_notes, offers
from bot.dialogue.wording.cautions import month_in_doubt
from bot.dialogue.wording.civil_day import civil_calendar, civil_day
from bot.dialogue.wording.day_lines import date_line
from bot.dialogue.wording.nights import evening_at_hand
from bot.dialogue.wording.occasions import headline, in_one_line, listed
from bot.dialogue.wording.shown_calendars import shown_calendars
from bot.dialogue.wording.whens import civil_days, reading_notes, short_day, written_form
from bot.meaning.questions import NOTATIONS, Detail, WhichDay
from bot.meaning.subjects import Moon, Phase, Timetable
from bot.meaning.when import HIJRI, Dated, Lean, Named, Night, When
from bot.model import Button, Intent, Reply
from bot.resolving import resolve
from bot.resolving.named import MOST_SEARCHED_DAYS, as_stretch, occurrences, resolved_of
from engine.calendars import GREGORIAN, GREGORIAN_REFORM_JDN, SOLAR_HIJRI
from engine.months.named_days import Occurrence
from engine.sky.seasons import march_equinox

_WATCHED = ("ramadan", "eid_al_fitr", "eid_al_adha", "hijri_new_year")
_MAWLID_DAYS = (12, 17)
_JUST_PAST_DAYS = 3  # A forecast may be early, and a feast lasts some days.
_MONTH_DAYS = 30
_MOST_LISTED = 14
# One night is named for the question, but it is sought on each of several.
_SOUGHT_ON = {"qadr": "qadr_nights"}


def answer(question: WhichDay, when: Named, context: Context) -> Reply:
    words, is_full = context.words, question.detail in (Detail.FULL, Detail.ALL_CALENDARS)
    found, name = _meant(when, context), None
    if isinstance(question.when, Night) and not found[0].is_night:
        found, name = list(map(_night_before, found)), words("occasion-night-of", date=words.occasion(when.key))
    lead = found[0]
    is_list = len(found) > 1 and lead.named.is_set and all(len(each.days) == 1 for each in found)
    headlines = [in_one_line(found, context)] if is_list else [headline(each, context, name) for each in found]
    dates = _dates(question, lead, context, is_full)
    if when.within and len(found) > 1 and not lead.named.is_set:
        year = written_form(context.resolve(when.within), context)
        dates = words("occasion-twice", occasion=words.occasion(when.key), year=year)
    cautions = _cautions(lead, context, is_full)
    notes = [*_just_past(when, context), *_particulars(lead, context, is_full)]
    lines = [*headlines, dates, *(notes + cautions if is_full else [*notes, *cautions[:1]][:2])]
    summary = [*headlines, *cautions[:1]]
    if under_way := _under_way(when, context):
        summary = [*under_way, headline(lead, context, words("occasion-next-ramadan"))]
        lines = [*summary]
    day = lead.dated_days[0] if lead.named.calendar == HIJRI else lead.days[0]
    return Reply(
        words.lines(*lines, *reading_notes(when.within, context)),
        _buttons(question, found[-1], context),
        facts={"intent": Intent.OCCASION.value, "day": day_facts(day, context.almanac)},
        in_place=context.tapped,
        summary=summary,
    )


def _meant(when: Named, context: Context) -> list[Occurrence]:
    """Of a set, all that share the month of the one at hand."""
    days, at = context.almanac.named_days, context.standpoint
    within = context.resolve(as_stretch(when.within)) if when.within else None
    if within and len(within.days) > MOST_SEARCHED_DAYS:
        raise RefusalError(context.words("answer-too-far"))
    if len(every := occurrences(when, within, at)) > 1:
        return every[:_MOST_LISTED]
    jdn = context.resolve(when).jdn
    if when == Named(when.key) and every[0].is_night:
        # A night lasts until dawn, and one that is sought on several until the last of them has passed.
        at = replace(at, today=evening_at_hand(context))
        jdn = resolve(Named(_SOUGHT_ON.get(when.key, when.key)), at).jdn - _MONTH_DAYS * (when.key in _SOUGHT_ON)
    if (found := days.next(when.key, jdn)) is None or not found.named.is_set:
        return [found] if found else every
    calendar = days.calendar(found.named)
    month = calendar.month_days(*calendar.from_jdn(found.dated_days[0])[:2])
    return days.within(when.key, month) or [found]


def _night_before(found: Occurrence) -> Occurrence:
    if found.is_night:
        return found
    return replace(found, named=replace(found.named, night=True), days=range(found.days[0] - 1, found.days[-1]))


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
        dated = almanac.hijri.from_jdn(found.dated_days[0])
        text = words("occasion-night-of", date=words.date(HIJRI, dated)) if found.is_night else words.date(HIJRI, dated)
        if found.rests_on.is_forecast and not is_full:  # the headline has said so
            return f"{text} ({words.authority(almanac.authority)})"
        return f"{text} ({hijri_notes.basis_label(almanac, words, dated.year, dated.month)})"

    is_one_date = not found.named.is_set or question.targets
    return " · ".join(date(key) for key in keys if almanac.calendar(key).covers(start)) or None if is_one_date else None


def _particulars(found: Occurrence, context: Context, is_full: bool) -> list[str]:
    almanac, words, jdn = context.almanac, context.words, found.dated_days[0]
    lines = []
    if found.named.any_of:
        lines.append(words("answer-any-of", count=found.named.any_of))
    if found.key in _SOUGHT_ON:
        nights = almanac.named_days.in_year(_SOUGHT_ON[found.key], found.year)
        lines += _each_night(nights, context) if is_full else [words("answer-sought-on", days=listed(nights, context))]
    if found.key == "ashura" and not found.is_night:
        lines.append(words("answer-day-before", name=words.occasion("tasua"), day=short_day(jdn - 1, context)))
    if found.key == "nowruz" and jdn > GREGORIAN_REFORM_JDN:
        lines.append(_equinox_line(jdn, context))
    if found.key == "mawlid":
        (other,) = set(_MAWLID_DAYS) - set(found.named.days)
        day = short_day(jdn + other - found.named.days[0], context)
        lines.append(words("occasion-other-mawlid", date=words.day_month(HIJRI, 3, other), day=day))
    if found.key == "ramadan" and is_full:
        lines.append(_last_fast(jdn, context))
    return lines


def _each_night(nights: list[Occurrence], context: Context) -> list[str]:
    words, hijri = context.words, context.almanac.hijri
    dates = (words.day_month(HIJRI, *hijri.from_jdn(night.dated_days[0])[1:]) for night in nights)
    evenings = (civil_days(night.days, context, is_night=True) for night in nights)
    return [words("occasion-nights"), *(f"{date}: {evening}" for date, evening in zip(dates, evenings, strict=True))]


def _cautions(found: Occurrence, context: Context, is_full: bool) -> list[str]:
    almanac, jdn = context.almanac, found.dated_days[0]
    if found.rests_on is None or found.named.in_makkah:
        return []
    date = almanac.hijri.from_jdn(jdn)
    if not is_full:
        doubt = month_in_doubt(resolved_of(found, almanac), context)
        return [doubt] if doubt else hijri_notes.caveats(context, jdn, date, is_night=found.is_night)
    nature = context.words("occasion-forecast" if jdn >= context.today else "occasion-reconstructed")
    return hijri_notes.notes(context, jdn, date, is_night=found.is_night) + [nature] * found.rests_on.is_forecast


def _equinox_line(nowruz: int, context: Context) -> str:
    almanac, words = context.almanac, context.words
    moment = march_equinox(GREGORIAN.from_jdn(nowruz).year).astimezone(almanac.zone)
    return words(
        "occasion-equinox",
        year=SOLAR_HIJRI.from_jdn(nowruz).year,
        day=civil_day(almanac, words, almanac.day_of(moment)),
        time=words.time(moment, seconds=True),
        zone=words.city(almanac.place) if almanac.place else words.zone(almanac.zone),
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
        if each.rests_on
        and not each.named.is_set
        and each.days.stop <= (evening_at_hand(context) if each.is_night else context.today)
    ]


def _buttons(question: WhichDay, found: Occurrence, context: Context) -> list[list[Button]]:
    words, where, key, calendar = context.words, question.where, found.key, found.named.calendar
    row = [offers.remind_of_day(key, context)] if found.days[0] > context.today else []
    month = Dated(calendar, found.year, found.named.months[0])
    if key in _WATCHED:
        row.append(Button(words("moon-watch-button"), Moon(month, Phase.CRESCENT, where=where)))
    if key == "ramadan":
        row.append(Button(words("occasion-timetable-button"), Timetable(month, where=where)))

    def ask(label: str, within: When, detail: Detail = Detail.BRIEF) -> Button:
        return Button(words(label), WhichDay(Named(key, within), (), detail, where=where))

    if len(found.named.months) > 1 and found.named.is_set:
        date = context.almanac.named_days.calendar(found.named).from_jdn(found.dated_days[0])
        steps = [ask("prayer-more", Dated(calendar, date.year, date.month), Detail.FULL)]
    else:
        before, this, after = (Dated(calendar, found.year + step) for step in (-1, 0, 1))
        steps = [
            ask("common-previous-year", before),
            ask("prayer-more", this, Detail.FULL),
            ask("common-next-year", after),
        ]
    steps = [step for step in steps if not (question.detail is Detail.FULL and step.label == words("prayer-more"))]
    return [buttons for buttons in (row, steps) if buttons]
