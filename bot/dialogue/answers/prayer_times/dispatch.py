"""From a question about times to its answer, by the school that it names."""

from collections.abc import Callable, Mapping
from typing import Any

from bot.dialogue.answers.prayer_times import lengths, one_time, schools, table, verdicts
from bot.dialogue.answers.prayer_times.found import UnknownJamaatError
from bot.dialogue.answers.prayer_times.telling import unknown_jamaat
from bot.dialogue.context import Context
from bot.meaning.questions import DayTimes, HasCome, HowLong, InTime, TimesQuestion, WhatTime, WhichPrayer
from bot.model import Reply

_ANSWERS: Mapping[type[TimesQuestion], Callable[[Any, Context], Reply]] = {
    DayTimes: table.answer,
    WhatTime: one_time.answer,
    HowLong: lengths.answer,
    HasCome: verdicts.has_come,
    InTime: verdicts.in_time,
    WhichPrayer: verdicts.which_prayer,
}


def answer(question: TimesQuestion, context: Context) -> Reply:
    context = schools.by_school(question.school, context)
    try:
        return _ANSWERS[type(question)](question, context)
    except UnknownJamaatError as error:
        return unknown_jamaat(error, context)
