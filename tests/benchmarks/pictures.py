"""Each picture from request to bytes, in each language, with typst's start included. The worst median counts."""

import statistics
import sys
import time
from datetime import UTC, datetime

from bot.dialogue.context import Context
from bot.dialogue.router import answer
from bot.locales import words_for
from bot.meaning.subjects import MonthCalendar, Moon, Qibla, Timetable
from bot.meaning.when import Dated
from bot.model import Profile
from bot.model.almanac import Almanac
from bot.pictures import month_card, visibility_map
from bot.pictures.visibility import zone_outlines
from engine.days import jdn_of
from engine.places import find_cities

ROUNDS = 5
TARGET_MS, MAP_TARGET_MS = 300, 2000
NOW = datetime(2026, 12, 21, 9, tzinfo=UTC)
CITIES = {"en": "London", "ur": "Lahore", "ar": "Cairo", "fa": "Tehran"}
RAMADAN = Dated("hijri", 1448, 9)


def asked(request):
    return lambda profile: answer(request, Context(profile, Almanac(profile), NOW)).attachment


def card(profile):
    words = words_for(profile)
    return month_card(words, words.month_year("hijri", 1448, 9), [words.day(jdn_of(NOW))], words.place(profile.place))


def uncached_map(profile):
    zone_outlines.cache_clear()
    return visibility_map(words_for(profile), profile.place, jdn_of(datetime(2027, 2, 7, tzinfo=UTC)))


PICTURES = {
    "calendar": (asked(MonthCalendar(RAMADAN)), TARGET_MS),
    "timetable": (asked(Timetable(RAMADAN)), TARGET_MS),
    "timetable, PDF": (asked(Timetable(RAMADAN, pdf=True)), TARGET_MS),
    "qibla": (asked(Qibla()), TARGET_MS),
    "moon": (asked(Moon()), TARGET_MS),
    "month card": (card, TARGET_MS),
    "visibility map": (uncached_map, MAP_TARGET_MS),
}


def median_ms(make, profile):
    def once():
        start = time.perf_counter()
        make(profile).render()
        return 1000 * (time.perf_counter() - start)

    return statistics.median(once() for _ in range(ROUNDS))


def main():
    profiles = [Profile(language, place=find_cities(city)[0].place) for language, city in CITIES.items()]
    missed = False
    for name, (make, target_ms) in PICTURES.items():
        figures = {profile.language: median_ms(make, profile) for profile in profiles}
        missed |= max(figures.values()) >= target_ms
        print(
            f"{name:15}", *(f"{language} {ms:4.0f} ms " for language, ms in figures.items()), f"target {target_ms} ms"
        )
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
