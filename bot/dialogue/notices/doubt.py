"""What a notice says of a day that may or may not be a fast, and the buttons that settle it."""

from bot.dialogue.notices.telling import Telling
from bot.meaning.months import ChooseFirstDay, RecordMonth, Report
from bot.model import Button, ChatKind
from bot.schedule.doubt import doubt_on, possible_starts
from bot.schedule.moments import maghrib


def condition(telling: Telling, jdn: int, event: str) -> str | None:
    """The first line of an alert for that day's "sehri_end" or "iftar"."""
    doubt = doubt_on(telling.almanac, jdn)
    return telling.words(f"doubt-{doubt}", event=event) if doubt else None


def day_note(telling: Telling, jdn: int) -> str | None:
    """For a daily post about that day."""
    doubt = doubt_on(telling.almanac, jdn)
    return telling.words(f"doubt-day-{doubt}") if doubt else None


def settling_buttons(telling: Telling, jdn: int) -> list[list[Button]]:
    """Each is offered only where its answer leaves one first day."""
    almanac, words, doubt = telling.almanac, telling.words, doubt_on(telling.almanac, jdn)
    if doubt is None or telling.now < maghrib(almanac, jdn - 1):
        return []
    starts, today = possible_starts(almanac, almanac.hijri.from_jdn(jdn).year, doubt.month), almanac.day_of(telling.now)
    answers = {Report.SIGHTED: starts[0] == jdn, Report.NOT_SIGHTED: starts[-1] == jdn + 1}
    row = [
        Button(words(f"doubt-{report.name.lower()}"), RecordMonth(report, jdn - 1, asked_on=max(jdn, today)))
        for report, is_clear in answers.items()
        if is_clear
    ]
    # In a channel the list of days would be posted to every subscriber.
    if len(row) < len(answers) and telling.chat.kind is not ChatKind.CHANNEL:
        row.append(Button(words("announce-set-first-day"), ChooseFirstDay()))
    return [row] if row else []
