"""`taqwim ask`: answers without a chat. Nothing is stored."""

import json
import re
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import replace
from datetime import UTC, datetime
from functools import cache, partial
from io import BufferedReader
from pathlib import Path
from typing import cast

import click

from bot.cli.question import Question, parse_question
from bot.dialogue import router
from bot.dialogue.context import Context
from bot.locales import LANGUAGES
from bot.model import Profile, Reply, Sighting, Status, StorageError
from bot.model.almanac import Almanac
from bot.paths import database_url
from bot.reading import Situation, detect_language, read
from bot.terminal.files import save_attachment

Sightings = Callable[[str], tuple[Sighting, ...]]
Answering = Callable[[Question], tuple[Reply, str]]

# Some readers end a line at these, and a user's text may hold them.
_LINE_ENDS = re.compile("[\x85\u2028\u2029]")
_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("text", nargs=-1)
@click.option(
    "--json", "as_json", is_flag=True, help="Answer in JSON. Without TEXT, read JSON Lines from standard input."
)
@click.option("--language", type=click.Choice(LANGUAGES), help="The reply's language. By default, the question's.")
def ask(text: tuple[str, ...], as_json: bool, language: str | None) -> None:
    """Answer one question, such as: taqwim ask 14 August 1947 in hijri"""
    if not text and not as_json:
        raise click.UsageError("Give a question, or --json to read questions from standard input.")
    recorded = _recorded_months()
    sightings = cache(lambda authority: tuple(each for each in recorded if each.authority == authority))
    if not text:
        _answer_lines(sightings, recorded)
        return
    profile = Profile(language or "en", language_chosen=language is not None)
    reply, language = answer_question(Question(" ".join(text), datetime.now().astimezone(), profile), sightings)
    if as_json:
        sys.stdout.write(_as_json(as_answer(reply, language)))
        return
    click.echo(reply.text)
    if reply.attachment:
        click.echo(save_attachment(reply.attachment))


def answer_question(question: Question, sightings: Sightings) -> tuple[Reply, str]:
    """The reply and its language."""
    profile, now = question.profile, question.now
    if not profile.language_chosen:
        profile = replace(profile, language=detect_language(question.text, profile.language) or profile.language)
    almanac = Almanac(profile, sightings, now.tzinfo or UTC, now)
    request = read(question.text, Situation(almanac, now))
    return router.answer(request, Context(profile, almanac, now)), profile.language


def as_answer(reply: Reply, language: str) -> dict[str, object]:
    facts = {key: dict(value) if isinstance(value, Mapping) else value for key, value in reply.facts.items()}
    return {"intent": None, "status": reply.status.value, "language": language, "text": reply.text, **facts}


def _answer_lines(sightings: Sightings, recorded: Sequence[Sighting]) -> None:
    with ExitStack() as stack:

        @cache
        def in_a_chat() -> Answering:
            from bot.cli.rehearsal import rehearse, scratch_database  # Only a chat needs SQLAlchemy.

            return partial(rehearse, database=stack.enter_context(scratch_database(recorded)))

        def answer(question: Question) -> tuple[Reply, str]:
            return answer_question(question, sightings) if question.before is None else in_a_chat()(question)

        for lines in _lines_at_hand():
            sys.stdout.writelines(_as_json(_answer_line(line, answer)) for line in lines)
            sys.stdout.flush()


def _answer_line(line: str, answer: Answering) -> dict[str, object]:
    try:
        question = parse_question(line)
    except ValueError as error:
        return {"status": Status.ERROR.value, "text": str(error)}
    try:
        return as_answer(*answer(question))
    except Exception as error:  # One line's failure must not cost the lines after it their answers.
        return {"status": Status.ERROR.value, "text": f"The question could not be answered ({type(error).__name__})."}


def _lines_at_hand() -> Iterator[list[str]]:
    """As many as have come, so that output is flushed before each wait for more and not after each line."""
    source = cast("BufferedReader", sys.stdin.buffer)
    while chunk := source.read1():
        whole = chunk if chunk.endswith(b"\n") else chunk + source.readline()
        yield [line.decode(errors="replace") for line in whole.splitlines()]


def _as_json(answer: dict[str, object]) -> str:
    return _LINE_ENDS.sub(lambda end: f"\\u{ord(end[0]):04x}", _encode(answer)) + "\n"


def _recorded_months() -> Sequence[Sighting]:
    url = database_url()
    scheme, _, path = url.partition(":///")
    if scheme == "sqlite" and not Path(path).expanduser().exists():
        return ()
    from bot.store import read_sightings  # SQLAlchemy takes longer to import than the answer does to find.

    try:
        return read_sightings(url)
    except StorageError as error:
        raise click.ClickException(str(error)) from None
