"""The working behind an answer, by one of the source texts' hand methods."""

from dataclasses import replace

from bot.dialogue.answers.explain import authority, dates, prayer_times, qibla
from bot.dialogue.context import Context
from bot.meaning.subjects import Explain, Worked
from bot.model import Reply

_BY_SUBJECT = {Worked.DATE: dates, Worked.WEEKDAY: dates, Worked.PRAYER_TIMES: prayer_times, Worked.QIBLA: qibla}


def answer(request: Explain, context: Context) -> Reply:
    if request.subject is Worked.AUTHORITY:
        return authority.answer(context)
    if request.method:
        feature = next((each for each in _BY_SUBJECT.values() if request.method in each.METHODS), None)
    else:
        feature = _BY_SUBJECT[request.subject]
    if feature is None:
        raise context.stale_button()
    reply: Reply = feature.answer(request, replace(context, almanac=context.almanac.calculated()))
    return reply
