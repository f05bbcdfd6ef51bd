"""What a chat is told about its mosque without having asked. The store keeps these subscriptions itself."""

from datetime import UTC, datetime
from enum import StrEnum


class News(StrEnum):
    ENDING = "ending"  # to the keeper: the timetable, or a jamaat time, runs out in a week
    MOVES = "moves"  # a jamaat is at another time tomorrow
    REMOVED = "removed"
    RESTORED = "restored"

    def subject(self, at: datetime) -> str:
        """For news that is told once, of something that happened then."""
        return f"{self}@{at.astimezone(UTC).isoformat()}"


def read_subject(subject: str | None) -> tuple[News, datetime | None]:
    news, _, at = (subject or "").partition("@")
    return News(news), datetime.fromisoformat(at) if at else None
