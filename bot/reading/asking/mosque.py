"""A mosque's board, and orders about the mosque itself."""

from collections.abc import Mapping
from datetime import time

from bot.meaning import Request
from bot.meaning import mosque as asked
from bot.meaning.moments import Sign
from bot.meaning.mosque import BOARD_SIGNS, BoardTime, MatchBoard
from bot.meaning.questions import DayTimes
from bot.reading.asking.slots import where_of
from bot.reading.asking.times.slots import day_of_times
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar.parts import CLOCK, HOUR, MOMENT
from bot.reading.words import Tag

_ORDERS: Mapping[str, Request] = {
    "show": asked.ShowMosque(),
    "link": asked.ShareMosque(),
    "leave": asked.LeaveMosque(),
    "remove": asked.RemoveMosque(),
    "remove_table": asked.RemoveTable(),
    "export": asked.ExportTable(),
}
_BOARD_NAMES = {"sehri": "fajr", "iftar": "maghrib"}
_MOST_BOARD_ROWS = 12


@kind(Tag.MOSQUE_ORDER)
def order(clause: Clause) -> Reading | None:
    word = clause.word(Tag.MOSQUE_ORDER)
    clause.cue(Tag.ASK)
    request = _ORDERS.get(word.values(Tag.MOSQUE_ORDER)[0]) if word else None
    return Reading(request, Bears.NOTHING) if request else None


@kind(Tag.MOSQUE_ORDER)
def all_jamaats(clause: Clause) -> Reading | None:
    """ "Jamaat times" asks for the whole day's, where "jamaat time" asks for the next."""
    if clause.has(Tag.PRAYER, Tag.NEXT) or not clause.cue(Tag.MOSQUE_ORDER, value="jamaat_times"):
        return None
    clause.cue(Tag.WHEN, Tag.ASK, Tag.MOSQUE)
    question = DayTimes(day_of_times(clause), where=where_of(clause, is_needed=True))
    return Reading(question, Bears.NOTHING, edge=2)


@kind(Tag.MOSQUE, MOMENT)
def board(clause: Clause) -> Reading | None:
    """Each time goes with the prayer before it, or with the one after it if the board starts with a time."""
    sentence = clause.sentence
    marked = {index for item in clause.message.chart.items(CLOCK) for index in item.indices if clause.has(Tag.MOSQUE)}
    clocks = [each for each in clause.phrases(HOUR) if each.end - each.start > 1 or each.start in marked]
    del clocks[_MOST_BOARD_ROWS:]
    names = clause.phrases(MOMENT, lambda moment: getattr(moment, "sign", None) in (*BOARD_SIGNS, *_BOARD_NAMES))
    step = -1 if names and clocks and clocks[0].start > names[0].start else 1
    rows: dict[str, time] = {}
    for clock in clocks:
        name = next((each for each in names[::step] if (each.start - clock.start) * step > 0), None)
        spoken = clock.values[0]
        if name and spoken.hour < 24 and spoken.minute < 60:
            prayer = str(clause.use(name).sign)
            clause.use(clock)
            rows.setdefault(_BOARD_NAMES.get(prayer, prayer), time(spoken.hour, spoken.minute))
    is_sure = (
        any(not sentence[index].doubtful for index in clause.find(Tag.MOSQUE)) or Tag.MOSQUE in clause.message.implied
    )
    has_mosque = clause.cue(Tag.MOSQUE, story=True)
    if clause.has(Tag.WHEN, Tag.CONGREGATION, Tag.REMIND, Tag.EAT) or not (
        is_sure or len(rows) > 1 or (rows and (has_mosque or len(sentence) == 3))
    ):
        return None
    clause.allow(Tag.TIME, Tag.PRAYERS, Tag.DAYS, Tag.OCLOCK, Tag.TIMETABLE, Tag.PAGE, Tag.CONVERT, Tag.MISMATCH)
    times = tuple(BoardTime(Sign(prayer), at) for prayer, at in rows.items())
    return Reading(MatchBoard(times), Bears.ANYTHING if rows else Bears.NOTHING)
