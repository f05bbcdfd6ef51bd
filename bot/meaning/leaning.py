"""Choosing between the past and the coming one, for a day that comes round."""

from dataclasses import replace

from bot.meaning.when import TODAY, Between, Dated, Lean, Named, Night, Nth, Shifted, Weekday, When


def floats(when: When) -> bool:
    """Whether nothing says which year, month or week it is in."""
    match when:
        case Dated(year=None, within=None) | Named(within=None):
            return True
        case Weekday(step=0, origin=origin) if origin == TODAY:
            return True
        case Shifted(inner) | Night(inner) | Between(inner) | Weekday(origin=inner) | Nth(within=When() as inner):
            return floats(inner)
    return False


def leaning(when: When, lean: Lean) -> When:
    """Unchanged unless it floats. A date that the message itself put in the past stays there."""
    match when:
        case Dated(year=None, lean=Lean.NEAR) | Named(lean=Lean.AHEAD | Lean.NEAR) if lean is not Lean.NEAR:
            return replace(when, lean=lean)
        case Weekday(step=0, origin=origin) if origin == TODAY:
            return replace(when, step=-1) if lean is Lean.PAST else when
        case Shifted() | Weekday():
            return replace(when, origin=leaning(when.origin, lean))
        case Night():
            return Night(leaning(when.of, lean))
        case Between():
            return replace(when, first=leaning(when.first, lean))
        case Nth(within=When() as within):
            return replace(when, within=leaning(within, lean))
    return when
