"""A group in which the bot is no admin, and is not the only bot."""

import itertools
import re

import pytest

from tests.chatting import plain
from tests.fake_telegram import BOT

AT_US = f"@{BOT['username']}"
VOICE = {"file_id": "v", "file_unique_id": "v", "duration": 2}


@pytest.fixture
async def group(world, ali):
    group = await world.group(ali)
    group.chat.another_bot_spoke_last = True
    return group


async def type_after(prompt, user, text, group, **how):
    """As an app does: the message is a reply only if the prompt has opened one for this user."""
    return await user.say(text, group, replying_to=prompt if prompt.opens_reply_for(user.id) else None, **how)


def city(world, chat):
    place = world.store.load(chat.id).profile.place
    return place and place.name


@pytest.mark.parametrize(
    "text",
    [
        "/stop hello",
        "/stop spam words",
        "/announce dinner on Friday",
        "/announce stop spamming",
        "/forget the rules",
        "/help bans",
        "/start captcha",
        "/settings antiflood",
        "/language klingon",
        "/export notes",
        "/undo warn",
    ],
)
async def test_another_bots_command_is_ignored(world, ali, mosque, text):
    await ali.say("/remind daily 06:00", mosque)
    before = world.store.export(mosque.id)
    assert await ali.say(text, mosque) is None
    assert world.store.export(mosque.id) == before


@pytest.mark.parametrize(
    "text", ["/stop", "/announce on", "/language ur", "/settings method karachi", "/times today", f"/help{AT_US} bans"]
)
async def test_our_own_commands_are_still_answered(ali, mosque, text):
    assert await ali.say(text, mosque)


@pytest.mark.parametrize("language", ["en", "ur", "ar", "fa"])
async def test_the_welcome_and_the_help_teach_what_arrives(world, language):
    admin = world.user(language)
    group = await world.group(admin)
    taught = re.findall(r"/[a-z]+(@\w+)?", plain(group.messages[0].text))
    assert set(taught) == {AT_US}
    assert AT_US in (await admin.say(f"/help{AT_US}", group)).text


async def test_a_prompt_after_a_tap_is_aimed_at_the_tapper_alone(world, ali, group):
    prompt = (await ali.tap(group.messages[0], "Set the city")).message
    assert not prompt.opens_reply_for(world.user().id)
    await type_after(prompt, ali, "Cairo", group)
    assert city(world, group) == "Cairo"


async def test_a_reply_answers_its_own_question_whatever_was_said_since(world, ali, group):
    prompt, member = await ali.say(f"/location{AT_US}", group), world.user()
    members_prompt = await member.say(f"/qibla{AT_US}", group)
    await member.say(f"/today{AT_US}", group)
    assert "Karachi" in (await type_after(members_prompt, member, "Karachi", group)).text
    assert city(world, group) is None
    await type_after(prompt, ali, "Cairo", group)
    assert city(world, group) == "Cairo"


async def test_a_voice_note_in_answer_to_a_question_is_told_to_type(world, ali, group):
    prompt = await ali.say(f"/location{AT_US}", group)
    assert "type" in (await ali.say(None, group, replying_to=prompt, voice=VOICE)).text
    answer = await ali.say("Cairo", group, replying_to=group.messages[-1])
    assert city(world, group) == "Cairo"
    assert await ali.say(None, group, replying_to=answer, voice=VOICE) is None


async def test_an_anonymous_admin_answers_a_prompt(world, ali, group):
    group.chat.anonymous.add(ali.id)
    await type_after(await ali.say(f"/location{AT_US}", group, anonymously=True), ali, "Cairo", group, anonymously=True)
    assert city(world, group) == "Cairo"


@pytest.mark.parametrize("anonymously", [False, True])
async def test_a_flow_of_taps_and_several_answers_is_finished(world, ali, group, anonymously):
    """The reminder needs a text, a time and a city, and a member speaks between each question and its answer."""
    asked = await ali.say(f"/remind{AT_US}", group, anonymously=anonymously)
    await ali.tap(asked, "My own text")
    asked = group.messages[-1]
    for answer in ("Lesson", "every Friday after Isha", "Cairo"):
        await world.user().say(f"/today{AT_US}", group)
        asked = await type_after(asked, ali, answer, group, anonymously=anonymously)
    group.unread()
    await world.run_for(days=7)
    assert (city(world, group), ["Lesson" in message.text for message in group.unread()]) == ("Cairo", [True])


async def test_an_anonymous_admin_taps_after_sending_a_code_and_is_never_named(world, ali, group):
    group.chat.anonymous.add(ali.id)
    welcome = group.messages[0]
    (code,) = re.findall(r"\d{6}", (await ali.tap(welcome, "Set the city")).toast)
    await ali.say(code, group, anonymously=True, replying_to=welcome)
    await world.restart()
    prompt = (await ali.tap(welcome, "Set the city")).message
    await type_after(prompt, ali, "Cairo", group, anonymously=True)
    assert city(world, group) == "Cairo"
    assert str(ali.id) not in str([message.params for message in group.messages]) + str(world.store.export(group.id))
    assert (await world.user().tap(welcome, "اردو")).toast
    await world.run_for(hours=2)
    assert (await ali.tap(welcome, "اردو")).toast
    assert world.store.load(group.id).profile.language == "en"


async def test_a_members_own_code_is_worth_nothing(world, group):
    member, welcome = world.user(), group.messages[0]
    (code,) = re.findall(r"\d{6}", (await member.tap(welcome, "اردو")).toast)
    await member.say(code, group, replying_to=welcome)
    await member.say(code, group, replying_to=welcome, sender_chat={"id": -77, "type": "channel"})
    assert (await member.tap(welcome, "اردو")).toast


@pytest.mark.parametrize("order", list(itertools.permutations(["joined", "from", "to"])))
async def test_becoming_a_supergroup_says_nothing(world, order):
    admin = world.user("ur")
    group = await world.group(admin, kind="group")
    await admin.say("/location Lahore", group)
    await group.become_supergroup(order=order)
    assert not group.messages
    assert (city(world, group), world.store.load(group.id).profile.language) == ("Lahore", "ur")


async def test_a_group_that_does_not_announce_members_is_welcomed_too(world, ali):
    group = await world.group(ali, with_bot=False)
    assert (await group.add_bot(announced=False)).buttons


async def test_a_channel_that_lacks_the_bot_can_be_chosen_again_once_it_is_added(world, ali):
    channel = await world.group(ali, "Noor News", kind="channel", with_bot=False)
    wanted = (await ali.say("/channel")).markup["keyboard"][0][0]["request_chat"]
    assert wanted["bot_administrator_rights"]["can_post_messages"]
    refusal = await ali.share_channel(channel)
    assert ("cannot post in Noor News" in refusal.text, "keyboard" in refusal.markup) == (True, True)
    assert world.store.load(channel.id) is None
    await channel.add_bot()
    assert (await ali.share_channel(channel)).buttons
