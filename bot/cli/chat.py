"""`taqwim chat`."""

import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, datetime

import click

from bot.model import StorageError
from bot.paths import database_url


@click.command()
def chat() -> None:
    """Talk to the bot in the terminal. A button's number presses it, /mosque FILE sends a file, and Ctrl-D ends."""
    # Imported here, because `taqwim --help` loads every command's module.
    import asyncio

    from bot.store import open_database
    from bot.terminal.session import converse

    language_code = os.environ.get("LANG", "").partition("_")[0]
    try:
        with open_database(database_url()) as database, suppress(KeyboardInterrupt):
            asyncio.run(converse(database, lambda: datetime.now(UTC), _typed_lines(), click.echo, language_code))
    except StorageError as error:
        raise click.ClickException(str(error)) from None


def _typed_lines() -> Iterator[str]:
    if sys.stdin.isatty():
        yield "/start"
    # A stream of its own: Python aborts at exit if a thread is still waiting on `sys.stdin`.
    with open(sys.stdin.fileno(), encoding="utf-8-sig", errors="replace", closefd=False) as keyboard:
        yield from keyboard
