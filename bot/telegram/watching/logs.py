"""Logging that cannot leak the token, a message's text or coordinates.

Any of them can turn up in an exception's message or in a library's log arguments, so neither is ever printed.
"""

import logging
import time
import traceback
from collections.abc import Iterator


class DiscreetFormatter(logging.Formatter):
    def __init__(self, token: str) -> None:
        super().__init__()
        self._token = token

    def format(self, record: logging.LogRecord) -> str:
        is_ours = record.name.partition(".")[0] == "bot"
        message = record.getMessage() if is_ours else str(record.msg).partition("\n")[0]
        stamp = time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime(record.created))
        lines = [f"{stamp} {record.levelname} {record.name}: {message}\n"]
        if record.exc_info:
            lines += _frames(record.exc_info[1])
        return "".join(lines).rstrip().replace(self._token, "<token>")


def _frames(error: BaseException | None) -> Iterator[str]:
    """The type and stack of an exception and of each that led to it."""
    seen: set[int] = set()
    while error is not None and id(error) not in seen:
        yield f"{'Caused by ' if seen else ''}{type(error).__module__}.{type(error).__qualname__}, raised at:\n"
        yield from traceback.format_tb(error.__traceback__)
        seen.add(id(error))
        error = error.__cause__ or (None if error.__suppress_context__ else error.__context__)


def start_logging(level: str, token: str) -> None:
    """Write to standard error. `level` applies to the bot's own loggers, and libraries report only errors."""
    handler = logging.StreamHandler()
    handler.setFormatter(DiscreetFormatter(token))
    logging.basicConfig(level=logging.ERROR, handlers=[handler], force=True)
    logging.getLogger("bot").setLevel(level)
    logging.captureWarnings(True)
