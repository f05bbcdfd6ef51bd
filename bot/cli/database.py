"""`taqwim status`, `backup`, `restore` and `move`. They import the store late: `taqwim --help` loads this module."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import TYPE_CHECKING

import click

from bot.model import StorageError
from bot.paths import database_url

if TYPE_CHECKING:
    from bot.store import Database


@click.command()
def status() -> None:
    """Show the chats, the queue and lateness. Nothing is changed."""
    with _untouched(database_url()) as database:
        for label, value in describe(database, datetime.now(UTC)):
            click.echo(f"{label + ':':<18}{value}")


@click.command()
@click.argument("file", type=click.Path(path_type=Path, readable=False))
@click.option("--force", is_flag=True, help="Replace FILE if it exists.")
def backup(file: Path, force: bool) -> None:
    """Copy the database to FILE, even while the bot runs.

    FILE is a SQLite database, whichever kind the bot uses, and only its owner can read it.
    """
    from bot.store.upkeep.transfer import back_up

    with _untouched(database_url()) as database:
        back_up(database, file, replace=force)
    click.echo(f"Backed up {database.address} to {file} ({file.stat().st_size / 1e6:,.1f} MB).")


@click.command()
@click.argument("file", type=click.Path(path_type=Path, readable=False))
def restore(file: Path) -> None:
    """Make the backup in FILE the bot's database.

    Stop the bot first. A SQLite database is set aside in a folder beside it. A PostgreSQL database must be empty.
    """
    from bot.store.upkeep.transfer import restore_backup

    with _untouched(database_url()) as database:
        replaced = restore_backup(file, database)
    click.echo(f"Restored {file} to {database.address}.")
    if replaced:
        click.echo(f"The database that was there is in {replaced}.")


@click.command()
@click.argument("source")
@click.argument("target", required=False)
def move(source: str, target: str | None) -> None:
    """Copy a SQLite database to PostgreSQL.

    SOURCE is a file, or sqlite:///PATH, and is not changed. TARGET is postgresql://..., by default
    TAQWIM_DATABASE_URL, and must be empty. Stop the bot first. Either everything is copied, or nothing.
    """
    from bot.store.upkeep.transfer import move_to_postgresql, sqlite_url

    source_url = source if "://" in source else sqlite_url(Path(source))
    with _untouched(source_url) as old, _untouched(target or database_url()) as new:
        counts = move_to_postgresql(old, new)
    copied = ", ".join(f"{table}: {counts[table]:,}" for table in ("chats", "subscriptions", "sightings", "deliveries"))
    click.echo(f"Copied {old.address} to {new.address} ({copied}).")
    click.echo("Start the bot with TAQWIM_DATABASE_URL naming the new database.")


def describe(database: "Database", now: datetime) -> Iterator[tuple[str, str]]:
    """The lines of `taqwim status`, as labels and values."""
    from bot.store.feeds import feed_states
    from bot.store.opening import revisions
    from bot.store.outbox.statistics import queue_statistics
    from bot.store.upkeep.status import running_bots, schema_of, take_census

    schema = schema_of(database)
    yield "Database", f"{database.address} ({'SQLite' if database.path else 'PostgreSQL'})"
    yield "Running bots", str(running_bots(database))
    if schema != revisions()[-1]:
        yield "Schema", f"{schema}, upgraded when the bot next starts" if schema else "none until the bot first starts"
        return
    yield "Schema", schema
    census, queue = take_census(database), queue_statistics(database, now, window=timedelta(hours=24))
    kinds = ", ".join(f"{kind} {count:,}" for kind, count in census.chats.items())
    yield "Chats", f"{sum(census.chats.values()):,} ({kinds}; paused {census.paused:,})"
    yield "Subscriptions", f"{census.subscriptions:,}"
    yield "Announced months", f"{census.announced_months:,}"
    for feed in feed_states(database):
        read = f"last read {feed.read_at:%Y-%m-%d %H:%M} UTC" if feed.read_at else "never read"
        yield "Month feed", f"{feed.name}: {read}" + (f"; failing: {feed.fault}" if feed.fault else "")
    oldest = f" (the oldest for {queue.oldest_wait_s:,.0f} s)" if queue.depth else ""
    yield "Queue", f"{queue.depth:,} due and unsent{oldest}, {queue.unplanned:,} to plan"
    fates = {"sent": queue.sent, "unknown": queue.unknown, "refused": queue.refused, "expired": queue.expired}
    yield "Last 24 hours", ", ".join(f"{count:,} {fate}" for fate, count in fates.items())
    lateness = f"{queue.mean_lateness_s:,.1f} s on average, {queue.max_lateness_s:,.1f} s at worst"
    yield "Lateness", lateness if queue.sent else "nothing was sent"


@contextmanager
def _untouched(url: str) -> Iterator["Database"]:
    """The database as it is, neither created nor migrated. A `StorageError` ends the command with one line."""
    from bot.store import Database

    try:
        with Database(url) as database:
            yield database
    except StorageError as error:
        raise click.ClickException(str(error)) from None
