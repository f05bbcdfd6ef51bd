"""For the features that still take a flat request."""

from bot.dialogue.context import Context
from bot.dialogue.wording import whens
from bot.meaning.released.questions import when_of
from bot.model import When
from bot.resolving import Resolved


def resolve(when: When | None, context: Context) -> Resolved:
    return context.resolve(when_of(when))


def reading_notes(when: When | None, resolved: Resolved, context: Context) -> list[str]:
    return whens.reading_notes(when_of(when), context, with_year=True)
