"""Recording when a month began."""

from dataclasses import replace
from datetime import timedelta

from bot.dialogue.context import Context
from bot.dialogue.months import confirming
from bot.dialogue.months.choosing import objection, offer_days
from bot.dialogue.months.speaker import OPEN_DAYS, Speaker
from bot.dialogue.notices.months import announcement
from bot.locales import Words
from bot.meaning.months import RecordMonth, Report, WithdrawMonth
from bot.model import Button, Memory, Reply, Sighting, Word
from bot.model.almanac import HIJRI, Almanac
from bot.schedule.moments import crescent_exists, maghrib
from bot.schedule.months import announced_elsewhere, evening_of_29th
from engine.months import AUTHORITIES, MonthStart, default_authority

_DAYS_TO_FIRST = {Report.SIGHTED: 1, Report.NOT_SIGHTED: 2, Report.FIRST_DAY: 0}
_WATCH_BUTTON_DAYS = 3
_AFTERNOON = timedelta(hours=6)


def record(request: RecordMonth, speaker: Speaker) -> Reply:
    context, words, report = speaker.context, speaker.words, request.report
    day = _latest_evening(context) if request.day is None else request.day
    age_days = context.today - day
    if context.tapped and report is not Report.FIRST_DAY and not -1 <= age_days <= _WATCH_BUTTON_DAYS:
        raise context.stale_button()
    if not -_WATCH_BUTTON_DAYS <= age_days <= OPEN_DAYS:
        return offer_days(speaker, words("sighting-bad-date"))
    start = _start_on(day + _DAYS_TO_FIRST[report], context)
    if request.day is None and not _is_clear(report, day, start, context):
        return offer_days(speaker, words("sighting-not-the-29th"))
    if report is Report.SIGHTED and not crescent_exists(context.almanac, day):
        return offer_days(speaker, words("sighting-no-crescent"))
    if why := objection(start, speaker):
        return offer_days(speaker, why)
    if _is_weighty(request, start, speaker) and (question := confirming.question(request, start, speaker)):
        return question
    owner = None if speaker.authority else context.chat.id
    almanac = speaker.say(Sighting(context.almanac.authority, *start, Word[report.name], context.now, owner))
    return replace(_receipt(start, almanac, speaker), memory=Memory())


def _latest_evening(context: Context) -> int:
    """Tonight after Maghrib; and on the afternoon of the 29th, when word may come from further east."""
    is_29th = context.almanac.hijri.from_jdn(context.today).day == 29
    from_when = maghrib(context.almanac, context.today) - (_AFTERNOON if is_29th else timedelta())
    return context.today if context.said_at >= from_when else context.today - 1


def _is_clear(report: Report, evening: int, start: MonthStart, context: Context) -> bool:
    """A bare command is taken at its word on the 29th, and "sighted" also an evening either side."""
    return abs(evening - evening_of_29th(context.almanac, start.year, start.month)) <= (report is Report.SIGHTED)


def _start_on(first_day: int, context: Context) -> MonthStart:
    """Of the month whose reckoned start is nearest."""
    year, month, _ = context.almanac.hijri.from_jdn(first_day + 14)
    return MonthStart(year, month, first_day)


def _is_weighty(request: RecordMonth, start: MonthStart, speaker: Speaker) -> bool:
    """One tap answers what a notice has just asked about an open month, unless other chats follow this one."""
    if request.asked_on is None:
        return confirming.moves_begun_month(start, speaker)
    is_fresh = speaker.authority is not None or speaker.context.today <= request.asked_on
    is_open = is_fresh and speaker.almanac.hijri.is_forecast(start.year, start.month)
    return speaker.followers > 0 or (not is_open and confirming.moves_begun_month(start, speaker))


def _receipt(start: MonthStart, almanac: Almanac, speaker: Speaker) -> Reply:
    context, words = speaker.context, speaker.words
    undo = [[Button(words("sighting-undo"), WithdrawMonth(start.jdn, speaker.authority))]]
    month, day = words.month_year(HIJRI, start.year, start.month), speaker.day(start.jdn)
    authority = words.authority(almanac.authority)
    if speaker.authority:
        for_all = words("sighting-for-all", month=month, day=day, authority=authority)
        return Reply(words.lines(for_all, *_reach(speaker.authority, words)), undo)
    theirs = announced_elsewhere(almanac, start.year, start.month)
    differs = words("sighting-differs", authority=authority, day=speaker.day(theirs)) if theirs else None
    if speaker.is_subscribed():
        # A channel's subscribers need the announcement, not the receipt. Its admin undoes from the channel's menu.
        text = words.lines(words("sighting-for-chat", month=month, day=day), differs)
        return Reply(text, undo, toast=speaker.is_in_public)
    # No subscription will post the announcement, so the reply is the announcement.
    reply = announcement(almanac, words, start.year, start.month, context.chat.kind, context.now)
    if speaker.is_in_public:
        return replace(reply, buttons=())
    return replace(reply, text=words.lines(reply.text, differs), buttons=undo)


def _reach(authority: str, words: Words) -> list[str]:
    """Which chats a body's word moves, since its country's code stands for it."""
    country = authority[:2]
    if authority == country or default_authority(country) != authority:
        return []
    others = [words.authority(key) for key in AUTHORITIES if key.startswith(f"{country}-") and key != authority]
    lines = [words("sighting-default-of", authority=words.country(country), code=country)]
    return [*lines, words("sighting-not-for", others=words.join(others))] if others else lines
