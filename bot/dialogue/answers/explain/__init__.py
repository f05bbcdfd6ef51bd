"""The working behind an answer, by one of the source texts' hand methods. `args` may name the method."""

from bot.dialogue.answers.explain import authority, dates, prayer_times, qibla
from bot.dialogue.context import Context
from bot.model import FlatRequest, Reply

_BY_TOPIC = {"date": dates, "weekday": dates, "prayer_times": prayer_times, "qibla": qibla}


def answer(request: FlatRequest, context: Context) -> Reply:
    if request.topic == "authority":
        return authority.answer(context)
    if request.args:
        feature = next((each for each in _BY_TOPIC.values() if request.args[0] in each.METHODS), None)
    else:
        feature = _BY_TOPIC.get(request.topic or "date")
    if feature is None:
        raise context.stale_button()
    reply: Reply = feature.answer(request, context)
    return reply
