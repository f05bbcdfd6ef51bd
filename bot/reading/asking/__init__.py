"""The kinds of request, a file for each subject. Each gathers a clause's parts, in any order, into a tree.

To add one, write a function under `@kind`, and list its module here. `bot.reading.deciding` chooses between them.
"""

from bot.reading.asking import (
    chat,
    chronology,
    counting,
    days,
    follow_ups,
    jamaats,
    mosque,
    pages,
    settings,
    sky,
    times,
    workings,
)

__all__ = [
    "chat",
    "chronology",
    "counting",
    "days",
    "follow_ups",
    "jamaats",
    "mosque",
    "pages",
    "settings",
    "sky",
    "times",
    "workings",
]
