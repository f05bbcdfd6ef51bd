from dataclasses import replace
from datetime import datetime

import pytest

from bot.meaning.chat import ChannelMenu, Export, ForChannel, Forget, Help, KeepData, Privacy, Start
from bot.meaning.codec import decode, encode
from bot.meaning.questions import Several, WhichDay
from bot.meaning.settings import SetPlace
from bot.model import Button, Chat, ChatKind, Memory, Reply
from bot.model.memory import dump_memory, load_memory

NEWS = Chat(-1002345678901, ChatKind.CHANNEL, "News")


@pytest.fixture
def admin(world):
    admin = world.private(admin_of={NEWS.id})
    admin.say("/location Lahore")
    admin.send(channel=NEWS)
    admin.tap("Set the city")
    admin.say("Cairo")
    admin.tap("Channel menu")
    return admin


def ask_for_own_text(admin):
    admin.send(button=f"remind;Town;I{NEWS.id}")
    assert admin.reply.memory.awaiting == "text"


def test_a_channels_own_text_reminder_goes_to_the_channel_on_its_clock(world, admin):
    ask_for_own_text(admin)
    admin.say("Lesson after Isha")
    assert "Channel: News" in admin.say("every Friday at 9 pm")
    assert not world.store.subscriptions(admin.chat.id)
    world.run("2026-12-25T20:00+02:00")
    assert not world.sent
    world.run("2026-12-25T21:00+02:00")
    assert [(chat_id, "Lesson after Isha" in reply.text) for chat_id, reply in world.sent] == [(NEWS.id, True)]


def test_a_pin_answers_for_the_channel(world, admin):
    admin.tap("Set the city")
    admin.send(pin=(21.42, 39.83))
    assert (world.store.load(NEWS.id).profile.place.country, admin.profile.place.country) == ("SA", "PK")


@pytest.mark.parametrize("text", ["remind me tomorrow at 5 pm to call my mother", "/stop", "maghrib today"])
def test_what_answers_nothing_is_the_admins_own(world, admin, text):
    admin.tap("Set the city")
    assert "Channel" not in admin.say(text)
    assert not world.store.subscriptions(NEWS.id)
    admin.say("/location Karachi")
    assert world.store.load(NEWS.id).profile.place.name == "Cairo"


def test_the_channel_is_left_once_nothing_is_awaited(world, admin):
    admin.say("/location Karachi")
    assert (world.store.load(NEWS.id).profile.place.name, admin.profile.place.name) == ("Cairo", "Karachi")


@pytest.mark.parametrize(
    ("data", "meant"),
    [
        ("start", Start()),
        ("help", Help()),
        ("privacy", Privacy()),
        ("export", Export()),
        ("forget", Forget()),
        ("forget;Tyes;A1797836400", Forget(1797836400)),
        ("forget;Tkeep", KeepData()),
        ("channel", ChannelMenu()),
    ],
)
def test_released_buttons_keep_their_meaning(data, meant):
    assert decode(data) == meant
    marked = decode(f"{data};I-100123")
    assert (marked.chat_id, marked.request) == (-100123, meant)
    assert decode(encode(ForChannel(NEWS.id, meant))) == ForChannel(NEWS.id, meant)


@pytest.mark.parametrize("data", ["@-1:", "@-1:@-2:help", "@-1:help;I-2", "@x:help", "@-1:~nonsense", "help;Ix"])
def test_an_altered_mark_is_no_request(data):
    assert decode(data) is None


def test_memory_keeps_the_channel_also_as_first_released():
    waiting = Memory(SetPlace(), "place", channel_id=-100123)
    assert load_memory("place\nlocation;I-100123") == waiting
    for memory in (waiting, Memory(long_buttons=(Help(),)), replace(waiting, long_buttons=(ForChannel(-5, Help()),))):
        assert load_memory(dump_memory(memory)) == memory


def test_a_button_too_long_for_telegram_is_kept_with_the_chat(lahori, monkeypatch):
    long = Several((WhichDay(),) * 30)
    with monkeypatch.context() as patch:
        patch.setattr("bot.conversation.take_turn", lambda *_: Reply("Choose", [[Button("Long", long)]]))
        lahori.say("/today")
    offer = lahori.reply
    lahori.say("/qibla")
    assert lahori.tap("Long", offer).startswith("Monday 21 December 2026")


def test_day_words_are_as_of_the_message(world, lahori):
    world.at("2026-12-22T00:30+05:00")
    assert "22 December" in lahori.send(text="tomorrow", sent_at=datetime.fromisoformat("2026-12-21T22:00+05:00"))


@pytest.mark.parametrize("text", ["set up a channel", "چینل میں لگانا ہے", "إعداد قناة", "راه اندازی کانال"])
def test_the_channel_picker_can_be_asked_for_in_words(user, text):
    user.say(text)
    assert user.reply.prompt.share == "channel"
