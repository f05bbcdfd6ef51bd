"""A sheet as it was read, with its doubts, for the admin to look over before it is saved."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cached_property
from zlib import crc32

from bot import pictures
from bot.dialogue.context import Context
from bot.dialogue.mosque import keeping
from bot.dialogue.mosque.sheet_words import column_name, day_month, note_text, span_text
from bot.meaning.mosque import DropSheet, UseSheet
from bot.model import Attachment, Button, Memory, Reply
from bot.model.mosque import Mosque, Timetable
from bot.model.mosque.day import MosqueDay
from bot.sheets import kept
from bot.sheets import timetable as sheet
from bot.sheets.timetable import Column, Doubt
from engine.days import FRIDAY, date_of, jdn_of, weekday_of

_MOST_ROWS = 36
_NOTES_IN_TEXT, _NOTES_IN_PICTURE = 5, 20
# A later end of sehri on such a day is more likely a slip than the mosque's reckoning, so no tap confirms it.
_SLIPS = (Doubt.JUMP, Doubt.OUT_OF_ORDER)
_DAWNS = {Column.SEHRI_END, Column.FAJR}
_OF_NO_ROW = (Doubt.YEAR_ASSUMED, Doubt.CLOCK_FOLLOWED, Doubt.MISSING_DAYS)
_ORDER = (
    *(Column.SEHRI_END, Column.FAJR, Column.FAJR_JAMAAT, Column.SUNRISE, Column.DHUHR, Column.DHUHR_JAMAAT),
    *(*sheet.JUMUAHS, Column.ASR, Column.ASR_HANAFI, Column.ASR_JAMAAT, Column.MAGHRIB, Column.IFTAR),
    *(Column.MAGHRIB_JAMAAT, Column.ISHA, Column.ISHA_JAMAAT, Column.TARAWIH),
)


@dataclass(frozen=True)
class Preview:
    read: sheet.Timetable
    draft: int
    first_day: date | None
    mosque: Mosque
    context: Context

    @cached_property
    def table(self) -> Timetable:
        return kept.kept_table(self.read, self.mosque.edition + 1)

    @cached_property
    def later_sehri(self) -> dict[int, int]:
        """The days on which the sheet ends sehri after the calculated time, and by how many minutes."""
        slips = _days_of(n for n in self.read.notes if n.doubt in _SLIPS and {n.column, n.other} & _DAWNS)
        slips |= _days_of(note for note in self.read.notes if note.doubt is Doubt.MISSED_CLOCK_CHANGE)
        gaps = {jdn: _sehri_gap_min(day) for jdn, day in self._days.items() if jdn not in slips}
        return {jdn: gap for jdn, gap in gaps.items() if gap > 0}

    @cached_property
    def mark(self) -> int:
        days = [(day.date, sorted(day.times.items())) for day in self.read.days]
        return crc32(repr((days, self.read.perpetual, self.later_sehri)).encode())

    def reply(self) -> Reply:
        words, gap_min = self.context.words, max(self.later_sehri.values(), default=0)
        use, gap = UseSheet(self.draft, self.mark, self.first_day), words("mosque-minutes", count=gap_min)
        buttons = [[Button(words("sheet-use"), use)]]
        if gap_min:
            buttons.append([Button(words("sheet-trust-sehri", gap=gap), replace(use, trust_sehri=True))])
        text = words.lines(
            words("sheet-read", count=len(self.read.days), span=span_text(self.table, self.context)),
            *self._notes(_NOTES_IN_TEXT),
            words("sheet-later-sehri", gap=gap) if gap_min else None,
            *self._consequences(),
            words("sheet-check"),
        )
        buttons.append([Button(words("common-cancel"), DropSheet(self.draft))])
        return Reply(text, buttons, attachment=self._picture(), memory=Memory())

    @cached_property
    def _days(self) -> dict[int, MosqueDay]:
        almanac = keeping.seen_with(replace(self.mosque, table=self.table), self.context)
        days = (almanac.mosque_day(jdn_of(day.date)) for day in self.read.days)
        return {day.jdn: day for day in days if day}

    @cached_property
    def _doubts(self) -> list[sheet.Note]:
        """The gap at dawn is stated apart, against the chat's own method."""
        return [note for note in self.read.notes if note.doubt is not Doubt.SEHRI_AFTER_DAWN]

    def _notes(self, most: int) -> list[str]:
        words, more = self.context.words, len(self._doubts) - most
        lines = [f"• {note_text(note, self.context)}" for note in self._doubts[:most]]
        return [*lines, words("sheet-more-doubts", count=more)] if more > 0 else lines

    def _consequences(self) -> Iterable[str]:
        words, old, today = self.context.words, self.mosque, self.context.today
        if not self.read.perpetual and max(self._days) < today:
            yield words("sheet-all-past")
        if replaced := sum(old.table.covers(jdn) for jdn in self._days):
            yield words("sheet-replaces", count=replaced)
        printed = {kept.congregation_of(column) for column in self.read.columns}
        if any(rule.congregation in printed and any(map(rule.holds_on, self._days)) for rule in old.rules):
            yield words("sheet-replaces-said")

    def _picture(self) -> Attachment:
        words, shown, is_dated = self.context.words, self._shown_days(), not self.read.perpetual
        columns = [column for column in _ORDER if column in self.read.columns]
        doubtful = _days_of(note for note in self._doubts if note.doubt not in _OF_NO_ROW)
        rows = []
        for jdn in shown:
            day, when = self._days[jdn], date_of(jdn)
            times = kept.sheet_day(jdn, day.row).times if day.row else {}
            cells = (words.time(day.instant(times[c]), bare=True) if c in times else "" for c in columns)
            weekday = [pictures.short_weekday(words, jdn)] if is_dated else []
            values = [day_month(when, self.context), *weekday, *cells]
            rows.append(pictures.Row(values, is_dated and weekday_of(jdn) == FRIDAY, False, jdn in doubtful))
        heads = [
            pictures.Column([column_name(words, column)], "jamaat" if column in sheet.GATHERINGS else "time")
            for column in columns
        ]
        sample = [words("sheet-sample", count=len(self._days))] if len(shown) < len(self._days) else []
        subtitle = words.commas([words.typed(words.city(self.mosque.place)), span_text(self.table, self.context)])
        notes = [*sample, *self._notes(_NOTES_IN_PICTURE)]
        heading = pictures.Heading("timetable-preview", words("sheet-preview"), subtitle, notes)
        dates = [pictures.Column([], "second"), pictures.Column([words("timetable-weekday")], "weekday")]
        return pictures.timetable_sheet(
            words, heading, [*dates[: 1 + is_dated], *heads], rows, owner=self.mosque.name, warning=None, a4=False
        )

    def _shown_days(self) -> list[int]:
        """All of a month. Of more: the ends, the doubtful days, the coming week, and then an even spread."""
        days, today = sorted(self._days), self.context.today
        doubtful = [jdn_of(note.first) for note in self._doubts if note.first and note.doubt not in _OF_NO_ROW]
        wanted = [days[0], days[-1], *doubtful[: _MOST_ROWS // 3], *range(today, today + 7)]
        chosen = {jdn for jdn in wanted if jdn in self._days}
        rest, room = [jdn for jdn in days if jdn not in chosen], _MOST_ROWS - len(chosen)
        spread = rest if len(rest) <= room else (rest[(2 * n + 1) * len(rest) // (2 * room)] for n in range(room))
        return sorted(chosen.union(spread))


def _days_of(notes: Iterable[sheet.Note]) -> set[int]:
    spans = (range(jdn_of(note.first), jdn_of(note.last or note.first) + 1) for note in notes if note.first)
    return {jdn for span in spans for jdn in span}


def _sehri_gap_min(day: MosqueDay) -> int:
    starts, calculated = day.row.starts if day.row else {}, day.calculated.times["sehri_end"]
    dawns = [starts[name] for name in ("sehri_end", "fajr") if name in starts]
    return (day.instant(min(dawns)) - calculated) // timedelta(minutes=1) if dawns and calculated else 0
