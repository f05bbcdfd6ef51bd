"""The times of day of a schedule: clock times and prayers, and the minutes before or after them."""

from dataclasses import dataclass, field, replace
from datetime import time
from enum import IntEnum, auto
from itertools import pairwise

from bot.meaning.moments import NOW, At, Clock, EndOf, Jamaat, Moment, Offset, Sign
from bot.meaning.reminders import FIVE_PRAYERS, BareHour, DayPart, Sometime
from bot.meaning.when import Length
from bot.reading.grammar.clocks import on_24_hours
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import SIDES, Cut, Found
from bot.reading.reminders.pieces import Piece, Span, Time
from bot.reading.words import Tag

# For "before Maghrib" and "after Isha", which give no minutes. Sehri has a usual warning of its own.
_SHORTLY_BEFORE_MIN, _SHORTLY_AFTER_MIN = 10, 15
_HALVES = {DayPart.MORNING: "am", DayPart.NOON: "noon", DayPart.NIGHT: "night"}


class BadTimeError(Exception):
    """No clock shows it."""


class _Claim(IntEnum):
    """How surely a time is the schedule's. One that is `OWN` stands among the reminder's own words."""

    NONE = 0  # "book the 5pm train"
    PURPOSE = auto()  # "for sehri"
    NAMED = auto()
    OWN_AT = auto()
    OWN_CLOCK = auto()
    OWN_GAP = auto()
    AT = auto()  # "at Maghrib"
    CLOCK = auto()
    GAP = auto()  # "Fajr, ten minutes before"
    COUNTED_FROM = auto()  # "before Fajr"


@dataclass
class _Segment:
    """What stands between two "and"s."""

    anchors: list[Moment] = field(default_factory=list)
    minutes: int | None = None
    side: int | None = None
    is_on_time: bool = False


@dataclass(frozen=True)
class Timing:
    """Without `times`, `minutes` are a distance from something unnamed, on the `side` -1 or 1 if that was said."""

    times: tuple[Moment, ...] = ()
    minutes: int | None = None
    side: int | None = None
    used: frozenset[int] = frozenset()
    left_out: tuple[Moment, ...] = ()


def is_clock(found: Found[Piece]) -> bool:
    return isinstance(found.piece, Time) and not isinstance(found.piece.moment, At | Jamaat | EndOf)


def timing(cut: Cut, scope: set[int], *, has_own_words: bool) -> Timing:
    """Raises `BadTimeError`."""
    sentence = cut.sentence
    anchors = _anchors(cut, scope, has_own_words)
    spans = [each for each in cut.of(Span, scope) if each.piece.length == Length(minutes=each.piece.length.minutes)]
    sides = [i for i in cut.find(*SIDES) if i in scope and any(cut.is_beside(i, each) for each in (*anchors, *spans))]
    gaps = {each.start: each for each in spans if _is_gap(each, sides, anchors, cut, has_own_words)}
    if any(each.start < cut.own_words for each in anchors):
        sides = [i for i in sides if i < cut.own_words or any(cut.is_beside(i, each) for each in anchors)]
        gaps = {i: each for i, each in gaps.items() if i < cut.own_words or any(cut.is_beside(s, each) for s in sides)}
    bare = {each.end for each in anchors if not is_clock(each) and _is_bare_number(cut, each.end, has_own_words)}
    excepted = _excepted(cut, anchors)
    left_out = tuple(each.piece.moment for each in excepted if each.piece.moment)
    segments, at = [_Segment()], {each.start: each for each in anchors if each not in excepted}
    for index in sorted(scope):
        word, segment = sentence[index], segments[-1]
        if index not in cut.inside - {*at, *gaps} and (word.has(Tag.AND) or "," in word.gap) and segment != _Segment():
            segments.append(segment := _Segment())
        if index in at:
            if (moment := at[index].piece.moment) is None:
                raise BadTimeError
            segment.anchors += [each for each in FIVE_PRAYERS if each not in left_out] if moment == At() else [moment]
            segment.is_on_time |= sentence[index - 1].has(Tag.AT) or cued(sentence[index - 1], Cue.WHEN_ITS)
        elif index in gaps or index in bare:
            segment.minutes = gaps[index].piece.length.minutes if index in gaps else word.number
        elif index in sides:
            segment.side = -1 if cued(word, Cue.BEFORE) else 1
        elif index not in cut.inside and cued(word, Cue.ON_TIME):
            segment.minutes, segment.side = segment.minutes or 0, segment.side or -1
            bare.add(index)
    used = {*sides, *bare, *(index for each in (*anchors, *gaps.values()) for index in each.indices)}
    used |= {i for each in excepted for i in cut.find(Cue.EXCEPT, Cue.EXCEPT_AFTER) if cut.is_beside(i, each)}
    found = _joined([segment for segment in segments if segment != _Segment()])
    if not found.times and found.side is None and any(_is_waited(each, cut) for each in gaps.values()):
        found = replace(found, side=1)
    return replace(found, used=frozenset(used), left_out=left_out)


def wait(found: Timing) -> tuple[Moment, ...]:
    """ "In two hours", or a bare "10 minutes"."""
    is_wait = not found.times and found.minutes is not None and found.side != -1
    return (Offset(NOW, found.minutes or 0),) if is_wait else found.times


def in_part(moment: Moment, part: DayPart | None) -> Moment:
    """With the half of the day that "tomorrow evening" or "every night" gives it."""
    match moment:
        case BareHour(at) if part:
            return Clock(time(on_24_hours(at.hour or 12, _HALVES.get(part, "pm")), at.minute))
        case Offset(inner, minutes):
            return Offset(in_part(inner, part), minutes)
    return moment


def roughly(parts: list[DayPart]) -> tuple[Moment, ...]:
    return tuple(map(Sometime, dict.fromkeys(parts)))


def _anchors(cut: Cut, scope: set[int], has_own_words: bool) -> list[Found[Time]]:
    """The surest of the times, with those listed beside them. Any other is among the reminder's own words."""
    times, sentence = cut.of(Time, scope), cut.sentence

    def is_marked(found: Found[Time]) -> bool:
        before = sentence[found.start - 1]
        marks = (*SIDES, Cue.WHEN_ITS, Cue.ON_TIME)
        is_at = before.has(Tag.AT, Tag.WHEN) or (sentence[found.end].has(Tag.ABOUT) and sentence.language == "ur")
        return is_at or any(cut.is_beside(index, found) and index in scope for index in cut.find(*marks))

    def rank(found: Found[Time]) -> _Claim:
        is_own = found.start >= cut.own_words
        if is_clock(found):
            is_attribute = is_own and sentence[found.start - 1].text in ("the", "my", "a")
            return _Claim.NONE if is_attribute else _Claim.OWN_CLOCK if is_own else _Claim.CLOCK
        if sentence.language == "ur" and not is_own and _is_counted_from(found, cut):
            return _Claim.COUNTED_FROM
        if not is_marked(found) or _is_given_a_clock(found, cut):
            is_purpose = cued(sentence[found.end], Cue.FOR_AFTER)
            return _Claim.NONE if is_own and has_own_words else _Claim.PURPOSE if is_purpose else _Claim.NAMED
        if not any(cut.is_beside(index, found) for index in cut.find(*SIDES)):
            return _Claim.OWN_AT if is_own else _Claim.AT
        return _Claim.OWN_GAP if is_own else _Claim.COUNTED_FROM if _is_counted_from(found, cut) else _Claim.GAP

    best = max(map(rank, times), default=_Claim.NONE)
    kept = {found for found in times if best and rank(found) == best}
    for ordered in (times, times[::-1]):
        for one, other in pairwise(ordered):
            first, second = sorted((one, other), key=lambda found: found.start)
            if one in kept and other not in kept and _are_listed(first, second, cut):
                kept.add(other)
    if any(found.piece.moment == At() for found in kept):
        kept.update(found for found in times if not is_clock(found))
    return sorted(kept, key=lambda found: found.start)


def _is_counted_from(found: Found[Time], cut: Cut) -> bool:
    """In "for sehri before Fajr", Fajr is."""
    if cut.sentence.language == "ur":
        after = cut.sentence[found.end]
        ends = (found.end, *(each.end for each in cut.of(Span) if cut.touches(found.end, each.start)))
        has_side = any(cut.touches(end, index) for end in ends for index in cut.find(*SIDES))
        return has_side and after.has(Tag.FROM_AFTER, Tag.OF) and not cued(after, Cue.FOR_AFTER)
    return any(cut.touches(index + 1, found.start) for index in cut.find(*SIDES))


def _are_listed(one: Found[Time], other: Found[Time], cut: Cut) -> bool:
    if cued(cut.sentence[one.end], Cue.FOR_AFTER):
        return False
    between = [each for each in cut.of(Span) if one.end <= each.start < other.start]
    if between:
        return any(cut.sentence[index].has(Tag.AND) for index in range(one.end, other.start))
    is_run_on = one.end == other.start and not (is_clock(one) or is_clock(other))
    return is_run_on or cut.are_joined(one, other)


def _is_given_a_clock(prayer: Found[Time], cut: Cut) -> bool:
    """As in "Isha is at 8, remind me ten minutes before"."""
    return any(
        is_clock(each) and prayer.end <= each.start <= prayer.end + 3 and not cut.are_joined(prayer, each)
        for each in cut.of(Time)
    ) and not any(cut.touches(index + 1, prayer.start) for index in cut.find(*SIDES))


def _excepted(cut: Cut, anchors: list[Found[Time]]) -> list[Found[Time]]:
    """Those left out of "every prayer"."""
    if not any(each.piece.moment == At() for each in anchors):
        return []
    return [each for each in anchors if each.piece.moment != At()] if cut.find(Cue.EXCEPT, Cue.EXCEPT_AFTER) else []


def _is_gap(span: Found[Span], sides: list[int], anchors: list[Found[Time]], cut: Cut, has_own_words: bool) -> bool:
    """Not the half hour of "walk for half an hour"."""
    if any(cut.is_beside(index, span) for index in sides):
        return True
    is_for = cued(cut.sentence[span.start - 1], Cue.FOR) and span.start >= cut.own_words
    if not anchors:
        return not is_for and (_is_waited(span, cut) or not has_own_words)
    is_by = cut.sentence[span.start - 1].has(Tag.IN) and not cut.sentence[span.start - 1].text
    is_beside = any(cut.are_beside(span, each) and not is_clock(each) for each in anchors)
    return bool(sides and is_by) or (
        is_beside and ((bool(sides) and cut.sentence.language == "ar") or not has_own_words)
    )


def _is_waited(span: Found[Span], cut: Cut) -> bool:
    sentence = cut.sentence
    before, after = sentence[sentence.skip(span.start - 1, -1, Tag.FILLER)], sentence[span.end]
    if sentence[span.start - 1].has(Tag.NOW) and sentence[span.start - 2].has(Tag.FROM):
        return True
    return (before.has(Tag.IN) and bool(before.text) and not cued(before, Cue.FOR)) or after.has(
        Tag.IN_AFTER, Tag.AFTER
    )


def _is_bare_number(cut: Cut, index: int, has_own_words: bool) -> bool:
    """The minutes of "/remind maghrib 10"."""
    return (
        bool(cut.sentence[index].digits)
        and index not in cut.inside
        and (Tag.REMIND in cut.message.implied or not has_own_words)
    )


def _joined(segments: list[_Segment]) -> Timing:
    """In "ten minutes before Fajr and Isha", each part has from the others what it lacks."""
    anchors = next((each.anchors for each in segments if each.anchors), [])
    minutes = next((each.minutes for each in segments if each.minutes), None)
    side = next((each.side for each in segments if each.side), None)
    if not anchors:
        return Timing((), next((each.minutes for each in segments if each.minutes is not None), None), side)
    times: list[Moment] = []
    has_loose_gap = not any(each.anchors and (each.minutes is not None or each.side) for each in segments)
    if has_loose_gap and minutes is None and any(each.minutes == 0 for each in segments):
        minutes = 0  # "Fajr and Isha, right at the adhan"
    for each in segments:
        anchors, minutes, side = each.anchors or anchors, each.minutes or minutes, each.side or side
        if has_loose_gap and not each.anchors and sum(other.minutes is not None for other in segments) < 2:
            continue
        stands_alone = each.minutes is None and each.side is None and each.is_on_time and not has_loose_gap
        own = 0 if each.minutes == 0 else minutes
        times += (anchor if stands_alone else _offset(anchor, own, side) for anchor in anchors)
    return Timing(tuple(dict.fromkeys(times)))


def _offset(anchor: Moment, minutes: int | None, side: int | None) -> Moment:
    if minutes is not None:
        return Offset(anchor, minutes * (side or -1))
    if side is None or isinstance(anchor, Clock | BareHour) or (anchor == At(Sign.SEHRI) and side < 0):
        return anchor
    return Offset(anchor, _SHORTLY_AFTER_MIN if side > 0 else -_SHORTLY_BEFORE_MIN)
