"""A sentence once its dates are read, and the test of whether it asks for anything."""

from dataclasses import dataclass, replace
from itertools import product

from bot.model import FlatRequest, Intent, Problem, When
from bot.reading.clock import Clocks
from bot.reading.dates import Dates, Weight, take_dates
from bot.reading.dates.shifts import has_unread_shift
from bot.reading.places import Where, take_coordinates, take_place, unknown_place
from bot.reading.situation import Situation
from bot.reading.words import Sentence, Tag, Word, sentence_of

QUESTION_WEIGHT = 3

_OFF_TOPIC_WEIGHT = 4
_MOST_READINGS = 8
_SURE_GUESS_LETTERS = 6
_HARMLESS = frozenset(
    {Tag.FILLER, Tag.POLITE, Tag.IN_AFTER, Tag.BEFORE, Tag.WHEN, Tag.DAYS, Tag.THIS, Tag.AT, Tag.FAST}
)
_UNACCOUNTED = frozenset({Tag.PLAIN, Tag.MONTH, Tag.WHY, Tag.MISMATCH, Tag.EXCEPT, Tag.REVIEW})
_ABOUT_THE_SKY = (Tag.PRAYER, Tag.PRAYERS, Tag.SUN, Tag.QIBLA, Tag.MOON, Tag.PHASE, Tag.TIMETABLE, Tag.HOME)


@dataclass
class Message:
    """A message `is_command` when it is known to be a request: after a slash command, or in answer to a question."""

    sentence: Sentence
    situation: Situation
    dates: Dates
    is_command: bool
    _place: Where | None

    @classmethod
    def of(cls, text: str, situation: Situation, command: str | None = None) -> "Message":
        """Raises `NoSuchDateError` or `OutOfRangeError` for a date that cannot even be put into numbers."""
        sentence = sentence_of(text, situation.almanac.profile.language, is_reminder=command == "remind")
        memory = situation.memory
        awaiting = None if command else memory.awaiting
        is_bare_qibla = (command == "qibla" or Tag.QIBLA in sentence.tags) and Tag.MONTH not in sentence.tags
        wants_point = command == "location" or awaiting == "place" or (is_bare_qibla and "," in text)
        coordinates = take_coordinates(sentence, expected=wants_point)
        was_reminder = memory.request is not None and memory.request.intent is Intent.REMIND
        is_reminder = command == "remind" or sentence.has(Tag.REMIND) or (was_reminder and awaiting in ("time", "date"))
        dates = take_dates(
            sentence,
            situation,
            _clock_manner(sentence, command, is_reminder),
            looks_ahead=is_reminder or command == "times" or sentence.has(Tag.PRAYER, Tag.PRAYERS, Tag.SUN),
            expects_year=bool(command or (memory.request and sentence[0].any(Tag.AND, Tag.IN))),
        )
        return cls(sentence, situation, dates, command is not None, coordinates)

    @property
    def when(self) -> When | None:
        return self.dates.found[0].readings[0] if self.dates.found else None

    @property
    def whens(self) -> list[When | None]:
        return [*self.dates.found[0].readings] if self.dates.found else [None]

    @property
    def date_weight(self) -> int:
        return max([written.weight for written in self.dates.found]) if self.dates.found else 0

    @property
    def place(self) -> Where:
        """Looked for only once some rule has use for it."""
        if self._place is None:
            sentence, situation = self.sentence, self.situation
            is_asked_for = self.is_command or situation.memory.awaiting == "place"
            expected = is_asked_for or sentence.has(*_ABOUT_THE_SKY)
            self._place = take_place(sentence, situation, expected=expected, is_asked_for=is_asked_for)
        return self._place

    def is_request(self, evidence: int = 0, *, needs_place: bool = False) -> bool:
        """The one rule: every word is accounted for, or the signs of a request outweigh the words that are not.

        Where the answer `needs_place`, a name that the index lacks becomes the place's problem, rather than noise.
        """
        evidence += bool(evidence and self.place.places)
        unknown = None
        if not self.place.places and needs_place:
            unknown = unknown_place(self.sentence, expected=self.is_command and not self.place)
        words, asking = self.sentence.words, self.sentence.asking_clause
        if asking and not self.sentence.has(Tag.OFF_TOPIC):  # what is said beside a question does not undo it
            words = words[asking.start : asking.stop]
        doubt = max(0, _doubt(words) - (len(unknown.words) if unknown else 0))
        if not (self.is_command or doubt == 0 or evidence > doubt):
            return False
        if unknown:
            self._place = unknown
        return True

    def request(self, *readings: FlatRequest) -> FlatRequest:
        """Gives each reading the date and the place. Where that makes several, they become a choice."""
        shared, where = readings[0], self.place
        if self._has_unread_number() or (shared.intent is not Intent.REMIND and self._has_unread_shift()):
            return FlatRequest(shared.intent, target=shared.target, problem=Problem.UNREADABLE_DATE)
        dated = list(readings)
        if self.dates.found and shared.when is None:
            dated = [replace(reading, when=when) for reading in readings for when in self.whens]
        if not where:
            return choice(dated)
        placed = product(dated, where.places or [None])
        options = [replace(reading, place=city, country=where.country) for reading, city in placed]
        if where.problem:
            near = tuple(options[:_MOST_READINGS]) if where.places else ()
            return replace(options[0], place=None, problem=where.problem, text=where.name, readings=near)
        return choice(options)

    def _has_unread_shift(self) -> bool:
        return any(has_unread_shift(self.sentence, written) for written in self.dates.found)

    def _has_unread_number(self) -> bool:
        """A number that no rule took means that today, or a part of the date, would be the wrong answer."""
        sentence = self.sentence
        return self.date_weight < Weight.FULL and any(
            sentence[index].digits or Tag.UNIT in sentence[index + 1]
            for index in sentence.numbers()
            if Tag.ORDINAL not in sentence[index] or sentence[index].digits
        )


def choice(readings: list[FlatRequest]) -> FlatRequest:
    """The only reading, or a request that offers them all."""
    first = readings[0]
    if len(readings) == 1:
        return first
    return FlatRequest(
        first.intent, target=first.target, prayer=first.prayer, readings=tuple(readings[:_MOST_READINGS])
    )


def _clock_manner(sentence: Sentence, command: str | None, is_reminder: bool) -> Clocks:
    if is_reminder:
        return Clocks.MARKED if command and sentence.has(Tag.PRAYER) else Clocks.EXPECTED
    on_board = command == "mosque" or sentence.has(Tag.MOSQUE) or len(sentence.all_of(Tag.PRAYER)) > 1
    return Clocks.ON_BOARD if on_board else Clocks.MARKED


def _doubt(words: list[Word]) -> int:
    doubt = 0
    for word in words:
        if word.used or not _HARMLESS.isdisjoint(word):
            continue
        if Tag.OFF_TOPIC in word:
            doubt += _OFF_TOPIC_WEIGHT
        elif word.unknown or word.number is not None or not _UNACCOUNTED.isdisjoint(word):
            doubt += 1
        elif word.guessed:
            doubt += len(word.text) < _SURE_GUESS_LETTERS and not word.any(*_ABOUT_THE_SKY)
    return doubt
