"""The HTTP side of the fake, and the switches that make it misbehave."""

import asyncio
import json
import math
import time
from dataclasses import dataclass, field
from datetime import UTC, datetime
from enum import Enum, auto

from aiohttp import web

from tests.fake_telegram import errors
from tests.fake_telegram.checks import require
from tests.fake_telegram.methods import Methods
from tests.fake_telegram.updates import Updates

TOKEN = "4200:only-the-fake-server-accepts-this-token"

# Every other parameter of a form is JSON.
_STRINGS = {"text", "caption", "photo", "document", "url", "secret_token", "description", "short_description"}
_STRINGS |= {"language_code", "callback_query_id", "inline_query_id", "file_id"}


class Trouble(Enum):
    """Faults that strike after the request has taken effect."""

    HANG = auto()
    DISCONNECT = auto()


@dataclass
class Fault:
    what: errors.Error | errors.Page | Trouble
    method: str
    chat_id: int | None
    times: float

    def end(self):
        self.times = 0

    def strikes(self, method, params):
        return self.times > 0 and method.startswith(self.method) and self.chat_id in (None, params.get("chat_id"))


@dataclass
class Call:
    method: str
    params: dict = field(repr=False)
    at_s: float
    error: errors.Error | errors.Page | None = None


class FakeTelegram(Methods):
    """Use as `async with FakeTelegram() as telegram`. `latency_s` delays each answer, as the network would."""

    def __init__(self, clock=lambda: datetime.now(UTC), limits=False, latency_s=0.0):
        super().__init__(clock, limits)
        self.latency_s = latency_s
        self.updates = Updates()
        self.calls = []
        self.faults = []
        self._port = 0
        self._runner = None

    @property
    def url(self):
        return f"http://127.0.0.1:{self._port}"

    def fail(self, what, method="send", chat_id=None, times=math.inf):
        """Meet the next `times` calls whose name begins with `method` with an error, a page or a `Trouble`."""
        self.faults.append(fault := Fault(what, method, chat_id, times))
        return fault

    def called(self, method):
        return [call for call in self.calls if call.method.startswith(method)]

    def refused(self, code):
        return [call for call in self.calls if call.error and call.error.code == code]

    async def come_up(self):
        app = web.Application(client_max_size=50 * 2**20)
        app.router.add_post("/bot{token}/{method}", self._serve)
        app.router.add_get("/file/bot{token}/documents/{file_id}", self._serve_file)
        self._runner = web.AppRunner(app, access_log=None, handler_cancellation=True, shutdown_timeout=0.01)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", self._port).start()
        self._port = self._runner.addresses[0][1]

    async def go_down(self):
        """Connections are refused until `come_up`."""
        await self._runner.cleanup()

    async def __aenter__(self):
        await self.come_up()
        return self

    async def __aexit__(self, *exception):
        self.updates.close()
        await self.go_down()

    async def _serve(self, request):
        call = Call(request.match_info["method"], await _parameters(request), time.monotonic())
        self.calls.append(call)
        what = self._fault_for(call)
        if isinstance(what, errors.Page):
            call.error = what
            await asyncio.sleep(self.latency_s)
            return web.Response(status=what.code, text=what.body, content_type=what.content_type)
        try:
            require(request.match_info["token"] == TOKEN, errors.UNAUTHORIZED)
            require(not isinstance(what, errors.Error), what)
            body = {"ok": True, "result": await self._perform(call)}
        except errors.Refusal as refusal:
            call.error, body = refusal.error, refusal.error.as_json()
        if what is Trouble.HANG:
            await asyncio.Event().wait()
        if what is Trouble.DISCONNECT:
            request.transport.abort()
        await asyncio.sleep(self.latency_s)
        return web.json_response(body, status=body.get("error_code", 200))

    async def _serve_file(self, request):
        file = self.files.get(request.match_info["file_id"])
        if file is None or request.match_info["token"] != TOKEN:
            return web.json_response(errors.NOT_FOUND.as_json(), status=404)
        return web.Response(body=file.content)

    def _fault_for(self, call):
        for fault in self.faults:
            if fault.strikes(call.method, call.params):
                fault.times -= 1
                return fault.what
        return None

    async def _perform(self, call):
        if hasattr(Updates, call.method):
            return await getattr(self.updates, call.method)(call.params)
        require(hasattr(Methods, call.method), errors.NOT_FOUND)
        return getattr(self, call.method)(call.params)


async def _parameters(request):
    params = {}
    for name, value in (await request.post()).items():
        if isinstance(value, web.FileField):
            params[name] = (value.filename, value.file.read())
        else:
            params[name] = value if name in _STRINGS else json.loads(value)
    return params
