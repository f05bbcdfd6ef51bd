"""A tree as a short string: the data behind a button, what a chat remembers, and a stored reminder's schedule.

A node is its tag, then its fields in order between brackets, with defaults left empty: `~+(t,3)`. The fields' type
annotations say how each is written, so a new node needs no code here.
"""

import math
import pkgutil
import re
from collections.abc import Callable, Mapping
from dataclasses import MISSING, fields
from datetime import date, datetime, time
from enum import Enum
from functools import cache
from importlib import import_module
from types import NoneType, UnionType
from typing import Any, TypeVar, get_args, get_origin, get_type_hints
from urllib.parse import unquote

import bot.meaning
from bot.meaning import released
from bot.meaning.chat import ForChannel
from bot.meaning.node import Node, Request
from bot.meaning.places import read_place, write_place
from engine.places import Place

BUTTON_BYTES = 64

N = TypeVar("N", bound=Node)

_MARK = "~"  # no button of the first release starts with it
_CHANNEL = re.compile(r"@(-?[0-9a-f]{1,15}):([^@].*)", re.DOTALL)  # its id, then any other request
_EMPTY = "%"  # an empty text, since nothing at all stands for a default
_ESCAPES = {ord(mark): f"%{ord(mark):02X}" for mark in "%(),\n"}
_PUNCTUATION = re.compile(r"[(),]")


def _finite(text: str) -> float:
    if not math.isfinite(float(text)):
        raise ValueError(text)
    return float(text) if "." in text else int(text)


def _whole(text: str) -> int:
    if abs(int(text)) > 2**62:
        raise ValueError(text)
    return int(text)


_LEAVES: Mapping[type, tuple[Callable[[Any], str], Callable[[str], Any]]] = {
    bool: (lambda flag: str(int(flag)), lambda text: bool("01".index(text))),
    int: (str, _whole),
    float: (str, _finite),
    str: (lambda text: text.translate(_ESCAPES) or _EMPTY, lambda text: "" if text == _EMPTY else unquote(text)),
    time: (lambda at: f"{at:%H%M}", lambda text: time(int(text[:2]), int(text[2:]))),
    date: (date.isoformat, date.fromisoformat),
    datetime: (datetime.isoformat, datetime.fromisoformat),
    Place: (lambda place: write_place(place).replace(",", "/"), lambda text: read_place(text.replace("/", ","))),
}


def _write(value: Any) -> str:
    if isinstance(value, Node):
        given = ((field, getattr(value, field.name)) for field in fields(value))  # type: ignore[arg-type]
        inside = ",".join("" if part == field.default else _write(part) for field, part in given).rstrip(",")
        return f"{value.tag}({inside})" if inside else value.tag
    if isinstance(value, tuple | frozenset):
        parts = list(map(_write, value))
        return f"({','.join(parts if isinstance(value, tuple) else sorted(parts))})"
    if isinstance(value, Enum):
        return _write(value.value)
    return "" if value is None else _LEAVES[type(value)][0](value)


def _items(bracketed: str) -> list[str]:
    """What stands between the outermost brackets, split at the commas that no inner bracket holds."""
    if not (bracketed.startswith("(") and bracketed.endswith(")")):
        raise ValueError(bracketed)
    inside, items, start, depth = bracketed[1:-1], [], 0, 0
    for mark in _PUNCTUATION.finditer(inside):
        depth += (mark[0] == "(") - (mark[0] == ")")
        if mark[0] == "," and depth == 0:
            items.append(inside[start : mark.start()])
            start = mark.end()
    return [*items, inside[start:]] if inside else []


@cache
def _nodes() -> Mapping[str, type[Node]]:
    for module in pkgutil.iter_modules(bot.meaning.__path__, "bot.meaning."):
        import_module(module.name)
    return Node.BY_TAG


@cache
def _layout(kind: type) -> list[tuple[str, Any, Any]]:
    hints = get_type_hints(kind)
    return [(field.name, hints[field.name], field.default) for field in fields(kind)]


def _read_node(text: str, allowed: Any) -> Node:
    tag, bracket, rest = text.partition("(")
    kind: Any = _nodes()[tag]
    items, layout = _items(bracket + rest) if bracket else [], _layout(kind)
    if not issubclass(kind, allowed) or len(items) > len(layout):
        raise ValueError(text)
    items += [""] * (len(layout) - len(items))
    pairs = zip(layout, items, strict=True)
    node: Node = kind(**{name: _read(item, hint) for (name, hint, usual), item in pairs if item or usual is MISSING})
    return node


def _read(text: str, hint: Any) -> Any:
    if isinstance(hint, UnionType):
        options = tuple(option for option in get_args(hint) if option is not NoneType)
        if not text and NoneType in get_args(hint):
            return None
        return _read(text, options[0]) if len(options) == 1 else _read_node(text, options)
    if (collection := get_origin(hint)) in (tuple, frozenset):
        return collection(_read(item, get_args(hint)[0]) for item in _items(text))
    if issubclass(hint, Node):
        return _read_node(text, hint)
    if issubclass(hint, Enum):
        return hint(int(text) if issubclass(hint, int) else unquote(text))
    return _LEAVES[hint][1](text)


def write_tree(node: Node) -> str:
    return _MARK + _write(node)


def read_tree(text: str, kind: type[N]) -> N | None:
    """None for anything that `write_tree` could not have written of a `kind`."""
    try:
        node = _read_node(text[1:], kind) if text.startswith(_MARK) else None
    except (ValueError, LookupError, OverflowError, RecursionError):
        return None
    return node if isinstance(node, kind) else None


def encode(request: Request) -> str:
    if isinstance(request, ForChannel):
        return f"@{request.chat_id:x}:{encode(request.request)}"
    return write_tree(request)


def decode(data: str) -> Request | None:
    """A button or a memory of this release or of any earlier one."""
    if marked := _CHANNEL.fullmatch(data):
        request = decode(marked[2])
        return None if request is None or isinstance(request, ForChannel) else ForChannel(int(marked[1], 16), request)
    return read_tree(data, Request) if data.startswith(_MARK) else released.decode(data)


def fits_button(request: Request) -> bool:
    return len(encode(request).encode(errors="replace")) <= BUTTON_BYTES
