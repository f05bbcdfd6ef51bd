"""Looking through a tree, and changing parts of it."""

from collections.abc import Callable, Iterator
from dataclasses import fields, replace
from typing import Any, TypeVar

from bot.meaning.node import Node

N = TypeVar("N", bound=Node)


def _fields(node: Node) -> Iterator[tuple[str, Any]]:
    return ((field.name, getattr(node, field.name)) for field in fields(node))  # type: ignore[arg-type]


def walk(node: Node) -> Iterator[Node]:
    """Each node before its parts."""
    yield node
    for value in vars(node).values():
        for part in value if isinstance(value, tuple) else (value,):
            if isinstance(part, Node):
                yield from walk(part)


def first(kind: type[N], node: Node | None) -> N | None:
    return None if node is None else next((part for part in walk(node) if isinstance(part, kind)), None)


def rewritten(node: N, change: Callable[[Node], Node | None]) -> N:
    """With each outermost node for which `change` has a replacement replaced."""

    def visit(value: Any) -> Any:
        if isinstance(value, tuple):
            return tuple(map(visit, value))
        if not isinstance(value, Node):
            return value
        if (new := change(value)) is not None:
            return new
        parts = {name: visited for name, part in _fields(value) if (visited := visit(part)) != part}
        return replace(value, **parts) if parts else value  # type: ignore[type-var]

    result: N = visit(node)
    return result
