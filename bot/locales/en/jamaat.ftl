jamaat-name-fajr = Fajr jamaat
jamaat-name-dhuhr = Dhuhr jamaat
jamaat-name-asr = Asr jamaat
jamaat-name-maghrib = Maghrib jamaat
jamaat-name-isha = Isha jamaat
jamaat-name-jumuah = Jumu'ah
jamaat-name-tarawih = Tarawih
jamaat-name-eid = Eid prayer
jamaat-word = Jamaat
jamaat-moves = { $jamaat } is at { $time } from tomorrow, not { $before }.
jamaat-overtaken =
    { $jamaat } needs a new time after { $day }.
    From then on, the time you gave me falls outside the prayer's own, and I will not show it.
jamaat-unknown = { $jamaat }: I do not know your mosque's time for it.
jamaat-none-known = I do not know your mosque's jamaat times.
jamaat-ask-keeper = The mosque's admin has not given it.
jamaat-tell-me = Tell me, as in “{ $example }”, or send the mosque's timetable as a spreadsheet.
jamaat-example-daily = Zuhr jamaat is at 1:30
jamaat-example-jumuah = Jumu'ah is at 1:30
jamaat-example-tarawih = Tarawih is at 8:30
jamaat-example-eid = Eid prayer is at 8:30
jamaat-every = Every jamaat
jamaat-after = { $gap } after the adhan
jamaat-at = right after the adhan
jamaat-after-start = { $gap } after { $prayer }
jamaat-on-weekdays = every { $days }
jamaat-in-ramadan = in Ramadan
jamaat-only-on = only on { $day }
jamaat-from = from { $day }
jamaat-until = until { $day }
jamaat-saved = Saved. { $rule }
jamaat-also = Unchanged: { $rule }
jamaat-next = Next: { $jamaat }, { $time }
jamaat-over-table = This takes the place of the timetable's time.
jamaat-early = Take care: by my times { $prayer } begins only at { $start }.
jamaat-impossible =
    { $jamaat } cannot be at { $time }, so nothing was saved.
    On { $day }, { $prayer } is at { $start }.
jamaat-no-such-days = That prayer has no such day in the coming year, so nothing was saved.
jamaat-unkept-days = Nothing was saved. A jamaat time can be for every day, for some weekdays, for Ramadan, or between two dates.
jamaat-too-many = That is more jamaat times than I can keep. Please send them as a timetable.
jamaat-remove-all = Remove the typed jamaat times
jamaat-removed = { $jamaat }: its time is removed.
jamaat-all-removed = The jamaat times that you typed are removed.
jamaat-table-again = The timetable's times hold again.
jamaat-nothing-to-remove = There is no such jamaat time to remove.
jamaat-tarawih = Tarawih
