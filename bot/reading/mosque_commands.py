"""`/mosque` and its forms, a mosque's link, and pasted rows."""

import re
from collections.abc import Mapping
from dataclasses import replace

from bot.meaning import mosque as asked
from bot.meaning.questions import WhichDay
from bot.meaning.reminders import Undo
from bot.meaning.settings import SetPlace
from bot.meaning.unclear import Problem, UnknownPlace, Unreadable, Which
from bot.model import Document, Memory, Request
from bot.reading.commands import read_command
from bot.reading.situation import Situation
from bot.reading.words import Tag, sentence_of
from engine.places import fold

_TOKEN = r"(m[A-Za-z0-9_-]{20})"
_LINK = re.compile(rf"(?:^/start(?:@\w+)?\s+|t\.me/\w+/?\?start(?:group)?=){_TOKEN}(?![\w-])")
_COMMAND = re.compile(r"\s*/mosque(?:@\w+)?(?!\w)", re.IGNORECASE)
_FORMS: Mapping[str, Request] = {
    fold(words): request
    for spellings, request in (
        ("link|share|لنک|رابط|الرابط|لینک", asked.ShareMosque()),
        ("link new|new link|link replace|replace link", asked.ReplaceLink()),
        ("export|تصدير", asked.ExportTable()),
        ("remove|delete|حذف", asked.RemoveMosque()),
        ("remove timetable|remove table|delete timetable|delete table", asked.RemoveTable()),
        ("remove jamaats|remove jamaat|delete jamaats|delete jamaat", asked.RemoveJamaat()),
        ("leave|unfollow", asked.LeaveMosque()),
        ("follow", asked.Follow()),
        ("place|location", asked.PlaceMosque()),
    )
    for words in spellings.split("|")
}
_BOARD_LINES = 12
_NAMING = {fold(word) for word in ("name", "نام", "اسم", "الاسم")}


def read_mosque_message(text: str, situation: Situation) -> Request | None:
    """None for anything else."""
    if link := _LINK.search(text.strip()):
        return asked.Follow(link[1])
    if command := _COMMAND.match(text):
        word, *rest = text[command.end() :].split(maxsplit=1) or [""]
        if fold(word) in _NAMING:
            return asked.NameMosque(*rest)
        if rest and _FORMS.get(fold(word)) == asked.PlaceMosque():
            return _given_to(asked.PlaceMosque(), read_command(f"/location {rest[0]}", situation))
        if re.fullmatch(_TOKEN, word):
            return asked.Follow(word)
        request = _FORMS.get(fold(" ".join([word, *rest]))) or read_command(text.lstrip(), situation)
        is_unread = isinstance(request, Unreadable) and request.problem is Problem.UNREADABLE_DATE
        return asked.ShowMosque(is_unread=True) if is_unread else request
    memory = situation.memory
    if isinstance(memory.request, asked.NameMosque) and memory.awaiting and not text.lstrip().startswith("/"):
        return asked.NameMosque(text)
    return None


def as_answer(request: Request, text: str, memory: Memory) -> Request:
    """A place or a date that the mosque's dialogue waited for is its answer, and "undo" is of its last change."""
    if request == Undo() and isinstance(memory.request, asked.UndoRemoval):
        return memory.request
    is_awaited = memory.awaiting and memory.request and not text.lstrip().startswith("/")
    return _given_to(memory.request, request) if is_awaited else request


def _given_to(waiting: Request | None, request: Request) -> Request:
    match waiting, request:
        case _, Which(readings):
            return Which(tuple(_given_to(waiting, reading) for reading in readings))
        case asked.PlaceMosque(), UnknownPlace(name, SetPlace(), near):
            return UnknownPlace(name, waiting, tuple(_given_to(waiting, reading) for reading in near))
        case asked.PlaceMosque(), SetPlace(place):
            return replace(waiting, place=place)
        case asked.ReadSheet(int(draft)), WhichDay(when=when):
            return asked.DateSheet(draft, when)
    return request


def takes_document(document: Document, caption: str, memory: Memory, *, is_private: bool) -> bool:
    """In private a file needs no caption, but a photo's is read for what it says."""
    if is_mosque_command(caption) or (isinstance(memory.request, asked.ReadSheet) and memory.awaiting == "file"):
        return True
    return is_private and not (caption.startswith("/") or (caption and document.is_picture))


def is_mosque_command(text: str) -> bool:
    return bool(_COMMAND.match(text))


def pasted_rows(text: str) -> Document | None:
    """Rows of a timetable in a message, as the file that they would make."""
    if "\n" not in text or (text.lstrip().startswith("/") and not is_mosque_command(text)):
        return None
    from bot.sheets.timetable import looks_like_timetable  # here, so that a question does not pay for the reader

    rows = _COMMAND.sub("", text, count=1).lstrip(" \n")
    content = rows.encode("utf-8-sig", errors="replace")
    return Document(len(content), lambda: content) if looks_like_timetable(rows) and not _is_one_day(rows) else None


def _is_one_day(rows: str) -> bool:
    """A board has a line for each prayer, with its start and its jamaat, where a timetable has one for each day."""
    lines = [sentence_of(line, "en") for line in rows.splitlines()[:_BOARD_LINES] if ":" in line or "." in line]
    return 2 * sum(len(line.find(Tag.PRAYER)) == 1 for line in lines) > len(lines)
