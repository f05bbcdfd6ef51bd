"""A day's times as a printed timetable gives them, with the fast kept safe."""

from collections.abc import Mapping
from dataclasses import replace

from engine.prayer.choices import PRAYERS, Asr
from engine.prayer.day import PrayerDay
from engine.prayer.instants import Instants
from engine.prayer.timetable import round_up

_NOT_BEFORE = {"dhuhr": "transit", "maghrib": "sunset"}


def with_printed(day: PrayerDay, printed: Mapping[str, float], *, trust_sehri: bool = False) -> PrayerDay:
    """`printed` has POSIX seconds for any key of `day.times`; the rest stay calculated.

    Where it also has `asr_hanafi`, the day's rule picks Asr, and the other start is added as `other_asr`.
    Times are shown as printed, but Dhuhr and Maghrib have not come (`exact`) before noon and sunset. Iftar is never
    before sunset. Sehri ends at the earlier of the printed and the calculated time, unless `trust_sehri`.
    A timetable has its own precaution, so only one that was chosen is added.
    """
    shown, exact, sun = dict(day.times.seconds), dict(day.exact.seconds), day.sun().seconds
    if "asr_hanafi" in printed:
        starts = {Asr.STANDARD: printed.get("asr"), Asr.HANAFI: printed["asr_hanafi"]}
        both = {"asr": starts[day.asr], "other_asr": starts[day.asr.other]}
        printed = {**printed, **{name: seconds for name, seconds in both.items() if seconds is not None}}
    names = {name for name in (*PRAYERS, "other_asr") if name in printed}
    for name in names:
        shown[name] = printed[name]
        exact[name] = max(printed[name], sun.get(_NOT_BEFORE.get(name, "")) or printed[name])
    precaution_s = 60 * (day.choices.precaution_min or 0)
    if dawns := [printed[name] for name in ("sehri_end", "fajr") if name in printed]:
        sehri_end, calculated = min(min(dawns), max(dawns) - precaution_s), shown["sehri_end"]
        if trust_sehri or calculated is None or sehri_end <= calculated:
            shown["sehri_end"] = exact["sehri_end"] = sehri_end
            names.add("sehri_end")
            if (shown["fajr"] or sehri_end) < sehri_end:  # a calculated Fajr, beside a later printed end of sehri
                shown["fajr"] = exact["fajr"] = sehri_end
    if (dusk := printed.get("iftar", printed.get("maghrib"))) is not None:
        exact["iftar"] = iftar = max(dusk, (sun["sunset"] or 0) + precaution_s)
        shown["iftar"] = round_up(iftar, 0)
        if shown["iftar"] == dusk:
            names.add("iftar")
    zone = day.place.zone
    return replace(day, times=Instants(shown, zone), exact=Instants(exact, zone), printed=frozenset(names))
