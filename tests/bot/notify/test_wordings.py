"""One wording serves all who get the same notice, and nobody else."""

from datetime import timedelta

import pytest

from bot.model import Chat, Profile, Sighting, Word
from bot.model.almanac import Almanac
from bot.notify import Limits, wordings
from bot.notify.wordings import Wordings
from engine.prayer import Choices
from tests.bot.notify.world import DIGEST, LAHORE, MAGHRIB, START, reminder

SIX = START + timedelta(hours=1)
INSTANT = timedelta(microseconds=1)


@pytest.fixture
def worded(monkeypatch):
    calls, word = [], wordings.word_notice
    monkeypatch.setattr(wordings, "word_notice", lambda *arguments: calls.append(arguments) or word(*arguments))
    return calls


async def test_a_crowd_is_worded_once_for_each_way_in_which_it_differs(world, worded):
    await world.restart(Limits(per_second=10**6, in_flight=50))
    settings = [{}, {"language": "ur"}, {"clock_hours": 24}, {"prayer": Choices(offsets_min=(("isha", 5),))}]
    for chat_id in range(1, 41):
        world.join(chat_id, DIGEST, **settings[chat_id % 4])
    for chat_id, text in ((41, "pay zakat"), (42, "call the imam")):
        world.join(chat_id, reminder(text))
    await world.jump(SIX)
    texts = {message.chat.id: message.text for message in world.sent()}
    assert all(texts[chat_id] == texts[chat_id % 4 + 4] for chat_id in range(1, 41))
    assert len(set(texts.values())) == len(worded) == 6


async def test_a_groups_own_sighting_reaches_no_other_groups_notice(world):
    for chat_id in (-1, -2, -3):
        world.join(chat_id, DIGEST)
    first_day = Almanac(Profile(place=LAHORE)).hijri.to_jdn(1448, 8, 1)
    world.store.record([Sighting("PK", 1448, 8, first_day - 1, Word.FIRST_DAY, world.now, -2)])
    await world.jump(SIX)
    (first,), (own,), (third,) = map(world.sent, (-1, -2, -3))
    assert first.text == third.text != own.text


async def test_a_wording_is_not_reused_once_the_time_has_come_or_a_second_has_passed(world, worded):
    notice, almanac, cache = world.coming(MAGHRIB), Almanac(Profile(place=LAHORE)), Wordings()
    early, due, again, later = (
        cache.of(MAGHRIB, notice, almanac, Chat(1), notice.due + after, None).text
        for after in (-INSTANT, timedelta(), INSTANT, timedelta(minutes=10))
    )
    assert ("is at" in early, "It is time" in due, again == due, "was at" in later) == (True, True, True, True)
    assert len(worded) == 3
