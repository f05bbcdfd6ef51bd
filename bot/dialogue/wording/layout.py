"""Arranging buttons."""

from collections.abc import Sequence

from bot.model import Button


def in_rows(buttons: Sequence[Button], width: int) -> list[list[Button]]:
    return [list(buttons[first : first + width]) for first in range(0, len(buttons), width)]
