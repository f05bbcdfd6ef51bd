"""When an occasion falls, with a countdown; or, if none is named, a list of them."""

from dataclasses import replace

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.dates import Resolved, reading_notes, resolve, written_form
from bot.dialogue.facts import day_facts
from bot.dialogue.wording import hijri_notes
from bot.dialogue.wording.civil_day import civil_calendar, civil_day
from bot.dialogue.wording.day_lines import date_line, night_lead
from bot.dialogue.wording.shown_calendars import shown_calendars
from bot.model import Button, FlatRequest, Intent, Reply, When
from bot.model.almanac import HIJRI
from engine.calendars import GREGORIAN, GREGORIAN_REFORM_JDN, SOLAR_HIJRI
from engine.months import OCCASIONS, Basis, Occasion, next_occasion, occasion_days, occasions_in, occasions_of
from engine.sky.seasons import march_equinox

_HEADLINES = {Basis.PREDICTED: "occasion-expected", Basis.TABULAR: "occasion-about"}
_WATCHED = ("ramadan", "eid_al_fitr", "eid_al_adha", "hijri_new_year")
_MAWLID_DAYS = (12, 17)
_JUST_PAST_DAYS = 3  # A forecast may be early, and a feast lasts some days.
_YEAR_DAYS = 354


def answer(request: FlatRequest, context: Context) -> Reply:
    key = request.occasion or (request.when.occasion if request.when else None)
    if key is None:
        return _list(request, context)
    if key not in OCCASIONS:
        raise context.stale_button()
    words, hijri, country = context.words, context.almanac.hijri, context.almanac.country
    occasion, year = occasions_of(country, hijri)[key], _year(request.when, context)
    if year is None:
        # Until the last of its nights has passed, this year's is still the one that is meant.
        since = context.today - (occasion.nights[-1] - occasion.day if occasion.nights else 0)
        days, notes = [next_occasion(key, since, hijri, country)], _just_past(occasion, since, context)
    else:
        days = list(occasion_days(key, year.days, hijri, country))
        names = {"occasion": words.occasion(key), "year": written_form(year, context)}
        if not days:
            raise RefusalError(words("common-no-such-occasion", **names))
        notes = [words("occasion-twice", **names)] if len(days) > 1 else []
        notes += reading_notes(replace(request.when or When(), month=None), year, context)
    adds_night = request.topic == "night" and not (occasion.is_night or occasion.is_solar)
    blocks = [line for jdn in days for line in (*_describe(occasion, jdn, context), "")]
    return Reply(
        words.lines(
            *(_under_way(occasion, context) if year is None else ()),
            *(night_lead(context.almanac, words, days[0]) if adds_night else ()),
            *blocks,
            *notes,
            _caution(occasion, days[-1], context),
        ),
        _buttons(request, occasion, days[-1], context),
        facts={"day": day_facts(_evening(occasion, days[0]) if occasion.is_solar else days[0], context.almanac)},
        in_place=context.tapped,
    )


def _year(when: When | None, context: Context) -> Resolved | None:
    """None if the question names no year, and so means the next time."""
    if when is None or (when.year is None and not when.years and when.span != "year"):
        return None
    return resolve(When(when.calendar, when.year, years=when.years, span="year"), context)


def _evening(occasion: Occasion, jdn: int) -> int:
    """The civil day on which it begins."""
    return jdn - occasion.is_night


def _basis(occasion: Occasion, jdn: int, context: Context) -> Basis:
    hijri = context.almanac.hijri
    return Basis.OFFICIAL if occasion.is_solar else hijri.basis(*hijri.from_jdn(jdn)[:2])


def _label(jdn: int, context: Context) -> str:
    return hijri_notes.basis_label(context.almanac, context.words, *context.almanac.hijri.from_jdn(jdn)[:2])


def _headline(occasion: Occasion, jdn: int, context: Context) -> str:
    words, start = context.words, _evening(occasion, jdn)
    day = civil_day(context.almanac, words, start)
    basis, ahead = _basis(occasion, jdn, context), start - context.today
    line = words(
        "occasion-about" if ahead < 0 and basis in _HEADLINES else _HEADLINES.get(basis, "occasion-on"),
        occasion=words.occasion(occasion.key),
        day=words("hijri-evening-of", day=day) if occasion.is_night else day,
    )
    if ahead < -_YEAR_DAYS:
        return line
    if ahead in (0, 1):
        countdown = words("occasion-tomorrow" if ahead else "occasion-tonight" if start < jdn else "occasion-today")
    else:
        countdown = words("occasion-ahead" if ahead > 0 else "occasion-ago", count=abs(ahead))
    return f"{line} ({countdown})"


def _describe(occasion: Occasion, jdn: int, context: Context) -> list[str]:
    almanac, words, start = context.almanac, context.words, _evening(occasion, jdn)
    if occasion.is_solar:
        own, notes = date_line(almanac, words, SOLAR_HIJRI.key, start), []
    else:
        date = almanac.hijri.from_jdn(jdn)
        own = words.date(HIJRI, date)
        own = f"{words('occasion-night-of', date=own) if occasion.is_night else own} ({_label(jdn, context)})"
        notes = hijri_notes.notes(context, jdn, date, is_night=occasion.is_night)
    own_key, lead_key = occasion.calendar(almanac.hijri).key, civil_calendar(almanac, start)
    others = [key for key in shown_calendars(almanac, start) if key not in (own_key, lead_key)]
    return [
        _headline(occasion, jdn, context),
        *([own] if own_key != lead_key else []),
        *(date_line(almanac, words, key, start) for key in others),
        *_particulars(occasion, jdn, context),
        *notes,
    ]


def _particulars(occasion: Occasion, jdn: int, context: Context) -> list[str]:
    almanac, words = context.almanac, context.words

    def day(of_month: int) -> str:
        return civil_day(almanac, words, jdn + of_month - occasion.day)

    if occasion.key == "ramadan":
        days = almanac.hijri.month_days(*almanac.hijri.from_jdn(jdn)[:2])
        return [words("occasion-last-fast", day=day(len(days)), basis=_label(days.stop, context))]
    if occasion.key == "mawlid":
        (other,) = set(_MAWLID_DAYS) - {occasion.day}
        return [words("occasion-other-mawlid", date=words.day_month(HIJRI, occasion.month, other), day=day(other))]
    if occasion.key == "nowruz" and jdn > GREGORIAN_REFORM_JDN:
        return [_equinox(jdn, context)]
    nights = [
        f"{words.day_month(HIJRI, occasion.month, night)}: {words('hijri-evening-of', day=day(night - 1))}"
        for night in occasion.nights
    ]
    return ["", words("occasion-nights"), *nights, ""] if nights else []


def _equinox(nowruz: int, context: Context) -> str:
    almanac, words = context.almanac, context.words
    moment = march_equinox(GREGORIAN.from_jdn(nowruz).year).astimezone(almanac.zone)
    return words(
        "occasion-equinox",
        year=SOLAR_HIJRI.from_jdn(nowruz).year,
        day=civil_day(almanac, words, almanac.day_of(moment)),
        time=words.time(moment, seconds=True),
        zone=words.city(almanac.place) if almanac.place else words.ltr(str(moment.tzname())),
    )


def _under_way(occasion: Occasion, context: Context) -> list[str]:
    """During Ramadan, this one matters more than the next."""
    almanac, words, today = context.almanac, context.words, context.today
    if not (occasion.key == "ramadan" and almanac.in_ramadan(today) and almanac.in_ramadan(today - 1)):
        return []
    first_day = today - almanac.hijri.from_jdn(today).day + 1
    now = words("occasion-under-way", date=date_line(almanac, words, HIJRI, today))
    return [now, *_particulars(occasion, first_day, context), ""]


def _just_past(occasion: Occasion, since: int, context: Context) -> list[str]:
    almanac, words = context.almanac, context.words
    if _under_way(occasion, context):
        return []
    recent = occasion_days(occasion.key, range(since - _JUST_PAST_DAYS, since), almanac.hijri, context.almanac.country)
    return [
        words("occasion-just-past", day=civil_day(almanac, words, _evening(occasion, jdn)), basis=_label(jdn, context))
        for jdn in recent
        if not occasion.is_solar
    ]


def _caution(occasion: Occasion, jdn: int, context: Context) -> str | None:
    if _basis(occasion, jdn, context) is not Basis.PREDICTED:
        return None
    return context.words("hijri-forecast-only" if jdn >= context.today else "occasion-reconstructed")


def _buttons(request: FlatRequest, occasion: Occasion, jdn: int, context: Context) -> list[list[Button]]:
    words, calendar = context.words, occasion.calendar(context.almanac.hijri)
    year = calendar.from_jdn(jdn).year
    here = FlatRequest(Intent.OCCASION, place=request.place, country=request.country)
    month = When(calendar.key, year, occasion.month)
    offers = []
    if jdn > context.today:
        offers.append(Button(words("common-remind-me"), FlatRequest(Intent.REMIND, occasion=occasion.key)))
    if occasion.key in _WATCHED:
        watch = replace(here, intent=Intent.MOON, when=month, topic="crescent")
        offers.append(Button(words("moon-watch-button"), watch))
    if occasion.key == "ramadan":
        offers.append(Button(words("occasion-timetable-button"), replace(here, intent=Intent.TIMETABLE, when=month)))
    steps = [
        Button(words(label), replace(here, occasion=occasion.key, when=When(calendar.key, year + step)))
        for label, step in (("common-previous-year", -1), ("common-next-year", 1))
    ]
    return [row for row in (offers, steps) if row]


def _list(request: FlatRequest, context: Context) -> Reply:
    words, hijri, country = context.words, context.almanac.hijri, context.almanac.country
    span = resolve(request.when, context)
    if len(span.days) > 1:
        days, title = span.days, words("occasion-within", span=written_form(span, context))
    else:
        days, title = range(span.jdn, span.jdn + _YEAR_DAYS), words("occasion-coming")
    found = [(occasions_of(country, hijri)[key], jdn) for jdn, key in occasions_in(days, hijri, country)]
    if not found:
        return Reply(words("occasion-none", span=written_form(span, context)))
    labels = dict.fromkeys(_label(jdn, context) for occasion, jdn in found if not occasion.is_solar)
    cautions = dict.fromkeys(_caution(occasion, jdn, context) for occasion, jdn in found)
    text = words.lines(
        title,
        *(_headline(occasion, jdn, context) for occasion, jdn in found),
        "",
        words("occasion-basis", basis=words.commas(labels)) if labels else None,
        *cautions,
    )
    return Reply(text, [[Button(words("common-remind-me"), FlatRequest(Intent.REMIND, topic="occasions"))]])
