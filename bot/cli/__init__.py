"""The `taqwim` command. Each subcommand is imported only when it is run, which keeps `taqwim ask` quick to start."""

import gc
import io
import os
import sys
from importlib import import_module

import click

from bot.zones import prefer_newer_rules

_MODULES = {
    "run": "run",
    "doctor": "doctor",
    "chat": "chat",
    "ask": "ask",
    "months": "months",
    "mosque": "mosque",
    "status": "database",
    "backup": "database",
    "restore": "database",
    "move": "database",
}


def collect_less_often() -> None:
    """At Python's threshold of 700, collecting takes a tenth of start-up and of planning, and finds almost nothing."""
    gc.set_threshold(20_000)


def _load(name: str) -> click.Command:
    collect_less_often()
    command: click.Command = getattr(import_module(f"bot.cli.{_MODULES[name]}"), name)
    gc.freeze()  # What was imported lives to the end, so no collection need look through it, not even the one at exit.
    return command


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return _load(cmd_name) if cmd_name in _MODULES else None


@click.command(cls=_Commands, invoke_without_command=True, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="taqwim-bot")
@click.pass_context
def main(ctx: click.Context) -> None:
    """Dates, prayer times and Hijri months, in Urdu, Arabic, Persian and English.

    With no command it runs the Telegram bot if TAQWIM_TOKEN is set, and otherwise chats in the terminal.
    """
    for stream in (sys.stdin, sys.stdout):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    prefer_newer_rules()
    if ctx.invoked_subcommand:
        return
    has_token = bool(os.environ.get("TAQWIM_TOKEN", "").strip())
    if not has_token:
        click.echo(
            "TAQWIM_TOKEN is not set, so this is the terminal chat. "
            "To run on Telegram, send /newbot to @BotFather and set TAQWIM_TOKEN to the token it gives you."
        )
    ctx.invoke(_load("run" if has_token else "chat"))
