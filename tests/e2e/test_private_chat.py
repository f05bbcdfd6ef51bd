from dataclasses import replace

import pytest

from bot.conversation import Conversation
from bot.locales import LANGUAGES
from bot.meaning.chat import Help
from bot.model import Attachment, Button, Reply
from bot.telegram.api.menu import COMMANDS
from tests.e2e.world import World
from tests.fake_telegram import BOT, errors, eventually


@pytest.fixture
def answer_with(monkeypatch):
    """For replies that no feature happens to give."""
    return lambda reply: monkeypatch.setattr(Conversation, "respond", lambda self, incoming: reply)


@pytest.mark.parametrize(
    ("question", "answer"),
    [
        ("14 August 1947 in hijri", "Ramadan 1366"),
        ("۲۲ جمادی الثانی ۱۰۸۲ کو کون سی عیسوی تاریخ تھی", "اکتوبر"),
        ("١٠ ذو الحجة ١٤٤٦ بالميلادي", "يونيو"),
        ("۱۵ جوزا ۱۳۴۲ به میلادی", "۱۹۶۳"),
    ],
)
async def test_a_date_is_converted_in_the_language_of_the_question(world, question, answer):
    reply = await world.user().say(question)
    assert answer in reply.text
    assert reply.bold == [reply.text.partition("\n")[0]]
    assert "parse_mode" not in reply.params


async def test_a_pin_leads_to_prayer_times(world):
    user = world.user()
    assert (await user.say("/start")).markup["keyboard"][0][0]["request_location"]
    await user.share_pin(31.520371, 74.358749)
    place = world.store.load(user.id).profile.place
    assert (place.lat, place.lon, place.tz) == (31.52, 74.36, "Asia/Karachi")
    assert "Lahore" in (await user.say("/times")).text


async def test_a_venue_is_a_pin(world):
    user = world.user()
    await user.say(venue={"location": {"latitude": 30.05, "longitude": 31.26}, "title": "Al-Azhar", "address": "x"})
    assert world.store.load(user.id).profile.place.country == "EG"


async def test_a_voice_note_is_told_to_type(ali):
    voice = await ali.say(voice={"file_id": "v", "file_unique_id": "v", "duration": 2})
    assert "cannot listen" in voice.text
    assert "type" in (await ali.say(dice={"emoji": "🎲", "value": 1})).text


async def test_a_forwarded_venue_asks_before_it_replaces_the_place(world, ali):
    venue = {"location": {"latitude": 30.05, "longitude": 31.26}, "title": "Al-Azhar", "address": "x"}
    forwarded = {"venue": venue, "forward_origin": {"type": "hidden_user", "date": 1, "sender_user_name": "x"}}
    question = await ali.say(**forwarded)
    assert ("Cairo" in question.text, "Lahore" in question.text) == (True, True)
    await ali.tap(question, "No")
    assert world.store.load(ali.id).profile.place.country == "PK"
    await ali.tap(await ali.say(**forwarded), "Yes")
    assert world.store.load(ali.id).profile.place.country == "EG"


async def test_edits_service_messages_and_the_bots_own_inline_answers_get_no_reply(world, ali):
    ali.write("/remind daily 06:00", kind="edited_message")
    ali.write(kind="edited_message", location={"latitude": 1, "longitude": 1, "live_period": 900})
    ali.write(message_auto_delete_timer_changed={"message_auto_delete_time": 86400})
    assert await ali.say("8 February 2027", via_bot=BOT) is None
    assert not world.store.subscriptions(ali.id)


async def test_an_update_that_cannot_be_parsed_does_not_block_those_behind_it(world, ali):
    world.telegram.updates.push("message", {"text": "no chat and no date"})
    assert "4 January 2027" in (await ali.say("/today")).text
    assert len(world.take_faults()) == 1


async def test_an_exception_gets_an_apology_in_the_chats_language(world, ali, monkeypatch):
    await ali.say("/language ur")
    with monkeypatch.context() as patch:
        patch.setattr(Conversation, "respond", lambda self, incoming: 1 / 0)
        assert "معذرت" in (await ali.say("/today")).text
    assert [type(fault) for fault in world.take_faults()] == [ZeroDivisionError]
    assert "جنوری" in (await ali.say("/today")).text


async def test_a_reply_that_telegram_refuses_gets_an_apology(world, ali):
    world.telegram.fail(errors.bad_request("BUTTON_DATA_INVALID"), times=1)
    assert "Sorry" in (await ali.say("/today")).text
    assert len(world.take_faults()) == 1


async def test_a_long_reply_is_split_with_its_buttons_at_the_end(ali, answer_with):
    text = "\n".join(f"🌙 line {number} " + "ب" * 60 for number in range(150))
    answer_with(Reply(text, [[Button("Help", Help())]]))
    ali.write("anything")
    before = len(ali.messages)
    await ali.reply()
    parts = ali.messages[before:]
    assert "\n".join(part.text for part in parts) == text
    assert [bool(part.buttons) for part in parts] == [False, False, True]


async def test_settings_are_edited_in_place_even_after_a_restart(world, ali):
    menu = await ali.say("/settings")
    await world.restart()
    tapped = await ali.tap(menu, "Prayer method")
    assert (tapped.message, menu.edits) == (None, 1)


async def test_an_edit_that_changes_nothing_is_no_failure(ali, answer_with):
    reply = Reply("Menu", [[Button("Same", Help())]])
    answer_with(reply)
    menu = await ali.say("anything")
    answer_with(replace(reply, in_place=True))
    assert (await ali.tap(menu, "Same")).message is None


async def test_a_message_that_cannot_be_edited_is_sent_anew(world, ali):
    menu = await ali.say("/settings")
    world.telegram.fail(errors.bad_request("message can't be edited"), "edit")
    assert (await ali.tap(menu, "Prayer method")).message.buttons


async def test_a_tap_too_old_to_answer_is_still_acted_on(world, ali):
    menu = await ali.say("/settings")
    world.telegram.fail(errors.QUERY_TOO_OLD, "answerCallbackQuery")
    await ali.tap(menu, "Prayer method")
    assert menu.edits == 1


async def test_an_altered_button_gets_a_toast(ali):
    menu = await ali.say("/settings")
    tapped = await ali.tap(menu, data="'; DROP TABLE chats")
    assert tapped.toast
    assert (tapped.message, menu.edits) == (None, 0)


async def test_a_picture_is_uploaded_once_and_again_if_its_id_dies(world, ali):
    first = await ali.say("/qibla")
    assert (first.kind, "Lahore" in first.text) == ("photo", True)
    await world.restart()
    assert (await ali.say("/qibla")).params["photo"] == first.file.id
    world.telegram.files.clear()
    assert (await ali.say("/qibla")).file.content == first.file.content


async def test_the_next_month_replaces_the_picture(ali):
    january = await ali.say("/calendar")
    before = january.file
    await ali.tap(january, data=list(january.buttons.values())[1])
    assert (january.edits, january.file == before) == (1, False)


async def test_an_export_is_a_document_whose_id_is_not_kept(world, ali):
    first, second = await ali.say("/export"), await ali.say("/export")
    assert (first.kind, b"Asia/Karachi" in first.file.content) == ("document", True)
    assert first.file.id != second.file.id


async def test_the_text_gets_through_when_its_picture_cannot(world, ali, answer_with):
    world.telegram.fail(errors.muted("photos"), "sendPhoto")
    refused = await ali.say("/qibla")
    assert ("Lahore" in refused.text, "could not attach" in refused.text) == (True, True)
    answer_with(Reply("The facts", attachment=Attachment("broken.png", "broken", lambda: 1 / 0)))
    assert (await ali.say("anything")).text.startswith("The facts")
    assert len(world.take_faults()) == 2


async def test_inline_answers_are_personal(world, ali):
    answer = await ali.ask_inline("22 Bahman 1357")
    assert (answer["is_personal"], answer["cache_time"] <= 10) == (True, True)
    assert "11 February 1979" in answer["results"][0]["input_message_content"]["message_text"]
    today, times = (await ali.ask_inline(""))["results"]
    assert "4 January 2027" in today["input_message_content"]["message_text"]
    assert "Lahore" in times["input_message_content"]["message_text"]
    assert "Lahore" not in str(await world.user().ask_inline(""))


async def test_an_inline_query_that_is_no_request_offers_to_open_the_bot(ali):
    answer = await ali.ask_inline("the quick brown fox")
    assert (answer["results"], answer["button"]["text"]) == ([], "Open Taqwim")


@pytest.mark.parametrize("query", ["moon", "calendar", "maghrib"])
async def test_an_inline_query_gets_a_result_or_is_told_what_is_missing(world, ali, query):
    assert (await ali.ask_inline(query))["results"]
    placeless = await world.user().ask_inline(query)
    assert bool(placeless["results"]) != ("city" in placeless["button"]["text"])


async def test_the_menu_and_descriptions_are_registered_in_each_language(world):
    telegram, codes = world.telegram, {"", *LANGUAGES}
    await eventually(lambda: telegram.short_descriptions.keys() == codes)
    assert telegram.commands.keys() == telegram.descriptions.keys() == codes
    assert len({telegram.commands[code]["times"] for code in LANGUAGES}) == len(LANGUAGES)


async def test_every_command_in_the_menu_is_understood(ali):
    hint = await ali.say("the quick brown fox")
    for command in COMMANDS:
        reply = await ali.say(f"/{command}")
        assert reply.text != hint.text, command
        assert "Sorry" not in reply.text, command


@pytest.mark.parametrize("error", [errors.NOT_FOUND, errors.BAD_GATEWAY, errors.too_many_requests(3600)])
async def test_a_menu_that_cannot_be_registered_stops_nothing(sqlite_url, error):
    world = World(sqlite_url)
    world.telegram.fail(error, "setMy")
    async with world:
        await eventually(lambda: world.telegram.called("setMy"))
        assert await world.user().say("/today")
