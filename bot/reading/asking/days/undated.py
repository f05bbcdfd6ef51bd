"""A day that follows from another, which the message does not give."""

from bot.meaning import Intent
from bot.meaning.unclear import Problem, Unreadable
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import WHEN
from bot.reading.words import Tag


@kind(Tag.TERM, Tag.ANNIVERSARY)
def lacks_its_start(clause: Clause) -> Reading | None:
    """As in "when does her iddah finish", or "how many days until my birthday"."""
    is_named = clause.has_sure(Tag.TERM, Tag.ANNIVERSARY) and not clause.has(Tag.OCCASION, Tag.AGE)
    if not is_named or clause.phrases(WHEN) or not clause.cue(Tag.WHEN, Tag.UNTIL, Tag.LEFT):
        return None
    clause.cue(Tag.TERM, Tag.ANNIVERSARY)
    clause.allow(Tag.ENDS, Tag.LAPSES, Tag.HOW_MANY, Tag.UNIT, Tag.NEXT, Tag.CALENDAR, Tag.DATE, Tag.BORN, Tag.DIED)
    return Reading(Unreadable(Problem.NO_START, Intent.CONVERT), Bears.A_STORY, edge=-5)
