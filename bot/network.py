"""The way out: directly, or through a proxy. Every request that the bot makes goes by a `Route`."""

from dataclasses import dataclass, field
from typing import Any
from urllib.parse import SplitResult, unquote, urlsplit
from urllib.request import getproxies, proxy_bypass

import aiohttp

_LOOPBACK = ("127.0.0.1", "::1", "localhost")
_DEFAULT_PORTS = {"http": 80, "https": 443, "socks5": 1080, "socks5h": 1080, "socks": 1080}
_EXPECTED = "expected http://, socks5:// or socks5h://, then HOST:PORT or a percent-encoded USER:PASSWORD@HOST:PORT"


class ProxyFailure(aiohttp.ClientConnectionError):
    """A SOCKS proxy gave no connection, so nothing was sent."""


# After any of these a request is safe to repeat.
NO_CONNECTION = (
    aiohttp.ClientConnectorError,
    aiohttp.ConnectionTimeoutError,
    aiohttp.ClientHttpProxyError,
    ProxyFailure,
)


@dataclass(frozen=True)
class Route:
    """`variable` is the setting that named the proxy. As a string a route is fit for a log: it has no credentials."""

    proxy: SplitResult | None = field(default=None, repr=False)
    variable: str | None = None

    def __str__(self) -> str:
        if self.proxy is None:
            return "directly"
        return f"through {self.proxy.scheme}://{self.proxy.netloc.rpartition('@')[2]} ({self.variable})"

    def session(self) -> aiohttp.ClientSession:
        """It keeps no cookies and limits no connections. Its errors quote credentials: log only their type."""
        jar = aiohttp.DummyCookieJar()
        if self.proxy and self.proxy.scheme.startswith("socks"):
            return aiohttp.ClientSession(connector=_socks_connector(self.proxy), cookie_jar=jar)
        proxy = self.proxy.geturl() if self.proxy else None
        return aiohttp.ClientSession(connector=aiohttp.TCPConnector(limit=0), proxy=proxy, cookie_jar=jar)


def route_to(url: str, proxy: str | None) -> Route:
    """`proxy` is TAQWIM_PROXY, which knows no exception. Raises `ValueError`, naming a variable that is not valid.

    The environment is read here, once: aiohttp's `trust_env` reads it in a thread for each request.
    """
    if proxy:
        return Route(read_proxy(proxy), "TAQWIM_PROXY")
    target, proxies = urlsplit(url), getproxies()
    kind = next((kind for kind in (target.scheme, "all") if kind in proxies), None)
    if kind is None or target.hostname in _LOOPBACK or proxy_bypass(target.netloc):
        return Route()
    variable, address = f"{kind.upper()}_PROXY", proxies[kind]
    try:
        return Route(read_proxy(address if "://" in address else f"http://{address}"), variable)
    except ValueError as error:
        raise ValueError(f"{variable} is not valid: {error}") from None


def read_proxy(address: str) -> SplitResult:
    """The `ValueError` repeats no part of the address."""
    try:
        proxy = urlsplit(address.strip())
        is_valid = proxy.scheme in _DEFAULT_PORTS and proxy.hostname and proxy.port != 0
    except ValueError:
        raise ValueError(_EXPECTED) from None
    # With a slash in the password, what is read as the host is a piece of the credentials.
    if not is_valid or proxy.path.strip("/") or proxy.query or proxy.fragment:
        raise ValueError(_EXPECTED)
    return proxy


def _socks_connector(proxy: SplitResult) -> aiohttp.TCPConnector:
    """The proxy looks up names under either scheme: where Telegram is blocked, local answers may be false."""
    from aiohttp_socks import ProxyConnector

    class Connector(ProxyConnector):
        async def connect(self, *args: Any, **kwargs: Any) -> Any:
            try:
                return await super().connect(*args, **kwargs)
            except Exception as error:  # a handshake fails in many ways, few of them aiohttp's
                raise ProxyFailure(type(error).__name__) from None

    return Connector(
        host=proxy.hostname or "",
        port=proxy.port or _DEFAULT_PORTS[proxy.scheme],
        username=proxy.username and unquote(proxy.username),
        password=proxy.password and unquote(proxy.password),
        rdns=True,
        limit=0,
    )
