"""A working as it is read: the answer, the method, numbered steps, then its result beside the exact one."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, replace

from bot.dialogue.context import Context
from bot.locales import Words
from bot.meaning.subjects import Explain
from bot.model import Button, Reply
from engine.workings import Step
from engine.workings.steps import Day, Period, Quantity, Weekday

_DECIMAL = re.compile(r"\d+\.(\d+)")


@dataclass(frozen=True)
class Sheet:
    """`preface` comes before the steps, and `ending` after them."""

    heading: str
    steps: Sequence[Step]
    ending: Sequence[str | None]
    preface: Sequence[str | None] = ()


def sheet_reply(sheet: Sheet, method: str, others: Iterable[str], request: Explain, context: Context) -> Reply:
    """The `others` become buttons that ask `request` again by that method."""
    words = context.words
    text = words.lines(
        sheet.heading,
        words(f"explain-about-{method}"),
        *sheet.preface,
        "",
        *(line for number, step in enumerate(sheet.steps, 1) for line in _step_lines(words, number, step)),
        "",
        *sheet.ending,
    )
    asks = {other: replace(request, method=other) for other in others if other != method}
    buttons = [Button(words(f"explain-method-{other}"), ask) for other, ask in asks.items()]
    rows = [buttons[start : start + 2] for start in range(0, len(buttons), 2)]
    # One working replaces another, but never the answer that it explains.
    return Reply(text, rows, in_place=context.tapped and bool(request.method))


def beside(words: Words, by_hand: str, exact: str) -> list[str | None]:
    return [words("explain-by-hand", result=by_hand), words("explain-exact", result=exact)]


def _step_lines(words: Words, number: int, step: Step) -> list[str]:
    """An equation has a line to itself, where it can run left to right in any language."""
    label = words(f"explain-{step.key}", **{name: _worded(words, value) for name, value in step.values.items()})
    return [f"{words.digits(number)}. {label}", *(_equation(words, line) for line in step.equations)]


def _equation(words: Words, line: str) -> str:
    return words.ltr(_DECIMAL.sub(lambda figure: words.number(float(figure[0]), len(figure[1])), line))


def _worded(words: Words, value: Quantity) -> str | int:
    match value:
        case int():
            return value
        case str():
            return words.join(words(f"explain-name-{name}") for name in value.split("-"))
        case Day(calendar, jdn):
            return words.date(calendar.key, calendar.from_jdn(jdn))
        case Weekday(index):
            return words.weekday(index)
        case Period():
            return words.amounts(**asdict(value))
    return words.ltr(str(value))
