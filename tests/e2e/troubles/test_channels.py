"""A channel is set up from a private chat, which has a city and reminders of its own."""


async def test_an_own_text_reminder_goes_to_the_channel_on_its_clock_despite_a_restart(world, ali):
    channel = await world.group(ali, "Noor News", kind="channel")
    await ali.tap(await ali.share_channel(channel), "Set the city")
    await ali.say("Cairo")
    await ali.share_channel(channel)
    for label in ("Remind me", "My own text"):
        await ali.tap(ali.messages[-1], label)
    await ali.say("Lesson after Isha")
    await world.restart()
    await ali.say("every Friday at 9 pm")
    await world.run_for(days=7)
    (reminder,) = channel.unread()
    assert ("Lesson after Isha" in reminder.text, reminder.at.isoformat()) == (True, "2027-01-08T19:00:00+00:00")
    assert (ali.unread(), world.store.load(ali.id).profile.place.name) == ([], "Lahore")
