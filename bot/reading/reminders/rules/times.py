"""Clock times, prayers and lengths."""

from bot.meaning.jamaat import Congregation
from bot.meaning.moments import At, EndOf, Equinox, Jamaat, Moment, Offset, Sign
from bot.meaning.when import Length
from bot.reading.chart import Match, rule
from bot.reading.grammar.clocks import on_24_hours
from bot.reading.grammar.parts import Spoken
from bot.reading.reminders.cues import Cue, cued, ordered
from bot.reading.reminders.pieces import PIECE, Piece, Roughly, Span, Time, part_of, time_of
from bot.reading.words import Sentence, Tag, Word


@rule(PIECE, "CLOCK")
def clock(at: Match, clock: Spoken) -> Piece | None:
    return time_of(clock) if ordered(at) and not _is_no_hour(at) else None


def _is_no_hour(at: Match) -> bool:
    """نه صبح is nine in the morning, but in a correction it is "not Fajr". تاني is "again" before it is "second"."""
    if not at.words[0].has(Tag.NOT) or at.before.has(Tag.AT):
        is_a_rank = at.sentence.language != "ar" and at.words[0].has(Tag.ORDINAL) and not at.words[0].has(Tag.NUMBER)
        return is_a_rank or any(cued(word, Cue.AGAIN) for word in at.words)
    return "," in at.sentence[at.start + 1].gap or bool(at.sentence.find(Tag.REMIND, Cue.MEANT))


@rule(PIECE, "at? HOUR oclock? of|in|filler? half:half_day", "half:half_day of|in_after? at? HOUR oclock?")
def hour_with_its_half(at: Match, hour: Spoken, half: Word) -> Piece | None:
    is_a_date = at.before.value(Tag.UNIT) == "day" and half.has(Tag.PRAYER)  # يوم ٥ عند الفجر
    if not ordered(at) or is_a_date or half.has(Tag.DAYS) or (hour.hour > 12 and not hour.minute) or _is_no_hour(at):
        return None
    return time_of(Spoken(on_24_hours(hour.hour, half.values(Tag.HALF_DAY)[0]), hour.minute, is_exact=True))


@rule(PIECE, "HOUR")
def unmarked_hour(at: Match, hour: Spoken) -> Piece | None:
    """One with its minutes, or with "at" written onto it, as in عالستة."""
    first = at.words[0]
    has_at = first.attached is Tag.TO and at.sentence.text[first.start] == "ع"
    return time_of(hour) if ordered(at) and (has_at or (hour.minute and not at.after.has(Tag.UNIT))) else None


@rule(PIECE, "HOUR")
def listed_hour(at: Match, hour: Spoken) -> Piece | None:
    """The 9 of "at 7 and 9", which counts nothing."""
    sentence = at.sentence
    follows_clock = sentence[at.start - 2].has(Tag.OCLOCK, Tag.HALF_DAY) or (
        sentence[at.start - 2].digits and sentence[at.start - 3].has(Tag.AT)
    )
    stands_alone = not at.after.text or bool(at.after.gap.strip()) or cued(at.after, Cue.LEADS, Cue.REMIND, Cue.EVERY)
    is_listed = at.words[0].digits and at.before.has(Tag.AND, Tag.OR, Tag.SORRY) and follows_clock
    return time_of(hour) if ordered(at) and is_listed and stands_alone else None


@rule(PIECE, "MOMENT starts?", "starts of? MOMENT", "prayers of|time? MOMENT")
def prayer(at: Match, moment: Moment) -> Piece | None:
    """Not the "starting" of "Fajr, starting tomorrow"."""
    opens_limit = cued(at.words[-1], Cue.FROM) and at.after.has(Tag.DAYS, Tag.WEEKDAY, Tag.NEXT, Tag.THIS, Tag.MONTH)
    return Time(moment) if ordered(at) and not (opens_limit or isinstance(moment, Offset | Equinox)) else None


@rule(PIECE, "prayer=maghrib")
def at_maghrib(at: Match) -> Piece | None:
    """In a question, في المغرب is "in Morocco"."""
    return Time(At(Sign.MAGHRIB)) if ordered(at) and cued(at.before, Cue.WHEN_ITS) else None


@rule(PIECE, "MOMENT of? time? lapses|ends", "lapses|ends of? time? MOMENT")
def end_of_prayer(at: Match, moment: Moment) -> Piece | None:
    if not (ordered(at) and isinstance(moment, At) and moment.sign):
        return None
    return Time(moment if moment.sign in (Sign.SEHRI, Sign.IFTAR) else EndOf(moment.sign))


@rule(PIECE, "word:half_day|night|remind=morning|remind=afternoon")
def part_of_day(at: Match, word: Word) -> Piece | None:
    part = part_of(word)
    return Roughly(part) if ordered(at) and part and len(word.text) > 2 and not word.has(Tag.DAYS) else None


@rule(PIECE, "LENGTH")
def span(at: Match, length: Length) -> Piece | None:
    """In نه ساعت ۶ the "hour" opens a clock time."""
    opens_clock = at.words[-1].has(Tag.AT) and at.after.number is not None and not at.after.has(Tag.ORDINAL)
    is_mixed = sum(map(bool, length.amounts)) > 1 and cued(at.before, Cue.EVERY)
    return Span(length) if ordered(at) and not (opens_clock or is_mixed or cued(at.words[0], Cue.IT)) else None


@rule(PIECE, "name:weekday=4")
def jumuah(at: Match, name: Word) -> Piece | None:
    return Time(Jamaat(Congregation.JUMUAH)) if ordered(at) and is_jumuah(at.sentence, at.start) else None


def is_jumuah(sentence: Sentence, index: int) -> bool:
    """Among English words, its Arabic name is the prayer."""
    word, before = sentence[index], sentence[index - 1]
    is_placed = cued(before, Cue.BEFORE, Cue.AFTER) or before.has(Tag.AT)
    return sentence.language == "en" and word.text.startswith("jum") and is_placed
