"""Month announcements. Only somebody's recorded word greets, or declares a month."""

from dataclasses import replace
from datetime import datetime

from bot.dialogue.notices import watch
from bot.dialogue.notices.telling import Telling
from bot.dialogue.wording.civil_day import civil_day
from bot.locales import Words
from bot.meaning.months import ChooseFirstDay
from bot.model import Button, ChatKind, Reply, Sighting, Word
from bot.model.almanac import HIJRI, Almanac
from bot.pictures import month_card
from bot.schedule.months import Standing, Step, is_at_hand, read_claim
from engine.calendars import SOLAR_HIJRI
from engine.months import Basis, occasions_in, occasions_of
from engine.months.lunations import LONG_MONTH, SHORT_MONTH
from engine.sky.seasons import march_equinox

_GREETINGS = {9: "announce-ramadan-greeting", 10: "announce-eid-greeting"}
_LENGTH_AFTER = {Word.SIGHTED: SHORT_MONTH, Word.NOT_SIGHTED: LONG_MONTH}
# The text names these. The card has all of the month's occasions.
_CHIEF_OCCASIONS = ("ashura", "mawlid", "miraj", "mid_shaban", "qadr", "eid_al_fitr", "arafah", "eid_al_adha")


def hijri_month(telling: Telling) -> Reply:
    almanac, words, notice, chat = telling.almanac, telling.words, telling.notice, telling.chat.kind
    year, month, _ = almanac.hijri.from_jdn(notice.day)
    if notice.detail == Step.WATCH:
        return watch.for_chat(telling)
    reply = announcement(almanac, words, year, month, chat, telling.now)
    lines: list[str | None] = [reply.text]
    if notice.detail != Step.EVE:
        lines = [_correction(telling, year, month), reply.text, _last_month_moved(almanac, words, year, month)]
    can_confirm = almanac.hijri.is_forecast(year, month) and chat is not ChatKind.CHANNEL
    buttons = [[Button(words("announce-set-first-day"), ChooseFirstDay())]] if can_confirm else []
    return replace(reply, text=words.lines(*lines, telling.late_note()), buttons=buttons)


def operator_question(telling: Telling) -> Reply:
    return watch.agreement(telling) if telling.notice.detail == Step.AGREEMENT else watch.for_operator(telling)


def announcement(almanac: Almanac, words: Words, year: int, month: int, chat: ChatKind, now: datetime) -> Reply:
    """The month's first day, what that rests on, and once it is at hand its occasions."""
    days, name = almanac.hijri.month_days(year, month), words.month_year(HIJRI, year, month)
    day, authority = civil_day(almanac, words, days[0]), words.authority(almanac.authority)
    word, basis, reason = almanac.deciding_word(year, month), almanac.hijri.basis(year, month), None
    if word:
        is_here = is_at_hand(almanac, days[0], now)
        headline, reason = words("announce-begins", month=name, day=day), _reason(word, almanac, words, is_here)
        footer = words(
            f"announce-by-{almanac.voice_of(word)}", authority=authority, chat=chat, source=words.typed(word.host)
        )
        if not is_here:
            return Reply(words.lines(headline, reason, footer))
    elif basis is Basis.PREDICTED:
        headline = words("announce-expected", month=name, day=day)
        footer = words("announce-unconfirmed", authority=authority)
    elif known := almanac.hijri.known(year, month):
        headline = words("announce-begins", month=name, day=day)
        footer = words("announce-by-feed", authority=authority, source=words.typed(known.source))
    else:
        headline = words("announce-calculated", month=name, day=day)
        footer = words("announce-not-a-sighting", authority=authority)
    greeting = words(_GREETINGS[month]) if word and month in _GREETINGS else None
    occasions = _occasion_lines(almanac, words, days, basis)
    text = words.lines(
        " ".join(filter(None, (headline, greeting))),
        " ".join(filter(None, (reason, footer))),
        *(line for key, lines in occasions if key in _CHIEF_OCCASIONS for line in lines),
    )
    listed = [line for _, (first, *rest) in occasions for line in (f"• {first}", *rest)]
    card = month_card(words, name, [headline, reason or "", greeting or "", *listed], footer)
    return Reply(text, attachment=card)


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


def _correction(telling: Telling, year: int, month: int) -> str | None:
    """Of the first day that the chat was told; or, once the month has begun, of the one that its dates went by."""
    almanac, words, first_day = telling.almanac, telling.words, telling.notice.day
    if telling.said:
        said_day, said_standing = read_claim(telling.said)
        if read_claim(telling.notice.claim)[1] is Standing.WITHDRAWN and said_standing is Standing.ANNOUNCED:
            return words("announce-withdrawn")
    else:
        said_day = _unrecorded_start(almanac, (year, month), year, month)
        if almanac.sited().day_of(telling.now) < min(said_day, first_day):
            return None
    return words("announce-correction", day=civil_day(almanac, words, said_day)) if said_day != first_day else None


def _last_month_moved(almanac: Almanac, words: Words, year: int, month: int) -> str | None:
    """A word that leaves the forecast month before it 28 or 31 days shows that the forecast was a day out."""
    last_year, last_month = almanac.hijri.add_months(year, month, -1)
    start = almanac.hijri.to_jdn(last_year, last_month, 1)
    if start == _unrecorded_start(almanac, (year, month), last_year, last_month):
        return None
    return words("announce-last-moved", month=words.month(HIJRI, last_month), day=civil_day(almanac, words, start))


def _unrecorded_start(almanac: Almanac, unrecorded: tuple[int, int], year: int, month: int) -> int:
    """The month's first day, had nobody given their word on the month `unrecorded`."""
    return almanac.hijri_from(s for s in almanac.sightings if (s.year, s.month) != unrecorded).to_jdn(year, month, 1)


def _reason(word: Sighting, almanac: Almanac, words: Words, is_here: bool) -> str | None:
    """By this chat's own calendar, whose 29th may not be the one on which the word was given."""
    last_year, last_month = almanac.hijri.add_months(word.year, word.month, -1)
    name, length = words.month(HIJRI, last_month), len(almanac.hijri.month_days(last_year, last_month))
    if word.word not in _LENGTH_AFTER:
        return None
    if length != _LENGTH_AFTER[word.word]:
        return words("announce-own-length", month=name, count=length)
    if word.word is Word.SIGHTED:
        return words("announce-was-sighted")
    if is_here:
        return words("announce-has-completed", month=name)
    return words("announce-completed", month=name, day=civil_day(almanac, words, word.first_day - 1))


def _occasion_lines(almanac: Almanac, words: Words, days: range, basis: Basis) -> list[tuple[str, list[str]]]:
    """By key. Each line carries its own doubt, because a picture is forwarded without its caption."""
    kept, found = occasions_of(almanac.country, almanac.hijri), []
    for jdn, key in occasions_in(days, almanac.hijri, almanac.country):
        occasion = kept[key]
        if key == "ramadan" or occasion.is_solar:
            continue
        day = civil_day(almanac, words, jdn - occasion.is_night)
        day = words("hijri-evening-of", day=day) if occasion.is_night else day
        lines = [words("announce-occasion", occasion=words.occasion(key), day=day, basis=basis)]
        if occasion.nights:
            lines.append(words("announce-nights", nights=words.join(map(words.digits, occasion.nights))))
        found.append((key, lines))
    return found
