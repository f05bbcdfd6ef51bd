"""Which of a statement's times goes with which prayer."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import time

from bot.meaning.jamaat import FIVE_JAMAATS, Congregation
from bot.meaning.mosque import JamaatTime
from bot.reading.asking.jamaats.waits import names_its_start
from bot.reading.chart import Phrase
from bot.reading.clause import Clause
from bot.reading.grammar.parts import CLOCK
from bot.reading.words import Tag

_LONGEST_CALL_MIN = 90


@dataclass
class Row:
    """The prayers that are named together, and what is said of them. With no names it is all five."""

    names: list[Congregation] = field(default_factory=list)
    times: list[Phrase] = field(default_factory=list)
    after_min: int | None = None
    number: int | None = None
    is_anchored: bool = False


def rows_said(
    clause: Clause, names: dict[int, Congregation], waits: dict[Phrase, int], hours: list[Phrase]
) -> list[Row] | None:
    """Each time goes with the names before it, or with those after it if the message starts with a time."""
    marks: list[tuple[int, Congregation | Phrase]] = [*names.items(), *((p.start, p) for p in (*waits, *hours))]
    marks.sort(key=lambda mark: mark[0])
    if isinstance(marks[0][1], Phrase) and isinstance(marks[-1][1], Congregation):
        marks.reverse()
    rows = [Row()]
    for index, mark in marks:
        row = rows[-1]
        if isinstance(mark, Phrase):
            if mark in waits and row.after_min is not None:
                return None
            row.after_min = waits.get(mark, row.after_min)
            row.is_anchored |= mark in waits and names_its_start(clause, mark)
            row.times += [] if mark in waits else [mark]
        elif waits and not row.times and any(mark == name.start for name in row.names):  # as in "15 minutes after Isha"
            row.is_anchored = True
        else:
            rows += [Row()] if row.times or row.after_min is not None else []
            rows[-1].names.append(mark)
            rows[-1].number = _rank(clause, index)
    for row in rows:
        times = sorted(row.times, key=lambda phrase: phrase.start)
        if times and (_follows_sermon(clause, times) or (clause.has(Tag.ADHAN) and not waits)):
            row.times = _after_the_call(times) if clause.has(Tag.CONGREGATION, Tag.PRAYERS) else []
        else:
            row.times = _meant(clause, times, row)
        if row.times and row.after_min is None and _in_wrong_half(clause, row):
            return None
    return rows if all(_is_whole(clause, row) for row in rows) else None


def _rank(clause: Clause, index: int) -> int | None:
    beside = (clause.sentence[index + step] for step in (-1, 1))
    return next((word.number for word in beside if word.has(Tag.ORDINAL)), None)


def _follows_sermon(clause: Clause, times: list[Phrase]) -> bool:
    """Of two times, one is the sermon's and one the prayer's. They are not two sittings."""
    between = clause.sentence.words[times[0].end : times[-1].start]
    is_renamed = any(word.has(Tag.SERMON, Tag.PRAYERS, Tag.CONGREGATION) for word in between)
    return is_renamed and clause.has(Tag.SERMON) and not any(word.has(Tag.ORDINAL) for word in between)


def _after_the_call(times: list[Phrase]) -> list[Phrase]:
    """Of an adhan or a sermon and its jamaat, in whichever order they are said, the jamaat is the later."""
    if len(times) != 2:
        return []
    minutes = {phrase: 60 * phrase.values[0].hour + phrase.values[0].minute for phrase in times}
    orders = (times, times[::-1])
    return [then for call, then in orders if 0 < (minutes[then] - minutes[call]) % (12 * 60) <= _LONGEST_CALL_MIN]


def _in_wrong_half(clause: Clause, row: Row) -> bool:
    """Isha at 8 am is a slip, and which part of it is not for us to guess."""
    halves = (
        item.value.hour
        for item in clause.message.chart.items(CLOCK)
        for phrase in row.times
        if phrase.start in item.indices and _ends_in_am_or_pm(clause, item.end)
    )
    is_morning = any(name in (Congregation.FAJR, Congregation.EID) for name in row.names)
    return any(hour >= 12 if is_morning else 3 <= hour < 11 for hour in halves)


def _ends_in_am_or_pm(clause: Clause, end: int) -> bool:
    last = clause.sentence[end - 1]
    return last.value(Tag.HALF_DAY) in ("am", "pm") and not last.has(Tag.PRAYER)


def _meant(clause: Clause, times: list[Phrase], row: Row) -> list[Phrase]:
    """Less a rank, the adhan's time, and a time that is being replaced. Empty if the rest are no list."""
    sentence, kept = clause.sentence, list[Phrase]()
    for phrase, following in zip(times, [*times[1:], None], strict=False):
        before = sentence.skip(phrase.start - 1, -1, Tag.AT)
        after = sentence.skip(phrase.end, 1, Tag.OCLOCK, Tag.HALF_DAY)
        between = sentence.words[phrase.end : following.start + 1] if following else ()
        is_listed = any(word.has(Tag.AND) or word.gap.strip() in (",", "،", "&", "/") for word in between)
        is_negated = sentence[after if sentence.usage.is_verb_last else before].has(Tag.NOT)
        is_old = following is not None and sentence[before].has(Tag.FROM) and sentence[after].has(Tag.TO)
        if is_negated or is_old or sentence[before].has(Tag.INSTEAD_OF) or sentence[after].has(Tag.REPLACED):
            clause.cue(Tag.NOT, Tag.INSTEAD_OF, Tag.REPLACED)
        elif any(word.value(Tag.CONGREGATION) == "any" for word in between) and not kept:
            row.number = row.number if any(word.has(Tag.ORDINAL) for word in between) else None
            kept += [phrase] if row.number else []
        elif following and not is_listed and sentence[phrase.end - 2].has(Tag.WEEKDAY):  # "Jumu'ah 2 is at 1:30"
            row.number = phrase.values[0].hour
        elif following and not is_listed and not _is_replaced(clause, following):
            return []
        else:
            kept.append(phrase)
    return kept


def _is_replaced(clause: Clause, phrase: Phrase) -> bool:
    return clause.sentence[clause.sentence.skip(phrase.start - 1, -1, Tag.AT)].has(Tag.NOT, Tag.INSTEAD_OF)


def _is_whole(clause: Clause, row: Row) -> bool:
    if row.after_min is None:
        spoken = [phrase.values[0] for phrase in row.times]
        if len(spoken) > 1 and not _can_be_sittings(clause, row):
            return False
        return bool(row.names and spoken) and all(each.hour < 24 and each.minute < 60 for each in spoken)
    if row.after_min < 0:
        return not row.times and row.names == [Congregation.FAJR]
    if Congregation.TARAWIH in row.names:  # a wait after the Isha jamaat is not one after its adhan
        return not row.times and row.is_anchored and row.after_min > 0 and not clause.has(Tag.CONGREGATION, value="any")
    if Congregation.EID in row.names:
        return not row.times and clause.cue(Tag.PRAYER, value="sunrise")
    return not row.times and (row.is_anchored or clause.has(Tag.ADHAN))


def _can_be_sittings(clause: Clause, row: Row) -> bool:
    """A daily prayer is seldom held twice, and "seven and ten" is ten past seven in Persian and Arabic."""
    is_daily = any(name in FIVE_JAMAATS for name in row.names)
    return not is_daily or clause.has(Tag.ORDINAL) or all(phrase.values[0].is_marked for phrase in row.times)


def times_of(row: Row) -> Iterator[JamaatTime]:
    at = tuple(time(phrase.values[0].hour, phrase.values[0].minute) for phrase in row.times)
    for name in dict.fromkeys(row.names) or [None]:
        yield JamaatTime(name, at, row.after_min, row.number if len(at) == 1 else None)
