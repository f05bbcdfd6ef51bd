"""One full conversation in each language, word for word, so that a change of wording shows in review.

After a deliberate change, rewrite the transcripts with `UPDATE_TRANSCRIPTS=1 make test`, and read the diff.
"""

import os
from pathlib import Path

import pytest

from tests.chatting import plain
from tests.e2e.world import World

FOLDER = Path(__file__).with_name("transcripts")
# A number taps that button of the last message, and an instant lets time pass.
SCRIPTS = {
    "en": ["Bolton", 2, "14 August 1947 in hijri", "30 February 2027", "maghrib tomorrow", "when is eid", 1],
    "ur": [
        "کراچی",
        "۲۲ جمادی الثانی ۱۰۸۲ کو کون سی عیسوی تاریخ تھی",
        "31 رمضان 1448",
        "kal sehri kab hogi",
        "عید کب ہے",
        1,
    ],
    "ar": [
        "الرياض",
        "١٠ ذو الحجة ١٤٤٦ بالميلادي",
        "٣٠ فبراير ٢٠٢٧",
        "أنا مولود ٩ أبريل ١٩٩٢ كم عمري بالهجري",
        "متى العيد",
        1,
    ],
    "fa": ["کابل", "۱۵ جوزا ۱۳۴۲ به میلادی", "۳۱ عقرب ۱۴۰۵", "نماز شام چند بجه اس", "نوروز ۱۴۰۶"],
}
# A yes or no, a jamaat and a reminder.
IN_WORDS = {
    "en": ["is tomorrow a holiday", "Zuhr jamaat is at 1:30", "remind me every 1 Ramadan to pay zakat"],
    "ur": ["کل چھٹی ہے؟", "ظہر کی جماعت 1:30 بجے ہے", "ہر سال یکم رمضان کو زکوٰۃ کا یاد دلانا"],
    "ar": ["هل غدًا عطلة؟", "الإقامة بعد الأذان بعشرين دقيقة", "ذكرني كل سنة في ١ رمضان بإخراج الزكاة"],
    "fa": ["فردا رخصتی است؟", "جماعت ظهر ساعت 12:45 است", "هر سال ۱ رمضان یادم بنداز زکات بدهم"],
}
EVERYDAY = ["/times", "/qibla", "/explain 1 Rajab 1346", "/remind iftar", "/announce on", "/reminders", "/settings"]
MOON_NIGHT = ["2027-02-07T19:00Z", 1, "2027-02-08T19:00Z", "/stop", "/privacy", "/forget", 1]


def shown(message):
    file = [f"<{message.kind}>"] if message.file else []
    buttons = [" ".join(f"[{label}]" for label in message.buttons)] if message.buttons else []
    return plain("\n".join([*file, message.text, *buttons]))


@pytest.mark.parametrize("language", SCRIPTS)
async def test_transcript(sqlite_url, language):
    async with World(sqlite_url, "2027-02-06T08:00Z") as world:
        user, parts = world.user(language), []
        for step in ["/start", *SCRIPTS[language], *IN_WORDS[language], *EVERYDAY, *MOON_NIGHT]:
            before = len(user.messages)
            if isinstance(step, int):
                tapped = next(message for message in reversed(user.messages) if message.buttons)
                label, data = list(tapped.buttons.items())[step - 1]
                parts.append(f"> [{plain(label)}]")
                new = await user.tap(tapped, data=data)
                parts += [] if new.message else [shown(tapped)]
            elif step.endswith("Z"):
                parts.append(f"> (until {step})")
                await world.run_until(step)
            else:
                parts.append(f"> {step}")
                await user.say(step)
            parts += map(shown, user.messages[before:])
    transcript, file = "\n\n".join(parts) + "\n", FOLDER / f"{language}.txt"
    if os.environ.get("UPDATE_TRANSCRIPTS"):
        file.write_text(transcript, "utf-8")
    assert transcript == file.read_text("utf-8")
