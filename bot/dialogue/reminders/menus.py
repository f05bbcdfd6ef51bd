"""`/remind` with nothing after it: the likely few first, and the rest a tap away."""

from bot.dialogue.context import Context
from bot.dialogue.reminders.keeping import list_button
from bot.dialogue.reminders.wishes import daily_jamaats
from bot.dialogue.wording.layout import in_rows
from bot.meaning.days import Eves, NamedDays
from bot.meaning.moments import At, Jamaat, Offset, Sign
from bot.meaning.reminders import (
    ALL_PRAYERS,
    DAILY_TIMES,
    FIVE_PRAYERS,
    SEHRI_AND_IFTAR,
    Page,
    Remind,
    RemindMenu,
    Topic,
)
from bot.model import Button, Memory, Reply, Request
from bot.model.almanac import RAMADAN

_JAMAAT_WARNING_MIN = 15
_MORE: dict[str, Request] = {
    "friday": Remind(topic=Topic.FRIDAY),
    "occasions": Remind(days=Eves()),
    "weekly-fasts": Remind(topic=Topic.FAST),
    "white-days": Remind(days=NamedDays("white_days"), topic=Topic.FAST),
    "sehri": Remind((At(Sign.SEHRI),)),
    "iftar": Remind((At(Sign.IFTAR),)),
}


def menu(page: Page, context: Context) -> Reply:
    words, almanac = context.words, context.almanac
    if page is Page.OWN:
        context.admin_records()
        return Reply(words("remind-ask-text"), memory=Memory(Remind(), "text"))
    back = [Button(words("common-back"), RemindMenu())]
    if page is Page.PRAYERS:
        signs = [*(at.sign for at in FIVE_PRAYERS if at.sign), Sign.SUNRISE]
        prayers = [Button(words.prayer(sign), Remind((At(sign),))) for sign in signs]
        return Reply(words("remind-prayer-menu"), [*in_rows(prayers, 3), back], in_place=context.tapped)
    if page is Page.MORE:
        more = [Button(words(f"remind-{label}"), wish) for label, wish in _MORE.items()]
        return Reply(words("remind-menu"), [*in_rows(more, 2), back], in_place=context.tapped)
    options: dict[str, Request] = {}
    if almanac.hijri.from_jdn(context.today).month in (RAMADAN - 1, RAMADAN):
        options["fasting"] = SEHRI_AND_IFTAR
    if daily := daily_jamaats(context):
        options["jamaats"] = Remind(tuple(Offset(Jamaat(which), -_JAMAAT_WARNING_MIN) for which in daily))
    options |= {"all-prayers": ALL_PRAYERS, "prayers": RemindMenu(Page.PRAYERS), "daily": DAILY_TIMES}
    options |= {"own": RemindMenu(Page.OWN), "more": RemindMenu(Page.MORE)}
    buttons = [Button(words(f"remind-{label}"), wish) for label, wish in options.items()]
    return Reply(words("remind-menu"), in_rows([*buttons, list_button(context)], 2))
