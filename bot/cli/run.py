"""`taqwim run`."""

import logging
from datetime import UTC, datetime

import click

from bot.model import Clock, StorageError

logger = logging.getLogger(__name__)


@click.command()
def run() -> None:
    """Run the Telegram bot. It needs TAQWIM_TOKEN."""
    run_bot(lambda: datetime.now(UTC))


def run_bot(clock: Clock) -> None:
    # Imported here, because `taqwim --help` loads every command's module.
    import asyncio

    from bot.config import SettingsError, load_settings

    try:
        settings = load_settings()
    except SettingsError as error:
        raise click.ClickException(str(error)) from None

    from bot.store import open_database
    from bot.telegram.api.failures import CannotRun
    from bot.telegram.application import serve
    from bot.telegram.watching.logs import start_logging

    start_logging(settings.log_level, settings.token.get_secret_value())
    try:
        with open_database(settings.database_url, exclusive=True) as database:
            asyncio.run(serve(settings, database, clock))
    except (CannotRun, StorageError) as error:
        raise click.ClickException(str(error)) from None
    except Exception:
        # Python's own traceback would print the exception's message, which may hold anything.
        logger.exception("The bot has stopped on a fault")
        raise SystemExit(1) from None
