"""From mid-Sha'ban to Eid, as a household and as a mosque would live it."""

from collections import Counter
from zoneinfo import ZoneInfo

import pytest

from bot.locales import words_for
from bot.model import Profile
from tests.chatting import plain
from tests.e2e.world import World

MID_SHABAN, AFTER_EID = "2027-01-23T08:00Z", "2027-03-13T00:00Z"


@pytest.mark.parametrize(
    ("language", "city", "zone"),
    [
        ("ur", "Karachi", "Asia/Karachi"),
        ("ar", "Riyadh", "Asia/Riyadh"),
        ("fa", "Tehran", "Asia/Tehran"),
        ("fa", "Kabul", "Asia/Kabul"),
    ],
)
async def test_a_household_that_nobody_tells_of_the_moon(sqlite_url, language, city, zone):
    words = words_for(Profile(language))
    async with World(sqlite_url, MID_SHABAN) as world:
        user = world.user(language)
        for command in (f"/location {city}", "/remind sehri", "/announce on"):
            await user.say(command)
        await world.run_until(AFTER_EID)
        messages = user.unread()
    mornings = [m for m in messages if m.at.astimezone(ZoneInfo(zone)).hour < 7]
    days = Counter(m.at.astimezone(ZoneInfo(zone)).date() for m in mornings)
    assert set(days.values()) == {1}
    assert 30 <= len(days) == (max(days) - min(days)).days + 1 <= 32
    # In Riyadh and Kabul no crescent exists on 29 Sha'ban, so the first fast is beyond doubt.
    is_conditional = [plain(m.text).startswith(words("doubt-may_have_begun", event="sehri_end")) for m in mornings[:2]]
    assert is_conditional == [city not in ("Riyadh", "Kabul"), False]
    assert plain(mornings[-1].text).startswith(words("doubt-may_have_ended", event="sehri_end"))
    assert len(messages) - len(mornings) == 4  # a watch and a forecast, for Ramadan and for Shawwal
    greetings = (words("announce-ramadan-greeting"), words("announce-eid-greeting"))
    assert not [m for m in messages if any(greeting in m.text for greeting in greetings)]


async def test_a_mosque_whose_operator_records_both_moons(sqlite_url):
    async with World(sqlite_url, MID_SHABAN) as world:
        admin, operator = world.user(), world.operator()
        await operator.say("/start")
        mosque = await world.group(admin)
        for command in ("/location Lahore", "/remind iftar", "/announce on"):
            await admin.say(command, mosque)
        for evening, verdict in (("2027-02-07T19:30+05:00", "Not sighted"), ("2027-03-09T19:30+05:00", "Sighted")):
            await world.run_until(evening)
            await operator.tap(operator.messages[-1], verdict)
        await world.run_until(AFTER_EID)
        texts = [message.text for message in mosque.unread()]
    assert sum(text.startswith("It is time for Iftar") for text in texts) == 29
    assert not [text for text in texts if text.startswith("If")]
    not_sighted, ramadan, eid = (text for text in texts if text.startswith("The first day of"))
    assert "Tuesday 9 February 2027" in ramadan
    assert "8 February 2027 is 30 Sha'ban" in not_sighted
    assert "Ramadan Mubarak" in ramadan
    assert "Wednesday 10 March 2027" in eid
    assert "Eid Mubarak" in eid


async def test_the_operator_hears_at_once_that_groups_agree_where_no_chat_has_announcements(sqlite_url):
    async with World(sqlite_url, "2027-02-07T19:30+05:00") as world:
        admin, operator = world.user(), world.operator()
        await operator.say("/start")
        await world.run_for(minutes=1)
        for _ in range(3):
            mosque = await world.group(admin)
            for command in ("/location Lahore", "/sighted"):
                await admin.say(command, mosque)
        await world.run_for(minutes=1)
        assert "Monday 8 February 2027 as the first of Ramadan" in operator.unread()[-1].text
