"""Recording when a month began.

The topics are "sighted" and "not_sighted", of the evening in `when` or else the latest; "first_day"; "choose", which
offers the possible first days; and "undo". A date written out in full is the first day itself. With an authority in
`args` it is an operator's word for every chat of that authority; without, an admin's for this chat alone.
"""

from dataclasses import replace
from datetime import timedelta

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.dates import resolve
from bot.dialogue.notices.months import announcement
from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.hijri_notes import basis_label
from bot.model import Button, ChatKind, FlatRequest, Intent, Kind, Records, Reply, Sighting, Status, When, Word
from bot.model.almanac import HIJRI
from bot.schedule.moments import crescent_exists, maghrib
from bot.schedule.months import evening_of_29th
from engine.months import ImpossibleMonthError, MonthStart, check_starts, is_authority

_DAYS_TO_FIRST = {Word.SIGHTED: 1, Word.NOT_SIGHTED: 2, Word.FIRST_DAY: 0}
_WATCH_BUTTON_DAYS = 3
_OPEN_DAYS = 33  # how long after its first day a month can still be recorded or undone from a chat
_LAST_DAYS_FROM = 27
_AFTERNOON = timedelta(hours=6)


def answer(request: FlatRequest, context: Context) -> Reply:
    context, records = _authorised(request, context)
    if request.topic == "undo":
        return _undo(request, context, records)
    if request.topic == "choose":
        return _choose(request, context)
    if request.topic not in ("sighted", "not_sighted", "first_day"):
        raise context.stale_button()
    word = Word.FIRST_DAY if request.when and request.when.month else Word(request.topic)
    day = resolve(request.when, context).jdn if request.when else _latest_evening(context)
    first_day = day + _DAYS_TO_FIRST[word]
    age_days = context.today - day
    if context.tapped and word is not Word.FIRST_DAY and not -1 <= age_days <= _WATCH_BUTTON_DAYS:
        raise context.stale_button()
    if not -_WATCH_BUTTON_DAYS <= age_days <= _OPEN_DAYS or not _is_clear(word, day, request, context):
        return _choose(request, context, context.words("sighting-not-the-29th"))
    if word is Word.SIGHTED and not crescent_exists(context.almanac, day):
        return _choose(request, context, context.words("sighting-no-crescent"))
    start = _start_on(first_day, context)
    if why := _objection(start, request, context):
        return _choose(request, context, why)
    owner = None if request.args else context.chat.id
    records.record([Sighting(context.almanac.authority, *start, word, context.now, owner)])
    return _recorded(start, request, replace(context, almanac=replace(context.almanac)), records)


def _authorised(request: FlatRequest, context: Context) -> tuple[Context, Records]:
    words = context.words
    if not request.args:
        records = context.admin_records()
    elif context.person.is_operator and context.records:
        records, authority = context.records, request.args[0].upper()
        if not is_authority(authority):
            raise RefusalError(words("sighting-no-such-authority"))
        context = replace(context, almanac=context.almanac.of_authority(authority))
    else:
        raise RefusalError(words("sighting-operators-only"), Status.ERROR, toast=context.tapped)
    if not context.almanac.hijri.by_sighting:
        why = words("sighting-calculated", authority=words.authority(context.almanac.authority))
        raise RefusalError(words.lines(why, _operator_hint(request, context)))
    return replace(context, almanac=context.almanac.sited()), records


def _operator_hint(request: FlatRequest, context: Context) -> str | None:
    return context.words("sighting-add-authority") if context.person.is_operator and not request.args else None


def _latest_evening(context: Context) -> int:
    """Tonight after Maghrib; and on the afternoon of the 29th, when word may come from further east."""
    is_29th = context.almanac.hijri.from_jdn(context.today).day == 29
    from_when = maghrib(context.almanac, context.today) - (_AFTERNOON if is_29th else timedelta())
    return context.today if context.now >= from_when else context.today - 1


def _is_clear(word: Word, evening: int, request: FlatRequest, context: Context) -> bool:
    """A bare command is taken at its word on the 29th, and "sighted" also an evening either side."""
    if request.when:
        return True
    year, month, _ = _start_on(evening, context)
    return abs(evening - evening_of_29th(context.almanac, year, month)) <= (word is Word.SIGHTED)


def _start_on(first_day: int, context: Context) -> MonthStart:
    """Of the month whose reckoned start is nearest."""
    year, month, _ = context.almanac.hijri.from_jdn(first_day + 14)
    return MonthStart(year, month, first_day)


def _own_words(request: FlatRequest, context: Context) -> list[Sighting]:
    """Those that stand, of the operator or of this chat, whichever is speaking."""
    is_operator = bool(request.args)
    return [s for s in context.almanac.sightings if (s.chat_id is None) == is_operator and s.word is not Word.WITHDRAWN]


def _objection(start: MonthStart, request: FlatRequest, context: Context) -> str | None:
    words = context.words
    others = [MonthStart(s.year, s.month, s.first_day) for s in _own_words(request, context)]
    try:
        check_starts(context.almanac.authority, [*(other for other in others if other[:2] != start[:2]), start])
    except ImpossibleMonthError as error:
        if error.other is None:
            return words("sighting-far-from-moon", day=civil_day(context.almanac, words, start.jdn))
        other = words.month_year(HIJRI, error.other.year, error.other.month)
        return words(
            "sighting-clash",
            day=civil_day(context.almanac, words, start.jdn),
            month=other,
            other_day=civil_day(context.almanac, words, error.other.jdn),
        )
    return None


def _choose(request: FlatRequest, context: Context, why: str | None = None) -> Reply:
    words, hijri = context.words, context.almanac.hijri
    year, month, day = hijri.from_jdn(context.today)
    year, month = hijri.add_months(year, month, day >= _LAST_DAYS_FROM)
    reckoned = hijri.to_jdn(year, month, 1)
    starts = [MonthStart(year, month, jdn) for jdn in range(reckoned - 2, min(reckoned + 3, context.today + 3))]
    buttons = [
        [
            Button(
                civil_day(context.almanac, words, start.jdn),
                FlatRequest(Intent.SIGHTING, When.on(start.jdn), topic="first_day", args=request.args),
            )
        ]
        for start in starts
        if not _objection(start, request, context)
    ]
    text = words.lines(why, words("sighting-which-day", month=words.month_year(HIJRI, year, month)))
    return Reply(text, buttons, Status.AMBIGUOUS)


def _recorded(start: MonthStart, request: FlatRequest, context: Context, records: Records) -> Reply:
    words, almanac = context.words, context.almanac
    undo = [
        [
            Button(
                words("sighting-undo"),
                FlatRequest(Intent.SIGHTING, When.on(start.jdn), topic="undo", args=request.args),
            )
        ]
    ]
    month, day = words.month_year(HIJRI, start.year, start.month), civil_day(context.almanac, words, start.jdn)
    if request.args:
        return Reply(
            words("sighting-for-all", month=month, day=day, authority=words.authority(almanac.authority)), undo
        )
    if _is_subscribed(context, records):
        # A channel's subscribers need the announcement, not the receipt. Its admin undoes from the channel's menu.
        in_public = context.chat.kind is ChatKind.CHANNEL and not context.from_private
        return Reply(words("sighting-for-chat", month=month, day=day), undo, toast=in_public)
    # No subscription will post the announcement, so the reply is the announcement.
    return replace(announcement(almanac, words, start.year, start.month, context.chat.kind, context.now), buttons=undo)


def _undo(request: FlatRequest, context: Context, records: Records) -> Reply:
    words = context.words
    named_day = resolve(request.when, context).jdn if request.when else None
    candidates = [
        word
        for word in _own_words(request, context)
        if named_day in (None, word.first_day) and context.today - word.first_day <= _OPEN_DAYS
    ]
    if not candidates:
        raise RefusalError(
            words.lines(words("sighting-nothing-to-undo"), _operator_hint(request, context)), toast=context.tapped
        )
    latest = max(candidates, key=lambda word: word.recorded_at)
    records.record([replace(latest, word=Word.WITHDRAWN, recorded_at=context.now)])
    choose = Button(words("announce-set-first-day"), FlatRequest(Intent.SIGHTING, topic="choose", args=request.args))
    almanac, month = replace(context.almanac), words.month_year(HIJRI, latest.year, latest.month)
    day = civil_day(almanac, words, almanac.hijri.to_jdn(latest.year, latest.month, 1))
    text = words.lines(
        words("sighting-undone", month=month),
        words("sighting-now", day=day, basis=basis_label(almanac, words, latest.year, latest.month)),
        words("sighting-correction-follows") if request.args or _is_subscribed(context, records) else None,
    )
    return Reply(text, [[choose]])


def _is_subscribed(context: Context, records: Records) -> bool:
    return any(held.kind is Kind.HIJRI_MONTH for held in records.subscriptions(context.chat.id).values())
