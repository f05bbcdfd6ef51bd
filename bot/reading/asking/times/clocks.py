"""Whose clock a time is wanted by."""

from bot.meaning.questions import HERE, Where
from bot.reading.chart import Phrase
from bot.reading.clause import Clause
from bot.reading.places import PLACE
from bot.reading.words import Tag


def clock_place(clause: Clause, *, may_be_alone: bool) -> Where | None:
    """As in "by Lahore time", or "here" beside a city abroad. A sole place is one only if it `may_be_alone`."""
    places = clause.phrases(PLACE)
    clause.allow(Tag.CLOCK_OF)
    if len(places) == 1 and _asks_the_time_there(clause, places[0]):
        clause.cue(Tag.HERE)
        return as_a_clock(clause, clause.use(places[0]))
    for phrase in reversed(places if may_be_alone or len(places) > 1 else []):
        if _is_a_clock(clause, phrase):
            clause.allow(Tag.TIME)
            return as_a_clock(clause, clause.use(phrase))
    if _is_abroad(clause, places) and any(_is_by_ones_own_clock(clause, index) for index in clause.find(Tag.HERE)):
        clause.cue(Tag.HERE)
        return HERE
    return None


def named_clock(clause: Clause) -> Where | None:
    """Only one that is called a clock: "London time", "my time"."""
    for place in clause.phrases(PLACE):
        if clause.sentence[place.end].has(Tag.TIME) or clause.sentence[place.start - 1].has(Tag.CLOCK_OF):
            return as_a_clock(clause, clause.use(place))
    return HERE if clause.cue(Tag.OWN_CLOCK) else None


def _asks_the_time_there(clause: Clause, place: Phrase) -> bool:
    """As in "what time is it in Dubai when it's iftar here", where the city is only a clock."""
    sentence, subject = clause.sentence, clause.taken[0]
    is_here = sentence[subject.end].has(Tag.HERE) or sentence[subject.start - 1].has(Tag.HERE)
    before = sentence[sentence.skip(place.start - 1, -1, Tag.IN, Tag.FILLER)]
    after = sentence[sentence.skip(place.end, 1, Tag.IN_AFTER)]
    is_timed = before.has(Tag.WHAT_TIME) or after.has(Tag.WHAT_TIME)
    return is_here and is_timed and (place.start > subject.end or len(clause.find(Tag.WHEN, Tag.WHAT_TIME)) > 1)


def _is_a_clock(clause: Clause, place: Phrase) -> bool:
    sentence = clause.sentence
    after = sentence.skip(place.end, 1, Tag.OF)
    is_led = sentence[sentence.skip(place.start - 1, -1, Tag.FILLER)].has(Tag.CLOCK_OF)
    is_followed = sentence[after].has(Tag.TIME) and not sentence[after + 1].has(Tag.OF)
    is_in_the_question = place.start not in clause.message.story and sentence[after].has(Tag.WHAT_TIME)
    is_the_second = is_in_the_question and any(each.start in clause.message.story for each in clause.phrases(PLACE))
    return is_led or is_followed or _is_asked_apart(clause, place.start) or (is_the_second and _is_home(clause, place))


def _is_home(clause: Clause, place: Phrase) -> bool:
    home, there = clause.situation.almanac.place, place.values[0].place
    return bool(home and there and home.tz == there.tz) and _is_abroad(clause, clause.phrases(PLACE))


def _is_asked_apart(clause: Clause, index: int) -> bool:
    """Whether "what time" stands between the prayer and that word: "Maghrib in Makkah, what time is that here"."""
    subject = clause.taken[0].end if clause.taken else index
    has_own_place = any(place.end <= index for place in clause.phrases(PLACE))
    return has_own_place and any(subject <= asked < index for asked in clause.find(Tag.WHAT_TIME, Tag.HOW_MANY))


def _is_by_ones_own_clock(clause: Clause, index: int) -> bool:
    """Otherwise "here" is the city itself, for a traveller."""
    sentence = clause.sentence
    before, word, after = (
        sentence[sentence.skip(index - 1, -1, Tag.WHETHER, Tag.THAT)],
        sentence[index],
        sentence[index + 1],
    )
    is_led = before.has(Tag.CLOCK_OF, Tag.WHAT_TIME, Tag.AT)
    is_by_a_time = is_led or after.has(Tag.WHAT_TIME, Tag.WHAT, Tag.TIME, Tag.OF)
    is_sure = is_by_a_time or not word.has(Tag.FILLER) or _is_asked_apart(clause, index)
    return is_sure and not clause.has(Tag.HOME)


def as_a_clock(clause: Clause, where: Where) -> Where:
    return HERE if where.place is None and where.country == clause.situation.country else where


def _is_abroad(clause: Clause, places: list[Phrase]) -> bool:
    home = clause.situation.almanac.place
    zones = {where.place.tz for phrase in places for where in phrase.values if where.place}
    return home is not None and bool(zones - {home.tz})
