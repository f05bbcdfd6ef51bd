"""Settings that reproduce the times on a mosque's board: shown first, and saved on a tap."""

from dataclasses import replace

from bot.dialogue.answers.prayer_times import Sheet, covered_day, estimate_notes, footer, precaution_note
from bot.dialogue.context import Context, RefusalError
from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.mosque import settings_note
from bot.meaning.jamaat import FIVE_JAMAATS, Congregation
from bot.meaning.mosque import BOARD_SIGNS, JamaatTime, MatchBoard, SetJamaats
from bot.meaning.questions import DayTimes, Where
from bot.meaning.settings import Setting, SettingsMenu
from bot.meaning.when import On
from bot.model import Button, Memory, Reply, Status
from engine.prayer import PRAYERS, BoardError, match_board

_NAMES = tuple(sign.key for sign in BOARD_SIGNS)


def answer(request: MatchBoard, context: Context) -> Reply:
    """The button carries the board and not the settings, so a tap passes every check again."""
    words, board = context.words, {given.sign.key: given.at for given in request.times}
    if len(board) < len(set(request.times)):
        raise RefusalError(words("mosque-board-how"))
    note, context = settings_note(context), context.visiting(Where(request.place))
    almanac, place = context.almanac.calculated(), context.place
    stored = replace(place, lat=round(place.lat, 2), lon=round(place.lon, 2))  # which can move a time by a minute
    jdn = covered_day(context.resolve(request.day).jdn, context)
    try:
        found = match_board(
            stored, jdn, board, almanac.profile.prayer, ramadan_night=lambda: almanac.in_ramadan(jdn + 1)
        )
    except BoardError as error:
        return _refusal(error, Sheet(words, jdn, almanac.prayers(jdn)), request, context)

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
        note,
    ]
    times = Button(words("common-times"), DayTimes())
    if request.save:
        context.save(replace(context.profile, place=place, prayer=choices))
        return Reply(words.lines(words("mosque-saved"), *body), [[times]], in_place=True, memory=Memory())
    if not moves and not settles_asr and found.day.times == almanac.prayers(jdn).times:
        return Reply(words.lines(words("mosque-same"), *body), [[times]])
    save = replace(request, day=On(jdn), save=True)
    moving = words("mosque-moves", city=words.city(place)) if moves else None
    return Reply(words.lines(words("mosque-found"), *body, moving), [[Button(words("mosque-save"), save)]])


def _refusal(error: BoardError, present: Sheet, request: MatchBoard, context: Context) -> Reply:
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
    rule = Button(words("settings-high_latitude"), SettingsMenu(Setting.HIGH_LATITUDE))
    buttons = [[rule]] if hangs_on_rule else []
    times = tuple(JamaatTime(Congregation(t.sign), (t.at,)) for t in request.times if t.sign.value in FIVE_JAMAATS)
    if error.refusal == "too_far" and times and request.place is None:
        buttons.append([Button(words("jamaat-save-these"), SetJamaats(times))])
    return Reply(text, buttons, status=Status.INVALID)
