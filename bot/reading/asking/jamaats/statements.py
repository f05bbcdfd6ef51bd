"""What makes a message a statement of jamaat times, and its names and times."""

from collections.abc import Mapping

from bot.meaning.jamaat import Congregation
from bot.meaning.moments import Jamaat
from bot.meaning.mosque import RemoveJamaat, SetJamaats, ShowMosque
from bot.reading.asking.jamaats.days import days_said, edge_word, eids
from bot.reading.asking.jamaats.rows import Row, rows_said, times_of
from bot.reading.asking.jamaats.waits import at_sunset, is_a_wait, spare_minutes, waits_said
from bot.reading.chart import Match, Phrase, rule
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar.parts import CLOCK, HOUR, LENGTH, MOMENT, Spoken
from bot.reading.words import Sentence, Tag, Word
from bot.reading.words.classes import SOFT
from engine.days import FRIDAY

_NOT_STATEMENTS = (
    Tag.WHEN, Tag.WHAT, Tag.HOW_MANY, Tag.WHY, Tag.REMIND, Tag.WAKE, Tag.EAT, Tag.PAST, Tag.STOP, Tag.THERE,
)  # fmt: skip
_SAID_IN_PASSING = (
    Tag.TIME, Tag.PRAYERS, Tag.OCLOCK, Tag.STARTS, Tag.EVERY, Tag.REVIEW, Tag.YET, Tag.NOW, Tag.HELD, Tag.ONWARDS,
    Tag.ORDINAL, Tag.HALF_DAY, Tag.SERMON,
)  # fmt: skip
_OWN_NAMES = (Congregation.JUMUAH, Congregation.TARAWIH, Congregation.EID)
_BY_PRAYER = {each.value: each for each in Congregation}
_MOSQUE_NAME_WORDS = 3


@rule(HOUR, "word:half_past > oclock")
def half_past(at: Match, word: Word) -> Spoken:
    return Spoken(int(word.values(Tag.HALF_PAST)[0]), 30)


@rule(HOUR, "part:fraction > oclock")
def near_one(at: Match, part: Word) -> Spoken | None:
    """سوا بجے is a quarter past one, and پونے بجے a quarter to."""
    return {"15": Spoken(1, 15), "-15": Spoken(12, 45)}.get(part.values(Tag.FRACTION)[0])


@kind(Tag.CONGREGATION, Tag.PRAYER, Tag.OCCASION, Tag.WEEKDAY)
def jamaat_times(clause: Clause) -> Reading | None:
    """This saves, so it bears no word that it does not know, save in the mosque's name."""
    if not _is_statement(clause) or clause.sentence.has(Tag.UNSURE):
        return None
    waits, hours = waits_said(clause), _marked_hours(clause)
    names = _names(clause, [*waits, *hours, *clause.phrases(HOUR)])
    if not (waits or names) or spare_minutes(clause):
        return None
    days = days_said(clause, names)
    bare = _bare_hours(clause, names, is_alone=not hours)
    if waits and not hours and bare:  # "20 minutes after the adhan, and Maghrib 5"
        if not all(is_a_wait(phrase, names) for phrase in bare):
            return None
        waits, bare = waits | {phrase: phrase.values[0].hour for phrase in bare}, []
    rows = rows_said(clause, names, waits, [*hours, *bare])
    if not rows or days is None or _is_denied(clause) or _is_a_bound(clause) or not _is_of_jamaats(clause, rows, days):
        return None
    if len(rows) > 1 and not rows[0].names:
        clause.cue(Tag.EXCEPT)
    clause.cue(Tag.CONGREGATION, Tag.MOSQUE, Tag.ADHAN, *_SAID_IN_PASSING)
    clause.cite(*(index for index in clause.find(*SOFT) if index not in clause.message.placed))
    clause.allow(Tag.UNIT, value="day")
    clause.cue(Tag.SETTING, value="use")
    clause.allow(Tag.REPEAT, value="daily")
    clause.allow(Tag.CHRONOLOGY, value="adoption")  # "changed", "moved"
    for index in clause.find(Tag.MOSQUE):
        near = range(index - _MOSQUE_NAME_WORDS, index + _MOSQUE_NAME_WORDS + 1)
        clause.allowed.update(
            each for each in near if clause.sentence[each].unknown or clause.sentence[each].has(Tag.PLAIN)
        )
    times = tuple(time for row in rows for time in times_of(row))
    return Reading(SetJamaats(times, **days), Bears.NOTHING, edge=5)


@kind(Tag.CONGREGATION)
def unread_jamaat_time(clause: Clause) -> Reading | None:
    """Whoever states a prayer's jamaat in words that no other reading covers must learn that nothing was saved."""
    has_subject = clause.has(Tag.PRAYER, Tag.ADHAN) or not clause.has(Tag.CONGREGATION, value="any")
    if not (has_subject and _is_statement(clause)):
        return None
    clause.allowed.update(clause.scope)
    return Reading(ShowMosque(is_unread=True), Bears.ANYTHING, edge=1)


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
    has_time = any(clause.message.chart.by_part.get(part) for part in (HOUR, LENGTH))
    if not (has_time or sentence.has(Tag.STRAIGHT) or at_sunset(clause)):
        return False
    return not _asks(sentence) and not any(
        word.has(*_NOT_STATEMENTS) and not word.has(Tag.HELD, Tag.CHRONOLOGY) for word in sentence
    )


def _asks(sentence: Sentence) -> bool:
    """Also by a tag at the end: "isn't it", صح."""
    last = sentence[len(sentence) - 1]
    ends_in_tag = last.has(Tag.WHETHER) and not last.has(Tag.HALF_DAY)  # "am"
    has_tag = ends_in_tag or any(word.has(Tag.WHETHER) and not word.has(Tag.FILLER, Tag.HALF_DAY) for word in sentence)
    return has_tag or sentence[0].has(Tag.WHETHER) or any(mark in sentence.text for mark in "?؟")


def _is_denied(clause: Clause) -> bool:
    """By a "no" that neither strikes out one time for another, nor opens a correction."""
    opens_correction = clause.sentence[1].gap.strip() in (",", "،")
    noes = (index for index in clause.find(Tag.NOT) if index not in clause.cited)
    return any(index > 0 or not opens_correction for index in noes)


def _is_a_bound(clause: Clause) -> bool:
    """8 بجے سے پہلے, whose last word could also pass for "first"."""
    before = (index for index in clause.find(Tag.BEFORE) if not clause.is_taken(index))
    return any(clause.sentence[index - 1].has(Tag.FROM_AFTER) for index in before)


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
        is_named |= clause.has(Tag.PRAYERS, Tag.CONGREGATION, Tag.MOSQUE) or _is_custom(sentence, index)
        if has_own_time and is_named and (later or not names) and not edge_word(clause, index, index + 1):
            names[index] = Congregation.JUMUAH
    clause.hold(*names)
    return dict(sorted(names.items()))


def _is_custom(sentence: Sentence, friday: int) -> bool:
    """الجمعة عندنا, or جمعہ ڈیڑھ بجے ہوتا ہے: Friday itself is what takes place."""
    following = sentence[friday + 1]
    is_timed = following.number is not None or following.has(Tag.HALF_PAST, Tag.FRACTION)
    return (following.has(Tag.HELD) and following.has(Tag.HERE)) or (is_timed and sentence.has(Tag.HABITUAL))


def _is_of_jamaats(clause: Clause, rows: list[Row], days: Mapping[str, object]) -> bool:
    """A prayer and a time alone may be a start on the mosque's board, or the answer to a reminder's question."""
    if clause.has(Tag.CONGREGATION):
        return True
    if clause.situation.memory.awaiting not in (None, "mosque") and not clause.message.implied:
        return False
    names = [name for row in rows for name in row.names]
    is_wait = any(row.after_min is not None for row in rows)
    if is_wait:
        return clause.has(Tag.MOSQUE, Tag.HELD) or names in ([Congregation.TARAWIH], [Congregation.EID])
    is_held = clause.has(Tag.HELD) and clause.has(Tag.MOSQUE)
    return any(name in _OWN_NAMES for name in names) or is_held or "since" in days or clause.has(Tag.ONWARDS)
