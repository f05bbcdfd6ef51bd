"""The limits on each single chat, and how its notices and replies share them."""

from collections import defaultdict
from dataclasses import dataclass, field

from bot.notify.pacing.limits import Limits

_MINUTE_S = 61.0
# Of a group's minute. Neither can use it up, so the other always finds room.
_SHARE_FOR_NOTICES = 0.8
_SHARE_FOR_REPLIES = 0.9
_KEPT_FOR_S = 2.5  # long enough for a tick to come round and claim the notice


@dataclass(slots=True)
class _Chat:
    """`notices` and `replies` are when each was sent in the last minute, and are kept for groups and channels only."""

    rested_at: float = 0
    reply_at: float = 0
    notice_at: float = 0
    flooded_until: float = 0
    kept_until: float = 0
    forget_at: float = 0
    notices: list[float] = field(default_factory=list)
    replies: list[float] = field(default_factory=list)


class Chats:
    """When each chat may next be written to. Notices keep their distance from each other, and go before replies."""

    def __init__(self, limits: Limits) -> None:
        self.processes = 1
        self._limits = limits
        self._chats: dict[int, _Chat] = defaultdict(_Chat)
        self._swept_at = 0.0

    def reply_wait_s(self, chat_id: int, now: float) -> float:
        chat = self._chats.get(chat_id)
        return max(chat.reply_at, chat.kept_until) - now if chat else 0

    def rest_s(self, chat_id: int, now: float) -> float:
        """What remains of the wait that Telegram asked for."""
        chat = self._chats.get(chat_id)
        return max(0, chat.flooded_until - now) if chat else 0

    def resting(self, now: float) -> set[int]:
        return {chat_id for chat_id, chat in self._chats.items() if chat.notice_at > now}

    def flooded(self, now: float) -> set[int]:
        return {chat_id for chat_id, chat in self._chats.items() if chat.flooded_until > now}

    def count(self, chat_id: int, now: float, *, is_notice: bool) -> None:
        self._sweep(now)
        chat, interval_s = self._chats[chat_id], self._limits.chat_interval_s
        chat.rested_at = max(chat.rested_at, now) + interval_s
        self._hold(chat, chat.rested_at - (self._limits.chat_burst - 1) * interval_s)
        if is_notice:
            chat.notice_at, chat.kept_until = max(chat.notice_at, now + self.processes * interval_s), 0
        if chat_id < 0:
            (chat.notices if is_notice else chat.replies).append(now)
            self._count_in_minute(chat, now)
        chat.forget_at = max(chat.forget_at, chat.rested_at, chat.notice_at)

    def rest(self, chat_id: int, until: float) -> None:
        chat = self._chats[chat_id]
        chat.flooded_until, chat.forget_at = max(chat.flooded_until, until), max(chat.forget_at, until)
        self._hold(chat, until)

    def keep_for_notice(self, chat_id: int, now: float) -> None:
        """If a notice cannot go there yet, no reply may take its turn when it can."""
        if (chat := self._chats.get(chat_id)) and chat.notice_at > now:
            chat.kept_until = chat.notice_at + _KEPT_FOR_S
            chat.forget_at = max(chat.forget_at, chat.kept_until)

    def _count_in_minute(self, chat: _Chat, now: float) -> None:
        chat.notices, chat.replies = (
            [at for at in ats if at > now - _MINUTE_S] for ats in (chat.notices, chat.replies)
        )
        allowed = self._limits.group_per_minute
        self._hold(chat, _room_at(sorted(chat.notices + chat.replies), allowed))
        chat.notice_at = max(chat.notice_at, _room_at(chat.notices, allowed * _SHARE_FOR_NOTICES / self.processes))
        chat.reply_at = max(chat.reply_at, _room_at(chat.replies, allowed * _SHARE_FOR_REPLIES))
        chat.forget_at = max(chat.forget_at, now + _MINUTE_S)

    @staticmethod
    def _hold(chat: _Chat, until: float) -> None:
        chat.reply_at, chat.notice_at = max(chat.reply_at, until), max(chat.notice_at, until)

    def _sweep(self, now: float) -> None:
        if now >= self._swept_at + 1:
            self._swept_at = now
            for chat_id in [chat_id for chat_id, chat in self._chats.items() if chat.forget_at <= now]:
                del self._chats[chat_id]


def _room_at(sends: list[float], per_minute: float) -> float:
    allowed = max(1, int(per_minute))
    return sends[-allowed] + _MINUTE_S if len(sends) >= allowed else 0
