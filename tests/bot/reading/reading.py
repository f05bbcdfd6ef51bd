"""Reads and answers a text as a chat would, on Monday 21 December 2026 at noon."""

import json
from datetime import datetime
from functools import cache
from pathlib import Path

from bot.dialogue import router
from bot.dialogue.context import Context
from bot.model import Memory, Profile
from bot.model.almanac import Almanac
from bot.reading import Situation, detect_language, read
from bot.reading.words.vocabulary import languages, vocabulary
from engine.places import find_cities

NOW = datetime.fromisoformat("2026-12-21T12:00:00+05:00")
HOMES = {"ur": "Lahore", "ar": "Riyadh", "fa": "Tehran", "en": "London"}


@cache
def city_named(name):
    return find_cities(name)[0].place


def situation(language="en", city=None, last=None, awaiting=None, now=NOW):
    profile = Profile(language=language, place=city_named(city) if city else None)
    return Situation(Almanac(profile, placeless_zone=NOW.tzinfo), now, Memory(last, awaiting))


def reading(text, language=None, **circumstances):
    return read(text, situation(language or detect_language(text) or "en", **circumstances))


def reply_in(chat, request):
    """`chat` is a situation. Nothing is stored."""
    return router.answer(request, Context(chat.almanac.profile, chat.almanac, chat.now, memory=chat.memory))


def answer(text, language=None, **circumstances):
    chat = situation(language or detect_language(text) or "en", **circumstances)
    return reply_in(chat, read(text, chat))


def phrases(*others):
    """Model-written messages with model-labelled meanings, or those of other files in the same format."""
    files = [*map(Path, others)] or sorted(Path(__file__).with_name("phrases").glob("*.jsonl"))
    return [json.loads(line) for file in files for line in file.read_text("utf-8").splitlines()]


def listed_words(*only):
    """In those languages, or else in all."""
    vocabularies = map(vocabulary, only or languages())
    return {key for known in vocabularies for initial in known.initials for key in known.shelf(initial).entries}
