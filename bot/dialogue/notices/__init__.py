"""The wording of what the bot says unasked. It is worded at the moment of sending, so it is true at that moment."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import datetime

from bot.dialogue.notices import alerts, months, mosque, posts, watch
from bot.dialogue.notices.telling import Audience, Telling
from bot.locales import words_for
from bot.model import Chat, Kind, Notice, Reply, Subscription
from bot.model.almanac import Almanac

_WORDING: Mapping[Kind, Callable[[Telling], Reply]] = {
    Kind.DAILY: posts.digest,
    Kind.FRIDAY: posts.friday,
    Kind.OCCASION: posts.occasion_eve,
    Kind.FAST: posts.fast_eve,
    Kind.PRAYER: alerts.alert,
    Kind.SEHRI: alerts.alert,
    Kind.IFTAR: alerts.alert,
    Kind.JAMAAT: alerts.alert,
    Kind.PERSONAL: alerts.alert,
    Kind.HIJRI_MONTH: months.hijri_month,
    Kind.SOLAR_MONTH: months.solar_month,
    Kind.MOSQUE: mosque.news,
    Kind.DISAGREEMENT: watch.disagreement,
    Kind.OPERATOR: months.operator_question,
}
_IN_BOTH_LANGUAGES = {Kind.HIJRI_MONTH, Kind.SOLAR_MONTH}


def word_notice(
    subscription: Subscription, notice: Notice, almanac: Almanac, chat: Chat, now: datetime, said: str | None = None
) -> Reply:
    """`said` is the claim that was last sent under the notice's key, which makes this one a correction."""
    profile, wording = almanac.profile, _WORDING[subscription.kind]
    telling = Telling(subscription, notice, almanac, words_for(profile), Audience(chat.kind), now, said)
    reply = wording(telling)
    if subscription.kind in _IN_BOTH_LANGUAGES and profile.second_language not in (None, profile.language):
        second = wording(replace(telling, words=words_for(profile, profile.second_language)))
        return replace(reply, text=f"{reply.text}\n\n{second.text}")
    return reply
