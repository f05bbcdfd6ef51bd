"""Seeing that each operator is asked about the moon for every authority that chats are waiting on."""

from collections.abc import Collection
from datetime import datetime, timedelta

from bot.model import Chat, Kind, Profile, Subscription
from bot.store import Database, Store
from bot.store.chats.operators import agreed_authorities, announced_authorities, operator_questions
from engine.months import hijri_calendar, is_authority

# So that an operator who is enrolled after Maghrib on the 29th is still asked that night.
_BACKDATED = timedelta(hours=12)


def enrol_operators(database: Database, operators: Collection[int], now: datetime) -> None:
    """Add the questions that are missing and remove the rest."""
    store = Store(database)
    announced = announced_authorities(database) | agreed_authorities(database, now - _BACKDATED) if operators else set()
    wanted = {(operator, authority) for authority in announced if _awaits_word(authority) for operator in operators}
    present = operator_questions(database)
    for operator, authority in present.keys() - wanted:
        store.unsubscribe(operator, [present[operator, authority]])
    for operator, authority in sorted(wanted - present.keys()):
        if store.load(operator) is None:
            store.save(Chat(operator), Profile(), now)
        store.subscribe(Chat(operator), [Subscription(Kind.OPERATOR, subject=authority)], now - _BACKDATED)


def _awaits_word(authority: str) -> bool:
    return authority != "local" and is_authority(authority) and hijri_calendar(authority).by_sighting
