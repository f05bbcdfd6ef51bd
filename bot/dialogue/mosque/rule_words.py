"""Jamaat times that were said, said back."""

from collections.abc import Sequence
from dataclasses import replace

from bot.dialogue.context import Context
from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.mosque import clock_times, jamaat_name
from bot.meaning.jamaat import FIVE_JAMAATS
from bot.model.mosque import Congregation, JamaatRule


def rule_lines(rules: Sequence[JamaatRule], context: Context) -> list[str]:
    """The same wait after the adhan for all five prayers is one line."""
    words = context.words
    alike = [replace(rule, congregation=Congregation.FAJR) for rule in rules if rule.congregation in FIVE_JAMAATS]
    if len(alike) == len(FIVE_JAMAATS) and len(set(alike)) == 1:
        others = [rule for rule in rules if rule.congregation not in FIVE_JAMAATS]
        return [_line(words("jamaat-every"), alike[0], context), *rule_lines(others, context)]
    return [_line(jamaat_name(words, rule.congregation), rule, context) for rule in rules]


def _line(name: str, rule: JamaatRule, context: Context) -> str:
    words, start = context.words, rule.congregation.start
    if rule.at:
        at = clock_times(words, rule.at)
    elif rule.after_min and rule.after_min < 0:
        at = words("jamaat-before-sunrise", gap=words("mosque-minutes", count=-rule.after_min))
    elif rule.congregation in (Congregation.TARAWIH, Congregation.EID):
        at = words(
            "jamaat-after-start", gap=words("mosque-minutes", count=rule.after_min or 0), prayer=words.prayer(start)
        )
    else:
        at = (
            words("jamaat-after", gap=words("mosque-minutes", count=rule.after_min))
            if rule.after_min
            else words("jamaat-at")
        )
    return f"{name}: {words.commas([at, *_days(rule, context)])}"


def _days(rule: JamaatRule, context: Context) -> list[str]:
    words, almanac = context.words, context.almanac
    if rule.congregation is Congregation.EID:
        eids = (jdn for jdn in range(rule.since, (rule.until or 0) + 1) if almanac.is_held(Congregation.EID, jdn))
        months = [almanac.hijri.from_jdn(jdn).month for jdn in eids]
        return [words.occasion("eid_al_fitr" if month == 10 else "eid_al_adha") for month in months]
    parts = [words("jamaat-on-weekdays", days=words.join(map(words.weekday, rule.weekdays)))] if rule.weekdays else []
    parts += [words("jamaat-in-ramadan")] if rule.ramadan_only else []
    if rule.since == rule.until:
        return [*parts, words("jamaat-only-on", day=civil_day(almanac, words, rule.since))]
    parts += [words("jamaat-from", day=civil_day(almanac, words, rule.since))] if rule.since > context.today else []
    return [*parts, words("jamaat-until", day=civil_day(almanac, words, rule.until))] if rule.until else parts
