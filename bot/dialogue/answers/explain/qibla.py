"""The qibla by whichever of the ten rules applies, beside the great circle."""

from bot.dialogue.answers.explain.sheet import Sheet, beside, sheet_reply
from bot.dialogue.answers.qibla import turn_line
from bot.dialogue.context import Context
from bot.locales import Words
from bot.meaning.subjects import Explain
from bot.model import Reply
from engine.prayer import qibla
from engine.workings import ten_rules, work

METHODS = ("ten_rules",)


def answer(request: Explain, context: Context) -> Reply:
    words, place = context.words, context.place
    working = work(ten_rules(place.lat, place.lon))
    exact = qibla(place.lat, place.lon).bearing_deg
    by_hand = working.result.bearing_deg
    heading = words("explain-qibla-heading", place=words.place(place), direction=_bearing(words, exact))
    ending = [
        *beside(words, _bearing(words, by_hand), _bearing(words, exact)),
        None if by_hand is None else turn_line(words, by_hand),
    ]
    return sheet_reply(Sheet(heading, working.steps, ending), METHODS[0], (), request, context)


def _bearing(words: Words, bearing_deg: float | None) -> str:
    if bearing_deg is None:
        return words("explain-no-bearing")
    return words("explain-direction", bearing=words.degrees(round(bearing_deg, 2) % 360, 2))
