"""From "our date is a day behind" to the calendar, or the month's first day, that gives the chat's own date."""

from bot.dialogue.context import Context
from bot.dialogue.settings.editing import edited
from bot.dialogue.settings.options import likely_authorities
from bot.dialogue.wording.day_lines import date_line
from bot.dialogue.wording.hijri_notes import tonight
from bot.meaning.months import RecordMonth, Report
from bot.meaning.settings import Choose, Save, Setting, SettingsMenu
from bot.model import Button, Reply, Status
from bot.model.almanac import HIJRI

_MOST_AUTHORITIES = 3


def ask(context: Context) -> Reply:
    """Following another authority mends every month. Setting the first day mends this one."""
    words, almanac, today = context.words, context.almanac, context.today
    date = almanac.hijri.from_jdn(today)
    rows: list[list[Button]] = []
    for authority in likely_authorities(context):
        edit = Choose(Setting.HIJRI, authority)
        _, month, day = theirs = edited([edit], context).almanac.hijri.from_jdn(today)
        if theirs != date and len(rows) < _MOST_AUTHORITIES:
            label = words(
                "settings-date-by", date=words.day_month(HIJRI, month, day), authority=words.authority(authority)
            )
            rows.append([Button(label, Save((edit,)))])
    first_day = today - date.day + 1
    for shift in (1, -1) if almanac.hijri.by_sighting else ():
        if 1 <= date.day + shift <= 30:
            label = words("settings-date-here", date=words.day_month(HIJRI, date.month, date.day + shift))
            rows.append([Button(label, RecordMonth(Report.FIRST_DAY, first_day - shift))])
    rows.append([Button(words("settings-other-country"), SettingsMenu(Setting.HIJRI, in_full=True))])
    text = words.lines(
        words("settings-date-is", date=date_line(almanac, words, HIJRI, today)),
        tonight(context),
        words("settings-which-date"),
    )
    return Reply(text, rows, Status.AMBIGUOUS)
