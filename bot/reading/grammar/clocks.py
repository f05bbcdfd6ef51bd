"""Times of day."""

from dataclasses import replace

from bot.reading.chart import Match, rule
from bot.reading.grammar.parts import CLOCK, HOUR, Spoken
from bot.reading.words import Tag, Word


@rule(HOUR, "hour:#")
def hour(at: Match, hour: Word) -> Spoken | None:
    is_counted = at.after.has(Tag.MONTH, Tag.DEGREES) or (at.after.has(Tag.UNIT) and not at.after.has(Tag.OCLOCK))
    is_minutes = hour.gap.strip() in (":", ".", "/", "-") and at.before.digits
    is_rank = hour.digits and hour.has(Tag.ORDINAL)
    if hour.digits > 2 or (hour.number or 0) > 99 or is_counted or is_minutes or is_rank:
        return None
    return Spoken(hour.number or 0, is_marked=False)


@rule(HOUR, "hour:# minute:# second:#? fraction:#?")
def with_minutes(
    at: Match, hour: Word, minute: Word, second: Word | None = None, fraction: Word | None = None
) -> Spoken | None:
    has_colon = minute.gap.strip() == ":"
    if not (0 < hour.digits <= 2 and 0 < minute.digits <= 2 and (has_colon or (minute.gap, minute.digits) == (".", 2))):
        return None
    if (second and (second.gap, second.digits) != (":", 2)) or (fraction and not (second and fraction.gap == ".")):
        return None
    if not has_colon and (
        at.after.has(Tag.DEGREES, Tag.UNIT)
        or ("." in (hour.gap, at.after.gap) and (at.after.digits or at.before.digits))
    ):
        return None
    is_exact = has_colon and (hour.text.startswith("0") or (hour.number or 0) > 12)
    return Spoken(hour.number or 0, minute.number or 0, is_exact, has_colon)


@rule(HOUR, "HOUR part:fraction", "part:fraction HOUR")
def with_fraction(at: Match, hour: Spoken, part: Word) -> Spoken | None:
    if hour.minute or at.end - at.start > 2:
        return None
    hours, minutes = divmod(hour.hour * 60 + int(part.values(Tag.FRACTION)[0]), 60)
    return replace(hour, hour=hours or 12, minute=minutes)


@rule(HOUR, "minutes:# unit=minute? side:past_hour|to HOUR", "HOUR oclock? side:and|oclock minutes:# unit=minute")
def with_spoken_minutes(at: Match, hour: Spoken, minutes: Word, side: Word) -> Spoken | None:
    """Five past seven; ۷ و ده دقیقه."""
    count = minutes.number or 0
    if hour.minute or not 0 < count < 60 or (side.has(Tag.TO) and (count % 5 or count > 25)):
        return None
    hours, rest = divmod(hour.hour * 60 + (-count if side.has(Tag.TO) else count), 60)
    return Spoken(hours or 12, rest, is_marked=not side.has(Tag.TO))


@rule(CLOCK, "HOUR")
def clock(at: Match, hour: Spoken) -> Spoken | None:
    return hour if hour.is_marked else None


@rule(CLOCK, "at HOUR oclock?", "HOUR oclock")
def marked_clock(at: Match, hour: Spoken) -> Spoken | None:
    return None if at.after.gap in ("/", "-") and at.after.digits else replace(hour, is_marked=True)


@rule(CLOCK, "CLOCK of|in|filler* half:half_day", "half:half_day of|in_after? CLOCK", "HOUR half:half_day")
def with_half_day(at: Match, half: Word, clock: Spoken | None = None, hour: Spoken | None = None) -> Spoken | None:
    """Beside a bare number, ظهر is more likely the prayer."""
    spoken = clock or hour
    is_unsure = hour and (hour.hour > 12 or (half.doubtful and not at.after.has(Tag.CLOCK_OF)))
    if spoken is None or half.has(Tag.DAYS) or is_unsure:
        return None
    return Spoken(on_24_hours(spoken.hour, half.values(Tag.HALF_DAY)[0]), spoken.minute, is_exact=True)


def on_24_hours(hour: int, half: str) -> int:
    if hour > 12:
        return hour
    is_morning = half == "am" or (half == "night" and hour % 12 < 5) or (half == "noon" and 9 < hour < 12)
    return hour % 12 + (0 if is_morning else 12)
