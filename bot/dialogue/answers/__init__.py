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
    questions.DayTimes: "answers.prayer_times.table:answer",
    questions.WhatTime: "answers.prayer_times.one_time:answer",
    questions.HowLong: "answers.prayer_times.lengths:answer",
    questions.HasCome: "answers.prayer_times.verdicts:has_come",
    questions.InTime: "answers.prayer_times.verdicts:in_time",
    questions.WhichPrayer: "answers.prayer_times.verdicts:which_prayer",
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
    module, _, name = _ANSWERED_BY[type(question)].partition(":")
    function: Callable[[Question, Context], Reply] = getattr(import_module(f"bot.dialogue.{module}"), name)
    return function(question, context)
