"""A new home, said in words. Travel is no move. A bare "I live in Leeds" is read in `asking.chat`."""

from bot.meaning.settings import SetPlace
from bot.reading.asking.settings.edits import edits_in
from bot.reading.asking.settings.wish import Wish
from bot.reading.chart import Phrase
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.places import PLACE
from bot.reading.words import Tag

_REACH = 3  # words from a verb of moving to its place


@kind(PLACE, Tag.SETTING)
def moved(clause: Clause) -> Reading | None:
    """As in "we have moved from Tehran to Rasht", "always use Jeddah's times", "I live in Leeds and am Hanafi"."""
    is_answer = clause.message.is_place_asked_for and clause.situation.almanac.place is None
    wish, named = Wish(clause, was_asked=is_answer), clause.phrases(PLACE)
    named = [each for each in named if not _is_the_city_in_general(each, wish)]
    if not wish.is_possible or clause.message.implied:
        return None
    is_ordered = _orders_a_new_home(wish)
    if not is_ordered and _is_no_move(wish):
        return None
    if not named:
        return _to_an_unknown_place(wish) if _verbs(wish, named) else None
    new = [each for each in named if not _is_left(each, wish)]
    new = [each for each in new if each.values[0].place] or new
    if len({each.values for each in new}) != 1:
        return None
    is_city = new[0].values[0].place is not None
    edits = edits_in(wish) if is_city else ()
    has_moved = any(_leads_to(verb, each, wish) for verb in _verbs(wish, named) for each in new)
    lives_there = _lives_there(wish, new[0]) or (is_answer and bool(edits))
    is_for_its_times = is_city and wish.is_lasting and wish.is_of_times
    asks_for_times = wish.is_of_times and not (wish.is_order or edits or is_ordered or has_moved)
    if not (is_ordered or has_moved or lives_there or is_for_its_times) or asks_for_times:
        return None
    if wish.names_a_day and not (has_moved or is_ordered or wish.is_lasting):
        return None
    where = clause.use(new[0])
    clause.cite(*clause.scope)
    return Reading(SetPlace(where.place, country=where.country, edits=edits), Bears.ANYTHING, edge=2)


def _orders_a_new_home(wish: Wish) -> bool:
    """ "Change my city", "make it my default"."""
    changing = (*wish.find("use"), *wish.tagged(Tag.REVIEW))
    is_changed = any(wish.is_joined(home, verb) for home in wish.find("location") for verb in changing)
    return is_changed or wish.clause.has(Tag.COMMAND, value="location") or wish.has("move_me")


def _is_the_city_in_general(place: Phrase, wish: Wish) -> bool:
    """غير المدينة is "change the city", and not to Madinah."""
    return place.start in wish.find("location") and not wish.clause.sentence[place.start - 1].has(Tag.TO, Tag.IN)


def _is_no_move(wish: Wish) -> bool:
    """It is somebody else's, or a visit, or has not happened."""
    is_ahead = wish.tagged(Tag.FUTURE) or (wish.tagged(Tag.NEXT) and wish.names_a_day)
    is_asked = "?" in wish.clause.sentence.text and wish.clause.sentence[0].has(Tag.WHETHER) and not wish.is_order
    return bool((is_ahead and not wish.is_lasting) or is_asked or wish.has("kin", "visit", "maybe"))


def _verbs(wish: Wish, named: list[Phrase]) -> list[int]:
    """Of the writer's own moving. "Went" is one only of a household, for good, or from a place that was left."""
    sentence = wish.clause.sentence
    is_for_good = wish.is_order or wish.has("home", "stayed") or any(_is_given_up(each, wish) for each in named)

    def is_own(index: int) -> bool:
        has_no_subject = sentence.skip(0, 1, Tag.FILLER, Tag.POLITE, Tag.COURTESY) == index
        is_told_on = sentence[index - 1].has(Tag.AND) and wish.has("self")
        return has_no_subject or is_told_on or wish.is_of_self(index) or _is_owned(index, wish)

    verbs = wish.find("moved", "went") if is_for_good else wish.find("moved")
    return [index for index in verbs if is_own(index) and index not in wish.clause.message.placed]  # فیصل آباد


def _is_owned(index: int, wish: Wish) -> bool:
    """میرا تبادلہ is "my transfer"."""
    return index - 1 in wish.find("own")


def _leads_to(verb: int, place: Phrase, wish: Wish) -> bool:
    """Not in "I moved the meeting to London"."""
    is_near = place.start - _REACH - 1 <= verb < place.end + _REACH and wish.is_joined(verb, place.start)
    return is_near or wish.clause.sentence[verb + 1].has(Tag.HERE)


def _lives_there(wish: Wish, place: Phrase) -> bool:
    """ "I am in Leeds" may be a visit, unless it says more."""
    owned = [index for index in wish.find("location") if not {index - 2, index - 1}.isdisjoint(wish.find("own"))]
    says_so = any(wish.is_joined(index, place.start) for index in (*wish.tagged(Tag.HOME), *owned))
    is_home = not wish.has("is_in") or wish.is_order or len(wish.clause.phrases(PLACE)) > 1
    return says_so and is_home and not wish.strays_beside(place.start)


def _is_left(place: Phrase, wish: Wish) -> bool:
    sentence = wish.clause.sentence
    is_origin = sentence[place.start - 1].has(Tag.FROM) or sentence[place.end].has(Tag.FROM_AFTER)
    return _is_given_up(place, wish) or (is_origin and wish.has("moved", "went", "use"))


def _is_given_up(place: Phrase, wish: Wish) -> bool:
    """ "Not London", "we left London", "I used to live in London"."""
    clause_of = wish.clause.message.clause_of
    has_left = (place.end if wish.clause.sentence.usage.is_verb_last else place.start - 1) in wish.find("left")
    is_former = any(clause_of[index] == clause_of[place.start] for index in wish.find("former"))
    return has_left or is_former or wish.is_denied(place.indices)


def _to_an_unknown_place(wish: Wish) -> Reading | None:
    """Its name is left for the reader to find, and to offer near matches for."""
    sentence, strays = wish.clause.sentence, wish.strays
    if not strays or not (sentence[strays[0] - 1].has(Tag.IN, Tag.TO) or sentence[strays[-1] + 1].has(Tag.IN_AFTER)):
        return None
    wish.clause.needs_place = True
    return wish.reading(SetPlace(), spared=strays) if all(sentence[index].unknown for index in strays) else None
