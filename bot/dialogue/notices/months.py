"""Moon watches and month announcements. Only somebody's recorded word greets, or declares a month."""

from datetime import datetime

from bot.dialogue.answers.moon import forecast_lines
from bot.dialogue.notices.telling import Telling
from bot.dialogue.wording.civil_day import civil_day
from bot.locales import Words
from bot.model import Button, ChatKind, FlatRequest, Intent, Reply, Sighting, When, Word
from bot.model.almanac import HIJRI, Almanac
from bot.pictures import month_card
from bot.schedule.months import WATCH, Standing, deciding_word, evening_of_29th, read_claim
from engine.calendars import SOLAR_HIJRI
from engine.months import Basis, occasions_in, occasions_of
from engine.sky.seasons import march_equinox

_GREETINGS = {9: "announce-ramadan-greeting", 10: "announce-eid-greeting"}


def hijri_month(telling: Telling) -> Reply:
    almanac, words, notice = telling.almanac, telling.words, telling.notice
    year, month, _ = almanac.hijri.from_jdn(notice.day)
    if notice.detail == WATCH:
        return _watch(telling, almanac)
    standing = read_claim(notice.claim)[1]
    correction = None
    if telling.said:
        said_day, said_standing = read_claim(telling.said)
        if standing is Standing.WITHDRAWN:
            correction = words("announce-withdrawn")
        elif said_day != notice.day and said_standing is not Standing.WITHDRAWN:
            correction = words("announce-correction", day=civil_day(almanac, words, said_day))
    reply = announcement(almanac, words, year, month, telling.chat.kind, telling.now)
    late = telling.late_note()
    can_confirm = almanac.hijri.basis(year, month) is Basis.PREDICTED and telling.chat.kind is not ChatKind.CHANNEL
    confirm = Button(words("announce-set-first-day"), FlatRequest(Intent.SIGHTING, topic="choose"))
    return Reply(
        words.lines(correction, reply.text, late), [[confirm]] if can_confirm else (), attachment=reply.attachment
    )


def announcement(almanac: Almanac, words: Words, year: int, month: int, chat: ChatKind, now: datetime) -> Reply:
    """The month's first day, what that rests on, and its occasions."""
    days, name = almanac.hijri.month_days(year, month), words.month_year(HIJRI, year, month)
    day, authority = civil_day(almanac, words, days[0]), words.authority(almanac.authority)
    word = deciding_word(almanac, year, month)
    if word:
        lines = _declared(word, words("announce-begins", month=name, day=day), almanac, words)
        footer = words(
            "announce-by-operator" if word.chat_id is None else "announce-by-admin", authority=authority, chat=chat
        )
    elif almanac.hijri.by_sighting:
        lines = [words("announce-expected", month=name, day=day)]
        footer = words("announce-unconfirmed", authority=authority)
    else:
        lines = [words("announce-calculated", month=name, day=day)]
        footer = words("announce-not-a-sighting", authority=authority)
    # With a day of the old month still to come, a greeting would read as if the new one had begun.
    is_here = almanac.sited().day_of(now) >= days[0] - 1
    greeting = [words(_GREETINGS[month])] if word and is_here and month in _GREETINGS else []
    occasions = _occasion_lines(almanac, words, days, almanac.hijri.basis(year, month))
    text = words.lines(*lines, footer, *greeting, "", words("announce-occasions") if occasions else None, *occasions)
    return Reply(text, attachment=month_card(words, name, [*lines, *greeting, *occasions], footer))


def operator_question(telling: Telling) -> Reply:
    authority = telling.subscription.subject or ""
    return _watch(telling, telling.almanac.of_authority(authority), authority)


def solar_month(telling: Telling) -> Reply:
    almanac, words = telling.almanac.sited(), telling.words
    year, month, _ = SOLAR_HIJRI.from_jdn(telling.notice.day)
    name = words.month_year(SOLAR_HIJRI.key, year, month)
    lines = [words("announce-begins", month=name, day=words.day(telling.notice.day))]
    if month == 1:
        moment = march_equinox(year + 621).astimezone(almanac.zone)
        equinox = words(
            "announce-nowruz",
            day=civil_day(almanac, words, almanac.day_of(moment)),
            time=words.time(moment, seconds=True),
            place=words.city(almanac.place) if almanac.place else "",
        )
        lines.append(equinox)
    return Reply(words.lines(*lines, telling.late_note()))


def _watch(telling: Telling, almanac: Almanac, *authority: str) -> Reply:
    """With an `authority` it is put to the operator, and the buttons give their word for it."""
    words, chat, (year, month, _) = telling.words, telling.chat.kind, almanac.hijri.from_jdn(telling.notice.day)
    evening, last_month = evening_of_29th(almanac, year, month), almanac.hijri.add_months(year, month, -1)
    is_sure = almanac.hijri.basis(*last_month) is Basis.ANNOUNCED
    forecast = forecast_lines(almanac.sited(), words, evening)
    text = words.lines(
        words("announce-ask-operator", authority=words.authority(*authority)) if authority else None,
        words("announce-watch", month=words.month_year(HIJRI, year, month)),
        words("announce-29th" if is_sure else "announce-29th-expected", month=words.month(HIJRI, last_month[1])),
        words("announce-expected", month=words.month(HIJRI, month), day=civil_day(almanac, words, telling.notice.day)),
        "",
        # The second language has the verdict alone, or the message would fill two screens.
        *(forecast if words.language == telling.almanac.profile.language else forecast[:1]),
        "",
        None if authority else words("announce-ask", chat=chat),
    )

    def button(topic: str) -> Button:
        request = FlatRequest(Intent.SIGHTING, When.on(evening), topic=topic, args=authority)
        return Button(words(f"announce-{topic}"), request)

    # In a channel the list of days would be posted to every subscriber.
    others = [] if chat is ChatKind.CHANNEL else [[button("choose")]]
    return Reply(text, [[button("sighted"), button("not_sighted")], *others])


def _declared(word: Sighting, begins: str, almanac: Almanac, words: Words) -> list[str]:
    if word.word is not Word.NOT_SIGHTED:
        return [begins, words("announce-was-sighted")] if word.word is Word.SIGHTED else [begins]
    last_month = words.month(HIJRI, almanac.hijri.add_months(word.year, word.month, -1)[1])
    thirtieth = civil_day(almanac, words, word.first_day - 1)
    return [
        begins,
        words("announce-completed", month=last_month),
        words("announce-thirtieth", month=last_month, day=thirtieth),
    ]


def _occasion_lines(almanac: Almanac, words: Words, days: range, basis: Basis) -> list[str]:
    """Each line carries its own doubt, because a picture is forwarded without its caption."""
    kept, lines = occasions_of(almanac.country, almanac.hijri), []
    for jdn, key in occasions_in(days, almanac.hijri, almanac.country):
        occasion = kept[key]
        if key == "ramadan" or occasion.is_solar:
            continue
        day = civil_day(almanac, words, jdn - occasion.is_night)
        day = words("hijri-evening-of", day=day) if occasion.is_night else day
        lines.append("• " + words("announce-occasion", occasion=words.occasion(key), day=day, basis=basis))
        if occasion.nights:
            lines.append(words("announce-nights", nights=words.join(map(words.digits, occasion.nights))))
    return lines
