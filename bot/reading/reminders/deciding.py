"""Whether a message is about reminders at all, and which kind of order it is."""

from dataclasses import replace

from bot.meaning import Intent, Request
from bot.meaning.days import every
from bot.meaning.reminders import Change, Order, Remind, Target, Undo
from bot.meaning.unclear import Problem, Unreadable, Which
from bot.meaning.when import TODAY
from bot.reading.grammar.parts import HOUR
from bot.reading.message import Message
from bot.reading.reminders.adding import new_reminder
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import NOUNS, SIDES, Cut
from bot.reading.reminders.orders import CHANGING, ENDING, PAUSING, Orders
from bot.reading.reminders.pieces import About, Date, Every, Kind, Limit, Once, Span, Time, time_of
from bot.reading.reminders.recurring import UnkeptError
from bot.reading.reminders.timing import BadTimeError, is_clock
from bot.reading.words import Tag
from engine.days import FRIDAY

_ASKING = (Tag.WHEN, Tag.WHAT, Tag.WHAT_TIME, Tag.HOW_MANY)


def decide(message: Message) -> Request | None:
    cut = Cut(message)
    try:
        return new_reminder(cut) if message.implied else _answer(cut) or _order(cut)
    except BadTimeError:
        return Unreadable(Problem.BAD_TIME, Intent.REMIND)
    except UnkeptError:
        return Unreadable(Problem.UNKEPT_SCHEDULE, Intent.REMIND)


def _order(cut: Cut) -> Request | None:
    orders = Orders(cut)

    def outside(*cues: Cue) -> list[int]:
        return [index for index in orders.find(*cues) if index < cut.own_words]

    if orders.find(Cue.UNDO) and not cut.pieces and not orders.content(orders.scope):
        return Undo()
    if orders.find(Cue.SNOOZE) and (snooze := orders.snoozing()):
        return snooze
    verbs = outside(Cue.REMIND, Cue.WAKE)
    if _is_a_question(cut):
        return None if verbs else orders.listing()
    deeds = outside(*ENDING, *PAUSING, Cue.RESUME)
    if verbs and not outside(Cue.DONT):
        return _with_its_verb(cut, orders, deeds)
    is_set = bool(outside(Cue.SET) and outside(*NOUNS)) and not outside(
        Cue.UNWANTED, Cue.DONT, *CHANGING[:1], Cue.OLD_NOT
    )
    is_set &= not any(cut.sentence.language != "ur" and index < outside(*NOUNS)[0] for index in deeds if is_set)
    is_definite = cut.sentence.language == "fa" and any(
        word.text in ("را", "رو")
        for word in cut.sentence.words[min(outside(*NOUNS), default=0) : min(outside(Cue.SET), default=0)]
    )
    if is_set and is_definite and (change := orders.changing()):
        return change
    if is_set and not outside(Cue.RESUME, Cue.LIST, Cue.SET_UP, Cue.LATER, Cue.EARLIER):
        return _instead(cut, orders) or new_reminder(cut)
    if outside(Cue.RESUME) and not outside(*ENDING, *PAUSING):
        return orders.resuming() if not _sets_a_new_one(cut, orders) else new_reminder(cut)
    if orders.find(*ENDING, *PAUSING) and not orders.find(Cue.SAY):
        return orders.ending()
    if not cut.pieces and (listing := orders.listing()):
        return listing
    is_change = orders.find(*CHANGING) or (orders.is_at_hand and _continues(cut, orders))
    if (is_change or (orders.is_named and orders.find(Cue.DO, Cue.ONLY) and not _sets_a_new_one(cut, orders))) and (
        change := orders.changing()
    ):
        return change
    if listing := orders.listing():
        return listing
    is_timed = cut.has(Time) or cut.has(Date) or cut.has(Every) or cut.has(Kind) or (cut.has(Span) and cut.find(*SIDES))
    if outside(*NOUNS) and is_timed and not any(index < cut.own_words for index in cut.sentence.find(Tag.NOT)):
        return new_reminder(cut)
    return new_reminder(cut) if _asks_to_be_told(cut, orders) else None


def _with_its_verb(cut: Cut, orders: Orders, deeds: list[int]) -> Request | None:
    """ "Remind me" asks for a new one, unless it puts right the last."""
    heads = cut.find(*NOUNS)
    if any(abs(deed - head) <= 4 and head < cut.own_words for deed in deeds for head in heads):
        return Unreadable(Problem.TOO_COMPLEX, Intent.REMIND)
    return _instead(cut, orders) or new_reminder(cut)


def _instead(cut: Cut, orders: Orders) -> Request | None:
    is_correction = any(index < cut.own_words for index in orders.find(Cue.MEANT, Cue.NOT_OLD, Cue.OLD_NOT))
    if not (is_correction and orders.is_at_hand and not orders.content(orders.scope)):
        return None
    is_habit_only = all(
        cut.sentence[index].text in ("fromnowon",) for index in orders.find(Cue.MEANT)
    ) and not orders.find(Cue.NOT_OLD, Cue.OLD_NOT)
    return None if is_habit_only else orders.changing()


def _sets_a_new_one(cut: Cut, orders: Orders) -> bool:
    """ "Turn on an alert ten minutes before Asr" has a schedule, and so is no paused one."""
    has_schedule = cut.has(Every) or cut.has(Span) or any(is_clock(each) for each in cut.of(Time))
    return bool(
        has_schedule
        and cut.find(*NOUNS)
        and not cut.find(Cue.AGAIN, Cue.IT, Cue.ONLY, Cue.ONE)
        and not orders.is_at_hand
    )


def _continues(cut: Cut, orders: Orders) -> bool:
    """Just after a reminder was spoken of: "only on Fridays", "at 8", "and Isha too", "no, Thursday"."""
    if orders.find(Cue.TELL) and cut.has(About):
        return False
    first = cut.sentence[0]
    is_marked = orders.find(Cue.ONLY, Cue.DO, Cue.ALSO, Cue.EXCEPT, Cue.EXCEPT_AFTER, Cue.ON_TIME) or first.has(
        Tag.NOT, Tag.SORRY
    )
    is_schedule = any(isinstance(each.piece, Every | Limit | Kind | Once) for each in cut.pieces)
    is_time = any(is_clock(each) for each in cut.of(Time)) or (cut.has(Span) and cut.find(*SIDES) and not cut.has(Time))
    return bool(
        is_marked or ((is_schedule or is_time) and not orders.content(orders.scope) and not orders.find(Cue.TELL))
    )


def _is_a_question(cut: Cut) -> bool:
    """ "Remind me what day it is" asks for an answer now."""
    sentence = cut.sentence
    asking = [
        index
        for index, word in enumerate(sentence)
        if word.has(*_ASKING)
        and index not in cut.inside
        and index < cut.own_words
        and not cued(word, Cue.WHEN_ITS, Cue.LEADS)
    ]
    if "?" not in sentence.text and "؟" not in sentence.text:
        ordering = {
            cut.message.clause_of[index] for index in cut.find(*ENDING, *PAUSING, Cue.CHANGE, Cue.REMIND, Cue.WAKE)
        }
        asking = [index for index in asking if not ordering or cut.message.clause_of[index] in ordering]
    if not asking:
        is_dated = any(index < cut.own_words and index not in cut.inside for index in sentence.find(Tag.DATE))
        return (
            is_dated
            and not (cut.has(Time) or cut.has(Every) or cut.find(*NOUNS))
            and all(each.piece == Date(TODAY) for each in cut.of(Date))
        )
    is_scheduled = bool(cut.has(Every) or cut.find(Cue.WAKE, Cue.HABIT)) or any(is_clock(each) for each in cut.of(Time))
    is_scheduled |= bool(cut.has(Span) and cut.find(*SIDES))
    is_whether = sentence.language == "ur" and all(sentence[index].has(Tag.WHETHER) for index in asking)
    is_when = (
        all(sentence[index].text == "when" for index in asking) and bool(cut.has(Time)) and sentence.has(Tag.STARTS)
    )
    is_when &= asking[0] > min(cut.find(Cue.REMIND, Cue.WAKE), default=len(sentence))
    return not ((is_scheduled or is_whether) and cut.find(Cue.REMIND, Cue.WAKE, Cue.SET, Cue.TELL)) and not is_when


def _asks_to_be_told(cut: Cut, orders: Orders) -> bool:
    """ "Tell me" and "send" ask for a reminder only beside a time at which to tell."""
    times, repeats = cut.of(Time), bool(cut.has(Every) or cut.find(Cue.HABIT))
    has_clock = any(is_clock(each) for each in times)
    if cut.has(About) and repeats and (has_clock or orders.find(Cue.TELL, Cue.SET)):
        return True
    if not orders.find(Cue.TELL):
        return False
    has_gap = any(each.piece.length.minutes for each in cut.of(Span)) and (cut.find(*SIDES) or not times)
    is_led = cut.own_words < len(cut.sentence)
    is_ours = not orders.content(orders.scope) or is_led or cut.sentence.language != "en"
    is_at_prayer = bool(times) and bool(cut.find(Cue.WHEN_ITS, *SIDES))
    is_timed = (
        has_gap
        or is_at_prayer
        or (has_clock and (repeats or is_led or bool(cut.has(Date)) or cut.sentence.language != "en"))
    )
    return bool(is_ours and (is_timed or (repeats and (times or is_led))))


def _answer(cut: Cut) -> Request | None:
    """To what the bot asked."""
    memory, orders = cut.situation.memory, Orders(cut)
    asked, awaiting = memory.request, memory.awaiting
    if isinstance(asked, Remind) and awaiting == "text":
        wish = (
            new_reminder(cut)
            if cut.find(Cue.REMIND) or any(is_clock(each) for each in cut.of(Time)) or cut.has(Every)
            else None
        )
        return wish or Remind(text=cut.sentence.text.strip())
    if _is_a_question(cut):
        return None
    if isinstance(asked, Remind) and awaiting in ("date", "time") and not orders.content(orders.scope):
        return _completed(asked, cut) if not cut.find(*ENDING, Cue.UNDO) else None
    if isinstance(asked, Change) and awaiting == "change":
        change = orders.changing(is_asked_for=True) if not cut.find(*ENDING, *PAUSING, Cue.REMIND) else None
        if change is None and not cut.find(Cue.REMIND, *ENDING, *PAUSING, *NOUNS) and len(orders.content(orders.scope)):
            change = Change(text=cut.sentence.text.strip())
        return replace(change, target=asked.target) if isinstance(change, Change) else change
    if isinstance(asked, Order) and awaiting == "which" and not cut.find(Cue.REMIND, *ENDING, *PAUSING, Cue.CHANGE):
        target = orders.named_alone()
        return replace(asked, target=asked.target if target == Target(every=True) else target) if target else None
    return None


def _completed(asked: Remind, cut: Cut) -> Request | None:
    def merged(more: Request) -> Request:
        if not isinstance(more, Remind):
            return Which(tuple(map(merged, more.readings))) if isinstance(more, Which) else more
        topic = None if asked.text else asked.topic or more.topic
        return replace(
            asked, times=more.times or asked.times, days=more.days or asked.days, topic=topic, once=more.once
        )

    hours = tuple(moment for item in cut.message.chart.items(HOUR)[-1:] if (moment := time_of(item.value).moment))
    more = new_reminder(cut) if cut.pieces else Remind(hours) if hours else None
    if isinstance(more, Remind) and more.topic and more.days is None and cut.has(Date):
        more = replace(more, days=every(FRIDAY))
    return more and merged(more)
