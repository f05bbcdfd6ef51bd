"""What must be recorded so that the database says what the feeds do. Pure."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime

from bot.model import Sighting, Word
from bot.starts.table import Row
from engine.days import jdn_of

# A feed that drops a newer start has taken it back. One that drops an older start may only be keeping itself short.
_RECENT_DAYS = 33


def changes(stored: Sequence[Sighting], read: Mapping[str, Sequence[Row] | None], now: datetime) -> list[Sighting]:
    """`stored` are the fetched starts that stand. `read` has each feed's rows in order of rank, or None if it failed.

    A month rests on one feed. What a failed or a removed feed gave stays.
    """
    offers: list[Sighting] = []
    for name in dict.fromkeys([*read, *(word.source for word in stored)]):
        rows, own = read.get(name), [word for word in stored if word.source == name]
        offers += (Sighting(row.authority, *row.start, Word.FIRST_DAY, now, source=name) for row in rows or ())
        offers += (word for word in own if rows is None or word.first_day < jdn_of(now) - _RECENT_DAYS)
    winners = {(offer.authority, offer.year, offer.month): offer for offer in reversed(offers)}
    before = {(word.authority, word.year, word.month, word.source): word for word in stored}
    changed = []
    for month, winner in winners.items():
        old = before.pop((*month, winner.source), None)
        # One that came early is recorded again on its eve, which is when the chats hear of it.
        if old is None or old.first_day != winner.first_day or old.recorded_at < old.eve <= now:
            changed.append(replace(winner, recorded_at=now))
    return changed + [replace(word, word=Word.WITHDRAWN, recorded_at=now) for word in before.values()]
