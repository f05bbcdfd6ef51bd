"""The first release's `/mosque`: a board's times as "fajr=5:40", or packed into the button that saves them."""

from collections.abc import Iterable, Iterator
from datetime import time

from bot.meaning.moments import Sign
from bot.meaning.mosque import BOARD_SIGNS, BoardTime, MatchBoard
from bot.meaning.node import Request, require
from bot.meaning.released.questions import when_of
from bot.meaning.released.request import FlatRequest
from bot.meaning.unclear import Problem, Unreadable

_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzAB"  # two of them count the minutes of a day
_ABSENT = "--"


def match_mosque(old: FlatRequest) -> Request:
    if old.topic == "save":
        times = tuple(_unpacked(old.args))
        require(bool(times))
        return MatchBoard(times, when_of(old.when), old.place, save=True)
    try:
        return MatchBoard(tuple(map(_typed, old.args)), when_of(old.when), old.place)
    except (ValueError, OverflowError):
        return Unreadable(Problem.BAD_TIME, old.intent)


def _typed(arg: str) -> BoardTime:
    name, _, clock = arg.partition("=")
    hour, _, minute = clock.partition(":")
    return BoardTime(Sign(name), time(int(hour), int(minute)))


def _unpacked(args: Iterable[str]) -> Iterator[BoardTime]:
    packed = "".join(args)
    for sign, high, low in zip(BOARD_SIGNS, packed[::2], packed[1::2], strict=True):
        if high + low != _ABSENT:
            yield BoardTime(sign, time(*divmod(_DIGITS.index(high) * len(_DIGITS) + _DIGITS.index(low), 60)))
