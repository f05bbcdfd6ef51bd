"""Orders that silence reminders: for good, for a while, or on some days. And those that bring them back."""

from dataclasses import replace

from bot.meaning import Request
from bot.meaning.days import EVERY_DAY, Bounded, During
from bot.meaning.reminders import FIVE_PRAYERS, Change, Pause, Remove, Resume, Target
from bot.meaning.when import TODAY, Between, Shifted, Weekday
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import Found
from bot.reading.reminders.orders.naming import HEADS, MOST_WORDS_IN_A_NAME, Naming
from bot.reading.reminders.orders.periods import period
from bot.reading.reminders.orders.words import SILENCING, OrderWords
from bot.reading.reminders.pieces import Date, Every, Kind, Limit, Once, Piece, Span, Time
from bot.reading.reminders.recurring import UnkeptError, each_time, is_weekly_range
from bot.reading.reminders.schedule import said_in
from bot.reading.words import Tag


def ending(words: OrderWords) -> Request | None:
    """Raises `UnkeptError` where it speaks of a period that cannot be read."""
    naming = words.naming(*SILENCING)
    if _wants_nothing_more(words) or not (words.may_act(naming, *SILENCING) or _is_called_by_its_words(words, naming)):
        return None
    comes_back = words.find(Cue.RESUME) or (words.find(Cue.AGAIN) and words.cut.has(Date, Limit))
    is_pause = bool(words.find(Cue.PAUSE, Cue.SKIP, Cue.AWHILE) or comes_back)
    timed = _timed(words, naming, is_pause=is_pause)
    if is_pause and naming.days and not timed and isinstance(naming.days[0], During):
        day, naming.days = naming.days[0].span, []
        return Pause(_widely(words, naming), first=day, last=day)
    if change := _on_some_days(words, timed) or (None if is_pause else _after_a_day(words, timed)):
        return replace(change, target=words.target(naming))
    pause, removes = period(words, timed), bool(words.find(Cue.REMOVE))
    if pause == Pause() and not removes and _has_unread_period(words, naming):
        raise UnkeptError
    if removes and pause.first and pause.first == pause.last:
        return Remove(replace(words.target(naming), days=During(pause.first)))
    if pause != Pause() or (is_pause and not removes) or words.cut.has(Once):
        skips = pause == Pause() and bool(words.find(Cue.SKIP) or words.cut.has(Once))
        return replace(pause, target=_widely(words, naming), next_only=skips)
    return Remove(_for_good(words, words.target(naming)))


def keeping_only(words: OrderWords) -> Request | None:
    """ "Only Fajr and Isha" ends the alerts for the other prayers."""
    cut = words.cut
    prayers = [each.piece.moment for each in cut.of(Time) if each.piece.moment in FIVE_PRAYERS]
    is_only_prayers = prayers and len(prayers) == len(cut.pieces) and words.is_bare and cut.find(Cue.ONLY)
    if not (is_only_prayers and cut.find(Cue.KEEP, Cue.KEEP_AFTER) and (words.is_at_hand or words.is_named)):
        return None
    return Remove(Target(times=FIVE_PRAYERS, every=True, spared=Target(times=tuple(filter(None, prayers)))))


def resuming(words: OrderWords) -> Request | None:
    naming, own = words.naming(Cue.RESUME), words.clauses(Cue.RESUME)
    is_bare = not (words.content(own) or words.cut.has(Time))
    is_plain = is_bare or (words.is_at_hand and len(naming.words) <= MOST_WORDS_IN_A_NAME)
    if not (is_plain or words.may_act(naming, Cue.RESUME)):
        return None
    for each in words.cut.pieces:
        match each.piece:
            case Limit(first) | Date(first) if first and each.start in own - naming.used:
                return Resume(words.target(naming), first)
    return Resume(words.target(naming))


def _wants_nothing_more(words: OrderWords) -> bool:
    """ "I don't need anything just now" ends the talk, and no reminder."""
    only_declines = words.find(*SILENCING) == words.find(Cue.UNWANTED)
    names_one = words.is_named or words.find(Cue.IT, Cue.THEM, Cue.REST) or words.cut.pieces
    return only_declines and bool(words.find(Cue.ALL)) and not names_one


def _is_called_by_its_words(words: OrderWords, naming: Naming) -> bool:
    """ "Cancel the gym", just after reminders were spoken of."""
    is_told_of = any(words.sentence[index].has(Tag.PAST) for index in words.clauses(*SILENCING))
    is_order = not (is_told_of or words.sentence.has(Tag.COMMAND))
    return is_order and words.is_at_hand and 0 < len(naming.words) <= MOST_WORDS_IN_A_NAME


def _timed(words: OrderWords, naming: Naming, *, is_pause: bool) -> list[Found[Piece]]:
    """The pieces that say when: in the order's own clauses, or else in the story: "I am away until Friday"."""
    free = [each for each in words.cut.pieces if each.start in words.scope - naming.used]
    own = words.clauses(*SILENCING, *HEADS, Cue.RESUME, Cue.AGAIN, Cue.ONLY)
    if timed := [each for each in free if each.start in own]:
        return timed
    if is_pause:
        return free
    if words.find(Cue.REMOVE, Cue.FOR_GOOD):
        return []
    over = {words.clause_of[index] for index in words.sentence.find(Tag.PAST)}
    ahead = [each for each in free if words.clause_of[each.start] not in over]
    return [each for each in ahead if each.piece != Date(TODAY) or not words.find(Cue.HALT)]


def _has_unread_period(words: OrderWords, naming: Naming) -> bool:
    """A number or an "until" that is left over, without which a pause would be taken for an end."""
    free = words.scope - naming.used - words.cut.inside
    is_open = any(not words.sentence[index].has(Tag.TO) for index in words.find(Cue.UNTIL, Cue.UNTIL_AFTER))
    return (is_open and not words.find(Cue.PAUSE, Cue.AWHILE)) or any(words.sentence[index].digits for index in free)


def _on_some_days(words: OrderWords, timed: list[Found[Piece]]) -> Change | None:
    """ "Not on Sundays", and perhaps "only on weekdays" after it."""
    cut, refusing = words.cut, words.clauses(*SILENCING)
    if not any(isinstance(each.piece, Date | Kind) for each in timed) or any(map(_is_a_stretch, timed)):
        return None
    dated = {index for each in timed if isinstance(each.piece, Date | Kind | Every) for index in each.indices}
    is_from = any(cued(words.sentence[index], Cue.FROM) for index in dated & refusing)  # "from Monday to Friday"
    if is_from or any(words.sentence[index - 1].has(Tag.THIS, Tag.NEXT) for index in dated):  # "this weekend"
        return None
    refused = said_in(cut, dated & refusing, has_own_words=False).dating
    is_weekday = any(isinstance(each.piece, Date) and isinstance(each.piece.when, Weekday) for each in timed)
    if refused.days is None or not (refused.recurs or (is_weekday and cut.find(Cue.REST, Cue.FOR_GOOD))):
        return None
    without = (each_time(refused.days.span) if isinstance(refused.days, During) else None) or refused.days
    return Change(without=without, days=said_in(cut, dated - refusing, has_own_words=False).dating.days)


def _is_a_stretch(found: Found[Piece]) -> bool:
    match found.piece:
        case Date(Between() as span):
            return not is_weekly_range(span)
    return isinstance(found.piece, Limit | Span)


def _after_a_day(words: OrderWords, timed: list[Found[Piece]]) -> Change | None:
    """ "Stop it after 20 January", or "after ten days"."""
    cut = words.cut
    for each in cut.of(Date):
        if each in timed and any(cut.is_beside(index, each) for index in words.find(Cue.AFTER)):
            return Change(days=Bounded(EVERY_DAY, last=each.piece.when))
        if each in timed and cut.words(each)[0].text == "after" and isinstance(each.piece.when, Shifted):
            return Change(days=Bounded(EVERY_DAY, length=each.piece.when.by))
    return None


def _widely(words: OrderWords, naming: Naming) -> Target:
    """A pause that names nothing is for everything, unless it says "it"."""
    target = words.target(naming)
    is_unnamed = not (target.times or target.topic or target.words or target.days or target.number)
    pronouns = [index for index in words.find(Cue.IT) if not _is_this_day(index, words)]
    is_one = (pronouns or words.find(Cue.NOUN, Cue.ONE, Cue.SKIP)) and not words.find(Cue.ALL)
    return Target(every=True, spared=words.spared) if is_unnamed and not is_one else target


def _is_this_day(index: int, words: OrderWords) -> bool:
    return words.sentence[index].has(Tag.THIS) and any(each.start == index + 1 for each in words.cut.of(Kind))


def _for_good(words: OrderWords, target: Target) -> Target:
    """All are removed only when they are called reminders, or were just spoken of."""
    if target.every and not (words.is_named or (words.is_at_hand and words.find(Cue.THEM, Cue.ALL, Cue.REST))):
        return replace(target, every=False)
    return target
