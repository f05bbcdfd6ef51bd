"""A day's times, with its jamaats. The further times, and what all of them rest on, are behind "More"."""

from dataclasses import replace

from bot.dialogue.answers.prayer_times import further, upcoming
from bot.dialogue.answers.prayer_times.eid import eid_notes
from bot.dialogue.answers.prayer_times.notes import caveats, footer, precaution_note, rules_line
from bot.dialogue.answers.prayer_times.sheet import FAST, Sheet, covered_day
from bot.dialogue.context import Context
from bot.dialogue.facts import day_facts
from bot.dialogue.wording import offers
from bot.dialogue.wording.day_lines import day_lines
from bot.dialogue.wording.mosque import jamaat_name, source_line
from bot.dialogue.wording.whens import reading_notes, written_form
from bot.locales import Words
from bot.meaning.questions import DayTimes, View
from bot.meaning.subjects import Explain, Timetable, Worked
from bot.meaning.when import HIJRI, Dated, On
from bot.model import Button, Reply
from bot.model.almanac import RAMADAN, Almanac


def answer(question: DayTimes, context: Context) -> Reply:
    words, almanac, asked = context.words, context.almanac, context.resolve(question.day or On(context.day_now))
    sheet = upcoming.sheet_of(
        context, covered_day(context.today if context.today in asked.days else asked.jdn, context)
    )
    dates, city = day_lines(almanac, words, sheet.jdn), words.city(context.place)
    lines: list[str | None]
    if question.view is View.DISLIKED:
        heading = words("prayer-answer", what=words("prayer-disliked"), city=city, day=dates[0])
        lines = [heading, *further.disliked_lines(sheet), further.definition(sheet, "disliked")]
    else:
        lines = [
            words("prayer-heading", city=city, region=context.place.country or ""),
            " · ".join(dates if question.view is View.MORE else dates[:2]),
            "",
            *_times(almanac, sheet, fasting=question.view is View.MORE),
            "",
            *(_coming(sheet, context) if sheet.jdn == context.day_now else ()),
            *((*further.further_lines(sheet), "") if question.view is View.MORE else ()),
            *(eid_notes(context, sheet.jdn) if almanac.in_ramadan(sheet.jdn) else ()),
            *_grounds(almanac, sheet, in_full=question.view is View.MORE),
            rules_line(words, sheet.day) if question.school and question.view is View.TABLE else None,
        ]
    text = words.lines(
        *lines,
        words("prayer-one-day-of", span=written_form(asked, context)) if len(asked.days) > 1 else None,
        *reading_notes(question.day, context),
    )
    extras = further.further_names(sheet) if question.view is View.MORE else []
    facts = {"day": day_facts(sheet.jdn, almanac), **sheet.facts(extras)}
    return Reply(text, _buttons(question, sheet.jdn, context), facts=facts, in_place=context.tapped)


def times_lines(almanac: Almanac, words: Words, jdn: int) -> list[str]:
    """A day's times, for a message that has its own heading and dates."""
    sheet = Sheet(words, jdn, almanac.prayers(jdn))
    grounds = _grounds(almanac, sheet)
    return [*_times(almanac, sheet), *(("", *grounds) if grounds else ())]


def _times(almanac: Almanac, sheet: Sheet, *, fasting: bool = False) -> list[str]:
    """A jamaat stands beside its prayer; one that is held only on some days has a line of its own."""
    words, rows, own_lines = sheet.words, sheet.timetable(), []
    for jamaat in almanac.jamaats(sheet.jdn):
        clock = words.time(jamaat.at)
        if (name := jamaat.congregation.value) in rows:
            rows[name] = words("answer-with-jamaat", row=rows[name], time=clock)
        else:
            own_lines.append(f"{jamaat_name(words, jamaat)}: {clock}")
    fast = ["", *sheet.rows(FAST)] if fasting or almanac.in_ramadan(sheet.jdn) else []
    return [*rows.values(), *own_lines, *fast]


def _grounds(almanac: Almanac, sheet: Sheet, *, in_full: bool = False) -> list[str]:
    words, day = sheet.words, sheet.day
    notes = [*caveats(almanac, sheet), source_line(almanac, words, sheet.jdn)]
    if in_full:
        notes += [precaution_note(words, day), None if day.printed else footer(words, day)]
    return list(dict.fromkeys(note for note in notes if note))


def _coming(today: Sheet, context: Context) -> list[str]:
    """The next prayer, and on an evening of Ramadan the sehri that is ahead."""
    words = context.words
    sheet, name = upcoming.next_prayer(context, today)
    at, key = sheet.instant(name), "prayer-next-tomorrow" if sheet.jdn > today.jdn else "prayer-next"
    assert at is not None
    following = words(key, name=sheet.label(name), time=sheet.clock(name))
    lines = [f"{following} · {words('prayer-left', duration=upcoming.rounded(context, at, name))}"]
    if upcoming.is_evening(context, today) and context.almanac.in_ramadan(today.jdn + 1):
        tomorrow = upcoming.sheet_of(context, today.jdn + 1)
        lines.append(words("prayer-sehri-tomorrow", time=tomorrow.clock("sehri_end")))
        lines += eid_notes(context, tomorrow.jdn)
    return [*lines, ""]


def _buttons(question: DayTimes, jdn: int, context: Context) -> list[list[Button]]:
    words, almanac, where = context.words, context.almanac, question.where
    here, is_more = replace(question, day=On(jdn)), question.view is View.MORE
    more = Button(
        words("prayer-less" if is_more else "prayer-more"), replace(here, view=View.TABLE if is_more else View.MORE)
    )
    month = Dated(HIJRI, almanac.hijri.from_jdn(jdn).year, RAMADAN) if almanac.in_ramadan(jdn) else On(jdn)
    onward = [Button(words("prayer-timetable"), Timetable(month, where=where))]
    if context.place == context.profile.place:  # reminders follow the saved place
        onward += offers.remind_of_time(None, context)
    before, after = (replace(here, day=On(jdn + step)) for step in (-1, 1))
    return [
        [Button(words("common-previous-day"), before), more, Button(words("common-next-day"), after)],
        onward,
        [Button(words("common-working"), Explain(Worked.PRAYER_TIMES, On(jdn), where=where))],
        *offers.keep_school(question.school, context),
    ]
