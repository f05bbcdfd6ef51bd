"""`/settings` and `/language`."""

from bot.meaning import Request
from bot.meaning.released.settings import spelled_out
from bot.meaning.settings import SetLanguage
from bot.reading.situation import Situation
from bot.reading.words import Tag, sentence_of
from engine.places import fold


def settings(rest: str) -> Request:
    """Reads "[NAME [VALUE...]]"."""
    name, *values = fold(rest).split() or [""]
    return spelled_out(name or None, values)


def language(rest: str, situation: Situation) -> Request:
    """Takes a code, or a language's name in any of ours."""
    named = sentence_of(rest, situation.almanac.profile.language).all_of(Tag.LANGUAGE)
    return SetLanguage(next(iter((*named, *fold(rest).split())), None))
