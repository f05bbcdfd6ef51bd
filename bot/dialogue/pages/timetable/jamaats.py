"""The jamaat times of a printed timetable: a column after each prayer's start, and notes for the rarer ones."""

from collections.abc import Sequence
from itertools import groupby

from bot.dialogue.context import Context
from bot.dialogue.wording.mosque import clock_times, jamaat_name
from bot.meaning.jamaat import FIVE_JAMAATS, Congregation
from bot.pictures import Column

_IN_COLUMNS = (*FIVE_JAMAATS, Congregation.TARAWIH)


class JamaatColumns:
    """A cell has the day's first jamaat of its prayer, which for a Friday's Dhuhr is Jumu'ah."""

    def __init__(self, context: Context, days: Sequence[int]) -> None:
        self._words, self._days = context.words, days
        self._held = {(which, jdn): context.almanac.jamaats(jdn, which) for which in Congregation for jdn in days}
        held = {jamaat.congregation for jamaats in self._held.values() for jamaat in jamaats}
        self._shown = [which for which in _IN_COLUMNS if which in held]

    def columns_after(self, prayer: str | None) -> list[Column]:
        words = self._words
        names = (words("jamaat-word" if each in FIVE_JAMAATS else "jamaat-tarawih") for each in self._after(prayer))
        return [Column([name], "jamaat") for name in names]

    def cells_after(self, prayer: str | None, jdn: int) -> list[str]:
        held = (self._held[which, jdn] for which in self._after(prayer))
        return [self._words.time(jamaats[0].at, bare=True) if jamaats else "" for jamaats in held]

    def notes(self) -> list[str]:
        """Jumu'ah, the Eid prayer, and any prayer that is held more than once."""
        words, notes = self._words, []
        for which in Congregation:
            held = {jdn: [j for j in self._held[which, jdn] if j.congregation is which] for jdn in self._days}
            least = 2 if which in _IN_COLUMNS else 1
            times = {jdn: clock_times(words, (j.at for j in each)) for jdn, each in held.items() if len(each) >= least}
            runs = [(at, next(days)) for at, days in groupby(times, times.__getitem__)]
            later = [words.commas([at, words("jamaat-from", day=words.day(jdn))]) for at, jdn in runs[1:]]
            notes += [f"{jamaat_name(words, which)}: {' · '.join([runs[0][0], *later])}"] if runs else []
        return notes

    def _after(self, prayer: str | None) -> list[Congregation]:
        return [which for which in self._shown if which.start == prayer]
