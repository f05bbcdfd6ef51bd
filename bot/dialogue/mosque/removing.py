"""Exporting and removing a timetable, removing or leaving a mosque, and Undo for each."""

from dataclasses import replace
from datetime import date
from hashlib import sha256

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.mosque import keeping
from bot.dialogue.mosque.sheet_words import span_text
from bot.dialogue.mosque.standing import show, title
from bot.meaning.mosque import LeaveAsItIs, RemoveMosque, UndoRemoval
from bot.model import Attachment, Button, Reply, Status
from bot.model.mosque import Timetable
from bot.sheets import kept
from bot.sheets.timetable import clean_csv
from engine.days import date_of, jdn_of


def export(context: Context) -> Reply:
    """A perpetual table is written out for this year. The file holds dates and times, and nobody's text."""
    mosque, words, year = keeping.own_mosque(context), context.words, date_of(context.today).year
    if not mosque.table:
        raise RefusalError(words("mosque-no-table"))
    almanac = replace(context.almanac, profile=replace(context.profile, place=mosque.place))
    this_year = range(jdn_of(date(year, 1, 1)), jdn_of(date(year + 1, 1, 1))) if mosque.table.perpetual else ()
    content = clean_csv(kept.sheet_days(almanac, sorted({*mosque.table.dated, *this_year}))).encode()
    attachment = Attachment("timetable.csv", sha256(content).hexdigest(), lambda: content)
    return Reply(words("mosque-exported", span=span_text(mosque.table, context)), attachment=attachment)


def remove_table(context: Context) -> Reply:
    keeping.own_mosque(context)
    mosques, words = context.admin_records().mosques, context.words
    number = mosques.take_out(context.chat, lambda mosque: replace(mosque, table=Timetable()), context.now)
    if number is None:
        return Reply(words("mosque-no-table"))
    text = words.lines(words("mosque-table-removed"), keeping.followers_line(context))
    return keeping.undoable(text, number, context)


def remove(request: RemoveMosque, context: Context) -> Reply:
    if context.profile.mosque and not context.profile.mosque.is_own and not context.tapped:
        return leave(context)
    mosque, words, count = keeping.own_mosque(context), context.words, keeping.followers(context)
    if request.confirmed not in (None, mosque.id):
        raise context.stale_button()
    if count and request.confirmed is None:
        yes = Button(words("mosque-remove"), RemoveMosque(mosque.id))
        question = words("mosque-remove-ask", name=title(mosque, context))
        text = words.lines(question, words("mosque-followers-told", count=count))
        return Reply(text, [[yes, Button(words("common-cancel"), LeaveAsItIs())]], Status.AMBIGUOUS)
    return _part_with(words("mosque-removed", name=title(mosque, context)), context)


def leave(context: Context) -> Reply:
    context.admin_records()
    mosque, words = context.profile.mosque, context.words
    if mosque is None or mosque.is_own:
        return Reply(words("mosque-not-following"))
    return _part_with(words("mosque-left", name=title(mosque, context)), context)


def undo(request: UndoRemoval, context: Context) -> Reply:
    words = context.words
    if not context.admin_records().mosques.undo(context.chat, request.number, context.now):
        raise RefusalError(words("mosque-cannot-undo"), toast=context.tapped)
    shown = show(context.reloaded())
    return replace(shown, text=words.lines(words("mosque-undone"), shown.text), in_place=True)


def _part_with(text: str, context: Context) -> Reply:
    number = context.admin_records().mosques.remove(context.chat.id, context.now)
    if number is None:
        raise context.stale_button()
    return keeping.undoable(context.words.lines(text, context.words("mosque-calculated")), number, context)
