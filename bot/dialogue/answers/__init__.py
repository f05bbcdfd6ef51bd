"""Answers to questions about days, times and the sky."""

from collections.abc import Callable, Mapping
from importlib import import_module

from bot.dialogue.context import Context
from bot.meaning import questions, subjects
from bot.meaning.questions import Question
from bot.model import Reply

# Imported on first use, so that one question does not pay for every feature's libraries.
_ANSWERED_BY: Mapping[type[Question], str] = {
    questions.WhichDay: "answers.day:answer",
    questions.WhichDays: "answers.listing:answer",
    questions.HowMany: "answers.counts:answer",
    questions.Interval: "answers.intervals:answer",
    questions.Age: "answers.ages:answer",
    questions.IsDay: "answers.verdicts:answer",
    questions.TimesQuestion: "answers.prayer_times.dispatch:answer",
    subjects.Qibla: "answers.qibla:answer",
    subjects.Moon: "answers.moon:answer",
    subjects.Chronology: "answers.chronology:answer",
    subjects.Explain: "answers.explain:answer",
    subjects.MonthCalendar: "pages.month_calendar:answer",
    subjects.Timetable: "pages.timetable:answer",
    subjects.CalendarFile: "pages.ics:answer",
}


def answer(question: Question, context: Context) -> Reply:
    """`context` already looks from the question's place."""
    kind = next(kind for kind in type(question).__mro__ if kind in _ANSWERED_BY)
    module, _, name = _ANSWERED_BY[kind].partition(":")
    function: Callable[[Question, Context], Reply] = getattr(import_module(f"bot.dialogue.{module}"), name)
    return function(question, context)
