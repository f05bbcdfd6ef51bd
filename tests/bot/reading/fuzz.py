"""Fuzzes the reader, and the resolver and dialogue behind it. Needs `pip install atheris`.

    python -m tests.bot.reading.fuzz -max_total_time=600

Each input is a chat of up to three messages, so that follow-ups meet real last questions. Nothing may raise, every
reply has words, and every tree survives being written down, as a button or a chat's memory is.
"""

import sys
from dataclasses import replace
from datetime import datetime
from functools import partial

import atheris

with atheris.instrument_imports(include=["bot.reading", "bot.resolving"]):
    import bot.reading.reminders.deciding  # noqa: F401  (the reader imports it late)
    from bot.reading import detect_language, read

from bot.cli.question import Question
from bot.cli.rehearsal import rehearse, scratch_database
from bot.meaning.codec import decode, encode
from bot.model import Intent
from bot.reading.words.vocabulary import languages
from tests.bot.reading.reading import HOMES, NOW, listed_words, phrases, reply_in, situation

# Random bytes seldom spell a word, so most of the input picks among real phrases and words that the reader knows.
PHRASES = {code: [row["text"] for row in phrases() if row["lang"].startswith(code)] for code in languages()}
WORDS = {code: [word for text in texts for word in text.split()] for code, texts in PHRASES.items()}
LISTED = {code: sorted(key for key in listed_words(code) if len(key) < 12) for code in languages()}
FIGURES = "0 0th 1 2 5 12 13 24 29 30 31 32 99 622 1403 1445 2027 5785 9999 99999 999999999999 5:40 25:61 1/2/3 6.30 -1 + , ?".split()  # noqa: E501, SIM905
COMMANDS = "remind explain times location sighted undo announce calendar timetable occasion age moon qibla convert mosque ics settings language".split()  # noqa: E501, SIM905
INSTANTS = [NOW, *map(datetime.fromisoformat, ("2027-02-08T19:00+05:00", "2027-03-28T00:30Z", "2027-06-21T23:50Z"))]
STORED = {Intent.REMIND, Intent.REMINDERS, Intent.SETTINGS, Intent.SIGHTING, Intent.MOSQUE, Intent.MATCH_MOSQUE}
MOST_MESSAGES = 3
MOST_CHANGES = 6


def message(source, language):
    """A phrase, a command or nothing, with some words put in or replaced."""
    pick, number = source.PickValueInList, source.ConsumeIntInRange
    words = pick([pick(PHRASES[language]), pick(PHRASES[language]), f"/{pick(COMMANDS)}", ""]).split()
    for _ in range(number(0, MOST_CHANGES)):
        pool = pick([WORDS[language], WORDS[language], LISTED[language], LISTED["en"], FIGURES, FIGURES, None])
        at = number(0, len(words))
        words[at : at + number(0, 1)] = [pick(pool) if pool else source.ConsumeUnicodeNoSurrogates(4)]
    return " ".join(words)


def converse(texts, chat, database):
    is_stored = False
    for text in texts:
        detect_language(text)
        request = read(text, chat)
        assert decode(encode(request)) == request
        reply = reply_in(chat, request)
        assert reply.text or reply.attachment
        chat = replace(chat, memory=reply.memory or chat.memory)
        is_stored |= request.intent in STORED or chat.memory.awaiting is not None
    if is_stored:  # only a chat with a database carries out an order, or keeps a place
        rehearse(Question(texts[-1], chat.now, chat.almanac.profile, tuple(texts[:-1])), database)


def try_one(database, data):
    source = atheris.FuzzedDataProvider(data)
    language, now = source.PickValueInList(list(languages())), source.PickValueInList(INSTANTS)
    city = source.PickValueInList([HOMES[language], HOMES[language], "Tromsø", None])
    texts = [message(source, language) for _ in range(source.ConsumeIntInRange(1, MOST_MESSAGES))]
    try:
        converse(texts, situation(language, city, now=now), database)
    except Exception as error:
        error.add_note(f"{texts} in {language}, from {city}, at {now}")
        raise


if __name__ == "__main__":
    with scratch_database(()) as scratch:
        atheris.Setup([sys.argv[0], "-len_control=0", "-max_len=128", *sys.argv[1:]], partial(try_one, scratch))
        atheris.Fuzz()
