"""The time of day of a reminder, where the request left it vague or left it out."""

from datetime import datetime, time, timedelta

from bot.meaning.moments import At, Clock, Moment, Offset, Sign
from bot.meaning.reminders import BareHour, DayPart, Remind, Sometime, Topic
from bot.meaning.schedules import anchored, offset

DAY_MIN = 24 * 60
USUAL_TIMES = {
    None: time(9),
    Topic.TIMES: time(6),
    Topic.TOMORROWS_TIMES: time(21),
    Topic.FRIDAY: time(9),
    Topic.OCCASION: time(15),
    Topic.FAST: time(20),
}
PART_TIMES = {
    DayPart.MORNING: time(9),
    DayPart.NOON: time(13),
    DayPart.AFTERNOON: time(15),
    DayPart.EVENING: time(17),
    DayPart.NIGHT: time(20),
}
PART_HOURS = {
    DayPart.MORNING: range(3, 12),
    DayPart.NOON: range(11, 16),
    DayPart.AFTERNOON: range(12, 18),
    DayPart.EVENING: range(16, 23),
    DayPart.NIGHT: (*range(18, 24), *range(5)),
}

_HALF_DAY_MIN = DAY_MIN // 2
_USUAL_SEHRI_WARNING_MIN = 30
_LEAST_SEHRI_WARNING_MIN = 5  # at the very end it would be no warning at all
_ERRANDS_FROM = time(7)
_SOON_MIN = 4 * 60


def minute_of(at: time | datetime) -> int:
    return at.hour * 60 + at.minute


def clock_at(minute: int) -> Clock:
    return Clock(time(*divmod(minute % DAY_MIN, 60)))


def other_half(at: time) -> Clock:
    return clock_at(minute_of(at) + _HALF_DAY_MIN)


def nearer_half(hour: BareHour, other: time) -> Clock:
    def distance(clock: Clock) -> int:
        apart = abs(minute_of(clock.at) - minute_of(other))
        return min(apart, DAY_MIN - apart)

    return min(Clock(hour.at), other_half(hour.at), key=distance)


def in_other_half(clock: Clock, part: DayPart) -> Clock | None:
    """ "I meant in the evening" keeps the hour, if that is then in the evening."""
    other = other_half(clock.at)
    return other if other.at.hour in PART_HOURS[part] else None


def exact(moment: Moment, request: Remind, now: datetime | None) -> tuple[Moment, int]:
    """It, and how many days that moves the reminder. `now`, which is local, is given if the next such time is meant."""
    anchor, minutes = anchored(moment)
    match anchor:
        case BareHour():
            anchor = _likely_half(anchor, request, now)
        case Sometime(DayPart.MORNING) if request.topic is Topic.TIMES:
            anchor = Clock(USUAL_TIMES[Topic.TIMES])
        case Sometime(part):
            anchor = Clock(PART_TIMES[part])
        case At(Sign.SEHRI) if minutes <= 0:
            minutes = (
                min(minutes, -_LEAST_SEHRI_WARNING_MIN) if isinstance(moment, Offset) else -_USUAL_SEHRI_WARNING_MIN
            )
    if isinstance(anchor, Clock):
        total = minute_of(anchor.at) + minutes
        return clock_at(total), total // DAY_MIN
    return offset(anchor, minutes), 0


def after_wait(minutes: int, since: datetime, now: datetime) -> datetime:
    """To the nearest minute, and still ahead even if the message had to wait."""
    due = max(since + timedelta(minutes=minutes, seconds=30), now + timedelta(minutes=1))
    return due.replace(second=0, microsecond=0)


def _likely_half(hour: BareHour, request: Remind, now: datetime | None) -> Clock:
    """People are woken in the morning and run errands by day, unless the other half is close at hand."""
    morning, evening = Clock(hour.at), other_half(hour.at)
    is_early = (request.wakes or request.topic is Topic.TIMES) and hour.at.hour > 0
    usual = morning if is_early or hour.at >= _ERRANDS_FROM else evening
    if now is None:
        return usual

    def wait_min(clock: Clock) -> int:
        return (minute_of(clock.at) - minute_of(now) - 1) % DAY_MIN

    sooner = min(morning, evening, key=wait_min)
    is_plausible = wait_min(sooner) < _SOON_MIN or (sooner == evening and not is_early)
    return sooner if is_plausible else usual
