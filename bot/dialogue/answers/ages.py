"""How old somebody is, in each of the reader's calendars."""

from dataclasses import replace

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.facts import day_facts
from bot.dialogue.wording.civil_day import civil_calendar
from bot.dialogue.wording.hijri_notes import basis_label
from bot.dialogue.wording.whens import reading_notes, written_form
from bot.meaning.leaning import floats
from bot.meaning.questions import Age, Interval
from bot.meaning.when import HIJRI, On, Unit
from bot.model import Button, Memory, Reply, Status
from bot.resolving.counting import elapsed


def answer(question: Age, context: Context) -> Reply:
    words, almanac = context.words, context.almanac
    if question.born is None or floats(question.born):
        return Reply(words("age-ask"), status=Status.AMBIGUOUS, memory=Memory(replace(question, born=None), "date"))
    born, on = context.resolve(question.born), context.resolve(question.on)
    if born.jdn > on.jdn:
        raise RefusalError(words("age-not-born", date=written_form(born, context)))
    wanted = dict.fromkeys(filter(None, (question.calendar, born.calendar, civil_calendar(almanac, on.jdn), HIJRI)))
    keys = [
        key for key in wanted if key == question.calendar or all(map(almanac.calendar(key).covers, (born.jdn, on.jdn)))
    ]
    keys = keys[: 1 if born.month is None and not question.calendar else 3]
    lines = [
        words("age-in-calendar", span=_age(key, born.days, on.jdn, context), calendar=words.calendar(key))
        for key in keys
    ]
    since = written_form(born, context)
    if HIJRI in keys and born.calendar != HIJRI and born.day:
        date = almanac.hijri.from_jdn(born.jdn)
        since = (
            f"{since} ({words.commas([words.date(HIJRI, date), basis_label(almanac, words, date.year, date.month)])})"
        )
    between = words("age-from-to", first=since, last=written_form(on, context))
    in_days = Interval(On(born.jdn), On(on.jdn), Unit.DAY, where=question.where)
    return Reply(
        words.lines(*lines, between, *reading_notes(question.born, context)),
        [[Button(words("answer-in-days"), in_days)]] if len(born.days) == 1 else [],
        facts={"day": day_facts(born.jdn, almanac)},
    )


def _age(key: str, born: range, today: int, context: Context) -> str:
    """Only whole years, for somebody born on an unknown day of a month or year."""
    words, calendar = context.words, context.almanac.calendar(key)
    if len(born) == 1:
        return words.amounts(**elapsed(calendar, born[0], today))
    least, most = (elapsed(calendar, min(jdn, today), today)["years"] for jdn in (born[-1], born[0]))
    years = words.amounts(years=most)
    return years if least == most else words("age-either", least=least, most=years)
