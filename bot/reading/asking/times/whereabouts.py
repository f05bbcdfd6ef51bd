"""The place that a time is asked for, when the story around the question names one."""

from bot.meaning.questions import HERE, Where
from bot.reading.asking.slots import where_of
from bot.reading.clause import Clause, Fork
from bot.reading.message import Phrase
from bot.reading.places import PLACE
from bot.reading.words import Tag


def place_of(clause: Clause) -> Where:
    """A place that may be no more than part of the story is offered beside the chat's own."""
    places = clause.phrases(PLACE)
    where, home = where_of(clause, is_needed=True), clause.situation.almanac.place
    if len(places) == 1 and home not in (None, where.place) and _may_be_in_passing(clause, places[0]):
        return clause.choose(Fork.RIVALS, [HERE, where])
    return where


def _may_be_in_passing(clause: Clause, place: Phrase) -> bool:
    """As in "Ali is coming from Dubai, when is iftar", or "my mum lives in Karachi, when is iftar here"."""
    sentence, message = clause.sentence, clause.message
    if place.start not in message.story or any(not word.has(Tag.HERE) for word in clause.words(Tag.THERE)):
        return False
    told = [sentence[index] for index in clause.scope if message.clause_of[index] == message.clause_of[place.start]]
    is_an_origin = sentence[place.start - 1].has(Tag.FROM) or sentence[place.end].has(Tag.FROM_AFTER)
    is_of_a_relative = any(word.has(Tag.SPEAKER) and word.has(Tag.PLAIN) for word in told)
    is_ones_own = any(word.has(Tag.HOME) for word in told)
    return not is_ones_own and (is_an_origin or (is_of_a_relative and clause.has(Tag.HERE)))
