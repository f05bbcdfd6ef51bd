"""Which days a month can have begun on, given the speaker's other words."""

from bot.dialogue.months.speaker import Speaker
from bot.meaning.months import RecordMonth, Report
from bot.model import Button, Reply, Status
from bot.model.almanac import HIJRI
from engine.months import ImpossibleMonthError, MonthStart, check_starts

_LAST_DAYS_FROM = 27


def objection(start: MonthStart, speaker: Speaker) -> str | None:
    words, others = speaker.words, (word.start for word in speaker.standing_words)
    try:
        check_starts(speaker.almanac.authority, [*(other for other in others if other[:2] != start[:2]), start])
    except ImpossibleMonthError as error:
        if error.other is None:
            return words("sighting-far-from-moon", day=speaker.day(start.jdn))
        month = words.month(HIJRI, error.other.month)
        return words("sighting-clash", day=speaker.day(start.jdn), month=month, other_day=speaker.day(error.other.jdn))
    return None


def offer_days(speaker: Speaker, why: str | None = None) -> Reply:
    """`why` says what was wrong with the word that was given."""
    words, hijri, today = speaker.words, speaker.almanac.hijri, speaker.context.today
    if why and speaker.is_in_public and speaker.context.tapped:
        return Reply(why, status=Status.INVALID, toast=True)
    year, month, day = hijri.from_jdn(today)
    year, month = hijri.add_months(year, month, day >= _LAST_DAYS_FROM)
    reckoned = hijri.to_jdn(year, month, 1)
    buttons = [
        [Button(speaker.day(jdn), RecordMonth(Report.FIRST_DAY, jdn, speaker.authority))]
        for jdn in range(reckoned - 2, min(reckoned + 3, today + 3))
        if not objection(MonthStart(year, month, jdn), speaker)
    ]
    text = words.lines(why, words("sighting-which-day", month=words.month_year(HIJRI, year, month)))
    return Reply(text, buttons, Status.AMBIGUOUS)
