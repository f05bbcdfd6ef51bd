"""What makes a message a statement of jamaat times, and its names and times."""

from collections.abc import Mapping

from bot.meaning.jamaat import Congregation
from bot.meaning.moments import Jamaat
from bot.meaning.mosque import RemoveJamaat, SetJamaats
from bot.meaning.when import Length
from bot.reading.asking.jamaats.days import days_said, edge_word, eids
from bot.reading.asking.jamaats.rows import Row, rows_said, times_of
from bot.reading.chart import Match, rule
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar.parts import CLOCK, HOUR, LENGTH, MOMENT, Spoken
from bot.reading.message import SOFT, Phrase
from bot.reading.words import Tag, Word
from engine.days import FRIDAY

_NOT_STATEMENTS = (Tag.WHEN, Tag.WHAT, Tag.HOW_MANY, Tag.WHY, Tag.REMIND, Tag.WAKE, Tag.EAT, Tag.PAST, Tag.STOP)
_SAID_IN_PASSING = (
    Tag.TIME, Tag.PRAYERS, Tag.OCLOCK, Tag.STARTS, Tag.EVERY, Tag.REVIEW, Tag.YET, Tag.NOW, Tag.HELD, Tag.ONWARDS,
    Tag.ORDINAL, Tag.HALF_DAY,
)  # fmt: skip
_OWN_NAMES = (Congregation.JUMUAH, Congregation.TARAWIH, Congregation.EID)
_BY_PRAYER = {each.value: each for each in Congregation}
_MOSQUE_NAME_WORDS = 3


@rule(HOUR, "word:half_past > oclock")
def half_past(at: Match, word: Word) -> Spoken:
    return Spoken(int(word.values(Tag.HALF_PAST)[0]), 30)


@kind(Tag.CONGREGATION, Tag.PRAYER, Tag.OCCASION, Tag.WEEKDAY)
def jamaat_times(clause: Clause) -> Reading | None:
    """This saves, so it bears no word that it does not know, save in the mosque's name."""
    if not _is_statement(clause):
        return None
    waits, hours = _waits(clause), _marked_hours(clause)
    names = _names(clause, [*waits, *hours, *clause.phrases(HOUR)])
    if not (waits or names) or _spare_minutes(clause):
        return None
    days = days_said(clause, names)
    rows = rows_said(clause, names, waits, [*hours, *_bare_hours(clause, names, is_alone=not hours)])
    if not rows or days is None or not _is_of_jamaats(clause, rows, days):
        return None
    clause.cue(Tag.CONGREGATION, Tag.MOSQUE, Tag.ADHAN, *_SAID_IN_PASSING)
    clause.cite(*(index for index in clause.find(*SOFT) if index not in clause.message.placed))
    clause.allow(Tag.UNIT, value="day")
    clause.allow(Tag.REPEAT, value="daily")
    clause.allow(Tag.CHRONOLOGY, value="adoption")  # "changed", "moved"
    for index in clause.find(Tag.MOSQUE):
        near = range(index - _MOSQUE_NAME_WORDS, index + _MOSQUE_NAME_WORDS + 1)
        clause.allowed.update(each for each in near if clause.sentence[each].unknown)
    times = tuple(time for row in rows for time in times_of(row))
    return Reading(SetJamaats(times, **days), Bears.NOTHING, edge=5)


@kind(Tag.STOP)
def removed_jamaat(clause: Clause) -> Reading | None:
    """Without the word "time", it is more likely a reminder that is to go."""
    if clause.has(Tag.REMIND) or not clause.cue(Tag.TIME, Tag.MOSQUE):
        return None
    jamaat = clause.take(MOMENT, lambda moment: isinstance(moment, Jamaat))
    clause.cue(Tag.STOP)
    return Reading(RemoveJamaat(jamaat.congregation), Bears.NOTHING, edge=5) if isinstance(jamaat, Jamaat) else None


def _is_statement(clause: Clause) -> bool:
    sentence = clause.sentence
    if not (sentence.has(Tag.STRAIGHT) or any(clause.message.chart.by_part.get(part) for part in (HOUR, LENGTH))):
        return False
    asks = sentence[0].has(Tag.WHETHER) or any(mark in sentence.text for mark in "?؟")
    return not asks and not any(w.has(*_NOT_STATEMENTS) and not w.has(Tag.HELD, Tag.CHRONOLOGY) for w in sentence)


def _spare_minutes(clause: Clause) -> list[Phrase]:
    """ساعت before a number is "at", and not an hour's length."""
    lengths = clause.phrases(LENGTH, lambda length: length.minutes and length == Length(minutes=length.minutes))
    return [each for each in lengths if each.end - each.start > 1 or not clause.sentence[each.start].has(Tag.AT)]


def _waits(clause: Clause) -> dict[Phrase, int]:
    """Minutes after the adhan; or, below nought, before sunrise."""
    sentence, waits = clause.sentence, {}
    for phrase in _spare_minutes(clause):
        near = sorted(range(phrase.start - 5, phrase.end + 2), key=lambda index: abs(index - phrase.end))
        side = next((index for index in near if sentence[index].has(Tag.AFTER, Tag.BEFORE)), None)
        if side is None and clause.has(Tag.ADHAN) and clause.has(Tag.CONGREGATION):
            side = next(iter(clause.find(Tag.BETWEEN)), None)
        if side is None or (sentence[side].has(Tag.BEFORE) and not clause.cue(Tag.PRAYER, value="sunrise")):
            continue
        waits[phrase] = clause.use(phrase).minutes * (-1 if sentence[side].has(Tag.BEFORE) else 1)
        clause.hold(side)
    for index in clause.find(Tag.STRAIGHT):
        waits[Phrase(index, index + 1, ())] = 0
        clause.hold(index, *clause.find(Tag.AFTER))
    return waits


def _marked_hours(clause: Clause) -> list[Phrase]:
    """The half of the day is left to the prayer, whose name may be the very word for it."""
    in_clocks = {index for item in clause.message.chart.items(CLOCK) for index in item.indices}
    marked = [each for each in clause.phrases(HOUR) if each.end - each.start > 1 or each.start in in_clocks]
    for phrase in marked:
        clause.use(phrase)
    return marked


def _bare_hours(clause: Clause, names: dict[int, Congregation], *, is_alone: bool) -> list[Phrase]:
    """Not the count in "two Jumu'ahs", nor what may be tarawih's rak'ahs."""
    bare = [each for each in clause.phrases(HOUR) if not clause.sentence[each.start].has(Tag.ORDINAL)]
    if is_alone and Congregation.TARAWIH in names.values():
        return []
    for phrase in bare:
        clause.use(phrase)
    return [each for each in bare if is_alone or not names or each.end != min(names)]


def _names(clause: Clause, timed: list[Phrase]) -> dict[int, Congregation]:
    """By position. Friday is Jumu'ah where it stands alone, and in a list where it has a time to itself."""
    sentence, names = clause.sentence, {}
    for index in clause.find(Tag.PRAYER, Tag.CONGREGATION):
        word = sentence[index]
        if which := _BY_PRAYER.get(word.value(Tag.CONGREGATION) or "") or _BY_PRAYER.get(word.value(Tag.PRAYER) or ""):
            names[index] = which
    names |= dict.fromkeys(clause.find(Tag.OCCASION, value="first_tarawih"), Congregation.TARAWIH)
    if clause.has(Tag.PRAYERS, Tag.CONGREGATION):
        names |= {index: Congregation.EID for index in clause.find(Tag.OCCASION) if eids(sentence[index])}
    marks = sorted([*names, *(phrase.start for phrase in timed)])
    for index in [index for index in names if sentence[index].has(Tag.HALF_DAY) and len(names) > 1]:
        following = next((mark for mark in marks if mark > index), None)
        if any(phrase.end == index for phrase in timed) and (following is None or following in names):
            del names[index]  # ساعت ۷ صبح
    for index in clause.find(Tag.WEEKDAY, value=str(FRIDAY)):
        earlier, later = [mark for mark in marks if mark < index], [mark for mark in marks if mark > index]
        has_own_time = not (later and later[0] in names) and not (earlier and earlier[-1] in names)
        is_named = sentence[index].text.startswith("jum") or len(clause.find(Tag.ORDINAL)) > 1
        is_named |= clause.has(Tag.PRAYERS, Tag.CONGREGATION, Tag.MOSQUE)
        if has_own_time and is_named and (later or not names) and not edge_word(clause, index, index + 1):
            names[index] = Congregation.JUMUAH
    clause.hold(*names)
    return dict(sorted(names.items()))


def _is_of_jamaats(clause: Clause, rows: list[Row], days: Mapping[str, object]) -> bool:
    """A prayer and a time alone may be a start on the mosque's board, or the answer to a reminder's question."""
    if clause.has(Tag.CONGREGATION):
        return True
    if clause.situation.memory.awaiting not in (None, "mosque") and not clause.message.implied:
        return False
    names = [name for row in rows for name in row.names]
    is_wait = any(row.after_min is not None for row in rows)
    if is_wait:
        return clause.has(Tag.MOSQUE, Tag.HELD) or names == [Congregation.TARAWIH]
    is_held = clause.has(Tag.HELD) and clause.has(Tag.MOSQUE)
    return any(name in _OWN_NAMES for name in names) or is_held or "since" in days or clause.has(Tag.ONWARDS)
