"""Choosing the chat's language."""

from bot.dialogue.context import Context
from bot.dialogue.pages import welcome
from bot.dialogue.settings.editing import edited, undoing
from bot.dialogue.settings.saving import remembering
from bot.dialogue.wording.layout import in_rows
from bot.locales import LANGUAGES
from bot.meaning.settings import Choose, Revert, SetLanguage, Setting
from bot.model import Button, Reply


def answer(request: SetLanguage, context: Context) -> Reply:
    if request.code is None or request.code not in LANGUAGES:
        words = context.words
        text = words.lines(
            words("settings-no-such-language") if request.code else None, words("settings-about-language")
        )
        return Reply(text, in_rows(welcome.language_buttons(context.profile), 2))
    after = context.save(edited([Choose(Setting.LANGUAGE, request.code)], context).profile)
    if request.welcomes:
        return welcome.start(request, after)
    undo = Revert(undoing(context.profile, after.profile))
    # In the language that was left, which is the one that whoever needs the button can read.
    is_new = request.code != context.profile.language and not context.tapped
    buttons = [[Button(context.words("settings-undo"), undo)]] if is_new else []
    text = after.words("settings-language-saved")
    return Reply(text, buttons, in_place=context.tapped, memory=remembering(undo, context))
