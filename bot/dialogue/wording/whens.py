"""A day or a span that a question named, said back."""

from dataclasses import replace

from bot.dialogue.context import Context
from bot.dialogue.wording.cautions import hedged, is_guessed
from bot.dialogue.wording.civil_day import civil_calendar, civil_day
from bot.meaning.trees import first
from bot.meaning.when import HIJRI, Assumed, Dated, Named, Night, Shifted, When
from bot.resolving import Resolved
from engine.calendars import Date

_NEAR_DAYS = {-1: "answer-yesterday", 0: "prayer-today", 1: "prayer-tomorrow"}


def written_form(resolved: Resolved, context: Context) -> str:
    """In the calendar in which it was written."""
    words, key = context.words, resolved.calendar
    if resolved.month is None:
        return words.year(key, resolved.year)
    if resolved.day is None:
        return words.month_year(key, resolved.year, resolved.month)
    start = words.date(key, Date(resolved.year, resolved.month, resolved.day))
    if len(resolved.days) == 1:
        return start
    end = words.date(key, context.almanac.calendar(key).from_jdn(resolved.days[-1]))
    return words("convert-span", first=start, last=end)


def day_name(jdn: int, context: Context) -> str:
    """As of the reply: "today", "tomorrow", or the weekday and the date."""
    key = _NEAR_DAYS.get(jdn - context.day_now)
    return context.words(key) if key else civil_day(context.almanac, context.words, jdn)


def short_day(jdn: int, context: Context) -> str:
    """The weekday, the day and the month, for a list."""
    return f"{context.words.weekday(jdn)} {_day_month(jdn, context)}"


def _day_month(jdn: int, context: Context) -> str:
    key = civil_calendar(context.almanac, jdn)
    year, month, day = context.almanac.calendar(key).from_jdn(jdn)
    return context.words.day_month(key, month, day, year)


def civil_days(days: range, context: Context, *, is_night: bool = False) -> str:
    """One day or a run of them. Nights are given by their evenings."""
    words = context.words

    def said(text: str) -> str:
        return words("hijri-evening-of", day=text) if is_night else text

    last = said(civil_day(context.almanac, words, days[-1]))
    if len(days) == 1:
        return last
    return words("convert-span", first=said(words.on_weekday(days[0], _day_month(days[0], context))), last=last)


def name_of(when: When, resolved: Resolved, context: Context) -> str | None:
    """What it is called, unless it is just a civil date."""
    words = context.words
    match when:
        case Named(key):
            return words.occasion(key)
        case Night(Named(key) as day):
            is_night = context.resolve(day).is_night
            return words.occasion(key) if is_night else words("occasion-night-of", date=words.occasion(key))
        case Night(Dated(calendar)) if calendar == HIJRI and len(resolved.days) == 1:
            return words("occasion-night-of", date=words.date(HIJRI, context.almanac.hijri.from_jdn(resolved.jdn + 1)))
    is_civil_day = resolved.day is not None and resolved.calendar == civil_calendar(context.almanac, resolved.jdn)
    is_written = resolved.day is None or (isinstance(when, Dated) and not is_civil_day)
    return written_form(resolved, context) if is_written else None


def dated_line(name: str, days: str, *, guessed: bool, is_past: bool, is_span: bool, context: Context) -> str:
    """Never gives a forecast as a fact."""
    if not guessed:
        return context.words("occasion-on", occasion=name, day=days)
    key = "occasion-about" if is_past else "answer-expected-span" if is_span else "occasion-expected"
    return context.words(key, occasion=name, day=days)


def described(when: When, resolved: Resolved, context: Context) -> str:
    """Its name and when it falls, or else just the civil days."""
    days = civil_days(resolved.days, context, is_night=resolved.is_night)
    if (name := name_of(when, resolved, context)) is None:
        return hedged(days, resolved, context)
    is_past, is_span = resolved.days[-1] < context.today, len(resolved.days) > 1
    return dated_line(name, days, guessed=is_guessed(resolved), is_past=is_past, is_span=is_span, context=context)


def mentioned(when: When, resolved: Resolved, context: Context) -> str:
    """Its first day, to stand inside a sentence that says for itself whether it is a forecast."""
    day = civil_days(resolved.days[:1], context, is_night=resolved.is_night)
    name = name_of(when, resolved, context)
    return f"{name} ({day})" if name else day


def from_today(amount: str, when: When, resolved: Resolved, context: Context) -> str:
    """So much until its first day, or since."""
    words, start = context.words, first_day(resolved)
    is_ahead, day = start.jdn > context.today, civil_days(start.days, context, is_night=start.is_night)
    key = "answer-count-until" if is_ahead else "answer-count-since"
    if (name := name_of(when, resolved, context)) is None:
        return hedged(words(key, amount=amount, span=day), start, context)
    day = words("answer-expected-on", day=day) if is_ahead and is_guessed(start) else hedged(day, start, context)
    return words(f"{key}-named", amount=amount, name=name, day=day)


def first_day(resolved: Resolved) -> Resolved:
    return replace(resolved, days=resolved.days[:1], end_rests_on=())


def reading_notes(when: When | None, context: Context, *, with_year: bool = False) -> list[str]:
    """What the reply owes the user about how their date was read. Most replies show the year, and need not say it."""
    written = first(Dated, when)
    if written is None:
        return []
    words, resolved, key = context.words, context.resolve(written), written.calendar
    year, notes = words.year(key, resolved.year), []
    if resolved.thirtieth and resolved.month:
        notes.append(words("convert-thirtieth", month=words.month_year(key, resolved.year, resolved.month)))
    if with_year and written.year is None and written.month and not (written.within or isinstance(when, Shifted)):
        notes.append(words("convert-assumed-year", year=year))
    month = words.month(key, resolved.month, resolved.year) if resolved.month else ""
    for assumed in sorted(written.assumed):
        if assumed is not Assumed.SPELLING or month:
            notes.append(words(f"convert-assumed-{assumed}", year=year, calendar=words.calendar(key), month=month))
    return notes
