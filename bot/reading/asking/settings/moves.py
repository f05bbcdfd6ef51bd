"""A new home, said in words. Travel is no move. A bare "I live in Leeds" is read in `asking.chat`."""

from bot.meaning.settings import SetPlace
from bot.reading.asking.settings.edits import edits_in
from bot.reading.asking.settings.wish import Wish
from bot.reading.clause import Clause, Reading, kind
from bot.reading.grammar.parts import LENGTH, WHEN
from bot.reading.message import Phrase
from bot.reading.places import PLACE
from bot.reading.words import Tag

_REACH = 3  # words from a verb of moving to its place


@kind(PLACE, Tag.SETTING)
def moved(clause: Clause) -> Reading | None:
    """As in "we have moved from Tehran to Rasht", "always use Jeddah's times", "I live in Leeds and am Hanafi"."""
    is_answer = clause.message.is_place_asked_for and clause.situation.almanac.place is None
    wish, named = Wish(clause, was_asked=is_answer), clause.phrases(PLACE)
    is_ahead = wish.tagged(Tag.FUTURE) or (wish.tagged(Tag.NEXT) and wish.names_a_day)
    if not wish.is_possible or clause.message.implied or (is_ahead and not wish.is_lasting):
        return None
    verbs = _verbs(wish, named)
    if not named:
        return _to_an_unknown_place(wish) if verbs else None
    new = [each for each in named if not _is_left(each, wish)]
    new = [each for each in new if each.values[0].place] or new
    if len(new) != 1:
        return None
    is_city = new[0].values[0].place is not None
    edits = edits_in(wish) if is_city else ()
    has_moved = any(wish.is_joined(index, new[0].start) for index in verbs)
    lives_there = (is_answer or wish.tagged(Tag.HOME)) and (edits or len(named) > 1)
    is_ordered = _changes_home(wish) or (is_city and wish.is_lasting and wish.is_of_times)
    asks_for_times = wish.is_of_times and not (wish.is_order or edits)
    if not (has_moved or lives_there or is_ordered) or asks_for_times or (wish.names_a_day and not has_moved):
        return None
    where = clause.use(new[0])
    clause.cite(*(index for each in (*named, *clause.phrases(WHEN), *clause.phrases(LENGTH)) for index in each.indices))
    return wish.reading(SetPlace(where.place, country=where.country, edits=edits), is_plain=has_moved)


def _verbs(wish: Wish, named: list[Phrase]) -> list[int]:
    """Of the writer's own moving. "Went" is one only of a household, for good, or from a place that was left."""
    is_for_good = wish.is_lasting or wish.has("home") or any(wish.is_denied(each.indices) for each in named)
    return [
        index
        for index in (wish.find("moved", "went") if is_for_good else wish.find("moved"))
        if wish.is_of_self(index) and (not named or any(e.start - _REACH <= index < e.end + _REACH for e in named))
    ]


def _changes_home(wish: Wish) -> bool:
    is_named = any(index + 1 in wish.find("home") for index in wish.find("own"))
    return (is_named and wish.has("use")) or wish.clause.has(Tag.COMMAND, value="location")


def _is_left(place: Phrase, wish: Wish) -> bool:
    sentence = wish.clause.sentence
    is_origin = sentence[place.start - 1].has(Tag.FROM) or sentence[place.end].has(Tag.FROM_AFTER)
    return wish.is_denied(place.indices) or (is_origin and wish.has("moved"))


def _to_an_unknown_place(wish: Wish) -> Reading | None:
    """Its name is left for the reader to find, and to offer near matches for."""
    sentence, strays = wish.clause.sentence, wish.strays
    if not strays or not (sentence[strays[0] - 1].has(Tag.IN, Tag.TO) or sentence[strays[-1] + 1].has(Tag.IN_AFTER)):
        return None
    wish.clause.needs_place = True
    return wish.reading(SetPlace(), spared=strays) if all(sentence[index].unknown for index in strays) else None
