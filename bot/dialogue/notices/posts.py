"""Notices about a day: its prayer times, Friday, and the eves of occasions and fasts."""

from bot.dialogue.answers.prayer_times import times_lines
from bot.dialogue.notices import doubt
from bot.dialogue.notices.alerts import grounds
from bot.dialogue.notices.telling import Telling
from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.day_lines import date_line, day_lines
from bot.dialogue.wording.hijri_notes import basis_label
from bot.dialogue.wording.mosque import jamaat_lines
from bot.meaning.jamaat import Congregation
from bot.model import Reply
from bot.model.almanac import HIJRI
from bot.model.subscription import TOMORROW
from engine.months import Basis
from engine.months.named_days import Occurrence, Rank


def digest(telling: Telling) -> Reply:
    almanac, words, jdn = telling.almanac, telling.words, telling.notice.day
    first, *dates = day_lines(almanac, words, jdn)
    is_tomorrows = telling.subscription.subject == TOMORROW and jdn > almanac.day_of(telling.now)
    kept = almanac.named_days.kept(range(jdn, jdn + 1), ranks=(Rank.MAJOR,))
    text = words.lines(
        words("notice-tomorrow", day=first) if is_tomorrows else first,
        *dates,
        *(_occasion_line(telling, occurrence, jdn) for occurrence in kept),
        doubt.day_note(telling, jdn),
        "",
        *(times_lines(almanac, words, jdn) if almanac.place else ()),
    )
    return Reply(text, doubt.settling_buttons(telling, jdn))


def friday(telling: Telling) -> Reply:
    almanac, words, jdn = telling.almanac, telling.words, telling.notice.day
    lines: list[str | None] = [words("notice-friday"), date_line(almanac, words, HIJRI, jdn)]
    if almanac.place and (dhuhr := almanac.prayers(jdn).times["dhuhr"]):
        start = f"{words.prayer('dhuhr')}: {words.time(dhuhr)} · {grounds(telling, 'dhuhr')[0]}"
        lines += [*jamaat_lines(almanac, words, jdn, Congregation.JUMUAH), start]
    return Reply(words.lines(*lines))


def occasion_eve(telling: Telling) -> Reply:
    almanac, words, key, jdn = telling.almanac, telling.words, telling.notice.detail, telling.notice.day
    occurrence = next(
        each for each in almanac.named_days.within(key, range(jdn - 1, jdn + 1)) if jdn in each.dated_days
    )
    day = jdn - occurrence.is_night
    dates = [date_line(almanac, words, HIJRI, jdn)] if occurrence.rests_on else []
    return Reply(words.lines(_occasion_line(telling, occurrence, day), civil_day(almanac, words, day), *dates))


def fast_eve(telling: Telling) -> Reply:
    almanac, words, notice = telling.almanac, telling.words, telling.notice
    weekday, ahead = words.weekday(notice.day), notice.day - almanac.day_of(telling.now)
    what = words.occasion(notice.detail) if notice.detail else weekday
    lines: list[str | None] = [
        words("notice-fast", when=ahead, weekday=weekday, what=what),
        date_line(almanac, words, HIJRI, notice.day),
    ]
    times = almanac.prayers(notice.day).times if almanac.place else None
    if times and (sehri := times["sehri_end"]) and (iftar := times["iftar"]):
        where, caveat = grounds(telling, "sehri_end", "iftar")
        lines += [f"{words('notice-fast-times', sehri=words.time(sehri), iftar=words.time(iftar))} ({where})", caveat]
    return Reply(words.lines(*lines))


def _occasion_line(telling: Telling, occurrence: Occurrence, jdn: int) -> str:
    """`jdn` is its day, or the evening of a night."""
    almanac, words, month = telling.almanac, telling.words, occurrence.rests_on
    name, ahead = words.occasion(occurrence.key), jdn - almanac.day_of(telling.now)
    if ahead < 0:
        when = civil_day(almanac, words, jdn)
    else:
        when = words("notice-when-night" if occurrence.is_night else "notice-when", days=ahead)
    if month and month.is_forecast:
        return words("notice-occasion-expected", occasion=name, when=when)
    if month is None or month.basis in (Basis.ANNOUNCED, Basis.PREDICTED):
        return words("notice-occasion", occasion=name, when=when)
    basis = basis_label(almanac, words, month.year, month.month)
    return words("notice-occasion-calculated", occasion=name, when=when, basis=basis)
