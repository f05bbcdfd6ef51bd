"""Whether each month feed can be followed."""

import asyncio
from collections.abc import Iterator

from bot.cli.doctor.findings import Finding, Setup, Verdict
from bot.starts.fetching import FeedError, fetch
from engine.days import date_of, jdn_of


def month_feeds(setup: Setup) -> Iterator[Finding]:
    if (settings := setup.settings) is None:
        return
    for feed in settings.month_feeds:
        try:
            rows = asyncio.run(fetch(feed, settings.route_to(feed.url), jdn_of(setup.now)))
        except (FeedError, ValueError) as error:
            remedy = "Check TAQWIM_MONTH_FEEDS and any proxy, or tell whoever keeps the feed"
            yield Finding(Verdict.WARN, "Month feed", f"{feed.name} would change nothing: {error}. {remedy}.")
        else:
            latest = f", the latest on {date_of(max(row.start.jdn for row in rows))}" if rows else ""
            yield Finding(Verdict.OK, "Month feed", f"{feed.name} lists month starts: {len(rows)}{latest}.")
