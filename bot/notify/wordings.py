"""Wording a notice once for all the chats that get the same one."""

from datetime import datetime, timedelta

from bot.dialogue.notices import word_notice
from bot.dialogue.notices.telling import Audience
from bot.model import Chat, Notice, Reply, Subscription
from bot.model.almanac import Almanac

_FRESH_FOR = timedelta(seconds=1)


class Wordings:
    """A wording is reused for a second at most, and never across the moment when its notice falls due.

    The key is all that `word_notice` can see. A change of settings, mosque or sightings makes a
    new almanac, and so a new key.
    """

    def __init__(self) -> None:
        self._since: datetime | None = None
        self._worded: dict[object, Reply] = {}

    def of(
        self, subscription: Subscription, notice: Notice, almanac: Almanac, chat: Chat, now: datetime, said: str | None
    ) -> Reply:
        if self._since is None or not self._since <= now < self._since + _FRESH_FOR:
            self._since, self._worded = now, {}
        has_come = (notice.due <= now, (notice.event_at or notice.due) <= now)
        key = (subscription, notice, almanac, Audience(chat.kind), said, has_come)
        if (reply := self._worded.get(key)) is None:
            reply = self._worded[key] = word_notice(subscription, notice, almanac, chat, now, said)
        return reply
