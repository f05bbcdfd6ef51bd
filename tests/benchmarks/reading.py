"""How long the reader takes over the test phrases, and over the longest and hardest texts that it accepts.

Times are CPU time. Arguments name other files of phrases.
"""

import statistics
import sys
import time
import tracemalloc
from random import Random

from bot.cli import collect_less_often
from bot.reading import read
from bot.reading.reader import MAX_CHARS
from tests.bot.reading.hard_texts import OPENINGS, REPEATED
from tests.bot.reading.reading import HOMES, listed_words, phrases, reading, situation

USUAL_TARGET_MS = 10
LONGEST_TARGET_MS = 200
MEMORY_TARGET_MB = 10
ROUNDS = 3


def milliseconds(text, chat):
    started = time.process_time()
    read(text, chat)
    return (time.process_time() - started) * 1000


def megabytes(text, chat):
    tracemalloc.start()
    read(text, chat)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 1e6


def filled(text):
    return text[:MAX_CHARS]


def long_texts(rows, random):
    """Each by its name, with its language. The jumbles are new at every call, so no cache has met their words."""
    for opening in OPENINGS:
        for piece in REPEATED:
            yield f"{opening}{piece!r} repeated", "en", filled(opening + piece * MAX_CHARS)
        for language in HOMES:
            texts = [row["text"] for row in rows if row["lang"].startswith(language)]
            letters = [letter for letter in "".join(texts) if letter.isalpha()]
            pools = {
                "phrases": texts,
                "listed words": sorted(listed_words(language)),
                "made-up words": ["".join(random.choices(letters, k=random.randint(3, 9))) for _ in range(1000)],
            }
            for name, pool in pools.items():
                yield f"{opening}{name} ({language})", language, filled(" ".join(random.choices(pool, k=MAX_CHARS)))


def main():
    collect_less_often()
    rows, random = phrases(*sys.argv[1:]), Random(1)
    chats = {language: situation(language, city) for language, city in HOMES.items()}
    for row in rows:  # loads the vocabularies and the index of cities, as a running bot has
        read(row["text"], chats[row["lang"][:2]])
    usual = [milliseconds(row["text"], chats[row["lang"][:2]]) for row in rows]
    median, slow = statistics.median(usual), statistics.quantiles(usual, n=100)[-1]
    print(f"{len(rows)} phrases: median {median:.2f} ms, 99% in {slow:.1f} ms (target {USUAL_TARGET_MS})")

    last = reading("maghrib in Lahore tomorrow")
    chats = {language: situation(language, city, last) for language, city in HOMES.items()}
    times, texts = {}, {}
    for _ in range(ROUNDS):
        for name, language, text in long_texts(rows, random):
            texts[name] = text, chats[language]
            times.setdefault(name, []).append(milliseconds(*texts[name]))
    slowest = sorted(times, key=lambda name: min(times[name]), reverse=True)[:10]
    worst, memory = min(times[slowest[0]]), max(megabytes(*texts[name]) for name in slowest)
    print(f"{len(texts)} texts of {MAX_CHARS} characters, by the best of {ROUNDS} rounds:")
    print(f"  the slowest, {slowest[0]}: {worst:.0f} ms (target {LONGEST_TARGET_MS})")
    print(f"  most memory among the {len(slowest)} slowest: {memory:.1f} MB (target {MEMORY_TARGET_MB})")
    return slow > USUAL_TARGET_MS or worst > LONGEST_TARGET_MS or memory > MEMORY_TARGET_MB


if __name__ == "__main__":
    sys.exit(main())
