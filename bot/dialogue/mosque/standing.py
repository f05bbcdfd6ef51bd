"""`/mosque`: how the chat's mosque stands, and what can be done with it."""

from bot.dialogue.context import Context
from bot.dialogue.mosque import keeping
from bot.dialogue.mosque.jamaats import WARNING_MIN, standing_rules
from bot.dialogue.mosque.rule_words import rule_lines
from bot.dialogue.mosque.sheet_words import span_text
from bot.dialogue.wording.mosque import mosque_name
from bot.meaning import mosque as asked
from bot.meaning.jamaat import FIVE_JAMAATS
from bot.meaning.moments import Jamaat, Offset
from bot.meaning.months import Announcements
from bot.meaning.questions import DayTimes
from bot.meaning.reminders import ALL_PRAYERS, DAILY_TIMES, SEHRI_AND_IFTAR, Remind
from bot.meaning.subjects import Timetable
from bot.model import Button, Memory, Reply, Request
from bot.model.almanac import RAMADAN
from bot.model.mosque import Congregation, Mosque


def show(context: Context) -> Reply:
    mosque, words = context.profile.mosque, context.words
    # For a channel, what its admin sends next is for the channel's mosque.
    memory = Memory(asked.ShowMosque(), "mosque") if context.from_private else None
    if mosque is None:
        return Reply(words("mosque-how"), memory=memory)
    here, count = context.profile.place, keeping.followers(context)
    text = words.lines(
        title(mosque, context) if mosque.is_own else words("mosque-following", name=title(mosque, context)),
        words("mosque-table", span=span_text(mosque.table, context)) if mosque.table else words("mosque-no-table"),
        *rule_lines(standing_rules(context), context),
        words("mosque-followers", count=count) if mosque.is_own and mosque.token else None,
        None
        if here is None or mosque.serves(here)
        else words("mosque-elsewhere", there=words.city(mosque.place), here=words.city(here)),
        words("mosque-how-to-change") if mosque.is_own else None,
    )
    if not mosque.is_own:
        return Reply(
            text, [*reminder_buttons(context), _row(context, {"mosque-leave": asked.LeaveMosque()})], memory=memory
        )
    rows: list[dict[str, Request]] = [
        {"common-times": DayTimes(), "timetable-button": Timetable()},
        {"mosque-link": asked.ShareMosque(), "mosque-name": asked.NameMosque(), "mosque-place": asked.PlaceMosque()},
        {"mosque-export": asked.ExportTable(), "mosque-remove-table": asked.RemoveTable()} if mosque.table else {},
        {"jamaat-remove-all": asked.RemoveJamaat()} if mosque.rules else {},
        {"mosque-remove": asked.RemoveMosque()},
    ]
    return Reply(text, [_row(context, row) for row in rows if row], memory=memory)


def title(mosque: Mosque, context: Context) -> str:
    words = context.words
    name = mosque_name(words, mosque)
    return words.commas([name, words.city(mosque.place)]) if mosque.name else name


def next_steps(context: Context) -> list[list[Button]]:
    """For a keeper who has just saved a timetable."""
    sharing: dict[str, Request] = {"mosque-link": asked.ShareMosque(), "timetable-button": Timetable()}
    return [_row(context, sharing), *reminder_buttons(context)]


def reminder_buttons(context: Context) -> list[list[Button]]:
    almanac, today = context.almanac, context.today
    dated = almanac.mosque.table.dated if almanac.mosque else {}
    first = min((jdn for jdn in dated if jdn >= today), default=today)  # a sheet is sent ahead of its month
    held = {jamaat.congregation for jdn in range(first, first + 7) for jamaat in almanac.jamaats(jdn)}
    known = [which for which in FIVE_JAMAATS if which in held] or list(held & {Congregation.JUMUAH})
    before = Remind(tuple(Offset(Jamaat(which), -WARNING_MIN) for which in known))
    fasting = almanac.hijri.covers(today) and almanac.hijri.from_jdn(today).month in (RAMADAN - 1, RAMADAN)
    rows: list[dict[str, Request]] = [
        {"common-times": DayTimes()},
        {"mosque-remind-jamaats": before} if known else {},
        {"mosque-remind-fast": SEHRI_AND_IFTAR} if fasting else {},
        {"mosque-remind-prayers": ALL_PRAYERS, "mosque-remind-daily": DAILY_TIMES},
        {"mosque-remind-months": Announcements(on=True)},
    ]
    return [_row(context, row) for row in rows if row]


def _row(context: Context, row: dict[str, Request]) -> list[Button]:
    return [Button(context.words(key), request) for key, request in row.items()]
