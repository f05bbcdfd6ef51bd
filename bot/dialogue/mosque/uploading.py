"""A timetable file, from its arrival to the tap that saves it. Until then it is a draft, and is read anew each time."""

from dataclasses import replace
from datetime import date

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.mosque import keeping
from bot.dialogue.mosque.preview import Preview
from bot.dialogue.mosque.sheet_words import fault_text, span_text
from bot.dialogue.mosque.standing import next_steps
from bot.dialogue.unclear import ask_place
from bot.meaning.mosque import DateSheet, DropSheet, ReadSheet, UseSheet
from bot.model import Button, Document, Memory, Reply, Status
from bot.model.mosque import Mosque
from bot.sheets import MAX_BYTES, MAX_ROWS, Fault, SheetError, kept, read_sheets
from bot.sheets.timetable import Hints, Question, QuestionError, read_timetable
from engine.days import date_of, jdn_of
from engine.prayer import PRAYER_DAYS


def read(request: ReadSheet, context: Context) -> Reply:
    if request.draft is not None:
        return _preview(request.draft, context, request.first_day).reply()
    mosques = context.admin_records().mosques
    if context.document is None:
        return Reply(context.words("mosque-send-file"), memory=Memory(request, "file"))
    # The slow work comes before the first write, which takes the database's lock.
    try:
        content = _fetched(context.document, context)
        sheets = read_sheets(content)
        if context.almanac.place is None:
            return ask_place(ReadSheet(mosques.keep_draft(context.chat.id, content, context.now)), context)
        table = read_timetable(sheets, _hints(context))
    except QuestionError as error:
        raise _question(error, mosques.keep_draft(context.chat.id, content, context.now), context) from None
    except SheetError as error:
        raise _refused(error, context) from None
    draft = mosques.keep_draft(context.chat.id, content, context.now)
    return Preview(table, draft, None, keeping.mosque_here(context), context).reply()


def dated(request: DateSheet, context: Context) -> Reply:
    named = context.resolve(request.when)
    if named.jdn not in PRAYER_DAYS:
        raise RefusalError(context.words("timetable-out-of-range"))
    first_day = date_of(named.jdn)
    if named.month is None and named.calendar == "gregorian":
        first_day = _preview(request.draft, context, year=named.year).read.days[0].date
    return _preview(request.draft, context, first_day).reply()


def use(request: UseSheet, context: Context) -> Reply:
    """What is saved is what was shown: if the place or the method has changed since, it is shown again."""
    preview, words = _preview(request.draft, context, request.first_day), context.words
    if preview.mark != request.mark:
        return preview.reply()
    trusted = preview.later_sehri if request.trust_sehri else {}

    def with_table(mosque: Mosque) -> Mosque:
        new = kept.kept_table(preview.read, mosque.edition, trusted)
        return replace(mosque, table=kept.merged(mosque.table, new))

    saved = keeping.change(context, preview.mosque, with_table)
    context.admin_records().mosques.drop_draft(context.chat.id, request.draft)
    gap_min = max(preview.later_sehri.values(), default=0)
    sehri = words("sheet-sehri-trusted" if trusted else "sheet-sehri-safe", gap=words("mosque-minutes", count=gap_min))
    text = words.lines(
        words("sheet-saved", span=span_text(preview.table, context)),
        sehri if gap_min else None,
        keeping.followers_line(saved),
    )
    return Reply(text, next_steps(saved), memory=Memory())


def drop(request: DropSheet, context: Context) -> Reply:
    context.admin_records().mosques.drop_draft(context.chat.id, request.draft)
    return Reply(context.words("mosque-as-it-was"), memory=Memory())


def _fetched(document: Document, context: Context) -> bytes:
    """Its kind and size, and whether the chat can take it, are checked before anything is downloaded."""
    if document.is_picture or document.is_pdf:
        raise SheetError(Fault.PDF if document.is_pdf else Fault.PICTURE)
    if document.size > MAX_BYTES:
        raise SheetError(Fault.TOO_LARGE)
    if context.profile.mosque:
        keeping.mosque_here(context)
    try:
        return document.fetch()
    except OSError:
        raise RefusalError(context.words("sheet-not-fetched"), Status.ERROR) from None


def _hints(context: Context, first_day: date | None = None, year: int | None = None) -> Hints:
    place = keeping.mosque_here(context).place
    return Hints(place, date_of(context.today), year, first_day, context.almanac.hijri, context.profile.prayer)


def _preview(draft: int, context: Context, first_day: date | None = None, year: int | None = None) -> Preview:
    mosques = context.admin_records().mosques
    if first_day and not PRAYER_DAYS.start <= jdn_of(first_day) < PRAYER_DAYS.stop - MAX_ROWS:
        raise RefusalError(context.words("timetable-out-of-range"))
    if (content := mosques.draft(context.chat.id, draft, context.now)) is None:
        raise RefusalError(context.words("sheet-gone"), toast=context.tapped)
    mosque, hints = keeping.mosque_here(context), _hints(context, first_day, year)
    try:
        return Preview(read_timetable(read_sheets(content), hints), draft, first_day, mosque, context)
    except QuestionError as error:
        raise _question(error, draft, context) from None
    except SheetError as error:
        if first_day is None and year is None:
            mosques.drop_draft(context.chat.id, draft)
            raise _refused(error, context) from None
        # The answer may be what is wrong, so another is taken.
        text = context.words.lines(fault_text(error, context), context.words("sheet-type-first-day"))
        raise keeping.refusal(text, [], Status.INVALID, Memory(ReadSheet(draft), "date")) from None


def _refused(error: SheetError, context: Context) -> RefusalError:
    mosque, words = context.profile.mosque, context.words
    stays = words("sheet-old-stays") if mosque and mosque.table else None
    return RefusalError(words.lines(fault_text(error, context), stays))


def _question(error: QuestionError, draft: int, context: Context) -> RefusalError:
    words = context.words

    def label(day: date) -> str:
        if error.question is Question.MONTH:
            return words.month_year("gregorian", day.year, day.month)
        return words.digits(day.year) if error.question is Question.YEAR else words.day(jdn_of(day))

    buttons = [Button(label(day), ReadSheet(draft, day)) for day in error.options]
    return keeping.refusal(
        words.lines(words(f"sheet-ask-{error.question}"), words("sheet-type-first-day")),
        [*buttons, Button(words("common-cancel"), DropSheet(draft))],
        Status.AMBIGUOUS,
        Memory(ReadSheet(draft), "date"),
    )
