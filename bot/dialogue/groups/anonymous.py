"""Taps by an anonymous admin.

A tap carries the tapper's own id, and Telegram may not say that it is an admin's. So a refused tapper is shown their
`Person.code`. When that is sent in the group's own name, which only an admin can do, the tapper counts as one.
"""

import re
from dataclasses import replace
from datetime import datetime, timedelta

from bot.dialogue.context import Context
from bot.meaning.chat import Vouch
from bot.model import Chat, Memory, Person, Reply
from bot.model.memory import Pass

_GOOD_FOR = timedelta(hours=1)
_MOST_PASSES = 4
_CODE = re.compile(r"\W*(\d{6})\W*")


def read_code(text: str | None, person: Person) -> Vouch | None:
    code = _CODE.fullmatch(text or "") if person.is_anonymous_admin else None
    return Vouch(int(code[1])) if code else None


def vouch(code: int, context: Context) -> Reply:
    if not context.person.is_anonymous_admin:
        raise context.stale_button()
    granted = Pass(code, int((context.now + _GOOD_FOR).timestamp()))
    passes = (granted, *valid_passes(context.memory, context.now))[:_MOST_PASSES]
    return Reply(context.words("group-vouched"), memory=Memory(passes=passes))


def valid_passes(memory: Memory, now: datetime) -> tuple[Pass, ...]:
    return tuple(held for held in memory.passes if now.timestamp() < held.until_s)


def with_rights(person: Person, chat: Chat, memory: Memory, now: datetime) -> Person:
    if all(held.code != person.code for held in valid_passes(memory, now)):
        return person
    return replace(person, administers=lambda chat_id: chat_id == chat.id or person.administers(chat_id))
