"""`/announce`: switching month announcements on and off."""

from dataclasses import replace

from bot.dialogue.context import Context
from bot.dialogue.reminders.keeping import revise, undo_button
from bot.dialogue.wording.civil_day import civil_day
from bot.meaning.chat import ChannelMenu
from bot.meaning.months import Announcements
from bot.meaning.settings import Setting, SettingsMenu
from bot.model import Button, ChatKind, Kind, Reply, Subscription
from bot.schedule import next_notice


def answer(request: Announcements, context: Context) -> Reply:
    kinds = [Kind.SOLAR_MONTH] if request.is_solar else [Kind.HIJRI_MONTH]
    if request.on:
        context.admin_records().subscribe(context.chat, [Subscription(kinds[0])], context.now)
    elif request.on is not None:
        # The typed command ends both; each button ends its own.
        ending = kinds if context.tapped else [*kinds, Kind.SOLAR_MONTH]
        held = context.admin_records().reminders.held(context.chat.id)
        if ids := [key for key, reminder in held.items() if reminder.parts[0].kind in ending]:
            undo, reply = undo_button(revise(context, dict.fromkeys(ids)), context), _status(context)
            return replace(reply, buttons=[[undo], *reply.buttons])
    return _status(context)


def _status(context: Context) -> Reply:
    words, almanac = context.words, context.almanac
    held = {s.kind for s in context.records.subscriptions(context.chat.id).values()} if context.records else set()
    lines: list[str | None] = [words("announce-off")]
    if Kind.HIJRI_MONTH in held:
        sited, authority = almanac.sited(), words.authority(almanac.authority)
        notice = next_notice(Subscription(Kind.HIJRI_MONTH), almanac, context.now)
        lines = [
            words("announce-on", day=civil_day(almanac, words, sited.day_of(notice.due))) if notice else None,
            words(
                "announce-how-sighting" if almanac.hijri.by_sighting else "announce-how-calculated", authority=authority
            ),
            words("announce-no-place", place=words.city(sited.place)) if sited.place and not almanac.place else None,
        ]
    if Kind.SOLAR_MONTH in held:
        lines.append(words("announce-solar-on"))

    def switch(kind: Kind) -> list[Button]:
        topic = "off" if kind in held else "on"
        return [Button(words(f"announce-{kind}-{topic}"), Announcements(kind not in held, kind is Kind.SOLAR_MONTH))]

    buttons = [switch(Kind.HIJRI_MONTH), switch(Kind.SOLAR_MONTH)]
    buttons.append([Button(words("settings-hijri"), SettingsMenu(Setting.HIJRI))])
    if context.chat.kind is ChatKind.PRIVATE:
        buttons[-1].append(Button(words("channel-set-up"), ChannelMenu()))
    return Reply(words.lines(*lines), buttons, in_place=context.tapped)
