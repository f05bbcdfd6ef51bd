"""Checks of the way to Telegram, and of the bot's set-up there."""

import asyncio
from collections.abc import Iterator, Mapping
from typing import Any
from urllib.parse import urlsplit

from bot.cli.doctor.findings import Finding, Setup, Verdict
from bot.network import Route
from bot.telegram.api.survey import Survey, TokenRejectedError, UnreachableError, survey

_CLOCK_WARN_S, _CLOCK_FAIL_S = 10, 60
_RECENT_ERROR_S = 3600
_LEFT_OUT = "Inline mode, privacy mode, the webhook and the clock were not checked."


def telegram(setup: Setup) -> Iterator[Finding]:
    if (settings := setup.settings) is None:
        yield Finding(Verdict.SKIP, "Telegram", "Not tried until the settings are valid.")
        return
    route, server = settings.route_to(settings.api_url), _host(settings.api_url)
    reached = Finding(Verdict.OK, "Route", f"Reached {server} {route}.")
    try:
        found = asyncio.run(survey(settings.token.get_secret_value(), settings.api_url, route))
    except UnreachableError as error:
        yield Finding(Verdict.FAIL, "Route", f"Cannot reach {server} {route}: {error}. {_way_out(route)}")
        yield Finding(Verdict.SKIP, "Token", f"Not tried. {_LEFT_OUT}")
    except TokenRejectedError:
        yield reached
        yield Finding(Verdict.FAIL, "Token", "Rejected. Set TAQWIM_TOKEN to what @BotFather shows under /mybots.")
        yield Finding(Verdict.SKIP, "Bot", _LEFT_OUT)
    else:
        yield reached
        yield Finding(Verdict.OK, "Token", f"It is @{found.me.get('username')}'s.")
        yield from (_inline(found.me), _privacy(found.me), _webhook(found, settings.webhook_url, setup), _clock(found))


def _host(url: str) -> str:
    """The rest of an address may be secret."""
    return urlsplit(url).netloc.rpartition("@")[2]


def _way_out(route: Route) -> str:
    if route.variable:
        return f"Check that the proxy is running, its address and password in {route.variable}, and TAQWIM_API_URL."
    return "Check the network and TAQWIM_API_URL. Where Telegram is blocked, set TAQWIM_PROXY."


def _inline(me: Mapping[str, Any]) -> Finding:
    if me.get("supports_inline_queries"):
        return Finding(Verdict.OK, "Inline mode", "On.")
    text = "Off, so the bot cannot be asked from other chats. Send /setinline to @BotFather."
    return Finding(Verdict.WARN, "Inline mode", text)


def _privacy(me: Mapping[str, Any]) -> Finding:
    if me.get("can_join_groups") is False:
        return Finding(Verdict.WARN, "Privacy mode", "The bot cannot join groups. Send /setjoingroups to @BotFather.")
    if me.get("can_read_all_group_messages"):
        text = "Off, so the bot receives every message of its groups, and needs none. Send /setprivacy to @BotFather."
        return Finding(Verdict.WARN, "Privacy mode", text)
    return Finding(Verdict.OK, "Privacy mode", "On: groups reach the bot by commands and replies.")


def _webhook(found: Survey, wanted: str | None, setup: Setup) -> Finding:
    if found.webhook is None:
        return Finding(Verdict.WARN, "Webhook", "Telegram did not say whether one is set. Run this again.")
    url = found.webhook.get("url")
    if not url:
        return Finding(Verdict.OK, "Webhook", "It will be set at the next start." if wanted else "None: the bot polls.")
    if url != wanted:
        fate = "replace" if wanted else "remove"
        text = f"One is left over, at {_host(url)}. Starting will {fate} it: stop any other user of this token."
        return Finding(Verdict.WARN, "Webhook", text)
    is_failing = setup.now.timestamp() - found.webhook.get("last_error_date", 0) < _RECENT_ERROR_S
    if is_failing and (waiting := found.webhook.get("pending_update_count")):
        why = " ".join(str(found.webhook.get("last_error_message")).split())
        text = f"{waiting} updates cannot be posted to {_host(url)} ({why}). Check that the bot is running, and that"
        return Finding(Verdict.WARN, "Webhook", f"{text} your HTTPS proxy forwards to TAQWIM_WEBHOOK_PORT.")
    return Finding(Verdict.OK, "Webhook", f"Set, at {_host(url)}.")


def _clock(found: Survey) -> Finding:
    if found.clock_ahead_s is None:
        return Finding(Verdict.SKIP, "Clock", "The server's answer has no date to compare with.")
    error_s = abs(found.clock_ahead_s)
    if error_s < _CLOCK_WARN_S:
        return Finding(Verdict.OK, "Clock", f"Within {_CLOCK_WARN_S} s of the server's.")
    side, effect = ("ahead of", "early") if found.clock_ahead_s > 0 else ("behind", "late")
    how = f"{side} the server's, so alerts come {effect}"
    verdict = Verdict.WARN if error_s < _CLOCK_FAIL_S else Verdict.FAIL
    return Finding(verdict, "Clock", f"{error_s:.0f} s {how}. Turn on NTP: timedatectl set-ntp true")
