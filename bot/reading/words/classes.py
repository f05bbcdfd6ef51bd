"""Which words ask, which can be passed over, and which are about something else."""

from bot.reading.words.sentence import Word
from bot.reading.words.tags import Tag

QUESTION_WORDS = (Tag.WHEN, Tag.ASK, Tag.HOW_MANY, Tag.WHETHER, Tag.CONVERT, Tag.WHY)
# A word with one of these senses can be passed over, whatever else it may mean.
SOFT = (
    Tag.FILLER, Tag.POLITE, Tag.COURTESY, Tag.HONORIFIC, Tag.AND, Tag.OR, Tag.OF, Tag.IN, Tag.TO, Tag.FROM,
    Tag.IN_AFTER, Tag.FROM_AFTER, Tag.AT, Tag.ABOUT, Tag.THIS, Tag.THAT, Tag.NOW, Tag.HERE, Tag.THERE, Tag.HALF_DAY,
    Tag.PAST, Tag.PRESENT, Tag.FUTURE, Tag.ASK, Tag.WHETHER, Tag.SORRY, Tag.OPENS, Tag.ALL, Tag.HOME, Tag.VILLAGE,
    Tag.NTH, Tag.ALSO,
)  # fmt: skip

_FOREIGN = (
    Tag.PLAIN, Tag.OFF_TOPIC, Tag.TITLE, Tag.TITLE_AFTER, Tag.NUMERAL, Tag.LEADS_TEXT, Tag.STAYING, Tag.STAYING_AFTER,
)  # fmt: skip


def is_stray(word: Word) -> bool:
    """Unknown, known to be about something else, or as likely an everyday word as one of ours."""
    is_unsure = word.doubtful and word.number is None and not word.has(Tag.COMPARE)
    return (word.unknown or word.has(*_FOREIGN) or is_unsure) and not word.has(*SOFT)
