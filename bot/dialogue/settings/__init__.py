"""A chat's settings, language and place: by a menu that is edited in place, by command, or in words."""

from dataclasses import replace

from bot.dialogue.context import Context
from bot.dialogue.settings import date_is_off, editing, language, location, menu, saving
from bot.meaning.settings import BadSetting, DateIsOff, Revert, Save, SetLanguage, SetPlace, SettingsMenu, Then
from bot.model import Reply, Request


def answer(request: Request, context: Context) -> Reply:
    match request:
        case SettingsMenu():
            if context.tapped:
                context.admin_records()
            return replace(menu.show(request, context), in_place=context.tapped)
        case Save(then=Then.CONFIRM):
            return saving.save(request.edits, context)
        case Save(then=Then.FIRST_STEPS):
            return location.after_question(request.edits, context)
        case Save():
            return menu.after_tap(request, context)
        case Revert():
            return saving.revert(request, context)
        case BadSetting():
            raise editing.refusal(request.setting, context)
        case DateIsOff():
            return date_is_off.ask(context)
        case SetLanguage():
            return language.answer(request, context)
        case SetPlace():
            return location.answer(request, context)
    raise context.stale_button()
