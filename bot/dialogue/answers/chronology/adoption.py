"""When a country changed to the Gregorian calendar, and the dates that it skipped."""

from bot.dialogue.answers.old_style import plain_date, skipped_lines
from bot.dialogue.context import Context
from bot.locales import Words
from bot.meaning.subjects import Chronology
from bot.model import Reply
from engine.calendars.adoption import ADOPTION_BY_COUNTRY, ADOPTIONS


def answer(request: Chronology, context: Context) -> Reply:
    words = context.words
    country = request.where.country_code
    if country is None:
        return Reply(words.lines(words("chronology-reform"), *_overview(words)))
    name, adoption = words.country(country), ADOPTION_BY_COUNTRY.get(country)
    if adoption is None:
        return Reply(words.lines(words("chronology-no-adoption", country=name), *_overview(words)))
    note = f"chronology-adoption-{country}"
    return Reply(
        words.lines(
            words("chronology-adopted", country=name, date=plain_date(words, adoption.first_day)),
            skipped_lines(words, adoption),
            words(note) if words.has(note) else None,
        )
    )


def _overview(words: Words) -> list[str]:
    return [
        f"{plain_date(words, adoption.first_day)}: {words.commas(map(words.country, adoption.countries))}"
        for adoption in ADOPTIONS
    ]
