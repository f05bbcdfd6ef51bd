"""The command menu and the bot's descriptions, in each language."""

import logging
from collections.abc import Awaitable, Callable, Iterator
from functools import partial

from telegram import Bot, BotCommand
from telegram.error import TelegramError

from bot.locales import LANGUAGES, words_for
from bot.model import Profile
from bot.telegram.api.failures import is_passing
from bot.telegram.api.patience import persist

logger = logging.getLogger(__name__)

COMMANDS = (
    "today",
    "times",
    "convert",
    "calendar",
    "timetable",
    "qibla",
    "moon",
    "remind",
    "reminders",
    "announce",
    "mosque",
    "location",
    "language",
    "settings",
    "stop",
    "privacy",
    "help",
)


async def register_menu(bot: Bot) -> None:
    """The bot works without its menu, so a failure is only logged."""
    refused = 0
    for call in _calls(bot):
        try:
            await persist(call, is_passing, "register the command menu", patience_s=60)
        except TelegramError:
            refused += 1
    if refused:
        logger.warning("Telegram refused %d parts of the command menu and descriptions", refused)


def _calls(bot: Bot) -> Iterator[Callable[[], Awaitable[bool]]]:
    """With no language code, the English ones also serve every language that the bot does not speak."""
    for code in (None, *LANGUAGES):
        words = words_for(Profile(code or "en"))
        commands = [BotCommand(command, words(f"telegram-command-{command}")) for command in COMMANDS]
        yield partial(bot.set_my_commands, commands, language_code=code)
        yield partial(bot.set_my_description, words("telegram-description"), language_code=code)
        yield partial(bot.set_my_short_description, words("telegram-short-description"), language_code=code)
