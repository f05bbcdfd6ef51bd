"""The vocabularies of orders about reminders."""

import tomllib
from pathlib import Path

import pytest

from bot.locales import LANGUAGES
from bot.reading import reminders
from bot.reading.reminders.cues import Cue

FOLDER = Path(reminders.__file__).with_name("vocabulary")
NEEDED = {
    Cue.REMIND, Cue.WAKE, Cue.NOUN, Cue.IT, Cue.ALL, Cue.REMOVE, Cue.DONT, Cue.PAUSE, Cue.RESUME, Cue.CHANGE, Cue.LIST,
    Cue.HOW, Cue.SNOOZE, Cue.UNDO, Cue.EVERY, Cue.BEFORE, Cue.AFTER,
}  # fmt: skip


def cues(language):
    return set(tomllib.loads((FOLDER / f"{language}.toml").read_text("utf-8"))["remind"])


def test_the_keys_are_the_cues():
    assert set().union(*map(cues, LANGUAGES)) == set(Cue)


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_language_can_give_every_order_and_deny_one(language):
    assert cues(language) >= NEEDED
    assert cues(language) & {Cue.LEAVE_BE, Cue.LEAVE_BE_AFTER}
