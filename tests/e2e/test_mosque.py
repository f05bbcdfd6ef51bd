"""A mosque's group, from its file to its followers' reminders."""

import re
from datetime import date, timedelta

import icalendar

from bot.sheets import MAX_BYTES
from tests.bot.mosque.keeping import calculated, sheet
from tests.fake_telegram import errors

PHOTO = [{"file_id": "photo", "file_unique_id": "photo", "width": 800, "height": 600, "file_size": 9000}]


async def london_group(world, admin):
    group = await world.group(admin, "Masjid #1 [*Noor*]")
    await admin.say("/location London", group)
    await admin.say("/settings hours 24", group)
    return group


async def test_a_groups_file_reaches_a_newcomers_alerts_across_a_restart(world):
    admin, member, newcomer = world.user(), world.user(), world.user()
    group = await london_group(world, admin)
    file = admin.document(sheet(moved={"asr": 9}))
    assert await admin.say(None, group, document=file) is None
    preview = await admin.say(None, group, document=file, caption="/mosque")
    assert preview.kind == "photo" and next(iter(preview.buttons)).startswith("Use")
    assert "admins" in (await member.tap(preview, "Use")).toast
    await world.restart()
    assert "saved" in (await admin.tap(preview, "Use")).message.text

    token = re.search(r"https://t\.me/\w+\?start=(\S+)", (await admin.say("/mosque link", group)).text)[1]
    welcome = await newcomer.say(f"/start {token}")
    assert "Masjid #1 [*Noor*]" in welcome.text
    await newcomer.tap(welcome, "each adhan")
    newcomer.unread()
    await world.run_for(hours=8)
    asr = calculated(date(2027, 1, 4))["asr"] + timedelta(minutes=9)
    assert [message.at for message in newcomer.unread() if "Asr" in message.text] == [asr]

    assert (await member.say("/timetable", group)).kind == "photo"
    ics = (await newcomer.tap(await newcomer.say("/ics"), "Prayer")).message
    events = {str(e["uid"]).rsplit("-", 1)[0]: e for e in icalendar.Calendar.from_ical(ics.file.content).walk("VEVENT")}
    assert events["2027-01-04-asr"].decoded("dtstart") == asr
    assert "Jamaat" in events["2027-01-05-isha"]["summary"] and "Calculated" in events["2027-02-01-isha"]["description"]


async def test_a_file_that_is_already_in_the_group_is_taken_by_replying_to_it(world):
    admin = world.user()
    group = await london_group(world, admin)
    earlier = group.envelope(admin.json) | {"message_id": 5, "document": admin.document(sheet())}
    assert "31 days" in (await admin.say("/mosque", group, reply_to_message=earlier)).text


async def test_what_is_too_large_or_no_table_is_refused_without_a_download(world, ali):
    assert "2 MB" in (await ali.say(document=ali.document(b"1" * (MAX_BYTES + 1)))).text
    assert "XLSX" in (await ali.say(document=ali.document(b"%PDF-1.7", "t.pdf", "application/pdf"))).text
    assert "XLSX" in (await ali.say(photo=PHOTO)).text
    assert "Maghrib" in (await ali.say(photo=PHOTO, caption="when is maghrib")).text
    assert world.telegram.called("getFile") == []


async def test_a_file_that_understates_its_size_or_cannot_be_fetched_is_refused(world, ali):
    understated = ali.document(b"1" * (2 * MAX_BYTES)) | {"file_size": 10}
    assert "2 MB" in (await ali.say(document=understated)).text
    world.telegram.fail(errors.Page(502), "getFile", times=1)
    assert "send it again" in (await ali.say(document=ali.document(sheet()))).text


async def test_a_channel_keeps_or_follows_a_mosque_from_its_admins_private_chat(world, ali):
    imam = world.user()
    group = await london_group(world, imam)
    await imam.tap(await imam.say(None, group, document=imam.document(sheet()), caption="/mosque"), "Use")
    link = re.search(r"https://\S+", (await imam.say("/mosque link", group)).text)[0]
    channel = await world.group(ali, "News", kind="channel")
    await ali.tap(await ali.share_channel(channel), "My mosque")
    await ali.tap(await ali.say(link), "Yes")
    assert world.store.load(channel.id).profile.mosque.table and world.store.load(ali.id).profile.mosque is None

    await ali.tap((await ali.tap(await ali.share_channel(channel), "My mosque")).message, "Leave")
    await ali.tap(await ali.share_channel(channel), "My mosque")
    await ali.tap(await ali.say(document=ali.document(sheet())), "Use")
    assert world.store.load(channel.id).profile.mosque.is_own and world.store.load(ali.id).profile.mosque is None
