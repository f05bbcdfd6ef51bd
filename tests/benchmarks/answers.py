"""A whole answer through `taqwim ask --json`, beside dateparser's parsing alone; and how soon `taqwim ask` answers.

dateparser gives up at a message's first unknown word, which is quick, so only the dates that both read are compared.
It is told each one's language. Times are CPU time. Arguments name other files of phrases.
"""

import json
import os
import resource
import subprocess
import sys
import tempfile
import time
from datetime import date, timedelta
from itertools import product
from pathlib import Path
from random import Random

import dateparser
from babel.dates import format_date
from click.testing import CliRunner

from bot import cli
from tests.bot.reading.reading import HOMES, NOW, phrases

TAQWIM = Path(sys.executable).with_name("taqwim")
LAHORE = {"lat": 31.52, "lon": 74.36, "tz": "Asia/Karachi", "country": "PK"}
FIRST_QUESTIONS = ("14 August 1947 in hijri", "آج لاہور میں مغرب کب ہے", "متى رمضان")
DATES_IN_A_STYLE = 25
ROUNDS = 7
START_TARGET_S = 0.5


def lines_for(dates):
    questions = ({"text": text, "language": code, "now": NOW.isoformat(), "place": LAHORE} for text, code in dates)
    return "\n".join(map(json.dumps, questions))


def answer_all(lines):
    return CliRunner().invoke(cli.main, ["ask", "--json"], input=lines).stdout_bytes.splitlines()


def parse_all(dates):
    return [dateparser.parse(text, languages=[language]) for text, language in dates]


def written_dates():
    """As CLDR writes them. Few of the phrases are a date and nothing else."""
    random = Random(1)
    for language, style, _ in product(HOMES, ("medium", "long", "full"), range(DATES_IN_A_STYLE)):
        yield format_date(date(1950, 1, 1) + timedelta(random.randrange(30_000)), style, language), language


def read_by_both(rows):
    dates = [*((row["text"], row["lang"][:2]) for row in rows if "date" in row), *written_dates()]
    results = zip(dates, map(json.loads, answer_all(lines_for(dates))), parse_all(dates), strict=True)
    return [each for each, ours, theirs in results if theirs and (ours["intent"], ours["status"]) == ("convert", "ok")]


def warm_seconds(*works):
    """Each one's best round, the first only warming up. They take turns, so that a slow spell falls on all alike."""
    rounds = [[seconds(work) for work in works] for _ in range(1 + ROUNDS)]
    return [min(times) for times in zip(*rounds[1:], strict=True)]


def seconds(work):
    start = cpu_seconds()
    work()
    return cpu_seconds() - start


def cpu_seconds():
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def start_seconds(question):
    return warm_seconds(lambda: subprocess.run([TAQWIM, "ask", question], check=True, capture_output=True))[0]


def main():
    dates = read_by_both(phrases(*sys.argv[1:]))
    lines = lines_for(dates)
    times = warm_seconds(lambda: answer_all(lines), lambda: parse_all(dates))
    ours, peer = (each / len(dates) * 1000 for each in times)
    print(
        f"whole answer, {len(dates)} dates: {ours:.2f} ms; dateparser {peer:.2f} ms; ratio {ours / peer:.2f} (target 1)"
    )
    starts = [start_seconds(question) for question in FIRST_QUESTIONS]
    print(f"taqwim ask, start to exit: {', '.join(f'{s:.2f}' for s in starts)} s (target {START_TARGET_S})")
    return ours > peer or max(starts) > START_TARGET_S


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TAQWIM_DATABASE_URL"] = f"sqlite:///{folder}/absent.db"
        # An installed package has its bytecode, which here the round that warms up writes.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = folder
        sys.exit(main())
