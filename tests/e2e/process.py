"""`taqwim run` as a process of its own, for what only a process can show: signals, exit status, logs, memory."""

import asyncio
import os
import signal
import socket
import sys
import tempfile
from datetime import UTC, datetime, timedelta
from pathlib import Path

from tests.fake_telegram import TOKEN, eventually

ROOT = Path(__file__).parents[2]

_PLAIN = "from bot.cli import main; main(['run'])"
_SHIFTED = """
from datetime import UTC, datetime, timedelta
from bot.cli import main, run
run_bot = run.run_bot
run.run_bot = lambda _: run_bot(lambda: datetime.now(UTC) + timedelta(seconds={}))
main(['run'])
"""


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class ShiftedClock:
    """Reads `start` now, and runs on in real time. Every process that is given it agrees."""

    def __init__(self, start):
        self.shift_s = (start - datetime.now(UTC)).total_seconds()

    def __call__(self):
        return datetime.now(UTC) + timedelta(seconds=self.shift_s)


class BotProcess:
    """Use as `async with`. `settings` become TAQWIM_* variables, and the API's address is always the fake's."""

    def __init__(self, telegram, database_url, clock=None, root=ROOT, **settings):
        settings = {
            "token": TOKEN,
            "database_url": database_url,
            "metrics_port": 0,
            **settings,
            "api_url": telegram.url,
        }
        self._environment = {name: value for name, value in os.environ.items() if not name.startswith("TAQWIM_")}
        self._environment |= {f"TAQWIM_{name.upper()}": str(value) for name, value in settings.items()}
        self._root = root
        self._program = _SHIFTED.format(clock.shift_s) if clock else _PLAIN

    @property
    def log(self):
        return Path(self._log.name).read_text()

    @property
    def memory_mb(self):
        return self._status_mb("VmRSS:")

    @property
    def peak_memory_mb(self):
        return self._status_mb("VmHWM:")

    @property
    def cpu_s(self):
        user, system = Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()[11:13]
        return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")

    def _status_mb(self, name):
        return int(Path(f"/proc/{self.process.pid}/status").read_text().partition(name)[2].split()[0]) / 1024

    async def logged(self, text):
        await eventually(lambda: text in self.log or self.process.returncode is not None, timeout_s=60)
        assert text in self.log, self.log

    async def ready(self):
        await self.logged("Running as")

    async def exit_status(self):
        return await asyncio.wait_for(self.process.wait(), 60)

    async def end(self, how=signal.SIGTERM):
        self.process.send_signal(how)
        return await self.exit_status()

    async def __aenter__(self):
        self._log = tempfile.NamedTemporaryFile()  # noqa: SIM115 - closed on leaving
        self.process = await asyncio.create_subprocess_exec(
            sys.executable,
            "-c",
            self._program,
            env=self._environment,
            cwd=self._root,
            stdout=self._log,
            stderr=self._log,
        )
        return self

    async def __aexit__(self, *exception):
        if self.process.returncode is None:
            await self.end(signal.SIGKILL)
        self._log.close()
