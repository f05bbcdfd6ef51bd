"""What each day that was named is to the schedule: left out of it, its range, its season, or its very day."""

from collections.abc import Sequence

from bot.meaning.when import Between, Dated, Length, Named, Weekday, Whole
from bot.reading.grammar.named import is_stretch
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import SIDES, Cut, Found
from bot.reading.reminders.dating.draft import Draft, is_single, when_of
from bot.reading.reminders.pieces import Eve, Every, InMonth, Piece, Roughly, Time
from bot.reading.reminders.recurring import each_time, is_month, is_weekly_range
from bot.reading.words import Tag


def left_out(draft: Draft, free: list[Found[Piece]]) -> list[Found[Piece]]:
    cut, excepted = draft.cut, []
    for index in (index for index in cut.find(Cue.EXCEPT, Cue.EXCEPT_AFTER) if index in draft.scope):
        follows = cued(cut.sentence[index], Cue.EXCEPT_AFTER)
        for each in free:
            if cut.touches(each.end, index) if follows else cut.touches(index + 1, each.start):
                excepted += _listed_with(each, free, cut)
                draft.used.add(index)
                break
    return list(dict.fromkeys(excepted))


def is_a_range(draft: Draft, found: Found[Piece], free: list[Found[Piece]], everys: list[Every]) -> bool:
    """ "From 5 to 20 January" gives a first and a last day to whatever else repeats. "13 to 15" may be monthly."""
    when = when_of(found)
    if not isinstance(when, Between) or is_weekly_range(when):
        return False
    is_longer = any(each.period and (each.period.months or each.period.years) for each in everys)
    has_other_days = any(each is not found and draft.repeating(each) for each in free) or draft.cut.has(InMonth)
    return has_other_days or (bool(everys) and not (is_longer and each_time(when)))


def is_a_season(draft: Draft, found: Found[Piece], free: list[Found[Piece]], *, has_every: bool) -> bool:
    """A month or a stretch that limits the other days, as in "only in Ramadan"."""
    when, cut = when_of(found), draft.cut
    if when is None or not (is_month(when) or is_stretch(when) or isinstance(when, Whole)):
        return False
    if any(cut.is_beside(index, found) for index in cut.find(*SIDES)) and not draft.has_time:
        return False
    if any(eve.piece.days for eve in draft.of(Eve)) or draft.day_leads():
        return False
    periods = [each.piece.period for each in draft.of(Every) if each.piece.period]
    is_its_own_period = any(period.years or (period.months and not is_month(when)) for period in periods)
    is_marked = any(cut.is_beside(index, found) for index in cut.find(Cue.DURING, Cue.ONLY))
    is_marked |= cut.sentence[found.end].has(Tag.IN_AFTER) or cut.sentence[found.start - 1].has(Tag.IN, Tag.OF, Tag.ALL)
    is_marked |= found.start == 0 and is_month(when) and not cut.sentence[found.end].has(Tag.OF)  # "come Ramadan, ..."
    if cut.is_story(found) and not is_marked and not is_month(when):
        return False
    if [each for each in free if each is not found and draft.repeating(each)]:
        return is_marked
    is_prayer = draft.has_time and not any(is_single(each) for each in free if each is not found)
    return (is_marked or not draft.is_own(found)) and (
        (has_every and not is_its_own_period) or (is_prayer and is_month(when))
    )


def likeliest(draft: Draft, free: list[Found[Piece]], *, has_every: bool) -> list[Found[Piece]]:
    """Of the days that were named, with those listed beside it."""
    cut = draft.cut
    if monthly := [each for each in draft.of(InMonth) if _is_by_a_period(draft, each)]:
        return list(dict.fromkeys(other for each in monthly for other in _listed_with(each, draft.of(InMonth), cut)))
    others = [each for each in cut.pieces if isinstance(each.piece, Time | Every | Roughly | Eve)]

    def rank(found: Found[Piece]) -> tuple[bool, bool, bool]:
        return draft.is_own(found), _is_a_name(found), not any(cut.are_beside(found, each) for each in others)

    meant = [each for each in free if _may_be_meant(draft, each, has_every=has_every)]
    return _listed_with(min(meant, key=rank), meant, cut) if meant else []


def _is_a_name(found: Found[Piece]) -> bool:
    when = when_of(found)
    return isinstance(when, Named) or (when is not None and is_month(when))


def _may_be_meant(draft: Draft, found: Found[Piece], *, has_every: bool) -> bool:
    cut, is_name = draft.cut, _is_a_name(found)
    is_counted_from = bool(cut.of(Eve) or draft.day_leads())
    is_daily = any(each.piece.period == Length(1) for each in draft.of(Every))
    if isinstance(when_of(found), Named) and is_daily and not is_counted_from:
        return False  # it is no occasion that comes every day
    if any(cut.touches(each.end, found.start) and not each.piece.period for each in cut.of(Every)):
        return True
    if draft.is_own(found):
        is_dated = isinstance(when_of(found), Dated) and draft.has_time and not has_every
        is_marked = cut.sentence[found.start - 1].text in ("on", "for") or not is_name
        return (
            not (is_name and (draft.has_time or has_every))
            and (is_marked or not draft.has_time)
            and (not is_dated or not any(each.start < cut.own_words for each in cut.of(Time)))
        )
    is_possessed = is_name and cut.sentence[found.end].has(Tag.OF) and cut.sentence[found.end + 1].unknown
    return not (is_possessed and (draft.has_time or has_every) and not is_counted_from)


def _is_by_a_period(draft: Draft, found: Found[Piece]) -> bool:
    cut = draft.cut
    is_sure = found.end - found.start > 1 or any(word.has(Tag.ORDINAL) for word in cut.words(found))
    return (is_sure and not draft.is_own(found)) or any(cut.are_beside(found, each) for each in cut.of(Every))


def _listed_with(one: Found[Piece], found: Sequence[Found[Piece]], cut: Cut) -> list[Found[Piece]]:
    ordered = sorted(found, key=lambda each: each.start)

    def are_listed(first: Found[Piece], second: Found[Piece]) -> bool:
        is_weekdays = all(isinstance(when_of(each), Weekday) for each in (first, second))
        is_run_on = is_weekdays or all(cut.sentence[each.start].digits for each in (first, second))
        return cut.are_joined(first, second) or (is_run_on and cut.touches(first.end, second.start))

    low = high = ordered.index(one)
    while low > 0 and are_listed(ordered[low - 1], ordered[low]):
        low -= 1
    while high + 1 < len(ordered) and are_listed(ordered[high], ordered[high + 1]):
        high += 1
    return ordered[low : high + 1]
