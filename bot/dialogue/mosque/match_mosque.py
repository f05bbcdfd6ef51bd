"""Settings that reproduce the times on a mosque's board: shown first, and saved on a tap (the topic "save")."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import time

from bot.dialogue.answers.prayer_times import Sheet, covered_day, estimate_notes, footer, precaution_note
from bot.dialogue.context import Context, RefusalError
from bot.dialogue.dates import resolve
from bot.dialogue.wording.civil_day import civil_day
from bot.model import Button, FlatRequest, Intent, Memory, Reply, Status, When
from engine.prayer import PRAYERS, BoardError, match_board

_NAMES = ("sehri_end", *PRAYERS, "iftar")
_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzAB"  # two of them count the minutes of a day
_ABSENT = "--"


def answer(request: FlatRequest, context: Context) -> Reply:
    words, saving = context.words, request.topic == "save"
    if not request.args and not saving:
        return Reply(words("mosque-how"))
    board = _unpacked(request.args, context) if saving else _typed(request.args, context)
    almanac, place = context.almanac, context.place
    stored = replace(place, lat=round(place.lat, 2), lon=round(place.lon, 2))  # which can move a time by a minute
    jdn = covered_day(resolve(request.when, context).jdn, context)
    try:
        found = match_board(
            stored, jdn, board, almanac.profile.prayer, ramadan_night=lambda: almanac.in_ramadan(jdn + 1)
        )
    except BoardError as error:
        return _refusal(error, Sheet(words, jdn, almanac.prayers(jdn)), context)

    sheet, moves = Sheet(words, jdn, found.day), place != context.profile.place
    settles_asr = "asr" in board and "other_asr" in sheet.listed()
    choices = replace(found.choices, asr=found.day.asr) if settles_asr else found.choices
    shown = [name for name in _NAMES if name in PRAYERS or name in board or name == "sehri_end"]
    body = [
        civil_day(context.almanac, words, jdn),
        *sheet.rows(shown),
        "",
        words("mosque-later-sehri", count=found.sehri_later_min) if found.sehri_later_min else None,
        *estimate_notes(words, found.day),
        precaution_note(words, found.day),
        footer(words, found.day),
    ]
    times = Button(words("common-times"), FlatRequest(Intent.PRAYER_TIMES))
    if saving:
        context.save(replace(context.profile, place=place, prayer=choices))
        return Reply(words.lines(words("mosque-saved"), *body), [[times]], in_place=True, memory=Memory())
    if not moves and not settles_asr and found.day.times == almanac.prayers(jdn).times:
        return Reply(words.lines(words("mosque-same"), *body), [[times]])
    save = FlatRequest(Intent.MATCH_MOSQUE, When.on(jdn), place=request.place, topic="save", args=(_packed(board),))
    moving = words("mosque-moves", city=words.city(place)) if moves else None
    return Reply(words.lines(words("mosque-found"), *body, moving), [[Button(words("mosque-save"), save)]])


def _typed(args: Iterable[str], context: Context) -> dict[str, time]:
    """From the reader's "fajr=5:40"."""
    board: dict[str, time] = {}
    for arg in args:
        name, _, clock = arg.partition("=")
        name, (hour, _, minute) = "sehri_end" if name == "sehri" else name, clock.partition(":")
        try:
            at = time(int(hour), int(minute))
        except (ValueError, OverflowError):
            raise RefusalError(context.words("common-bad_time")) from None
        if name not in _NAMES or board.setdefault(name, at) != at:
            raise RefusalError(context.words("mosque-how"))
    return board


def _packed(board: Mapping[str, time]) -> str:
    """Short enough for a button. It carries the board and not the settings, so a tap passes every check again."""

    def pack(at: time) -> str:
        return "".join(_DIGITS[digit] for digit in divmod(60 * at.hour + at.minute, len(_DIGITS)))

    return "".join(pack(board[name]) if name in board else _ABSENT for name in _NAMES)


def _unpacked(args: Iterable[str], context: Context) -> dict[str, time]:
    packed, board = "".join(args), {}
    try:
        for name, high, low in zip(_NAMES, packed[::2], packed[1::2], strict=True):
            if high + low != _ABSENT:
                hour, minute = divmod(_DIGITS.index(high) * len(_DIGITS) + _DIGITS.index(low), 60)
                board[name] = time(hour, minute)
    except ValueError:
        raise context.stale_button() from None
    if not board:
        raise context.stale_button()
    return board


def _refusal(error: BoardError, present: Sheet, context: Context) -> Reply:
    words = present.words
    hangs_on_rule = not present.day.estimated.isdisjoint(error.names)
    text = words.lines(
        words(f"mosque-{error.refusal}", names=words.join(map(present.label, error.names))),
        words("mosque-short-nights") if hangs_on_rule else None,
        words("mosque-unchanged", date=civil_day(context.almanac, words, present.jdn)),
        *present.rows(error.names),
        "",
        footer(words, present.day),
    )
    rule = Button(words("settings-high_latitude"), FlatRequest(Intent.SETTINGS, topic="high_latitude"))
    return Reply(text, [[rule]] if hangs_on_rule else [], status=Status.INVALID)
