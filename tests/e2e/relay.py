"""Relays on loopback: a wire to the database that can be cut, and proxies that lead only to the fake Telegram."""

import asyncio
import base64
import contextlib
from urllib.parse import urlsplit

import pytest


class Relay:
    """Use as `async with`. Whatever a client asks for, it is connected to `target` and nowhere else."""

    def __init__(self, target_url):
        self.target = urlsplit(target_url)
        self.port = 0
        self.connections = 0
        self._writers = set()

    @property
    def url(self):
        login, at, _ = self.target.netloc.rpartition("@")
        return self.target._replace(netloc=f"{login}{at}127.0.0.1:{self.port}").geturl()

    async def come_up(self):
        if not (self.target.hostname and self.target.port):
            pytest.skip("a relay needs a server with a TCP port")
        self._server = await asyncio.start_server(self._serve, "127.0.0.1", self.port)
        self.port = self._server.sockets[0].getsockname()[1]

    async def go_down(self):
        """As when a server restarts: every connection breaks, and new ones are refused."""
        self._server.close()
        for writer in self._writers:
            writer.transport.abort()
        await asyncio.sleep(0)

    async def __aenter__(self):
        await self.come_up()
        return self

    async def __aexit__(self, *exception):
        await self.go_down()

    async def handshake(self, reader, writer):
        """The first bytes to pass on, or None to refuse."""
        return b""

    async def _serve(self, reader, writer):
        self._writers.add(writer)
        with (
            contextlib.suppress(OSError, asyncio.IncompleteReadError, asyncio.CancelledError),
            contextlib.closing(writer),
        ):
            if (first := await self.handshake(reader, writer)) is not None:
                self.connections += 1
                far_reader, far_writer = await asyncio.open_connection(self.target.hostname, self.target.port)
                far_writer.write(first)
                await asyncio.gather(_pump(reader, far_writer), _pump(far_reader, writer))


async def _pump(reader, writer):
    with contextlib.suppress(OSError), contextlib.closing(writer):
        while data := await reader.read(65536):
            writer.write(data)


class Proxy(Relay):
    """Speaks SOCKS5 and HTTP, and admits one `login`. `asked_for` holds the hosts that SOCKS clients named."""

    login = (b"imam", b"open@sesame")

    def __init__(self, target_url):
        super().__init__(target_url)
        self.asked_for = set()

    def address(self, scheme, password="open%40sesame"):
        return f"{scheme}://imam:{password}@127.0.0.1:{self.port}"

    async def handshake(self, reader, writer):
        first = await reader.readexactly(1)
        if first == b"\5":
            return await self._socks(reader, writer)
        head = first + await reader.readuntil(b"\r\n\r\n")
        if base64.b64encode(b":".join(self.login)) in head:
            return head
        writer.write(b"HTTP/1.1 407 Proxy Authentication Required\r\nContent-Length: 0\r\nConnection: close\r\n\r\n")
        return None

    async def _socks(self, reader, writer):
        async def counted():
            return await reader.readexactly((await reader.readexactly(1))[0])

        await counted()
        writer.write(b"\5\2")
        await reader.readexactly(1)
        if (await counted(), await counted()) != self.login:
            writer.write(b"\1\1")
            return None
        writer.write(b"\1\0")
        kind = (await reader.readexactly(4))[3]
        self.asked_for.add(await counted() if kind == 3 else await reader.readexactly(4 if kind == 1 else 16))
        await reader.readexactly(2)
        writer.write(b"\5\0\0\1" + bytes(6))
        return b""
