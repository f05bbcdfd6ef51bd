"""Which of two answers is the longer, the greater or the earlier, and by how much."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Any

from bot.dialogue.context import Context
from bot.dialogue.wording.cautions import is_guessed
from bot.dialogue.wording.labels import labels, place_name
from bot.dialogue.wording.whens import day_name
from bot.meaning.moments import NOW, Sign
from bot.meaning.questions import Age, Question, WhatTime, WhichDay
from bot.meaning.trees import first, walk
from bot.meaning.when import Named, When
from bot.model import Reply

_Answered = Sequence[tuple[Question, Reply]]
_MINUTE = timedelta(minutes=1)


def comparison(pair: _Answered, context: Context) -> str | None:
    """None for answers that have no measure in common."""
    if (measured := _measured(pair)) is None:
        return None
    words, (kind, lead, is_in_days) = context.words, measured
    gap = words.amounts(days=abs(lead)) if is_in_days else words.duration(abs(lead) * _MINUTE)
    by, name = _set_apart(pair, 0 if lead > 0 else 1, context)
    verdict = words(f"answer-{kind if lead else 'same'}", by=by, name=name, gap=gap)
    is_unsure = any(_is_forecast(question, context) for question, _ in pair)
    return words("answer-expected", text=verdict.rstrip(".۔")) if is_unsure and is_in_days else verdict


def _is_forecast(question: Question, context: Context) -> bool:
    days = (part for part in vars(question).values() if isinstance(part, When))
    return any(map(is_guessed, filter(None, map(context.visiting(question.where).resolve_if_any, days))))


def _measured(pair: _Answered) -> tuple[str, int, bool] | None:
    """In what they differ, by how much the first has more of it, and whether that is in days or in minutes."""
    (question, one), (_, other) = pair
    match one.facts, other.facts:
        case {"minutes": int(mine)}, {"minutes": int(theirs)}:
            return "longer", mine - theirs, False
        case {"count": int(mine)}, {"count": int(theirs)}:
            return "more", mine - theirs, True
        case {"at": str(early)}, {"at": str(late)}:
            at, then = datetime.fromisoformat(early), datetime.fromisoformat(late)
            on_the_clock = (then.replace(tzinfo=None) - at.replace(tzinfo=None)) // _MINUTE
            if all(isinstance(each, WhatTime) and each.moment == NOW for each, _ in pair):
                return "ahead", -on_the_clock, False
            if one.facts.get("place") == other.facts.get("place") and _signs(pair[0][0]) == _signs(pair[1][0]):
                return "earlier", on_the_clock - 24 * 60 * (_jdn(other) - _jdn(one)), False
            return "earlier", (then - at) // _MINUTE, False
        case {"day": _}, {"day": _} if isinstance(question, WhichDay | Age):
            return "earlier", _jdn(other) - _jdn(one), True
    return None


def _signs(question: Question) -> list[Sign]:
    return [value for node in walk(question) for value in vars(node).values() if isinstance(value, Sign)]


def _jdn(reply: Reply) -> int:
    day: Any = reply.facts["day"]
    return int(day["jdn"])


def _set_apart(pair: _Answered, index: int, context: Context) -> tuple[str, str]:
    """Whether one differs from the other by its place, its day or its subject; and the name of that."""
    (question, reply), (rival, its_reply) = pair[index], pair[1 - index]
    if question.where != rival.where and (name := place_name(question.where, context)):
        return "place", name
    named, other = first(Named, question), first(Named, rival)
    if named and not (other and other.key == named.key) and _signs(question) == _signs(rival):
        return "subject" if isinstance(question, WhichDay) else "date", context.words.occasion(named.key)
    if "at" in reply.facts and _signs(question) == _signs(rival) and _jdn(reply) != _jdn(its_reply):
        return "day" if abs(_jdn(reply) - context.day_now) <= 1 else "date", day_name(_jdn(reply), context)
    return "subject", labels([question, rival], context)[0]
