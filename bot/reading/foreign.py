"""Whether a command that a group's member addressed to no bot is ours. Moderation bots also have `/stop WORD`."""

from collections.abc import Callable

from bot.locales import LANGUAGES
from bot.meaning.settings import SetLanguage
from bot.meaning.unclear import Problem, Unreadable
from bot.model import Intent, Reply, Request, Status

# Commands that take a few set words or none. After the others comes free text, in which a word may well be skipped.
_TERSE = {
    *(Intent.START, Intent.HELP, Intent.PRIVACY, Intent.EXPORT, Intent.FORGET, Intent.CHANNEL),
    *(Intent.STOP, Intent.REMINDERS, Intent.ANNOUNCE, Intent.SIGHTING, Intent.LANGUAGE, Intent.SETTINGS),
}
_MOST_TERSE_WORDS = 8


def is_foreign(command: str, request: Request, read: Callable[[str], Request]) -> bool:
    """`request` is what `read` made of it. A terse command is not ours if one of its words makes no difference."""
    name, *words = command.split()
    if not words:
        return False
    problem = request.problem if isinstance(request, Unreadable) else None
    if request.intent is Intent.NONE or (problem == Problem.UNREADABLE_DATE and request.intent is not Intent.REMIND):
        return True
    if request.intent not in _TERSE:
        return False

    def meaning(*kept: str) -> Request:
        return read(" ".join([name, *kept]))

    bare = meaning()
    if request == bare or len(words) > _MOST_TERSE_WORDS:
        return True
    if isinstance(request, SetLanguage) and request.code not in LANGUAGES:
        return True
    if request.intent is Intent.SIGHTING:  # it takes a date, which may be said with words to spare
        return False
    return any(
        meaning(word) == bare and meaning(*words[:n], *words[n + 1 :]) == request for n, word in enumerate(words)
    )


def was_foreign(command: str, request: Request, reply: Reply) -> bool:
    """Some arguments, such as a setting's name, are checked only by the feature."""
    if len(command.split()) < 2:
        return False
    if command.lower().startswith("/undo"):  # ours may name an authority, and other bots' name anything
        return reply.status is not Status.OK
    return reply.status is Status.INVALID and request.intent is Intent.SETTINGS
