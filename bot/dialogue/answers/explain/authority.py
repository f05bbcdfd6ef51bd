"""Why the chat's Hijri date may differ from one that its user has seen elsewhere, and how to change it."""

from bot.dialogue.context import Context
from bot.dialogue.wording import hijri_notes
from bot.dialogue.wording.day_lines import date_line
from bot.meaning.months import ChooseFirstDay
from bot.meaning.settings import Setting, SettingsMenu
from bot.model import Button, Reply
from bot.model.almanac import HIJRI


def answer(context: Context) -> Reply:
    words, almanac = context.words, context.almanac
    buttons = [[Button(words("settings-hijri"), SettingsMenu(Setting.HIJRI))]]
    if almanac.hijri.by_sighting:
        buttons.append([Button(words("announce-set-first-day"), ChooseFirstDay())])
    text = words.lines(
        words("hijri-today", date=date_line(almanac, words, HIJRI, context.today)),
        *hijri_notes.notes(context, context.today, None),
        "",
        words("hijri-why-dates-differ"),
        words("hijri-choose-another"),
        words("hijri-record-first-day") if almanac.hijri.by_sighting else None,
    )
    return Reply(text, buttons)
