import os

import pytest

from bot.config import SettingsError, load_settings

TELEGRAM = "https://api.telegram.org"


@pytest.fixture
def route(monkeypatch):
    """The route that some variables give. No connection is made."""
    for name in [name for name in os.environ if name.upper().endswith("_PROXY") or name.startswith("TAQWIM_")]:
        monkeypatch.delenv(name)

    def route(url=TELEGRAM, **variables):
        for name, value in {"TAQWIM_TOKEN": "1:a", **variables}.items():
            monkeypatch.setenv(name, value)
        settings = load_settings()
        found = settings.route_to(url)
        assert "hunter2" not in f"{found} {found!r} {settings!r}"
        return str(found)

    return route


@pytest.mark.parametrize(
    ("url", "variables", "way"),
    [
        (TELEGRAM, {}, "directly"),
        (TELEGRAM, {"ALL_PROXY": "socks5://me:hunter2@a:1"}, "through socks5://a:1 (ALL_PROXY)"),
        (TELEGRAM, {"ALL_PROXY": "socks5://a:1", "https_proxy": "b:2"}, "through http://b:2 (HTTPS_PROXY)"),
        (TELEGRAM, {"ALL_PROXY": "socks5://a:1", "NO_PROXY": "telegram.org"}, "directly"),
        ("http://127.0.0.1:1", {"ALL_PROXY": "socks5://a:1"}, "directly"),
        (
            "http://127.0.0.1:1",
            {"TAQWIM_PROXY": " socks5h://me:hunter2@c:3/", "ALL_PROXY": "ftp://a", "NO_PROXY": "*"},
            "through socks5h://c:3 (TAQWIM_PROXY)",
        ),
    ],
)
def test_which_proxy_applies(route, url, variables, way):
    assert route(url, **variables) == way


@pytest.mark.parametrize("name", ["TAQWIM_PROXY", "ALL_PROXY"])
@pytest.mark.parametrize(
    "address",
    ["ftp://me:hunter2@a", "socks5://me:hunter2", "http://hunter2:1/x@a:1", "http://hunter2:1#@a", "socks5://"],
)
def test_a_bad_proxy_is_named_and_not_repeated(route, name, address):
    with pytest.raises(SettingsError, match=f"^{name} is not valid") as raised:
        route(**{name: address})
    assert "hunter2" not in str(raised.value)
