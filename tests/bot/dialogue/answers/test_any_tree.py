"""Whatever a button or the reader may hand it, the router answers."""

from random import Random

import pytest

from bot.locales import LANGUAGES
from bot.meaning.codec import decode, encode
from bot.meaning.questions import Question, Several
from bot.meaning.unclear import Partly, Which
from engine.prayer import Choices, HighLatitude
from tests.bot.dialogue.asking import ask, buttons
from tests.bot.meaning.generating import PLACES, kinds_of, tree

INSTANTS = ["2026-12-21T12:00", "2027-02-08T19:00", "2027-03-10T02:00", "2027-03-28T00:30", "2027-06-21T00:10"]
MESSAGE_LIMIT = 4096


@pytest.mark.parametrize("kind", kinds_of(Question), ids=lambda kind: kind.__name__)
def test_no_question_raises(kind):
    random = Random(kind.tag)
    for _ in range(40):
        one, other = tree(kind, random), tree(kind, random)
        request = random.choice(
            [one, one, one, one, Several((one, other), compared=True), Which((one, other)), Partly(one)]
        )
        choices = Choices(high_latitude=random.choice([None, HighLatitude.NONE]))
        situation = random.choice([None, *PLACES]), random.choice(INSTANTS)
        reply = ask(request, *situation, language=random.choice(LANGUAGES), prayer=choices)
        assert 0 < len(reply.text) < MESSAGE_LIMIT * (1 + isinstance(request, Several)), encode(request)
        assert reply.facts.get("day") is None or reply.facts["day"]["jdn"] is not None
        assert all(decode(encode(offered)) == offered for offered in buttons(reply).values()), encode(request)
