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
