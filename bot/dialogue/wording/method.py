"""A prayer method's name, and how far it can be taken for its authority's own table."""

from bot.locales import Words
from engine.prayer import METHODS, PrayerDay, Standing


def method_name(words: Words, day: PrayerDay) -> str:
    method = day.method
    name = words.method(method.key)
    if method.key not in METHODS:
        angles = (words.degrees(angle or 0, 1) for angle in (method.fajr_angle_deg, method.isha_angle_deg))
        return f"{name} ({words.join(angles)})"
    is_unmeasured = method.standing_in(day.place.country) in (Standing.UNMEASURED, Standing.ABROAD)
    return words("method-unmeasured", method=name) if is_unmeasured else name


def method_note(words: Words, day: PrayerDay) -> str | None:
    """Where the authority may reckon otherwise, or its table is known to run later than its formula."""
    if day.method.standing_in(day.place.country) is Standing.ABROAD:
        return words("method-abroad", method=words.method(day.method.key))
    key = f"prayer-caution-{day.method.key}"
    return words(key) if words.has(key) and not day.choices.offsets_min else None
