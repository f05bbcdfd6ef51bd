"""What each of Telegram's errors means for the bot."""

import re
from datetime import timedelta

from telegram.error import (
    BadRequest,
    ChatMigrated,
    Conflict,
    Forbidden,
    InvalidToken,
    NetworkError,
    RetryAfter,
    TelegramError,
)

from bot.model import StorageError
from bot.notify import Outcome, Result
from bot.telegram.api.answers import NotSent

# Lost rights arrive as 400, not 403, and the library changes the case of what the server wrote.
_CHAT_GONE = re.compile(r"chat not found|peer_id_invalid|channel_private|user_is_blocked", re.IGNORECASE)
_LOCKED = re.compile(
    r"not enough rights|need administrator rights|have no (write access|rights)|user_banned"
    r"|chat_(write_forbidden|send_plain_forbidden|restricted|admin_required)",
    re.IGNORECASE,
)
_UNPAID = re.compile(r"floodskip|balance_too_low", re.IGNORECASE)
_TOPIC_CLOSED = re.compile(r"topic_(closed|deleted)|message thread not found", re.IGNORECASE)
_REFUSALS = (
    (_UNPAID, Result.UNPAID),
    (_TOPIC_CLOSED, Result.TOPIC_CLOSED),
    (_LOCKED, Result.LOCKED),
    (_CHAT_GONE, Result.CHAT_GONE),
)
_ABOUT_THE_FILE = re.compile(r"file|photo|document|image|media|docs", re.IGNORECASE)


class CannotRun(Exception):
    """Ends the bot. The message is one line for the operator."""

    @classmethod
    def rejected_token(cls) -> "CannotRun":
        return cls("Telegram rejected the token: check TAQWIM_TOKEN against what @BotFather gave you.")


def outcome_of(error: TelegramError) -> Outcome:
    if isinstance(error, RetryAfter):
        return Outcome(Result.FLOODED, retry_after_s=retry_after_s(error))
    if isinstance(error, ChatMigrated):
        return Outcome(Result.MIGRATED, new_chat_id=error.new_chat_id)
    if isinstance(error, BadRequest | Forbidden):
        otherwise = Result.CHAT_GONE if isinstance(error, Forbidden) else Result.REFUSED
        return Outcome(next((result for words, result in _REFUSALS if words.search(error.message)), otherwise))
    # A timeout, a broken connection or a 5xx may each follow a message that was delivered.
    return Outcome(Result.FAILED if isinstance(error, NotSent | InvalidToken | Conflict) else Result.UNKNOWN)


def retry_after_s(error: RetryAfter) -> float:
    wait = error.retry_after
    return wait.total_seconds() if isinstance(wait, timedelta) else wait


def is_about_the_file(error: BadRequest) -> bool:
    """A dead file id, a picture that Telegram cannot take, or a chat that allows text alone."""
    return bool(_ABOUT_THE_FILE.search(error.message))


def is_surely_unsent(error: Exception) -> bool:
    return isinstance(error, NotSent)


def is_passing(error: Exception) -> bool:
    """Worth another try, for a request that does no harm if it is made twice."""
    return isinstance(error, NetworkError | RetryAfter) and not isinstance(error, BadRequest)


def describe(error: Exception) -> str:
    """For the log. The server's own words are left out, because they can quote what was sent."""
    if isinstance(error, NotSent | StorageError):
        return str(error)
    if isinstance(error, BadRequest | Forbidden):
        return outcome_of(error).result
    return type(error).__name__
