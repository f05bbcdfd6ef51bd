"""A message that waited while the bot was down."""


async def answer_after_downtime(world, user, text, written, read):
    await world.run_until(written)
    await world.stop()
    user.write(text)
    await world.restart(at=read)
    return (await user.reply()).text


async def test_day_words_are_as_of_the_message(world, ali):
    text = "remind me tomorrow at 9 am to call the imam"
    await answer_after_downtime(world, ali, text, "2027-01-04T22:00+05:00", "2027-01-05T00:30+05:00")
    await world.run_for(hours=12)
    assert ["call the imam" in message.text for message in ali.unread()] == [True]


async def test_a_countdown_is_as_of_the_reply(world, ali):
    text = "how long until maghrib?"  # at 17:13
    answer = await answer_after_downtime(world, ali, text, "2027-01-04T16:00+05:00", "2027-01-04T17:03+05:00")
    assert answer.startswith("10 minutes")


async def test_yes_or_no_is_as_of_the_reply(world, ali):
    text = "is sehri over?"  # at 05:35
    answer = await answer_after_downtime(world, ali, text, "2027-01-05T05:20+05:00", "2027-01-05T05:50+05:00")
    assert answer.startswith("Yes")
