"""Text into folded runs of letters and runs of digits."""

import re
from functools import lru_cache

from engine.places import fold

# Accents, vowel marks and hidden marks never split a word. Nor does an apostrophe: Sha'ban.
_MARKS = "\u0300-\u036f\u0610-\u061a\u064b-\u065f\u0670\u06d6-\u06ed"
_UNSEEN = _MARKS + "\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff\u061c"
_IN_WORDS = _UNSEEN + "\u0640"  # between digits, a tatweel is a dash
_APOSTROPHES = "'’‘`ʻʼʿʾ´"
_LETTER = rf"[^\W\d_\u0640{_APOSTROPHES}]"
_TOKEN = re.compile(rf"(\d(?:[{_UNSEEN}]*\d)*|{_LETTER}++(?:[{_IN_WORDS}{_APOSTROPHES}]++{_LETTER}++)*[{_IN_WORDS}]*)")
_PUNCTUATION = str.maketrans("ـ؍⁄\\–—−‐‑،٫۔：’‘", "-///-----,..:''")
_STRETCHED = re.compile(r"([^\dixIX])\1\1+|(ا)ا")  # رمضاااان, but not 2000 or viii
_PLAIN_GAPS = frozenset({"", " ", "/", "-", ".", ", ", ":", " (", ". "})
_LONGEST_WORD = 40
_HAMZA = "ء"


# The folded token, its start and end in the text as typed, and what stands before it, with ASCII punctuation.
Token = tuple[str, int, int, str]


def tokenise(text: str) -> list[Token]:
    tokens, end = [], 0
    pieces = _TOKEN.split(text)
    for gap, typed in zip(pieces[::2], pieces[1::2], strict=False):
        start = end + len(gap)
        end = start + len(typed)
        if folded := _fold_token(typed[:_LONGEST_WORD]):
            tokens.append((folded, start, end, gap if gap in _PLAIN_GAPS else fold(gap.translate(_PUNCTUATION))))
    return tokens


def bare(folded: str) -> str:
    """Without the apostrophes and hamzas that writers leave out at will. A hamza alone is Urdu's era mark."""
    return folded.replace("'", "").replace(_HAMZA, "") or folded


@lru_cache(maxsize=16384)
def _fold_token(typed: str) -> str:
    return bare(fold(_STRETCHED.sub(r"\1\2", typed))).replace(" ", "")
