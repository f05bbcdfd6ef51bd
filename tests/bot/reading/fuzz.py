"""Fuzzes the reader: `python -m tests.bot.reading.fuzz -max_total_time=600`. Needs `pip install atheris`."""

import sys

import atheris

with atheris.instrument_imports(include=["bot.reading"]):
    from bot.reading import detect_language, read

from bot.model import FlatRequest, Intent, When
from tests.bot.reading.reading import listed_words, phrases, situation

# Random bytes seldom spell a word, so most of the input picks from words that the reader knows.
PIECES = sorted(
    {word for row in phrases() for word in row["text"].split()} | {key for key in listed_words() if len(key) < 8}
)
FIGURES = "0 1 2 5 12 13 24 29 30 31 32 99 622 1403 1445 2027 5785 99999 5:40 25:61 1/2/3 6.30 -1 +".split()  # noqa: SIM905
COMMANDS = "remind explain times location sighted calendar timetable occasion age moon convert mosque ics".split()  # noqa: SIM905
SITUATIONS = [
    situation(language, city, last, awaiting)
    for language, city in (("en", None), ("ur", "Lahore"), ("ar", "Cairo"), ("fa", "Kabul"))
    for last, awaiting in (
        (None, None),
        (FlatRequest(Intent.CONVERT, When()), None),
        (FlatRequest(Intent.OCCASION, occasion="ashura"), None),
        (FlatRequest(Intent.PRAYER_TIMES), "place"),
        (FlatRequest(Intent.CONVERT, When("hijri", 1445, 9, 30)), None),
        (FlatRequest(Intent.REMIND), "time"),
        (FlatRequest(Intent.REMIND, text="call"), "date"),
    )
]


def read_one(data):
    source = atheris.FuzzedDataProvider(data)
    chosen = source.PickValueInList(SITUATIONS)
    text = f"/{source.PickValueInList(COMMANDS)} " if source.ConsumeIntInRange(0, 3) == 0 else ""
    while source.remaining_bytes():
        kind = source.ConsumeIntInRange(0, 7)
        text += source.PickValueInList(PIECES if kind > 2 else FIGURES) + " " if kind else source.ConsumeUnicode(4)
    detect_language(text)
    try:
        read(text, chosen)
    except Exception as error:
        error.add_note(repr(text))
        raise


if __name__ == "__main__":
    atheris.Setup(sys.argv, read_one)
    atheris.Fuzz()
