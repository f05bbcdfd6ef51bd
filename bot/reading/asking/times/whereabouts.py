"""The place that a time is asked for, when the story around the question names one."""

from bot.meaning.moments import NOW
from bot.meaning.questions import HERE, WhatTime, Where
from bot.reading.asking.slots import where_of
from bot.reading.chart import Phrase
from bot.reading.clause import Clause, Fork
from bot.reading.grammar import MOMENT
from bot.reading.places import PLACE
from bot.reading.words import Tag, Word


def place_of(clause: Clause) -> Where:
    """A place that may be no more than part of the story is offered beside the chat's own."""
    places = clause.phrases(PLACE)
    if not places and clause.last and leans_on_the_last(clause):
        clause.needs_place = True
        return clause.last.where
    where, home = where_of(clause, is_needed=True), clause.situation.almanac.place
    if len(places) == 1 and home not in (None, where.place) and _may_be_in_passing(clause, places[0]):
        return clause.choose(Fork.RIVALS, [HERE, where])
    return where


def leans_on_the_last(clause: Clause) -> bool:
    """It names no time of its own after one was asked for: "how long is left", "has it started"."""
    is_named = clause.message.chart.items(MOMENT) or clause.sentence.has(Tag.EAT, Tag.FAST, Tag.HERE)
    is_named = is_named or (clause.sentence.has(Tag.PRAYERS) and not clause.has(Tag.THAT))
    is_about_now = clause.has(Tag.LEFT, Tag.UNTIL, Tag.SINCE, Tag.YET, Tag.STILL)
    return isinstance(clause.last, WhatTime) and clause.last.moment != NOW and is_about_now and not is_named


def _may_be_in_passing(clause: Clause, place: Phrase) -> bool:
    if any(not word.has(Tag.HERE) for word in clause.words(Tag.THERE)):
        return False
    clause_of = clause.message.clause_of
    told = [clause.sentence[index] for index in clause.scope if clause_of[index] == clause_of[place.start]]
    if any(word.has(Tag.HOME) for word in told):
        return False
    return _is_an_origin(clause, place) or (any(map(_is_kin, told)) and _asks_of_here(clause))


def _is_an_origin(clause: Clause, place: Phrase) -> bool:
    """As in "Ali is coming from Dubai, when is iftar"."""
    sentence = clause.sentence
    verbs = [sentence[index + step] for index, step, tag in _origin_marks(place) if sentence[index].has(tag)]
    is_in_the_story = bool(verbs) and place.start in clause.message.story
    return is_in_the_story or any(verb.has(Tag.FUTURE, Tag.NEXT) for verb in verbs)


def _origin_marks(place: Phrase) -> tuple[tuple[int, int, Tag], ...]:
    """Where "from" may stand, and on which side of it the verb then is."""
    return (place.start - 1, -1, Tag.FROM), (place.end, 1, Tag.FROM_AFTER)


def _is_kin(word: Word) -> bool:
    return "kin" in word.values(Tag.SETTING) or (word.has(Tag.SPEAKER) and word.has(Tag.PLAIN))


def _asks_of_here(clause: Clause) -> bool:
    """As in "my mum lives in Karachi, when is iftar here". A "here" that was taken for a clock does not."""
    return not clause.cues.issuperset(clause.find(Tag.HERE))
