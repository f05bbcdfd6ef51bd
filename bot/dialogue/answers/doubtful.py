"""Checking a date from a document against its own weekday, and against the other date of its dateline.

The rules are those of Sabri, Miftah al-Taqwim.
"""

from contextlib import suppress
from dataclasses import replace

from bot.dialogue.answers.old_style import plain_date
from bot.dialogue.context import Context
from bot.dialogue.wording.day_lines import date_line
from bot.dialogue.wording.hijri_notes import basis_label
from bot.dialogue.wording.whens import written_form
from bot.meaning.when import Dated, When
from bot.model.almanac import HIJRI
from bot.resolving import Resolved
from engine.calendars import GREGORIAN, JULIAN, TABULAR_RULES, WORLD, Date, NoSuchDateError, OutOfRangeError
from engine.calendars.adoption import ADOPTIONS
from engine.days import weekday_of
from engine.months import Basis, hijri_calendar

_SIGHTING_DAYS = 2  # a sighting can move a date this far; more is a misprint
_HIJRI_KEYS = {HIJRI, *(rule.key for rule in TABULAR_RULES)}
_OTHER_STYLE = {GREGORIAN.key: JULIAN, JULIAN.key: GREGORIAN}


def check(
    context: Context, when: When, second: When | None, jdn: int, *, in_full: bool = False
) -> tuple[int, list[str]]:
    """The day that the document means, and what the checks found.

    `jdn` is the computed day of `when`. A Hijri date is moved from it by its weekday, or else by a second date in a
    calendar that does not hang on the Moon. A Western one is moved only if a second date shows it to be in the other
    style.
    """
    if not isinstance(when, Dated):
        return jdn, []
    jdn, lines = _check_weekday(context, when, jdn)
    if isinstance(second, Dated):
        jdn, findings = _check_dateline(context, when, second, jdn)
        lines += findings
    return jdn, [line for line in lines if in_full or line != context.words("doubtful-weekday-agrees")]


def _check_dateline(context: Context, when: Dated, second: Dated, jdn: int) -> tuple[int, list[str]]:
    if second.year is None and second.month is not None:
        second = replace(second, year=context.almanac.calendar(second.calendar).from_jdn(jdn).year)
    written, other = context.resolve(when), context.resolve(second)
    other_jdn, lines = _check_weekday(context, second, other.jdn)
    days = range(other_jdn, other_jdn + len(other.days))
    words, date = context.words, written_form(other, context)
    if jdn in days:
        return jdn, [*lines, words("doubtful-dateline-agrees", date=date)]
    gap = min(abs(days[0] - jdn), abs(days[-1] - jdn))
    is_sighting = gap <= _SIGHTING_DAYS and {written.calendar, other.calendar} & _HIJRI_KEYS
    if not is_sighting and (reconciled := _by_other_style(context, written, other)):
        return reconciled[0], [*lines, *reconciled[1]]
    lines.append(words("doubtful-dateline-differs", date=date, gap=words.amounts(days=gap)))
    if not is_sighting:
        return jdn, [*lines, words("doubtful-dateline-wrong", day=words.day(other.jdn))]
    if other.calendar not in _HIJRI_KEYS and other.day and when.weekday in (None, weekday_of(other_jdn)):
        jdn = other_jdn
    return jdn, [*lines, words("doubtful-dateline-sighting", day=words.day(jdn))]


def _check_weekday(context: Context, when: Dated, jdn: int) -> tuple[int, list[str]]:
    words, claimed = context.words, when.weekday
    if claimed is None or when.day is None:
        return jdn, []
    if claimed == weekday_of(jdn):
        return jdn, [words("doubtful-weekday-agrees")]
    written = context.resolve(when)
    shift = (claimed - weekday_of(jdn) + 3) % 7 - 3
    if written.calendar in _HIJRI_KEYS and abs(shift) <= _SIGHTING_DAYS:
        return jdn + shift, _settled(context, written, shift)
    weekdays = {"weekday": words.weekday(jdn), "claimed": words.weekday(claimed)}
    if written.calendar == WORLD.key and WORLD.weekday(WORLD.from_jdn(jdn)) == claimed:
        return jdn, [words("doubtful-world-weekday", **weekdays)]
    differs = words("doubtful-weekday-differs", date=written_form(written, context), **weekdays)
    return jdn, [differs, _why_wrong_weekday(context, written, jdn + shift)]


def _why_wrong_weekday(context: Context, written: Resolved, nearest: int) -> str:
    """`nearest` is the nearest day that has the weekday claimed."""
    words, other = context.words, _in_other_style(written)
    if written.calendar in _HIJRI_KEYS:
        return words("doubtful-misprint")
    if other is not None and weekday_of(other) == weekday_of(nearest):
        return words(f"doubtful-if-{_OTHER_STYLE[written.calendar].key}", day=words.day(other))
    date = date_line(context.almanac, words, written.calendar, nearest)
    return words("doubtful-nearest", claimed=words.weekday(nearest), date=date)


def _by_other_style(context: Context, first: Resolved, second: Resolved) -> tuple[int, list[str]] | None:
    """The day of a dateline that agrees once its Western date is read in the other style, and how to say so."""
    words = context.words
    for one, other in ((second, first), (first, second)):
        slack = _SIGHTING_DAYS if other.calendar in _HIJRI_KEYS else 0
        if (jdn := _in_other_style(one)) is not None and abs(jdn - other.jdn) <= slack:
            date = plain_date(words, Date(one.year, one.month or 1, one.day or 1))
            if jdn == other.jdn:
                return jdn, [words(f"doubtful-dateline-{_OTHER_STYLE[one.calendar].key}", date=date)]
            style, gap = words.calendar(_OTHER_STYLE[one.calendar].key), words.amounts(days=abs(jdn - other.jdn))
            nearly = words("doubtful-dateline-nearly", date=date, calendar=style, gap=gap)
            return jdn, [nearly, words("doubtful-dateline-sighting", day=words.day(jdn))]
    return None


def _settled(context: Context, written: Resolved, shift: int) -> list[str]:
    words, meant = context.words, written.jdn + shift
    if written.calendar == HIJRI:
        basis = basis_label(context.almanac, words, written.year, written.month or 1)
    else:
        basis = words.authority(written.calendar)
    rules = [words.authority(key) for key in _rules_giving(meant, written)]
    return [
        words("doubtful-calendar-gives", basis=basis, day=words.day(written.jdn)),
        words(
            "doubtful-settled-later" if shift > 0 else "doubtful-settled-earlier",
            count=abs(shift),
            day=words.day(meant),
        ),
        words("doubtful-rules-agree", rules=words.commas(rules)) if rules else words("doubtful-no-rule-agrees"),
        *([words("doubtful-not-yet")] if meant > context.today else []),
    ]


def _rules_giving(jdn: int, written: Resolved) -> list[str]:
    """The rules, among those in use for that year, by which the day has the written date."""
    date = (written.year, written.month, written.day)
    rules = [rule for rule in TABULAR_RULES if rule.rule_from_year <= written.year and rule.covers(jdn)]
    keys = [rule.key for rule in rules if rule.from_jdn(jdn) == date]
    table = hijri_calendar("umm_al_qura")
    if table.covers(jdn) and (found := table.from_jdn(jdn)) == date and table.basis(*found[:2]) is Basis.OFFICIAL:
        keys.append(table.authority)
    return keys


def _in_other_style(written: Resolved) -> int | None:
    """The same Western date in the other of the two calendars, unless the Julian had by then gone out of use."""
    if written.calendar == GREGORIAN.key and written.jdn > ADOPTIONS[-1].jdn:
        return None
    if written.calendar in _OTHER_STYLE and written.month and written.day:
        with suppress(NoSuchDateError, OutOfRangeError):
            return _OTHER_STYLE[written.calendar].to_jdn(written.year, written.month, written.day)
    return None
