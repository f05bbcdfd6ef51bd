from datetime import UTC, datetime

from bot.store import open_database
from bot.terminal.session import converse


async def test_a_reminder_is_printed_when_due_and_only_once(tmp_path):
    async def session(day, *lines):
        printed = []
        with open_database(f"sqlite:///{tmp_path}/taqwim.db") as database:
            await converse(database, lambda: datetime(2026, 12, day, 2, tzinfo=UTC), lines, printed.append, "en")
        return printed

    await session(21, "/location Lahore", "/remind daily 06:00", "/stop", "۱")  # which is Undo
    [digest] = await session(22)
    assert digest.startswith("Tuesday 22 December 2026")
    assert await session(22) == []
