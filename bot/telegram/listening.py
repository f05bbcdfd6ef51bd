"""Serving HTTP on a port."""

import os

from aiohttp import web

from bot.telegram.api.failures import CannotRun


async def listen(app: web.Application, host: str, port: int, setting: str) -> web.AppRunner:
    """`setting` is what the operator should change if the port cannot be had. Stop with `cleanup()`."""
    runner = web.AppRunner(app, access_log=None, shutdown_timeout=5)
    await runner.setup()
    try:
        await web.TCPSite(runner, host, port).start()
    except OSError as error:
        await runner.cleanup()
        reason = os.strerror(error.errno) if error.errno and error.errno > 0 else error.strerror
        raise CannotRun(f"Cannot listen on {host}:{port} ({reason}): change {setting}.") from None
    return runner
