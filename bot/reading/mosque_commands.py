"""`/mosque` and its forms, a mosque's link, and pasted rows."""

import re
from collections.abc import Mapping
from dataclasses import replace

from bot.meaning import mosque as asked
from bot.meaning.questions import WhichDay
from bot.meaning.released import upgraded
from bot.model import Document, Intent, Memory, Request
from bot.reading.situation import Situation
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
_NAMING = {fold(word) for word in ("name", "نام", "اسم", "الاسم")}


def read_mosque_message(text: str, situation: Situation) -> Request | None:
    """None for anything else, and for a `/mosque` whose words the grammar must read."""
    if link := _LINK.search(text.strip()):
        return asked.Follow(link[1])
    if command := _COMMAND.match(text):
        word, *rest = text[command.end() :].split(maxsplit=1) or [""]
        if fold(word) in _NAMING:
            return asked.NameMosque(*rest)
        if not word:
            return None
        return asked.Follow(word) if re.fullmatch(_TOKEN, word) else _FORMS.get(fold(" ".join([word, *rest])))
    memory = situation.memory
    if isinstance(memory.request, asked.NameMosque) and memory.awaiting and not text.lstrip().startswith("/"):
        return asked.NameMosque(text)
    return None


def as_answer(request: Request, text: str, memory: Memory) -> Request:
    """A place or a date that the mosque's dialogue was waiting for is its answer, and no request of its own."""
    if not memory.awaiting or text.lstrip().startswith("/"):
        return request
    match memory.request, upgraded(request):
        case asked.PlaceMosque() as waiting, Request(intent=Intent.LOCATION) as given if place := getattr(
            given, "place", None
        ):
            return replace(waiting, place=place)
        case asked.ReadSheet(int(draft)), WhichDay(when) if memory.awaiting == "date":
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
    return Document(len(content), lambda: content) if looks_like_timetable(rows) else None
