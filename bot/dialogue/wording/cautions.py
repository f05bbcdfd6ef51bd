"""Whether a day is only forecast, and the one thing about that which could change what its reader does."""

from bot.dialogue.context import Context
from bot.dialogue.wording.hijri_notes import close_call
from bot.resolving import Resolved
from engine.months import Basis


def is_guessed(resolved: Resolved) -> bool:
    """Whether its days hang on a Hijri month that is only forecast or reckoned."""
    return any(month.is_forecast or month.basis is Basis.TABULAR for month in resolved.months)


def hedged(text: str, resolved: Resolved, context: Context) -> str:
    """Marked as expected, or once past as estimated, unless it is certain."""
    if not is_guessed(resolved):
        return text
    return context.words("answer-estimated" if resolved.days[-1] < context.today else "answer-expected", text=text)


def month_in_doubt(resolved: Resolved, context: Context) -> str | None:
    """A close call that moves a day which is still ahead."""
    sides = ((resolved.jdn, resolved.rests_on), (resolved.days[-1], resolved.end_rests_on))
    months = (month for jdn, months in sides if jdn >= context.today for month in months)
    own = (month for month in months if month.hijri.authority == context.almanac.hijri.authority)
    return next(filter(None, (close_call(context.almanac, context.words, each.year, each.month) for each in own)), None)
