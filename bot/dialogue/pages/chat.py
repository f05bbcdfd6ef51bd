"""Which page answers each request about the chat itself."""

from bot.dialogue.context import Context
from bot.dialogue.groups import anonymous
from bot.dialogue.pages import privacy, shared, welcome
from bot.dialogue.settings import channel
from bot.meaning.chat import (
    ChannelLacksBot,
    ChannelMenu,
    Export,
    Forget,
    ForwardedPin,
    Help,
    KeepData,
    KeepPlace,
    Privacy,
    Start,
    Vouch,
    Wordless,
)
from bot.model import Reply, Request


def answer(request: Request, context: Context) -> Reply:
    match request:
        case Start():
            return welcome.start(request, context)
        case Help():
            return welcome.show_help(context)
        case Privacy():
            return privacy.page(context)
        case Export():
            return privacy.export(context)
        case Forget(offered_at_s):
            return privacy.forget(offered_at_s, context)
        case KeepData():
            return privacy.keep(context)
        case ChannelMenu():
            return channel.menu(context)
        case ChannelLacksBot(title):
            return channel.lacks_bot(title, context)
        case Vouch(code):
            return anonymous.vouch(code, context)
        case ForwardedPin():
            return shared.ask_before_moving(request, context)
        case KeepPlace():
            return shared.keep_place(context)
        case Wordless():
            return shared.ask_for_words(request, context)
    raise context.stale_button()
