"""Telling a chat that its authority has announced another first day than the one that its own word gives."""

from collections.abc import Iterator
from datetime import datetime

from bot.model import Notice, Subscription
from bot.model.almanac import Almanac
from bot.model.sighting import Voice
from bot.schedule.months import announced_elsewhere, useful_until


def disagreements(subscription: Subscription, almanac: Almanac, after: datetime) -> Iterator[Notice]:
    """A notice's `day` is the authority's first day. A chat that spoke last was told in the reply."""
    own = [word for word in almanac.sightings if word.stands and almanac.voice_of(word) is Voice.CHAT]
    theirs = [word for word in almanac.sightings if word.stands and word.chat_id is None]
    for word in sorted(theirs if own else (), key=lambda word: word.recorded_at):
        # The chat's word on the month before can rule out the authority's on this one.
        months = ((word.year, word.month), almanac.hijri.add_months(word.year, word.month, -1))
        spoke_at = max((ours.recorded_at for ours in own if (ours.year, ours.month) in months), default=None)
        if spoke_at is None or spoke_at > word.recorded_at:
            continue
        expires = useful_until(almanac, word.first_day)
        if word.recorded_at < expires and announced_elsewhere(almanac, word.year, word.month) == word.first_day:
            yield Notice(str(word.first_day), word.recorded_at, word.first_day, expires)
