import asyncio
import os
import time
from datetime import UTC, datetime
from types import SimpleNamespace

import pytest
from click.testing import CliRunner

from bot.cli.doctor import doctor, machine
from bot.cli.doctor.findings import Setup, Verdict
from bot.store import open_database
from tests.e2e.relay import Proxy
from tests.fake_telegram import TOKEN, errors


@pytest.fixture
def examine(telegram, sqlite_url):
    """The exit status, and each line's verdict and text by its subject."""

    async def examine(**settings):
        settings = {"token": TOKEN, "database_url": sqlite_url, **settings, "api_url": telegram.url}
        environment = {name: None for name in os.environ if name.startswith("TAQWIM_")}
        environment |= {f"TAQWIM_{name.upper()}": value for name, value in settings.items()}
        result = await asyncio.to_thread(CliRunner().invoke, doctor, env=environment, catch_exceptions=False)
        assert not [secret for secret in (TOKEN, "sesame", "swordfish") if secret in result.output]
        lines = ((*line[5:].partition(":"), line[:5].strip()) for line in result.output.splitlines())
        return result.exit_code, {subject: f"{verdict} {text.strip()}" for subject, _, text, verdict in lines}

    return examine


async def test_a_sound_set_up_passes_and_nothing_is_changed(examine, telegram, tmp_path):
    status, lines = await examine()
    assert status == 0
    for subject in ("Settings", "Route", "Token", "Inline mode", "Privacy mode", "Webhook", "Clock", "Database"):
        assert lines[subject].startswith("ok")
    assert {"Time zones", "Nastaliq"} <= lines.keys()
    assert ([call.method for call in telegram.calls], [*tmp_path.iterdir()]) == (["getMe", "getWebhookInfo"], [])


async def test_either_database_is_checked(examine, database_url):
    assert "will be created" in (await examine(database_url=database_url))[1]["Database"]
    open_database(database_url).close()
    assert "up to date" in (await examine(database_url=database_url))[1]["Database"]


async def test_a_database_that_cannot_be_written_fails(examine, tmp_path, postgres_url):
    (tmp_path / "file").touch()
    for url in (f"sqlite:///{tmp_path}/file/taqwim.db", f"{postgres_url}%20-cdefault_transaction_read_only%3Don"):
        status, lines = await examine(database_url=url)
        assert (status, lines["Database"][:4]) == (1, "FAIL")


@pytest.mark.parametrize(("token", "subject"), [("", "Settings"), ("1:swordfish", "Token")])
async def test_a_missing_or_wrong_token_fails_and_the_rest_is_still_checked(examine, token, subject):
    status, lines = await examine(token=token)
    assert (status, lines[subject][:4], "@BotFather" in lines[subject]) == (1, "FAIL", True)
    assert lines["Database"].startswith("ok")


async def test_a_block_is_not_taken_for_a_wrong_token(examine, telegram):
    telegram.fail(errors.Page(403), "getMe")
    status, lines = await examine()
    assert (status, "set TAQWIM_PROXY" in lines["Route"], lines["Token"][:4]) == (1, True, "skip")


@pytest.mark.parametrize("scheme", ["http", "socks5h"])
async def test_the_proxy_is_tried(examine, telegram, scheme):
    async with Proxy(telegram.url) as proxy:
        status, lines = await examine(proxy=proxy.address(scheme))
        assert (status, f"through {scheme}://127.0.0.1" in lines["Route"], proxy.connections > 0) == (0, True, True)
        status, lines = await examine(proxy=proxy.address(scheme, "swordfish"))
        assert (status, "password in TAQWIM_PROXY" in lines["Route"]) == (1, True)


async def test_what_the_bot_can_work_without_is_a_warning_with_its_remedy(examine, telegram):
    telegram.bot_settings |= {"supports_inline_queries": False, "can_read_all_group_messages": True}
    telegram.updates.webhook = {"url": "https://old.example/swordfish"}
    status, lines = await examine()
    assert status == 0
    for subject, remedy in {"Inline mode": "/setinline", "Privacy mode": "/setprivacy", "Webhook": "stop"}.items():
        assert (lines[subject][:4], remedy in lines[subject]) == ("warn", True)
    assert telegram.updates.webhook


@pytest.mark.parametrize(("ahead_s", "status", "said"), [(30, 0, "early"), (-600, 1, "late")])
async def test_the_clock_is_held_against_the_servers(examine, monkeypatch, ahead_s, status, said):
    monkeypatch.setattr("bot.telegram.api.survey.time", SimpleNamespace(time=lambda: time.time() + ahead_s))
    found, lines = await examine()
    assert (found, said in lines["Clock"]) == (status, True)


@pytest.mark.parametrize(
    ("versions", "month", "verdict"),
    [(["2026c"], 2, Verdict.OK), (["2026c"], 8, Verdict.WARN), (["2027a", "0-17"], 2, Verdict.WARN)],
)
def test_old_time_zone_rules_are_a_warning(monkeypatch, versions, month, verdict):
    monkeypatch.setattr(machine, "rules_versions", lambda: versions)
    assert [found.verdict for found in machine.time_zones(Setup(datetime(2027, month, 1, tzinfo=UTC)))] == [verdict]
