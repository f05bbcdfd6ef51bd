"""What a column's heading says of it."""

from collections.abc import Sequence, Set
from dataclasses import dataclass

from bot.sheets.deadline import check_time
from bot.sheets.timetable.words import Term, terms, tokens

FIVE_PRAYERS = frozenset({Term.FAJR, Term.DHUHR, Term.ASR, Term.MAGHRIB, Term.ISHA})

# Of two names in one heading the earlier counts: "Isha / Tarawih" is Isha, and طلوع فجر is no sunrise.
_NAMES = (
    *(Term.OTHER, Term.FAJR, Term.SEHRI, Term.DHUHR, Term.ASR, Term.MAGHRIB, Term.ISHA, Term.IFTAR, Term.SUNSET),
    *(Term.SUNRISE, Term.ZAWAL, Term.ISHRAQ, Term.TARAWIH, Term.JUMUAH),
)
_MOST_WORDS = 4
_KINDS = (Term.START, Term.ADHAN, Term.JAMAAT)


@dataclass(frozen=True)
class Heading:
    """`kind` is a start, an adhan or a jamaat. `spread` is the kind in a merged cell that may reach this far."""

    text: str = ""
    said: frozenset[Term] = frozenset()
    name: Term | None = None
    kind: Term | None = None
    spread: Term | None = None

    @property
    def is_variant(self) -> bool:
        return Term.VARIANT in self.said or any(token.isdecimal() for token in tokens(self.text))

    @property
    def is_foreign(self) -> bool:
        """It has words, and none that we know."""
        return bool(self.text) and not (self.name or self.kind or Term.VARIANT in self.said)


def name_of(said: Set[Term]) -> Term | None:
    name = next((name for name in _NAMES if name in said), None)
    if name in FIVE_PRAYERS and Term.END in said and not said & {Term.SEHRI, Term.IFTAR, Term.START}:
        return Term.ISHRAQ if name is Term.FAJR else Term.OTHER
    return name


def read_heading(own: Sequence[str], to_the_left: Sequence[str]) -> Heading:
    """`own` are the cells above a column, from the top. `to_the_left` are the nearest cells beside its blank ones."""
    check_time()
    lowest_first, beside = own[::-1], to_the_left[::-1]
    name = next(filter(None, map(_name_in, lowest_first)), None)
    if name is None and any(own) and Term.JUMUAH in map(_name_in, beside):
        name = Term.JUMUAH
    kind = next(filter(None, map(_kind_in, lowest_first)), None)
    spread = next((_kind_in(cell) for cell in beside if _kind_in(cell) and not _name_in(cell)), None)
    return Heading(" ".join(filter(None, own)), frozenset().union(*map(terms, own)), name, kind, spread)


def _name_in(cell: str) -> Term | None:
    return name_of(terms(cell))


def _kind_in(cell: str) -> Term | None:
    """The heading "Adhan / Iqamah" says neither, but "Jamaat starts" is a jamaat. A sentence is only a notice."""
    kinds = [kind for kind in _KINDS if kind in terms(cell)]
    if not kinds or (len(cell.split()) > _MOST_WORDS and not _name_in(cell)):
        return None
    if len(kinds) > 1 and Term.JAMAAT in kinds:
        return None if Term.ADHAN in kinds or not set("/&(|-").isdisjoint(cell) else Term.JAMAAT
    return kinds[0]
