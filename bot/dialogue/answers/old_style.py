"""An old Western date, read in the calendar that the country named beside it then kept."""

from dataclasses import dataclass, replace

from bot.dialogue.context import RefusalError
from bot.locales import Words
from bot.meaning.questions import Where
from bot.meaning.when import LAST, Assumed, Dated, When
from bot.model import Status
from engine.calendars import GREGORIAN, JULIAN, Date
from engine.calendars.adoption import ADOPTION_BY_COUNTRY, Adoption

WESTERN = (GREGORIAN.key, JULIAN.key)

_NOT_ALL_ALIKE = ("DE", "US", "CA", "SE", "FI")  # their notes qualify "kept the Julian calendar"
_YEAR_BEGAN_IN_MARCH = ADOPTION_BY_COUNTRY["GB"]
_LADY_DAY = (3, 25)


@dataclass(frozen=True)
class OldStyle:
    """A country that changed from the Julian calendar."""

    country: str
    adoption: Adoption
    words: Words

    def read(self, when: Dated) -> tuple[Dated, list[str]]:
        """The date as that country meant it, and the notes that say so.

        Raises `RefusalError` for a skipped day, and to answer about the month or year that the change cut short.
        """
        is_unmarked = (when.calendar == GREGORIAN.key and not when.new_style) or Assumed.JULIAN in when.assumed
        if not is_unmarked or when.year is None:
            return when, []
        date = Date(when.year, when.month or 1, 31 if when.day == LAST else when.day or 1)
        eve = JULIAN.from_jdn(self.adoption.jdn - 1)
        if when.day is None and when.year == self.adoption.first_day.year:
            self._check_whole(when.year, when.month)
        elif eve < date < self.adoption.first_day:
            refusal = self.words("chronology-never-was", country=self.words.country(self.country))
            raise RefusalError(self.words.lines(refusal, skipped_lines(self.words, self.adoption)))
        if date > eve or when.calendar == JULIAN.key:
            return when, []
        notes = [*self.notes(), self.words("chronology-read-as-julian")]
        if self.adoption is _YEAR_BEGAN_IN_MARCH and when.day and date[1:] < _LADY_DAY and date.year < eve.year:
            notes.append(self.words("chronology-march-new-year", year=date.year + 1))
        return replace(when, calendar=JULIAN.key), notes

    def notes(self) -> list[str]:
        """For an answer about a time before the change."""
        words, first_day = self.words, self.adoption.first_day
        still = words("chronology-still-julian", country=words.country(self.country), date=plain_date(words, first_day))
        return [still, words(f"chronology-adoption-{self.country}")] if self.country in _NOT_ALL_ALIKE else [still]

    def _check_whole(self, year: int, month: int | None) -> None:
        words, adoption, days = self.words, self.adoption, self.adoption.days(year, month)
        if days in (style.month_days(year, month) if month else style.year_days(year) for style in (JULIAN, GREGORIAN)):
            return
        name = f"{words.month(JULIAN.key, month)} {words.digits(year)}" if month else words.digits(year)
        leap = "chronology-had-leap-day" if len(adoption.days(year, 2)) == 29 else "chronology-no-leap-day"
        names = {"country": words.country(self.country), "name": name, "weekday": words.weekday(days[0])}
        text = words.lines(
            words("chronology-cut-short", length=words.amounts(days=len(days)), **names),
            None if month else words(leap),
            skipped_lines(words, adoption),
        )
        raise RefusalError(text, Status.OK)


def old_style(where: Where, words: Words) -> OldStyle | None:
    """Of the country or city that the request names. The chat's own place says nothing about a document's."""
    country = where.country_code or ""
    adoption = ADOPTION_BY_COUNTRY.get(country)
    return OldStyle(country, adoption, words) if adoption and adoption.from_julian else None


def as_kept_there(when: When, where: Where, words: Words) -> tuple[When, list[str]]:
    """A Western date in the named country's style, and the notes that say so."""
    style = old_style(where, words)
    return style.read(when) if style and isinstance(when, Dated) else (when, [])


def skipped_lines(words: Words, adoption: Adoption) -> str | None:
    if not adoption.skipped:
        return None
    eve, first, last = (JULIAN.from_jdn(jdn) for jdn in (adoption.jdn - 1, adoption.jdn, adoption.skipped[-1]))
    return words(
        "chronology-skipped",
        eve=words.on_weekday(adoption.jdn - 1, plain_date(words, eve)),
        day=words.on_weekday(adoption.jdn, plain_date(words, adoption.first_day)),
        count=len(adoption.skipped),
        first=words.day_month(JULIAN.key, first.month, first.day),
        last=words.day_month(JULIAN.key, last.month, last.day),
    )


def plain_date(words: Words, date: Date) -> str:
    """As the people of the time wrote it, with no calendar named."""
    return f"{words.day_month(GREGORIAN.key, date.month, date.day)} {words.digits(date.year)}"
