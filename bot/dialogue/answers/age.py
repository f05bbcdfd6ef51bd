"""Ages, and the time between dates. The topics are "between", "until" and "left"; without one it is an age."""

from dataclasses import replace

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.dates import Resolved, reading_notes, resolve, written_form
from bot.dialogue.wording.civil_day import civil_calendar, civil_day
from bot.dialogue.wording.hijri_notes import basis_label
from bot.model import LAST, FlatRequest, Memory, Reply, Status, When
from bot.model.almanac import HIJRI
from engine.calendars import CALENDARS, Calendar

_SHORTEST_MONTH_DAYS = 29


def answer(request: FlatRequest, context: Context) -> Reply:
    words, almanac = context.words, context.almanac
    is_age = request.topic not in ("between", "until", "left")
    if request.when is None or (is_age and request.when.month and request.when.year is None):
        return Reply(words("age-ask"), status=Status.AMBIGUOUS, memory=Memory(replace(request, when=None), "date"))
    start, end = resolve(request.when, context), resolve(request.second, context)
    if request.topic == "left":
        return answer(replace(request, topic="until", when=_last_day(start)), context)
    if is_age and start.jdn > end.jdn:
        raise RefusalError(words("age-not-born", date=written_form(start, context)))
    first, last = sorted((start.jdn, end.jdn))

    target = request.target if request.target and request.target in (HIJRI, *CALENDARS) else None
    civil = civil_calendar(almanac, last)
    wanted = dict.fromkeys(filter(None, (target, request.when.calendar, civil, HIJRI)))
    keys = [key for key in wanted if key == target or all(map(almanac.calendar(key).covers, (first, last)))]
    total = words.amounts(days=last - first)
    if is_age and len(start.days) > 1:
        keys = keys[:1] if start.month is None and not target else keys
        lines = [_rough_age(key, start.days, last, context) for key in keys]
    elif is_age:
        lines = [*(_span(key, first, last, context) for key in keys), words("age-total", days=total)]
    else:
        keys = keys if last - first > _SHORTEST_MONTH_DAYS else []
        lines = [total, *(_span(key, first, last, context) for key in keys)]
    sides = [_named(when, side, context) for when, side in ((request.when, start), (request.second, end))]
    text = words.lines(
        *lines,
        "",
        words("age-from-to", first=sides[start.jdn > end.jdn], last=sides[start.jdn <= end.jdn]),
        words("age-from-first-day") if not is_age and max(len(start.days), len(end.days)) > 1 else None,
        _hijri_basis(first, start, context) if HIJRI in (*keys, start.calendar) else None,
        *reading_notes(request.when, start, context),
    )
    return Reply(text)


def _last_day(span: Resolved) -> When:
    return When(span.calendar, span.year, span.month, LAST) if span.month else When.on(span.days[-1])


def _span(key: str, first: int, last: int, context: Context) -> str:
    words = context.words
    length = words.amounts(**elapsed(context.almanac.calendar(key), first, last))
    return words("age-in-calendar", span=length, calendar=words.calendar(key))


def _rough_age(key: str, born: range, today: int, context: Context) -> str:
    """In whole years, for somebody born on an unknown day of a month or year."""
    words, calendar = context.words, context.almanac.calendar(key)
    least, most = (elapsed(calendar, min(jdn, today), today)["years"] for jdn in (born[-1], born[0]))
    years = words.amounts(years=most)
    span = years if least == most else words("age-either", least=least, most=years)
    return words("age-in-calendar", span=span, calendar=words.calendar(key))


def _named(when: When | None, resolved: Resolved, context: Context) -> str:
    if when and when.calendar and not when.days:
        return written_form(resolved, context)
    return civil_day(context.almanac, context.words, resolved.jdn)


def elapsed(calendar: Calendar, first: int, last: int) -> dict[str, int]:
    """Whole years, then whole months, then days. A month is complete on its last day if it is too short."""
    start, end = calendar.from_jdn(first), calendar.from_jdn(last)

    def anniversary(year: int, month: int) -> int:
        days = calendar.month_days(year, month)
        return days[min(start.day, len(days)) - 1]

    def birth_month(year: int) -> tuple[int, int]:
        return year, min(start.month, max(calendar.months(year)))

    years = end.year - start.year - (anniversary(*birth_month(end.year)) > last)
    month, months = birth_month(start.year + years), 0
    while month != end[:2] and anniversary(*(following := calendar.add_months(*month, 1))) <= last:
        month, months = following, months + 1
    return {"years": years, "months": months, "days": last - anniversary(*month)}


def _hijri_basis(jdn: int, written: Resolved, context: Context) -> str:
    almanac, words = context.almanac, context.words
    date = almanac.hijri.from_jdn(jdn)
    basis = basis_label(almanac, words, date.year, date.month)
    if written.calendar == HIJRI or written.day is None:
        return words("convert-span-basis", basis=basis)
    return words("age-hijri-start", date=words.date(HIJRI, date), basis=basis)
