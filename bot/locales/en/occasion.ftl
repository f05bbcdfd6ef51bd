occasion-on = { $occasion }: { $day }
occasion-expected = { $occasion }: expected on { $day }
occasion-about = { $occasion }: about { $day }
occasion-today = today
occasion-tonight = tonight
occasion-tomorrow = tomorrow
occasion-ahead = { $count } days to go
occasion-ago =
    { $count ->
        [1] yesterday
       *[other] { $count } days ago
    }
occasion-night-of = The night of { $date }
occasion-twice = { $occasion } falls twice in { $year }.
occasion-last-fast = Last day: { $day } ({ $basis })
occasion-under-way = Ramadan is under way: today is { $date }.
occasion-just-past = The one just past: { $day } ({ $basis })
occasion-nights = It is sought on each of these nights:
occasion-other-mawlid = Others keep it on { $date }: { $day }.
occasion-equinox = The year { $year } turns at the equinox: { $day }, { $time } ({ $zone }).
occasion-reconstructed = This is worked out from the Moon, not taken from a record of what was announced.
occasion-coming = Coming occasions
occasion-within = Occasions in { $span }
occasion-none = None of the occasions that I know falls in { $span }.
occasion-timetable-button = Timetable
occasion-forecast = This is a forecast, not an announcement.
occasion-next-ramadan = Next Ramadan
