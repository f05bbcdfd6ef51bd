"""A month, a year or a run of days, in the other calendars."""

from bot.dialogue.context import Context
from bot.dialogue.wording.cautions import month_in_doubt
from bot.dialogue.wording.hijri_notes import basis_label
from bot.dialogue.wording.shown_calendars import shown_calendars
from bot.dialogue.wording.whens import reading_notes, written_form
from bot.meaning.questions import NOTATIONS, WhichDay
from bot.meaning.subjects import Explain, MonthCalendar
from bot.meaning.when import HIJRI, Dated
from bot.model import Button, Reply
from bot.resolving import Resolved


def in_order(targets: tuple[str, ...], source: str | None, shown: list[str]) -> list[str]:
    """The answer first: the calendars asked for, or else one that the date was not written in. Then the source."""
    if source is None:
        return list(dict.fromkeys((*targets, *shown)))
    others = [key for key in shown if key not in (*targets, source)]
    if source == "julian":
        others.sort(key=lambda key: key != "gregorian")
    elif source == "solar_hijri":
        others.sort(key=lambda key: key == HIJRI)
    return list(dict.fromkeys((*(targets or others[:1]), source, *others)))


def answer(question: WhichDay, resolved: Resolved, style_notes: list[str], context: Context) -> Reply:
    words, almanac, days, own = context.words, context.almanac, resolved.days, resolved.calendar
    targets = tuple(target for target in question.targets if target not in NOTATIONS)
    shown = [key for key in shown_calendars(almanac, days[0]) if almanac.calendar(key).covers(days[-1])]
    keys = [key for key in in_order(targets, own, shown) if key != own] or [own]

    def run(key: str) -> str:
        start, end = (words.date(key, almanac.calendar(key).from_jdn(jdn)) for jdn in (days[0], days[-1]))
        text = words("convert-span", first=start, last=end)
        is_lunar = key == HIJRI or (resolved.months and HIJRI not in keys and key == keys[0])
        return f"{text} ({_basis(resolved, context)})" if is_lunar else text

    lines = [
        f"{written_form(resolved, context)}: {run(keys[0])}",
        " · ".join(map(run, keys[1:])) or None,
        words("convert-span-length", length=words.amounts(days=len(days)), weekday=words.weekday(days[0])),
    ]
    notes = [*reading_notes(question.when, context), *style_notes] or [
        *filter(None, [month_in_doubt(resolved, context)])
    ]
    this = Dated(own, resolved.year, resolved.month)
    if resolved.month:
        button = Button(words("common-month"), MonthCalendar(this, where=question.where))
    else:
        button = Button(words("common-working"), Explain(when=this, where=question.where))
    return Reply(words.lines(*lines, *notes), [[button]], summary=[line for line in (lines[0], *notes) if line])


def _basis(resolved: Resolved, context: Context) -> str:
    """That of its less certain end."""
    hijri = context.almanac.hijri
    months = [(month.year, month.month) for month in resolved.months]
    months = months or [hijri.from_jdn(jdn)[:2] for jdn in (resolved.jdn, resolved.days[-1])]
    forecast = (month for month in months if hijri.is_forecast(*month))
    return basis_label(context.almanac, context.words, *next(forecast, months[0]))
