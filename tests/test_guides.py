"""The guides and the README show only what the bot really understands and says."""

import re
from pathlib import Path

import pytest

from bot.locales import LANGUAGES
from bot.locales.catalogue import FOLDER
from bot.model import Status

ROOT = Path(__file__).parent.parent
HOMES = {"en": "Lahore", "ur": "Lahore", "ar": "Cairo", "fa": "Tehran"}


def guide(language):
    return (ROOT / "docs" / "guide" / f"{language}.md").read_text("utf-8")


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_example_is_answered_and_the_quoted_reply_is_real(world, language):
    user, text = world.private(language=language), guide(language)
    user.say(f"/language {language}", f"/location {HOMES[language]}")
    question, *examples = re.findall(r"^(?:- )?`([^/`][^`]*)`", text, re.MULTILINE)
    assert [user.say(question).splitlines()[0]] == re.findall(r"^> (.*)", text, re.MULTILINE)
    assert len(examples) > 10
    for example in examples:
        user.say(example)
        assert (user.reply.status, user.reply.facts["intent"] != "none") == (Status.OK, True), example


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_button_that_is_named_exists(language):
    messages = "".join(file.read_text("utf-8") for file in (FOLDER / language).glob("*.ftl"))
    labels = re.findall(r"\*\*(.+?)\*\*", guide(language))
    assert labels
    assert [label for label in labels if f"= {label}\n" not in messages] == []


def test_the_readmes_conversation_is_real(lahori):
    shown = re.search(r"```text\n(> .*?)```", (ROOT / "README.md").read_text("utf-8"), re.DOTALL)[1]
    for turn in shown.strip().split("\n\n"):
        question, *reply = turn.splitlines()
        assert lahori.say(question.removeprefix("> ")).splitlines() == reply
