"""Ways of saying a time of day that only an order needs, since a question seldom gives one."""

from bot.reading.chart import Match, rule
from bot.reading.grammar.parts import HOUR, Spoken
from bot.reading.reminders.cues import Cue, cued, ordered
from bot.reading.words import Tag, Word


def _plus(hour: Spoken, minutes: int, *, is_marked: bool = True) -> Spoken:
    hours, rest = divmod(hour.hour * 60 + hour.minute + minutes, 60)
    return Spoken(hours or 12, rest, is_marked=is_marked)


@rule(HOUR, "hour:# minutes:#")
def run_together(at: Match, hour: Word, minutes: Word) -> Spoken | None:
    """As in "seven fifteen", or "at 7 30"."""
    count, is_spoken = minutes.number or 0, not (hour.digits or minutes.digits)
    is_marked = at.before.has(Tag.AT) or at.after.has(Tag.HALF_DAY, Tag.OCLOCK)
    is_minutes = 10 <= count < 60 and count % 5 == 0 and minutes.gap == " " and not at.after.has(Tag.UNIT, Tag.MONTH)
    is_hour = 0 < (hour.number or 0) <= 12 and not hour.has(Tag.ORDINAL)
    is_clock = ordered(at) and is_hour and is_minutes and is_marked and (is_spoken or count > 12)
    return Spoken(hour.number or 0, count) if is_clock else None


@rule(HOUR, "HOUR and minutes:# unit=minute?")
def and_minutes(at: Match, hour: Spoken, minutes: Word) -> Spoken | None:
    """سبعة وعشرة. In digits, "8 and 10" are two hours."""
    count, has_unit = minutes.number or 0, at.words[-1].has(Tag.UNIT)
    is_minutes = has_unit or (count % 5 == 0 and (count > 12 or not minutes.digits) and at.before.has(Tag.AT))
    is_its_way = at.sentence.language in ("ar", "fa") and not at.after.has(Tag.UNIT, Tag.FRACTION, Tag.MONTH)
    is_its_way &= not (at.after.gap == ":" or at.words[1].gap == ":")  # 13:15 و 15:15
    return _plus(hour, count) if ordered(at) and is_its_way and is_minutes and 0 < count < 60 else None


@rule(
    HOUR,
    "HOUR remind=less minutes:# unit=minute?",
    "HOUR remind=short_of minutes:# unit=minute",
    "minutes:# unit=minute? remind=short_of HOUR",
    "HOUR oclock? minutes:# unit=minute? remind=short_of",
)
def less_minutes(at: Match, hour: Spoken, minutes: Word) -> Spoken | None:
    """سبعة إلا عشرة; سات بجنے میں دس منٹ; ده کم هفت."""
    count = minutes.number or 0
    is_counted = at.after.has(Tag.UNIT) and not cued(at.after, Cue.EVERY)
    return _plus(hour, -count) if 0 < count < 30 and hour.hour <= 24 and not is_counted else None
