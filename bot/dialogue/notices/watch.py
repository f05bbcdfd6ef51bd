"""Notices that ask for somebody's word on the moon. None is longer than six lines."""

from bot.dialogue.answers.moon.forecast import verdict
from bot.dialogue.notices.telling import Telling
from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.hijri_notes import close_call
from bot.locales import Words
from bot.meaning.months import ChooseFirstDay, RecordMonth, Report, WithdrawMonth
from bot.meaning.subjects import Moon, Phase
from bot.meaning.when import On
from bot.model import Button, ChatKind, Reply
from bot.model.almanac import HIJRI, Almanac
from bot.model.sighting import AGREEING_GROUPS
from bot.schedule.months import evening_of_29th
from engine.sky.crescent import crescent_for

_WORTH_LOOKING = ("A", "B", "C", "D")


def for_chat(telling: Telling) -> Reply:
    almanac, words, chat, first_day = telling.almanac, telling.words, telling.chat.kind, telling.notice.day
    title, sky, look, start, doubt = _lines(almanac, words, first_day)
    profile, buttons = almanac.profile, _buttons(almanac, words, first_day, chat)
    if profile.second_language in (None, profile.language):
        return Reply(words.lines(title, sky, look, start, doubt, words("announce-ask", chat=chat)), buttons)
    # Two languages share the six lines.
    start = " ".join(filter(None, (start, doubt)))
    return Reply(words.lines(title, sky if words.language == profile.language else None, start), buttons)


def for_operator(telling: Telling) -> Reply:
    """The buttons give the operator's word for every chat of the authority."""
    words, authority, first_day = telling.words, telling.subscription.subject or "", telling.notice.day
    almanac = telling.almanac.of_authority(authority)
    title, sky, _, start, doubt = _lines(almanac, words, first_day)
    question = words("announce-ask-operator", authority=words.authority(authority))
    buttons = _buttons(almanac, words, first_day, ChatKind.PRIVATE, authority)
    return Reply(words.lines(question, title, sky, start, doubt), buttons)


def agreement(telling: Telling) -> Reply:
    words, authority, first_day = telling.words, telling.subscription.subject or "", telling.notice.day
    almanac = telling.almanac.of_authority(authority)
    year, month, _ = almanac.hijri.from_jdn(first_day + 14)
    recorded = almanac.deciding_word(year, month)
    text = words.lines(
        words(
            "announce-agreement",
            count=AGREEING_GROUPS,
            authority=words.authority(authority),
            month=words.month_year(HIJRI, year, month),
            day=civil_day(almanac, words, first_day),
        ),
        words("announce-agreement-against", day=civil_day(almanac, words, recorded.first_day)) if recorded else None,
        words("announce-agreement-waits"),
    )
    adopt = RecordMonth(Report.FIRST_DAY, first_day, authority, asked_on=almanac.day_of(telling.now))
    return Reply(text, [[Button(words("announce-adopt"), adopt)]])


def disagreement(telling: Telling) -> Reply:
    almanac, words, theirs, chat = telling.almanac, telling.words, telling.notice.day, telling.chat.kind
    year, month, _ = almanac.hijri.from_jdn(theirs + 14)
    ours, authority = almanac.hijri.to_jdn(year, month, 1), words.authority(almanac.authority)
    text = words.lines(
        words(
            "announce-differs",
            chat=chat,
            day=civil_day(almanac, words, theirs),
            authority=authority,
            month=words.month(HIJRI, month),
        ),
        words("announce-differs-here", day=civil_day(almanac, words, ours)),
    )
    if chat is ChatKind.CHANNEL or almanac.deciding_word(year, month) is None:
        return Reply(text)
    return Reply(text, [[Button(words("announce-follow", authority=authority), WithdrawMonth(ours))]])


def _lines(almanac: Almanac, words: Words, first_day: int) -> tuple[str, str | None, str | None, str, str | None]:
    """The title, the chance of seeing it, when to look, the first day, and whether that is a close call."""
    hijri, sited = almanac.hijri, almanac.sited()
    year, month, _ = hijri.from_jdn(first_day)
    last_month, day = hijri.add_months(year, month, -1), civil_day(almanac, words, first_day)
    title = words(
        "announce-watch-expected" if hijri.is_forecast(*last_month) else "announce-watch",
        month=words.month_year(HIJRI, year, month),
        last=words.month(HIJRI, last_month[1]),
    )
    sky = look = None
    if place := sited.place:
        crescent = crescent_for(place, evening_of_29th(almanac, year, month))
        sky = f"{words.city(place)}: {verdict(crescent, words)}"
        if crescent and crescent.zone and crescent.zone.letter in _WORTH_LOOKING:
            best, moonset = (words.time(at.astimezone(sited.zone)) for at in (crescent.best_time, crescent.moonset))
            look = words("announce-look", time=best, moonset=moonset)
    if hijri.is_forecast(year, month):
        start = words("announce-expected", month=words.month(HIJRI, month), day=day)
    else:
        start = words("announce-unless-you-decide", authority=words.authority(almanac.authority), day=day)
    return title, sky, look, start, close_call(almanac, words, year, month)


def _buttons(
    almanac: Almanac, words: Words, first_day: int, chat: ChatKind, authority: str | None = None
) -> list[list[Button]]:
    evening = evening_of_29th(almanac, *almanac.hijri.from_jdn(first_day)[:2])
    reports = [
        Button(words(f"announce-{report.name.lower()}"), RecordMonth(report, evening, authority))
        for report in (Report.SIGHTED, Report.NOT_SIGHTED)
    ]
    if chat is ChatKind.CHANNEL:  # whatever the others brought up would be posted to every subscriber
        return [reports]
    more = [Button(words("announce-choose"), ChooseFirstDay(authority))]
    if authority is None:
        more.append(Button(words("announce-crescent"), Moon(On(evening), Phase.CRESCENT, in_full=True)))
    return [reports, more]
