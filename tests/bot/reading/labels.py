"""Whether a reply says what its label expects."""

import re
import unicodedata
from functools import reduce

LEAD_LINES = 3


def searchable(text):
    return "".join(str(unicodedata.digit(char, char)) for char in text if unicodedata.category(char) != "Cf")


def has(pattern, text):
    return re.search(pattern, searchable(text), re.IGNORECASE) is not None


def is_answered_as_labelled(row, answer):
    lead = " ".join([line for line in answer["text"].splitlines() if line.strip()][:LEAD_LINES])
    expected = row.get("expect", {})
    facts = {path: reduce(lambda at, key: (at or {}).get(key), path.split("."), answer) for path in expected}
    return facts == expected and all(has(pattern, lead) for pattern in row.get("lead", ()))
