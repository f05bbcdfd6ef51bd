"""Which page answers each request about the chat itself."""

from bot.dialogue.context import Context
from bot.dialogue.pages import privacy, welcome
from bot.dialogue.settings import channel
from bot.meaning.chat import ChannelMenu, Export, Forget, Help, KeepData, Privacy, Start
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
    raise context.stale_button()
