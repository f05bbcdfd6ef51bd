"""Which reading of a message is answered. These are the only rules that decide, and they hold for every kind.

1. Every word that bears meaning in the asking clause is in the tree. Greetings and the story may be skipped.
2. "Not X, Y" and "X, sorry, Y" replace X. "X and Y" asks both.
3. Of the readings that cover the message, that which accounts for the most words is answered. Equals are offered.
4. With none, the part that was understood is offered, and not answered.
5. A day or a time beside an unknown subject is no question of ours, and an unknown place is never the saved one.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from bot.meaning import Intent, Request
from bot.meaning.questions import Question, Several, Where
from bot.meaning.unclear import Partly, Problem, UnknownPlace, Unreadable, Which
from bot.reading.chart import TooComplexError
from bot.reading.clause import KINDS, Clause, Fork, Kind, Reading
from bot.reading.coverage import Coverage
from bot.reading.grammar import THAT_DAY, WHEN
from bot.reading.message import Message
from bot.reading.places import Unfound
from bot.reading.situation import Situation
from bot.reading.words import Tag, sentence_of
from bot.reading.words.classes import QUESTION_WORDS

MOST_READINGS = 8

_MOST_SPLITS = 3
_EDGE = 0.1  # what a reading's edge is worth, in words
_COST_OF_A_CUT, _WORTH_OF_A_PLAIN_CUT = 1.5, 0.5  # words
_ASKING = (*QUESTION_WORDS, Tag.DATE, Tag.TIME, Tag.QIBLA)


@dataclass(frozen=True)
class Verdict:
    """`left_out` is how many words that bear meaning the request lacks."""

    request: Request
    score: float
    left_out: int = 0


def read_words(
    text: str, situation: Situation, implied: frozenset[Tag] = frozenset(), intents: frozenset[Intent] | None = None
) -> Request | None:
    """None if it is no request of ours, or none with one of those `intents`. Raises `TooComplexError`."""
    message = Message(sentence_of(text, situation.almanac.profile.language), situation, implied)
    if message.has_bad_coordinates:
        return Unreadable(Problem.BAD_COORDINATES, Intent.LOCATION)
    whole = range(len(message.sentence))
    found = list(_verdicts(message, whole, message.situation.last_question, intents))
    found += _in_two(message, intents)
    if covering := _best(found):
        return covering.request
    partial = min(found, key=lambda verdict: (verdict.left_out, -verdict.score), default=None)
    if partial is None or not isinstance(partial.request, Question) or partial.left_out >= partial.score:
        return None
    return Partly(partial.request)


def _best(verdicts: list[Verdict]) -> Verdict | None:
    covering = [verdict for verdict in verdicts if not verdict.left_out]
    score = max((verdict.score for verdict in covering), default=0)
    equals = list(dict.fromkeys(verdict.request for verdict in covering if verdict.score == score))
    return Verdict(_one_of(equals), score) if equals else None


def _one_of(requests: list[Request]) -> Request:
    readings = [
        each for request in requests for each in (request.readings if isinstance(request, Which) else [request])
    ]
    readings = list(dict.fromkeys(readings))
    return readings[0] if len(readings) == 1 else Which(tuple(readings[:MOST_READINGS]))


def _in_two(message: Message, intents: frozenset[Intent] | None) -> Iterator[Verdict]:
    """Two questions in one message. The second may lean on the first."""
    sentence = message.sentence
    for cut in _cuts(message)[:_MOST_SPLITS]:
        first = _best(list(_verdicts(message, range(cut), message.situation.last_question, intents)))
        if not (first and first.score > 1 and (questions := _questions(first.request))):
            continue
        second = _best(list(_verdicts(message, range(cut, len(sentence)), questions[-1], intents)))
        if second and len(both := tuple(dict.fromkeys((*questions, *_questions(second.request))))) > len(questions):
            is_plain = _is_plain(message, cut)
            yield Verdict(
                Several(both), first.score + second.score + (_WORTH_OF_A_PLAIN_CUT if is_plain else -_COST_OF_A_CUT)
            )


def _is_plain(message: Message, cut: int) -> bool:
    """An "and" with a question on each side. Any other cut must account for more words than the whole does."""
    words, asking = message.sentence.words, (Tag.WHEN, Tag.WHAT, Tag.HOW_MANY)
    first_asks = any(word.has(*asking) for word in words[:cut]) or bool(message.chart.items(THAT_DAY))
    return words[cut].has(Tag.AND) and first_asks and any(word.has(*asking) for word in words[cut:])


def _cuts(message: Message) -> list[int]:
    """At an "and", or at a stop between two signs of a question."""
    sentence, clause_of = message.sentence, message.clause_of
    asking = [index for index, word in enumerate(sentence) if word.has(*_ASKING)]
    if not asking and len(prayers := sentence.find(Tag.PRAYER)) > 1:  # "iftar today and sehri tomorrow"
        asking = prayers
    if not asking:
        return []
    joined = {index for item in message.chart.items(WHEN) for index in item.indices[1:]}

    def is_a_cut(index: int) -> bool:
        is_a_stop = clause_of[index] != clause_of[index - 1] and asking[0] < index <= asking[-1]
        return index not in joined and (is_a_stop or sentence[index].has(Tag.AND))

    return list(filter(is_a_cut, range(1, len(sentence) - 1)))


def _questions(request: Request) -> tuple[Question, ...]:
    return request.questions if isinstance(request, Several) else (request,) if isinstance(request, Question) else ()


def _verdicts(
    message: Message, scope: range, last: Question | None, intents: frozenset[Intent] | None
) -> Iterator[Verdict]:
    present = {
        *message.sentence.positions,
        *message.implied,
        *(part for part, found in message.chart.by_part.items() if found),
    }
    for triggers, read in KINDS:
        if not triggers.isdisjoint(present) and (attempts := list(_attempts(read, message, scope, last))):
            is_wanted = intents is None or attempts[0][1].request.intent in intents
            if is_wanted and (verdict := _judged(attempts)):
                yield verdict


def _attempts(read: Kind, message: Message, scope: range, last: Question | None) -> Iterator[tuple[Clause, Reading]]:
    """One for each way to choose at every fork."""
    pending: list[tuple[int, ...]] = [()]
    for _ in range(2 * MOST_READINGS):
        clause = Clause(message, scope, last, pending.pop())
        if reading := read(clause):
            yield clause, reading
        made = clause.choices + (0,) * (len(clause.forks) - len(clause.choices))
        for depth in range(len(clause.choices), len(clause.forks)):
            pending += ((*made[:depth], choice) for choice in reversed(range(1, clause.forks[depth][1])))
        if not pending:
            return
    raise TooComplexError


def _judged(attempts: list[tuple[Clause, Reading]]) -> Verdict | None:
    clause, reading = attempts[0]
    coverage = Coverage(clause, reading.bears)
    if not coverage.is_ours:
        return None
    request, missing = _combined(attempts), coverage.missing_place
    score = len(clause.cited) + reading.edge * _EDGE
    return Verdict(_waiting(request, missing) if missing else request, score, len(coverage.left_out))


def _combined(attempts: list[tuple[Clause, Reading]]) -> Request:
    """What is listed is all asked, and rivals are offered."""
    rivals: dict[tuple[int, ...], list[Request]] = {}
    for clause, reading in attempts:
        made = zip(clause.forks, clause.choices + (0,) * len(clause.forks), strict=False)
        key = tuple(choice for (fork, _), choice in made if fork is Fork.RIVALS and choice)
        rivals.setdefault(key, []).append(reading.request)
    is_compared = attempts[0][0].has(Tag.COMPARE, Tag.BETWEEN)
    return _one_of([_all_of(requests, is_compared) for requests in rivals.values()])


def _all_of(requests: list[Request], is_compared: bool) -> Request:
    questions = tuple(dict.fromkeys(question for request in requests for question in _questions(request)))
    if len(questions) > MOST_READINGS:
        raise TooComplexError
    return Several(questions, is_compared) if len(questions) > 1 else _one_of(requests)


def _waiting(request: Request, missing: Unfound) -> Request:
    one = next(iter(request.readings if isinstance(request, Which) else _questions(request)), request)
    if isinstance(one, Question):
        return UnknownPlace(missing.name, one, tuple(replace(one, where=Where(place)) for place in missing.near))
    near = tuple(replace(one, place=place) for place in missing.near)  # type: ignore[type-var]
    return UnknownPlace(missing.name, one, near)
