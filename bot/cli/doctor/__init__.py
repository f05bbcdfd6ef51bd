"""`taqwim doctor`. To add a check, write a function from `Setup` to findings, and list it in `_checks`."""

from collections.abc import Callable, Iterable
from datetime import UTC, datetime

import click

from bot.cli.doctor.findings import Finding, Setup, Verdict


@click.command()
def doctor() -> None:
    """Check the set-up, and say how to mend each fault. Nothing is changed.

    The exit status is 1 if the bot could not work.
    """
    setup, has_failed = Setup.from_environment(datetime.now(UTC)), False
    for check in _checks():
        for finding in check(setup):
            click.echo(f"{finding.verdict:<5}{finding.subject + ':':<14}{finding.text}")
            has_failed |= finding.verdict is Verdict.FAIL
    if has_failed:
        raise SystemExit(1)


def _checks() -> list[Callable[[Setup], Iterable[Finding]]]:
    # Imported here, because `taqwim --help` loads every command's module.
    from bot.cli.doctor import bot_api, feeds, machine

    return [
        machine.settings,
        bot_api.telegram,
        machine.database,
        feeds.month_feeds,
        machine.time_zones,
        machine.nastaliq,
    ]
