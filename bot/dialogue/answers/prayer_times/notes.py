"""What a day's times rest on."""

from bot.dialogue.answers.prayer_times.sheet import FAST, Sheet
from bot.dialogue.wording.method import method_name, method_note
from bot.dialogue.wording.mosque import safe_fast_note
from bot.locales import Words
from bot.model.almanac import Almanac
from bot.model.mosque import TimesSource
from engine.prayer import PRAYERS, Estimate, PrayerDay

_OWN_RULES = (Estimate.SEASONAL, Estimate.POLAR)


def caveats(almanac: Almanac, sheet: Sheet, name: str | None = None) -> list[str]:
    """What could change what the reader does about one time, or about any of the day's."""
    words, day, jdn = sheet.words, sheet.day, sheet.jdn
    notes = [words("mosque-beyond") if almanac.times_source(jdn) is TimesSource.BEYOND_TABLE else None]
    notes.append(safe_fast_note(almanac, words, jdn, *([name] if name else FAST if almanac.in_ramadan(jdn) else ())))
    if not day.printed:
        estimates = estimate_notes(words, day)
        if name is None:
            notes += estimates
        elif sheet.is_estimate(name) or sheet.instant(name) is None:
            notes.append(" ".join(estimates))
        is_turning = almanac.in_ramadan(jdn) != day.ramadan_isha
        if name is None or (name == "isha" and is_turning):
            notes.append(ramadan_isha_note(almanac, words, jdn, day))
        notes.append(method_note(words, day))
    return [note for note in notes if note]


def footer(words: Words, day: PrayerDay) -> str:
    return f"{words.place(day.place)} · {rules_line(words, day)}"


def rules_line(words: Words, day: PrayerDay) -> str:
    """The method, with whatever the chat has adjusted."""
    method, choices = day.method, day.choices
    parts = [words("prayer-method", method=method_name(words, day))]
    if method.maghrib_angle_deg is None or choices.asr:
        parts.append(words("prayer-asr-rule", rule=words(f"option-asr-{day.asr}")))
    own = dict(choices.offsets_min)
    if moved := [f"{words.prayer(name)} {words.number(own[name], signed=True)}" for name in PRAYERS if own.get(name)]:
        parts.append(words("prayer-offsets", offsets=words.commas(moved)))
    if choices.elevation_m > 0:
        parts.append(words("prayer-elevation", metres=choices.elevation_m))
    return " · ".join(parts)


def estimate_notes(words: Words, day: PrayerDay) -> list[str]:
    """Which signs the sky does not give, and by what rule each time was estimated. Empty on an ordinary day."""
    estimates = day.estimates
    missing = [words.prayer(name) for name in PRAYERS if day.times.seconds[name] is None]
    if not estimates and not missing:
        return []
    notes = _causes(words, day)
    for rule in dict.fromkeys(estimates.values()):
        names = words.join(words.prayer(name) for name in PRAYERS if estimates.get(name) is rule)
        how = words(f"prayer-rule-{rule}" if rule in _OWN_RULES else f"option-high_latitude-{rule}")
        notes.append(words("prayer-estimated", names=names, rule=how))
    if missing:
        notes.append(words("prayer-not-estimated", names=words.join(missing)))
    return notes


def _causes(words: Words, day: PrayerDay) -> list[str]:
    sun, method = day.sun().seconds, day.method
    if sun["sunrise"] is None or sun["sunset"] is None:
        return [words("prayer-polar-day" if day.extras.day_length else "prayer-polar-night")]
    angles = {"dawn": method.fajr_angle_deg, "dusk": method.isha_angle_deg}
    if unreached := [angle for event, angle in angles.items() if angle and sun[event] is None]:
        angle_deg = min(unreached)
        return [words("prayer-no-twilight", angle=words.degrees(angle_deg, 1 if angle_deg % 1 else 0))]
    return [words("prayer-no-shadow" if sun["asr_standard"] is None else "prayer-short-night")]


def ramadan_isha_note(almanac: Almanac, words: Words, jdn: int, day: PrayerDay) -> str | None:
    """The evening comes before its day, so Isha moves on the eve of Ramadan and moves back on the eve of Eid."""
    usual_min, ramadan_min = day.method.isha_after_min, day.method.ramadan_isha_after_min
    if ramadan_min is None:
        return None
    keys = {(True, True): "prayer-ramadan-isha", (False, True): "prayer-ramadan-eve", (True, False): "prayer-eid-eve"}
    key = keys.get((almanac.in_ramadan(jdn), day.ramadan_isha))
    return words(key, ramadan=ramadan_min, usual=usual_min) if key else None


def precaution_note(words: Words, day: PrayerDay) -> str:
    if not day.precaution_min:
        return words("prayer-no-precaution")
    return words("prayer-precaution", count=day.precaution_min)
