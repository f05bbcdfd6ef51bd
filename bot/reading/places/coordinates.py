"""A latitude and a longitude in a message."""

import re

from bot.reading.words import Sentence, Tag
from engine.places import fold

_DEGREES = r"([-+−]?\d{1,3}(?:\.\d+)?)\s{0,2}°?\s{0,2}([nsew](?![a-z]))?"
_COORDINATES = re.compile(rf"(?<![\w.:/-]){_DEGREES}[,،; ]\s{{0,3}}{_DEGREES}(?![\w.:/-])")


def coordinates(sentence: Sentence, *, expected: bool) -> tuple[range, float, float] | None:
    """Their words and their values, unchecked. Where a point is `expected`, whole degrees will do."""
    has_decimals = sentence.text.count(".") + sentence.text.count("٫") >= 2
    if not (expected or (has_decimals and not sentence.has(Tag.REMIND, Tag.MOSQUE))):
        return None
    match = _COORDINATES.search("".join(fold(char)[:1] or " " for char in sentence.text).replace("٫", "."))
    if match is None or not (expected or ("." in match[1] and "." in match[3])):
        return None
    inside = [index for index, word in enumerate(sentence) if match.start() <= word.start < match.end()]
    lat, lon = (float(match[i].replace("−", "-")) * (-1 if match[i + 1] in ("s", "w") else 1) for i in (1, 3))
    words = range(inside[0], inside[-1] + 1) if inside else range(0)
    return (words, lon, lat) if match[2] in ("e", "w") else (words, lat, lon)
