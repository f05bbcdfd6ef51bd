"""The pieces that are a single word."""

from datetime import time

from bot.meaning.days import EVERY_DAY, Except, Weekend, WorkingDays, every
from bot.meaning.moments import At, Clock
from bot.meaning.reminders import DayPart, Topic
from bot.meaning.when import (
    Length,
)
from bot.reading.chart import Match, rule
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.pieces import PIECE, About, Eve, Every, Kind, Piece, Time
from bot.reading.words import Word

_WORDS: dict[Cue, Piece] = {
    Cue.NOON: Time(Clock(time(12))),
    Cue.MIDNIGHT: Time(Clock(time(0))),
    Cue.FIVE: Time(At()),
    Cue.EACH_OTHER_DAY: Every(Length(2)),
    Cue.FORTNIGHTLY: Every(Length(14)),
    Cue.QUARTERLY: Every(Length(months=3)),
    Cue.HOURLY: Every(Length(minutes=60)),
    Cue.NIGHTLY: Every(Length(1), DayPart.NIGHT),
    Cue.MORNINGS: Every(Length(1), DayPart.MORNING),
    Cue.EVENINGS: Every(Length(1), DayPart.EVENING),
    Cue.TWICE: Every(Length(1), a_day=2),
    Cue.THRICE: Every(Length(1), a_day=3),
    Cue.EVERY: Every(),
    Cue.EACH_OTHER: Every(skips=True),
    Cue.WORKING_WEEK: Kind(Except(EVERY_DAY, Weekend())),
    Cue.WORKING: Kind(WorkingDays()),
    Cue.WEEKEND: Kind(Weekend()),
    Cue.EVEN_DAYS: Kind(every(5, 0, 2)),
    Cue.ODD_DAYS: Kind(every(6, 1, 3)),
    Cue.EVE: Eve(1),
    Cue.EVE_NIGHT: Eve(1, DayPart.NIGHT),
    Cue.ON_THE_DAY: Eve(0),
    Cue.DIGEST: About(Topic.TIMES),
    Cue.TOMORROWS: About(Topic.TOMORROWS_TIMES),
    Cue.OCCASIONS: About(Topic.OCCASION),
}


@rule(PIECE, "word:remind")
def one_word(at: Match, word: Word) -> list[Piece]:
    return [piece for cue, piece in _WORDS.items() if cued(word, cue)]
