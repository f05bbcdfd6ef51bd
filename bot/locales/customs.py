"""How a country writes digits, hours and month names, until a chat chooses."""

MONTH_NAME_SETS = {"ar": ("egyptian", "levantine", "algerian", "moroccan")}
SOLAR_NAME_SETS = ("iranian", "afghan", "pashto")
UNMARKED_CALENDARS = {"fa": "solar_hijri"}

_LATIN_DIGIT_ARAB_COUNTRIES = {"MA", "DZ", "TN", "LY", "MR", "EH"}
_DIGITS_BY_LANGUAGE = {"ar": "arabic", "fa": "persian"}
_MONTH_NAMES_BY_COUNTRY = {
    **dict.fromkeys(("SY", "LB", "JO", "PS", "IQ"), "levantine"),
    **dict.fromkeys(("DZ", "TN"), "algerian"),
    "MA": "moroccan",
    "AF": "afghan",
}
_TWELVE_HOUR_COUNTRIES = set("PK IN BD AF SA AE QA KW BH OM YE EG SD LY JO PS SY LB IQ US CA AU NZ MY PH".split())  # noqa: SIM905
_TWELVE_HOUR_LANGUAGES = {"ur", "ar"}


def month_name_sets(language: str) -> tuple[str, ...]:
    """The sets that a language offers, its usual one first."""
    return MONTH_NAME_SETS.get(language, SOLAR_NAME_SETS)


def usual_month_names(language: str, country: str | None) -> str:
    return _MONTH_NAMES_BY_COUNTRY.get(country or "", month_name_sets(language)[0])


def usual_digits(language: str, country: str | None) -> str:
    if language == "ar" and country in _LATIN_DIGIT_ARAB_COUNTRIES:
        return "latin"
    return _DIGITS_BY_LANGUAGE.get(language, "latin")


def usual_clock_hours(language: str, country: str | None) -> int:
    twelve = country in _TWELVE_HOUR_COUNTRIES if country else language in _TWELVE_HOUR_LANGUAGES
    return 12 if twelve else 24
