"""Which fonts a picture is set in."""

import re
import unicodedata
from functools import cache
from pathlib import Path

import pylopdf_fonts_ar

_FONT_FOLDERS = ("/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts", "~/Library/Fonts")
# Latin, Greek, Cyrillic, Arabic and punctuation are in our fonts or in typst's own.
_OTHER_SCRIPT = re.compile("[^\u0000-\u052f\u0600-\u077f\u1e00-\u206f\u2212]")
_UNPRINTABLE = ("So", "Sk", "Me", "Cc", "Cs", "Co", "Cn")
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_EMOJI_JOINERS = "\u200d\ufe0e\ufe0f"


@cache
def nastaliq_files() -> tuple[Path, ...]:
    """Empty where Noto Nastaliq Urdu is not installed; Urdu is then set in Naskh."""
    folders = (Path(folder).expanduser() for folder in _FONT_FOLDERS)
    return tuple(sorted(file for folder in folders for file in folder.rglob("NotoNastaliqUrdu*.[ot]tf")))


def font_files(*, nastaliq: bool) -> list[str]:
    extra = nastaliq_files() if nastaliq else ()
    return [str(file) for file in (pylopdf_fonts_ar.sans_path(), pylopdf_fonts_ar.serif_path(), *extra)]


def needs_system_fonts(text: str) -> bool:
    return bool(_OTHER_SCRIPT.search(text))


def one_line(text: str) -> str:
    """Somebody's own text, without line breaks, controls or marks that would reorder what stands around it."""
    return " ".join(_CONTROLS.sub(" ", text).split())


def printable(text: str) -> str:
    """Somebody's own text on one line, with decorative letters made plain and without emoji, which no font here has."""
    plain = unicodedata.normalize("NFKC", " ".join(text.split()))
    kept = (c for c in plain if c.isascii() or not (c in _EMOJI_JOINERS or unicodedata.category(c) in _UNPRINTABLE))
    return " ".join("".join(kept).split())
