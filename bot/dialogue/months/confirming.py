"""Asking whether a tap was meant. A post keeps its buttons, and a stray tap on one must not move a month."""

from dataclasses import replace

from bot.dialogue.months.speaker import Speaker
from bot.meaning.months import LeaveMonth, RecordMonth, WithdrawMonth
from bot.model import Button, Memory, Reply, Status
from bot.model.almanac import HIJRI
from engine.months import MonthStart

_CONFIRM_WITHIN_S = 600
_TAP_AGAIN_WITHIN_S = 120


def moves_begun_month(start: MonthStart, speaker: Speaker) -> bool:
    """Whether it changes the first day, and the month has begun by the old one or the new."""
    reckoned = speaker.almanac.hijri.to_jdn(start.year, start.month, 1)
    return start.jdn != reckoned and min(start.jdn, reckoned) <= speaker.context.today


def question(request: RecordMonth | WithdrawMonth, start: MonthStart, speaker: Speaker) -> Reply | None:
    """None if the request was typed, or has been confirmed. `start` is the one that it would bring about."""
    context, words = speaker.context, speaker.words
    if not context.tapped or _is_confirmed(request, speaker):
        return None
    month, reckoned = words.month(HIJRI, start.month), speaker.almanac.hijri.to_jdn(start.year, start.month, 1)
    if reckoned == start.jdn:
        asking = words("sighting-confirm", month=month, day=speaker.day(start.jdn))
    else:
        asking = words("sighting-confirm-move", month=month, old=speaker.day(reckoned), day=speaker.day(start.jdn))
    followers = words("sighting-followers", count=speaker.followers) if speaker.followers else None
    confirmed = replace(request, confirmed_at_s=int(context.now.timestamp()))
    if speaker.is_in_public:
        # A pop-up has no buttons, and holds 200 characters.
        text = words.lines(asking, words("sighting-tap-again"), followers)
        return Reply(text, status=Status.AMBIGUOUS, toast=True, memory=Memory(confirmed))
    buttons = [[Button(words("sighting-yes"), confirmed), Button(words("sighting-no"), LeaveMonth())]]
    return Reply(words.lines(asking, followers), buttons, Status.AMBIGUOUS)


def _is_confirmed(request: RecordMonth | WithdrawMonth, speaker: Speaker) -> bool:
    asked_at_s, within_s, last = request.confirmed_at_s, _CONFIRM_WITHIN_S, speaker.context.memory.request
    if speaker.is_in_public and isinstance(last, type(request)) and replace(last, confirmed_at_s=None) == request:
        asked_at_s, within_s = last.confirmed_at_s, _TAP_AGAIN_WITHIN_S
    return asked_at_s is not None and 0 <= speaker.context.now.timestamp() - asked_at_s <= within_s
