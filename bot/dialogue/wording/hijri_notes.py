"""What a Hijri date rests on, and what else its reader should know."""

from bot.dialogue.context import Context
from bot.dialogue.wording.civil_day import civil_day
from bot.locales import Words
from bot.model.almanac import HIJRI, Almanac
from engine.calendars import TABULAR, Calendar, Date
from engine.months import Basis, hijri_calendar

# Umm al-Qura took its present rule in this year. Older documents and converters often use the tabular calendar.
_MODERN_FROM_YEAR = 1423
_LAST_DAY = 30
_MOST_CAVEATS = 2


def basis_label(almanac: Almanac, words: Words, year: int, month: int) -> str:
    """A few words to stand beside a date in that month."""
    authority, basis = almanac.authority, almanac.hijri.basis(year, month)
    if basis is Basis.ANNOUNCED:
        return words("hijri-announced")
    if almanac.hijri.known(year, month):
        key = "hijri-published" if basis is Basis.OFFICIAL else "hijri-kept"
        return words(key, authority=words.authority(authority), code=authority)
    if basis is Basis.PREDICTED:
        tense = "estimated" if almanac.is_past(year, month) else "expected"
        key = f"hijri-{tense}-in" if len(authority) == 2 else f"hijri-{tense}-by"
        return words(key, authority=words.authority(authority), code=authority)
    return words.authority(authority if basis is Basis.OFFICIAL or _chose_tabular(almanac) else TABULAR.key)


def notes(context: Context, jdn: int, asked: Date | None, *, is_night: bool = False) -> list[str]:
    """To follow an answer about that day. `asked` is the Hijri date, if it was the user who gave it.

    With `is_night` the answer is about the night before that day.
    """
    almanac, words = context.almanac, context.words
    year, month, day = almanac.hijri.from_jdn(jdn)
    lines = [
        tonight(context) if jdn == context.today and asked is None else None,
        close_call(almanac, words, year, month) if _is_still_open(almanac, year, month) else None,
        _open_thirtieth(almanac, words, year, month) if day == _LAST_DAY else None,
        *(_other_reckoning(key, context, jdn, asked, is_night) for key in _rivals(almanac, year)),
    ]
    if almanac.hijri.basis(year, month) is Basis.TABULAR and not _chose_tabular(almanac):
        lines.append(words("hijri-tabular-caution"))
    return [line for line in lines if line]


def caveats(context: Context, jdn: int, asked: Date | None = None, *, is_night: bool = False) -> list[str]:
    """Those of the `notes` that could change what the reader does: two lines at most.

    Other reckonings matter to whoever converts a date from a document, and only where no record settles it.
    """
    almanac, words = context.almanac, context.words
    year, month, day = almanac.hijri.from_jdn(jdn)
    if almanac.hijri.basis(year, month) is Basis.TABULAR:
        return [] if _chose_tabular(almanac) else [words("hijri-tabular-caution")]
    doubt = _open_thirtieth(almanac, words, year, month) if day == _LAST_DAY and jdn >= context.today else None
    # Once the month is under way, a close call matters only to a day that was asked for by its date and is ahead.
    is_under_way = context.today in almanac.hijri.month_days(year, month)[1:]
    matters = not is_under_way or (asked is not None and jdn >= context.today)
    if doubt is None and matters and _is_still_open(almanac, year, month):
        doubt = close_call(almanac, words, year, month)
    lines = [tonight(context) if jdn == context.today and asked is None else None, doubt]
    if almanac.is_past(year, month) and almanac.hijri.is_forecast(year, month):
        said = {Date(year, month, day)}
        for key in _rivals(almanac, year):
            if hijri_calendar(key).covers(jdn) and (theirs := hijri_calendar(key).from_jdn(jdn)) not in said:
                said.add(theirs)
                lines.append(_other_reckoning(key, context, jdn, asked, is_night))
    return [line for line in lines if line][:_MOST_CAVEATS]


def close_call(almanac: Almanac, words: Words, year: int, month: int) -> str | None:
    other = almanac.hijri.other_start(year, month)
    if other is None:
        return None
    start = almanac.hijri.to_jdn(year, month, 1)
    has_begun = almanac.asked_at is not None and almanac.day_of(almanac.asked_at) >= max(start, other)
    side = "earlier" if other < start else "later"
    return words(f"hijri-{'was' if has_begun else 'maybe'}-{side}", month=words.month(HIJRI, month))


def _is_still_open(almanac: Almanac, year: int, month: int) -> bool:
    """Doubt about a month would read as doubt about the announced one after it; and Saudi papers go by the table."""
    is_superseded = almanac.hijri.basis(*almanac.hijri.add_months(year, month, 1)) is Basis.ANNOUNCED
    return not is_superseded and not (almanac.authority == "SA" and almanac.is_past(year, month))


def _open_thirtieth(almanac: Almanac, words: Words, year: int, month: int) -> str | None:
    """A month's 30th is as uncertain as the next month's start, however sure its own."""
    following = almanac.hijri.add_months(year, month, 1)
    if not almanac.hijri.is_forecast(*following) or almanac.is_past(*following):
        return None
    return words("hijri-open-thirtieth", date=words.day_month(HIJRI, following[1], 1))


def _chose_tabular(almanac: Almanac) -> bool:
    return almanac.authority.startswith(TABULAR.key)


def _rivals(almanac: Almanac, year: int) -> list[str]:
    rivals = ["umm_al_qura"] if hijri_calendar("umm_al_qura").basis(year, 1) is Basis.OFFICIAL else []
    is_old = year < _MODERN_FROM_YEAR and not (rivals and almanac.authority == "SA")
    return [*rivals, TABULAR.key] if is_old else rivals


def _other_reckoning(key: str, context: Context, jdn: int, asked: Date | None, is_night: bool) -> str | None:
    words, rival = context.words, hijri_calendar(key)
    own = asked or context.almanac.hijri.from_jdn(jdn)
    if not rival.covers(jdn):
        return None
    if rival.from_jdn(jdn) == own:
        # Whoever converts a date on a document needs to know that the estimate is also the printed calendar's.
        is_estimate = context.almanac.hijri.is_forecast(*own[:2]) and context.almanac.is_past(*own[:2])
        return words("hijri-umm_al_qura-agrees") if is_estimate and key == "umm_al_qura" else None
    if asked and (theirs := _day_in(rival, asked)):
        date = words.day_month(HIJRI, asked.month, asked.day)
        day = civil_day(context.almanac, words, theirs - is_night)
        if is_night:
            date, day = words("hijri-night-of", date=date), words("hijri-evening-of", day=day)
        return words(f"hijri-{key}-day", date=date, day=day)
    return words(f"hijri-{key}-date", date=words.date(HIJRI, rival.from_jdn(jdn)))


def _day_in(calendar: Calendar, date: Date) -> int | None:
    days = calendar.month_days(date.year, date.month)
    return days[date.day - 1] if date.day <= len(days) else None


def tonight(context: Context) -> str | None:
    """The Hijri day begins at sunset."""
    almanac, words = context.almanac, context.words
    maghrib = almanac.prayers(context.today).times["maghrib"] if almanac.place else None
    if maghrib is None or context.now < maghrib:
        return None
    date = almanac.hijri.from_jdn(context.today + 1)
    text = words.date(HIJRI, date)
    if date.day in (1, _LAST_DAY):  # Either hangs on how the coming month's start is known.
        coming = almanac.hijri.from_jdn(context.today + 3)
        if almanac.hijri.is_forecast(coming.year, coming.month):
            return words("hijri-tonight-expected", date=text)
        text = f"{text} ({basis_label(almanac, words, coming.year, coming.month)})"
    return words("hijri-tonight", date=text)
