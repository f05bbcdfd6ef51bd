"""What is said of a time once it is found: its day and place, its cautions and its facts."""

from dataclasses import replace

from bot.dialogue.answers.prayer_times import upcoming
from bot.dialogue.answers.prayer_times.eid import eid_notes
from bot.dialogue.answers.prayer_times.found import Found, UnknownJamaatError, day_of, on_day
from bot.dialogue.answers.prayer_times.notes import caveats
from bot.dialogue.answers.prayer_times.sheet import FAST, OF_THE_NIGHT
from bot.dialogue.context import Context
from bot.dialogue.facts import day_facts
from bot.dialogue.wording.cautions import hedged, month_in_doubt
from bot.dialogue.wording.mosque import jamaat_name, no_jamaat
from bot.dialogue.wording.nights import TONIGHT, evening_at_hand
from bot.dialogue.wording.whens import civil_days, day_name, name_of, reading_notes
from bot.meaning.jamaat import Congregation
from bot.meaning.moments import At, EndOf, Jamaat, Sign
from bot.meaning.trees import first
from bot.model import Reply
from bot.resolving import Resolved
from bot.resolving.standpoint import by_its_date


def heading(what: str, found: Found, context: Context) -> str:
    """Names the place and the day too, so that the first line can stand alone."""
    words, asked = context.words, day_of(found.moment)
    day = day_name(found.jdn, context)
    if found.name in OF_THE_NIGHT or (isinstance(found.moment, EndOf) and found.name == Sign.FAJR.key):
        civil = civil_days(range(found.jdn, found.jdn + 1), context)
        is_tonight = found.jdn == context.day_now or (found.jdn == context.day_now - 1 == evening_at_hand(context))
        day = words("prayer-tonight") if is_tonight else words("prayer-night-after", date=civil)
    if asked and asked != TONIGHT:
        resolved = context.resolve(asked)
        is_that_day = len(resolved.days) == 1 and (resolved.jdn == found.jdn or resolved.is_night)
        name = name_of(asked, resolved, context) if is_that_day else None
        day = hedged(words.commas([name, day]) if name else day, resolved, context)
    elif (lunar := _lunar_day(found, context)) is not None:
        day = hedged(day, lunar, context)
    return words("prayer-answer", what=what, city=words.city(context.place), day=day)


def _lunar_day(found: Found, context: Context) -> Resolved | None:
    """The day of an Eid prayer or of the first tarawih, which the asker left to the calendar."""
    almanac, which = context.almanac, found.moment.congregation if isinstance(found.moment, Jamaat) else None
    if which not in (Congregation.EID, Congregation.TARAWIH) or which is None or almanac.is_held(which, found.jdn - 1):
        return None
    return by_its_date(almanac.hijri, found.jdn + (which is Congregation.TARAWIH))


def cautions(found: Found, context: Context) -> list[str]:
    """What could change what the reader does, the gravest first."""
    words, asked = context.words, day_of(found.moment)
    lines: list[str | None] = [*eid_notes(context, found.jdn)] if found.name in FAST else []
    if found.sheet and found.name:
        lines += caveats(context.almanac, found.sheet, found.name)
    if asked:
        resolved = context.resolve(asked)
        name = name_of(asked, resolved, context)
        lines.append(words("prayer-one-day-of", span=name) if name and len(resolved.days) > 1 else None)
        lines += [month_in_doubt(resolved, context), *reading_notes(asked, context)]
    return [line for line in lines if line]


def facts(found: Found, context: Context) -> dict[str, object]:
    """The keys of `taqwim ask --json`."""
    sheet = found.sheet if found.sheet and found.sheet.jdn == found.jdn else None
    if sheet is None and any(first(kind, found.moment) for kind in (At, EndOf, Jamaat)):
        sheet = upcoming.sheet_of(context, found.jdn)
    times = sheet.facts([found.name] if found.name else []) if sheet else {}
    at = {"at": found.at.isoformat(timespec="minutes")} if found.at else {}
    return {"day": day_facts(found.jdn, context.almanac), **times, **at}


def unknown_jamaat(error: UnknownJamaatError, context: Context) -> Reply:
    """With the time from which it can be held, which is what we do know."""
    words, moment, jdn = context.words, error.moment, error.jdn
    which = moment.congregation
    if which and not context.almanac.is_held(which, jdn):
        return Reply(words("prayer-not-held", jamaat=jamaat_name(words, which), day=day_name(jdn, context)))
    reply = no_jamaat(context, which)
    if which is None:
        return reply
    start = on_day(At(Sign(which.start), moment.day), jdn, context)
    unknown, *how_to_tell = reply.text.splitlines()
    text = words.lines(unknown, heading(start.said(context), start, context), *how_to_tell)
    return replace(reply, text=text, facts=facts(start, context))
