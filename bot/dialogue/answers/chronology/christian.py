"""Easter, and the cycles by which old documents date a Christian year."""

from dataclasses import replace

from bot.dialogue.answers.chronology.subject import Subject, year_of
from bot.dialogue.answers.old_style import old_style
from bot.dialogue.context import Context, RefusalError
from bot.dialogue.facts import day_facts
from bot.meaning.subjects import Chronology, Fact
from bot.meaning.when import Unit, Whole
from bot.model import Reply
from engine.calendars import GREGORIAN, GREGORIAN_REFORM_JDN, JULIAN
from engine.calendars.chronology import FIRST_EASTER_YEAR, cycles, dominical_letters, easter


def easter_sunday(request: Chronology, context: Context) -> Reply:
    """With no year it is the next Easter."""
    words, subject = context.words, _christian_year(request, context)
    rules = (JULIAN, GREGORIAN) if request.fact is Fact.ORTHODOX_EASTER else (GREGORIAN, JULIAN)
    if request.when is None and (easter(rules[0], subject.year) or 0) < context.today:
        subject = replace(subject, year=subject.year + 1)
    found = {rule: jdn for rule in rules if (jdn := easter(rule, subject.year))}
    if not found:
        raise RefusalError(words("chronology-before-easter", year=FIRST_EASTER_YEAR))
    style, lines = old_style(request.where, words), []
    if style and len(found) > 1 and (kept := found[JULIAN]) < style.adoption.jdn:
        own = words.on_weekday(kept, words.date(JULIAN.key, JULIAN.from_jdn(kept)))
        there = words("chronology-easter-there", julian=own, date=words.date(GREGORIAN.key, GREGORIAN.from_jdn(kept)))
        elsewhere = words("chronology-easter-elsewhere", day=words.day(found[GREGORIAN]))
        reply = subject.reply(there, *style.notes(), elsewhere)
        return replace(reply, facts={"day": day_facts(kept, context.almanac)})
    for rule, jdn in found.items():
        dates = {"day": words.day(jdn), "julian": words.date(JULIAN.key, JULIAN.from_jdn(jdn))}
        lines.append(words(f"chronology-easter-{rule.key if len(found) > 1 else 'unreformed'}", **dates))
    return replace(subject.reply(*lines), facts={"day": day_facts(next(iter(found.values())), context.almanac)})


def year_cycles(request: Chronology, context: Context) -> Reply:
    words, subject = context.words, _christian_year(request, context)
    if subject.days[0] < GREGORIAN_REFORM_JDN:
        subject = replace(subject, calendar=JULIAN)
    year, is_gregorian = subject.year, subject.calendar is GREGORIAN
    julian_letters = words.ltr(dominical_letters(JULIAN, year))
    return subject.reply(
        words(
            "chronology-cycles",
            year=subject.name,
            letters=words.ltr(dominical_letters(subject.calendar, year)),
            **cycles(year)._asdict(),
        ),
        words("chronology-julian-letters", letters=julian_letters) if is_gregorian else None,
    )


def _christian_year(request: Chronology, context: Context) -> Subject:
    """For a year of another calendar, the Gregorian one in which most of it falls."""
    subject = year_of(replace(request, when=request.when or Whole(Unit.YEAR)), context)
    if subject.calendar in (GREGORIAN, JULIAN):
        return subject
    return replace(subject, calendar=GREGORIAN, year=GREGORIAN.from_jdn(subject.days[len(subject.days) // 2]).year)
