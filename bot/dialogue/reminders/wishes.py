"""From a request to the reminders that it means, or to the reason why it cannot be kept."""

from dataclasses import replace

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.reminders import hours
from bot.dialogue.reminders.describing import described
from bot.dialogue.reminders.pinning import pinned
from bot.dialogue.wording.mosque import no_jamaat
from bot.meaning.days import EVERY_DAY, FASTS, During, Eves, Moved, NamedDays, Starts, Weekdays, every
from bot.meaning.jamaat import Congregation
from bot.meaning.leaning import floats
from bot.meaning.moments import At, Clock, EndOf, Jamaat, Moment, Now, Sign
from bot.meaning.reminders import BareHour, DayPart, Remind, Sometime, Topic
from bot.meaning.schedules import Layers, anchored, layers, moved, offset, on_day, unmoved
from bot.meaning.when import TODAY, Dated, Days, Named, Night, Whole
from bot.model import MAX_REMINDER_CHARS, ChatKind, Memory, Reply, Status
from bot.model.reminder import Reminder
from bot.resolving import Standpoint, resolve
from bot.resolving.days import extent
from bot.schedule import finished, next_notice
from bot.schedule.reminders import FASTING_TIMES, days_from
from engine.days import FRIDAY, MONDAY, THURSDAY

_MOST_OFFSET_MIN = 12 * 60
_MOST_TIMES = 24
_FURTHEST_DAYS = 100 * 366
_TOPIC_DAYS = {Topic.FRIDAY: every(FRIDAY), Topic.OCCASION: Eves(), Topic.FAST: every(MONDAY, THURSDAY)}
_HELD_ON = {Congregation.JUMUAH: every(FRIDAY), Congregation.TARAWIH: FASTS}


class AskBackError(RefusalError):
    """Ends a feature early with a question, or any other reply that has more than a text."""

    def __init__(self, reply: Reply) -> None:
        super().__init__(reply.text, reply.status)
        self.reply = reply


def standpoint(context: Context) -> Standpoint:
    return Standpoint(context.almanac, context.today, context.now)


def is_some_day_of(days: Days | None, context: Context) -> bool:
    """Whether it is a week or a month, such as "next week", of which a single task needs one day."""
    is_period = isinstance(days, During) and isinstance(days.span, Whole | Dated)
    return is_period and isinstance(days, During) and len(resolve(days.span, standpoint(context)).days) > 1


def daily_jamaats(context: Context) -> list[Congregation]:
    """Those of the five prayers whose times the chat's mosque gives."""
    held = dict.fromkeys(jamaat.congregation for jamaat in context.almanac.jamaats(context.today))
    return [which for which in held if which.start == which]


def with_each_jamaat(request: Remind, context: Context) -> Remind:
    """ "Before every jamaat" is before each of those that are known."""
    anchor, minutes = anchored(request.times[0]) if len(request.times) == 1 else (None, 0)
    if anchor != Jamaat():
        return request
    if not (known := daily_jamaats(context)):
        raise AskBackError(replace(no_jamaat(context, None), status=Status.INVALID))
    return replace(request, times=tuple(offset(Jamaat(which), minutes) for which in known))


def check(request: Remind, context: Context) -> None:
    """Refuses what no place and no answer to a question could mend."""
    words = context.words
    if request.text and len(request.text) > MAX_REMINDER_CHARS:
        raise RefusalError(words("remind-too-long", limit=MAX_REMINDER_CHARS, length=len(request.text)))
    if len(request.times) > (1 if request.topic else _MOST_TIMES):
        raise RefusalError(words("common-unkept_schedule"))
    for anchor, minutes in map(anchored, request.times):
        if not _is_time_of_day(anchor):
            raise RefusalError(words("common-unkept_schedule"))
        if isinstance(anchor, Now) and not 0 < minutes < _FURTHEST_DAYS * hours.DAY_MIN:
            raise RefusalError(words("common-bad_time"))
        if not isinstance(anchor, Now) and abs(minutes) > _MOST_OFFSET_MIN:
            raise RefusalError(words("remind-bad-minutes", limit=_MOST_OFFSET_MIN // 60))
    if request.days and not _has_floating_day(request.days):
        _check_days(pinned(request.days, standpoint(context), context.today), context)


def wished(request: Remind, context: Context) -> list[Reminder]:
    """One, unless its times keep to different days, as sehri and Fajr do."""
    request = _with_usual(request, context)
    times: dict[Days, list[Moment]] = {}
    for moment in request.times:
        days, at = _placed(moment, request, context)
        times.setdefault(days, []).append(at)
    return [_reminder(days, each, request, context) for days, each in times.items()]


def _is_time_of_day(anchor: Moment) -> bool:
    match anchor:
        case At(Sign(), None) | EndOf(day=None) | Jamaat(Congregation(), None) | Clock(day=None):
            return True
    return isinstance(anchor, BareHour | Sometime | Now)


def _with_usual(request: Remind, context: Context) -> Remind:
    """With its topic, and the days and the time that go with that."""
    topic, days = request.topic, request.days
    core = unmoved(layers(days).core)[0] if days else None
    if topic is None and request.text is None and names_occasion(days) and not request.times[1:]:
        is_at_prayer = any(isinstance(anchored(moment)[0], At | Jamaat | EndOf) for moment in request.times)
        topic = None if is_at_prayer or request.wakes else Topic.OCCASION
    if topic is Topic.TIMES and not request.times and context.chat.kind is not ChatKind.PRIVATE:
        topic = Topic.TOMORROWS_TIMES  # by 06:00 a group has missed Fajr
    if topic:
        days = days or _TOPIC_DAYS.get(topic, EVERY_DAY)
    if topic is Topic.FAST and days and not isinstance(layers(days).core, Moved):
        days = Moved(days, -1)
    usual = Sometime(DayPart.NIGHT) if topic is None and _is_night(core, context) else Clock(hours.USUAL_TIMES[topic])
    filled = replace(request, topic=topic, days=days, times=request.times or (usual,))
    is_vague = all(isinstance(moment, Sometime) for moment in request.times)
    if is_vague and ((request.wakes and topic is None) or _has_just_passed(filled, context)):
        question = context.words("remind-ask-time")
        raise AskBackError(Reply(question, status=Status.AMBIGUOUS, memory=Memory(request, "time")))
    return filled


def _has_just_passed(request: Remind, context: Context) -> bool:
    """Whether it is for today, at a usual time that is over."""
    at, _ = hours.exact(request.times[0], request, None)
    local = context.now.astimezone(context.almanac.zone)
    return request.days == During(TODAY) and isinstance(at, Clock) and at.at <= local.time()


def names_occasion(days: Days | None) -> bool:
    match unmoved(layers(days).core)[0] if days else None:
        case Eves() | NamedDays() | Starts(NamedDays()) | During(Named()):
            return True
        case During(span):
            return isinstance(getattr(span, "origin", None), Named)
    return False


def _is_night(core: Days | None, context: Context) -> bool:
    match core:
        case During(Night() | Named() as span):
            return resolve(span, standpoint(context)).is_night
        case NamedDays(key):
            return bool((named := context.almanac.named_days.get(key)) and named.night)
    return False


def _placed(moment: Moment, request: Remind, context: Context) -> tuple[Days, Moment]:
    """The days and the exact time of one of the request's times."""
    almanac, days, (anchor, minutes) = context.almanac, request.days, anchored(moment)
    if isinstance(anchor, Now):
        due = hours.after_wait(minutes, context.said_at, context.now).astimezone(almanac.zone)
        return on_day(almanac.day_of(due)), Clock(due.time())
    is_next = days is None or days == During(TODAY)
    at, shift = hours.exact(moment, request, context.said_at.astimezone(almanac.zone) if is_next else None)
    if isinstance(anchor, Jamaat) and anchor.congregation:
        at = _known_jamaat(at, anchor.congregation, context)
        if held_on := _HELD_ON.get(anchor.congregation):
            days = held_on if days in (None, EVERY_DAY) else days
    if anchor in FASTING_TIMES and days in (None, EVERY_DAY) and not request.once:
        days = FASTS
    if request.once or (days is None and isinstance(anchored(at)[0], Clock)):
        return _next_day(days or EVERY_DAY, at, request, context), at
    if days == During(TODAY) and _is_still_last_night(at, context):
        return on_day(context.today - 1), at
    return (Moved(days, shift) if days and shift else days or EVERY_DAY), at


def _known_jamaat(at: Moment, which: Congregation, context: Context) -> Moment:
    """Where no mosque gives its time, Jumu'ah is when Dhuhr begins."""
    probe = Reminder.of(EVERY_DAY, [at]).parts[0]
    if context.almanac.mosque and next_notice(probe, context.almanac, context.now):
        return at
    if which is Congregation.JUMUAH:
        return offset(At(Sign.DHUHR), anchored(at)[1])
    raise AskBackError(replace(no_jamaat(context, which), status=Status.INVALID))


def _next_day(days: Days, at: Moment, request: Remind, context: Context) -> Days:
    probe = Reminder.of(pinned(days, standpoint(context), context.today), [at]).parts[0]
    notice = next_notice(probe, context.almanac, context.said_at)
    return on_day(notice.day if notice else context.today)


def _is_still_last_night(at: Moment, context: Context) -> bool:
    """After midnight, "tonight" is the night that began yesterday."""
    return next_notice(Reminder.of(on_day(context.today - 1), [at]).parts[0], context.almanac, context.now) is not None


def _reminder(days: Days, times: list[Moment], request: Remind, context: Context) -> Reminder:
    words, almanac, at = context.words, context.almanac, standpoint(context)
    today = Reminder.of(on_day(at.today), times)
    start = at.today + all(finished(part, almanac, context.said_at) for part in today.parts)

    def made(at: Standpoint) -> Reminder:
        fixed = pinned(days, at, start)
        return Reminder.of(
            fixed if request.topic is Topic.FAST else _plainly(fixed), times, request.topic, request.text
        )

    def is_over(reminder: Reminder) -> bool:
        return all(finished(part, almanac, context.now) for part in reminder.parts)

    reminder = made(at)
    if _has_floating_day(days) and is_over(reminder):
        reminder = made(replace(at, today=at.today + 1))
    _check_days(reminder.days, context)
    if is_over(reminder):
        raise RefusalError(words.lines(words("remind-past"), described(reminder, context)))
    return reminder


def _plainly(days: Days) -> Days:
    """The day before every Monday is every Sunday."""
    shape = layers(days)
    core, by = unmoved(shape.core)
    if isinstance(core, Weekdays):
        return Layers(
            every(*((day + by) % 7 for day in core.weekdays)), shape.among, shape.but, shape.first, shape.last
        ).days
    return replace(shape, core=moved(core, by)).days


def _has_floating_day(days: Days) -> bool:
    return isinstance(days, During) and floats(days.span)


def _check_days(days: Days, context: Context) -> None:
    words, at = context.words, standpoint(context)
    first, last = extent(days, at)
    if first and first > at.today + _FURTHEST_DAYS:
        raise RefusalError(words("remind-too-far"))
    if last and last < at.today - 1:
        raise RefusalError(words("remind-past"))
    if next(days_from(days, at.today - 1, at), None) is None:
        raise RefusalError(words("remind-never"))
