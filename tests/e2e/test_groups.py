import pytest

from tests.fake_telegram import BOT, errors

AT_US = f"@{BOT['username']}"
# Sha'ban 1448 is expected in Pakistan on 10 January.
AFTER_THE_FIRST = "2027-01-12T12:00+05:00"
MOON_WATCH = "2027-01-08T18:30+05:00"


async def test_being_added_starts_the_set_up(world, ali):
    group = await world.group(ali)
    (welcome,) = group.messages
    assert welcome.buttons


@pytest.mark.parametrize(
    "text", ["/today", f"/today{AT_US.upper()}", f"{AT_US} 4 January 2027", f"/convert{AT_US} 4 Jan 2027"]
)
async def test_it_answers_when_addressed_and_quotes_the_asker(world, mosque, text):
    await mosque.add_bot(as_admin=not text.startswith("/"))  # a mention reaches only a bot that is an admin
    asked = world.user().write(text, mosque)
    reply = await mosque.reply()
    assert "January 2027" in reply.text
    assert reply.params["reply_parameters"]["message_id"] == asked["message"]["message_id"]


async def test_a_reply_to_the_bot_addresses_it(ali, mosque):
    assert "Ramadan 1366" in (await ali.say("14 August 1947", mosque, replying_to=mosque.messages[-1])).text
    assert await ali.say("thank you", mosque, replying_to=mosque.messages[-1]) is None


async def test_it_is_otherwise_silent(world, ali, mosque):
    await mosque.add_bot(as_admin=True)
    channel = {"id": -77, "type": "channel"}
    ali.write("14 August 1947 in hijri", mosque)
    ali.write("/today@another_bot", mosque)
    ali.write(f"{AT_US}2 14 August 1947", mosque)
    ali.write("/somebody_elses_command", mosque)
    ali.write("/today", mosque, sender_chat=channel, is_automatic_forward=True)
    ali.write("/today", mosque, forward_origin={"type": "hidden_user", "date": 1, "sender_user_name": "x"})
    mosque.push_message(BOT | {"id": 5}, text="/today")
    assert await ali.share_pin(30.05, 31.26, mosque) is None
    assert world.store.load(mosque.id).profile.place.country == "PK"


async def test_a_question_can_be_answered_in_privacy_mode(world, ali):
    group = await world.group(ali)
    question = await ali.say("/location", group)
    assert "keyboard" not in question.markup
    await ali.share_pin(30.05, 31.26, group, replying_to=question)
    assert world.store.load(group.id).profile.place.country == "EG"


async def test_only_admins_change_settings(world, ali, mosque):
    member = world.user()
    await member.say("/announce on", mosque)
    await member.say("/announce on", mosque, sender_chat={"id": -77, "type": "channel"})
    assert not world.store.subscriptions(mosque.id)
    await ali.say("/announce on", mosque, anonymously=True)
    assert world.store.subscriptions(mosque.id)


async def test_rights_are_checked_again_at_each_button(world, ali, mosque):
    menu = await ali.say("/language", mosque)
    del mosque.chat.admins[ali.id]
    assert (await ali.tap(menu, "اردو")).toast
    assert world.store.load(mosque.id).profile.language == "en"


async def test_the_list_of_admins_serves_when_one_member_cannot_be_looked_up(world, ali, mosque):
    world.telegram.fail(errors.MEMBERS_HIDDEN, "getChatMember")
    await world.user().say("/announce on", mosque)
    assert not world.store.subscriptions(mosque.id)
    await ali.say("/announce on", mosque)
    assert world.store.subscriptions(mosque.id)


async def test_an_admin_is_not_turned_away_because_telegram_is_failing(world, ali, mosque):
    world.telegram.fail(errors.BAD_GATEWAY, "getChat")
    assert "try again" in (await ali.say("/announce on", mosque)).text
    assert len(world.take_faults()) == 1
    assert not world.store.subscriptions(mosque.id)


async def test_a_title_full_of_markup_appears_as_typed(world, ali):
    title = "<b>*Noor*_[x](y) & `co`"
    group = await world.group(ali, title)
    await ali.say("/location Lahore", group)
    await ali.say(f"remind me tomorrow at 09:00 to {title}", group, replying_to=group.messages[-1])
    await world.run_for(days=1)
    (reminder,) = group.unread()
    assert title in reminder.text
    assert "parse_mode" not in reminder.params


async def test_a_topic_gets_the_moon_watch_and_the_admins_word_is_announced_once(world, ali, mosque):
    assert (await ali.say("/announce on", mosque, topic=7)).thread_id == 7
    await world.run_until(MOON_WATCH)
    (watch,) = mosque.unread()
    assert (await world.user().tap(watch, "Not sighted")).toast
    await ali.tap(watch, "Not sighted")
    mosque.unread()
    await world.run_until(AFTER_THE_FIRST)
    announcement, on_the_eve = mosque.unread()
    assert "1448" in announcement.text
    assert (watch.thread_id, announcement.thread_id, on_the_eve.thread_id) == (7, 7, 7)


async def test_a_reply_thread_is_not_a_topic(world, ali):
    group = await world.group(ali)
    assert (await ali.say("/today", group, message_thread_id=55)).thread_id is None


async def test_a_closed_topic_is_reported_once(world, ali, mosque):
    await ali.say("/remind daily 06:00", mosque, topic=7)
    mosque.chat.closed_topics.add(7)
    await world.run_for(days=3)
    (report,) = mosque.unread()
    assert (report.thread_id, "topic" in report.text) == (None, True)


async def test_an_operator_is_asked_and_their_word_reaches_a_group(world, ali, mosque):
    operator = world.operator()
    await operator.say("/start")
    await ali.say("/announce on", mosque)
    await world.run_until(MOON_WATCH)
    await world.user().say("/sighted PK")
    assert not world.store.operator_sightings()
    mosque.unread()
    (question,) = operator.unread()
    await operator.tap(question, "Sighted")
    await world.run_for(seconds=5)
    (announcement,) = mosque.unread()
    assert "expected" not in announcement.text.partition("\n")[0]


@pytest.fixture
async def channel(world, ali):
    """Set up from `ali`'s private chat: in Lahore, with announcements on."""
    channel = await world.group(ali, "Noor News", kind="channel")
    assert (await ali.say("/channel")).markup["keyboard"][0][0]["request_chat"]["chat_is_channel"]
    menu = await ali.share_channel(channel)
    await ali.tap(menu, "Set the city")
    await ali.say("Lahore")
    await ali.tap(await ali.share_channel(channel), "New months")
    await ali.tap(ali.messages[-1], "Announce Hijri months")
    return channel


async def test_a_channel_is_set_up_from_private_and_gets_its_announcement(world, channel):
    assert not channel.messages
    await world.run_until(AFTER_THE_FIRST)
    watch, announcement = channel.unread()
    assert watch.buttons
    assert "expected" in announcement.text


async def test_a_reader_can_neither_set_up_a_channel_nor_make_the_bot_post_there(world, ali, channel):
    reader = world.user()
    assert not (await reader.share_channel(channel)).buttons
    await world.run_until(MOON_WATCH)
    (watch,) = channel.unread()
    harmless = next(iter((await ali.say("/help")).buttons.values()))
    for tapped in (await reader.tap(watch, "Not sighted"), await reader.tap(watch, data=harmless)):
        assert (bool(tapped.toast), tapped.message) == (True, None)


@pytest.mark.parametrize("how", ["kick_bot", "mute_bot"])
async def test_a_group_is_paused_until_the_bot_is_let_back(world, ali, mosque, how):
    await ali.say("/remind daily 06:00", mosque)
    await getattr(mosque, how)()
    await world.run_for(days=2)
    assert not any(call.error for call in world.telegram.calls)
    await mosque.add_bot()
    await world.run_for(days=2)
    assert [message.at.day for message in mosque.unread()] == [7, 8]


async def test_a_mute_that_is_lifted_silently_ends_with_the_next_reply(world, ali, mosque):
    await ali.say("/remind daily 06:00", mosque)
    mosque.chat.refusal = errors.muted()
    await world.run_for(days=2)
    mosque.chat.refusal = None
    await world.user().say("/today", mosque)
    await world.run_for(days=1)
    assert [message.at.day for message in mosque.unread()] == [7]


@pytest.mark.parametrize("tell_bot", [True, False])
async def test_a_group_that_becomes_a_supergroup_keeps_everything(world, ali, tell_bot):
    group = await world.group(ali, kind="group")
    await ali.say("/location Lahore", group)
    await ali.say("/remind daily 06:00", group)
    old_id = group.id
    await group.become_supergroup(tell_bot)
    await world.run_for(days=2)
    assert [message.at.day for message in group.unread()] == [5, 6]
    assert world.store.load(old_id) is None
    assert "Lahore" in (await ali.say("/times", group)).text
