moon-phase-new = New moon
moon-phase-waxing_crescent = Waxing crescent
moon-phase-first_quarter = First quarter
moon-phase-waxing_gibbous = Waxing gibbous
moon-phase-full = Full moon
moon-phase-waning_gibbous = Waning gibbous
moon-phase-last_quarter = Last quarter
moon-phase-waning_crescent = Waning crescent
moon-state = { $phase }, { $percent }% lit, { $age } days old
moon-none-that-day = none that day
moon-new = New moon: { $day }, { $time }
moon-full = Full moon: { $day }, { $time }
moon-no-new = There is no new moon in { $span }. The next:
moon-no-full = There is no full moon in { $span }. The next:
moon-clock = { $when } ({ $zone } time)
moon-new-is-unseen = The Moon cannot be seen at that moment; the crescent shows a day or two later.
moon-no-watch = That is not an evening to look for the new crescent.
moon-next-watch = The next moon watch is on the evening of { $day }.
moon-verdict-A = The crescent should be easy to see, if the sky is clear.
moon-verdict-B = The crescent may be seen by eye, but only in a very clear sky.
moon-verdict-C = The crescent is unlikely to be seen by eye; binoculars may find it.
moon-verdict-D = The crescent will need binoculars or a telescope.
moon-verdict-E = The crescent is very unlikely to be seen, even with a telescope.
moon-verdict-F = The crescent is too thin or too low to be seen.
moon-verdict-unborn = The crescent cannot be seen, as the new moon comes after sunset.
moon-verdict-sets-first = The crescent cannot be seen, as the Moon sets before the Sun.
moon-verdict-polar = The crescent cannot be judged here: the Sun or the Moon does not rise and set that day.
moon-look =
    Look at about { $time }, { $altitude } above the horizon at bearing { $bearing }, { $side ->
        [left] { $offset } left of
        [right] { $offset } right of
       *[above] just above
    } where the Sun set.
moon-settings = Sunset { $sunset }, moonset { $moonset }
moon-age = Age at sunset: { $age }
moon-record = Crescents like this were seen by eye in { $percent }% of past reports.
moon-next-evening = The evening after: { $verdict }
moon-start = { $date }: { $day } ({ $basis })
moon-saudi-start =
    Saudi Arabia: { $day } ({ $basis ->
        [announced] announced
       *[other] expected
    })
moon-seen-elsewhere = The month can begin without a sighting here, on a report from elsewhere or by calculation.
moon-out-of-range = I can work out the Moon for the years { $first } to { $last }.
moon-watch-button = Crescent forecast
moon-nothing-recorded = I have not had the announcement yet.
moon-has-set = The Moon set at { $time } on { $day }.
moon-forecast-was = The forecast for that evening was: { $verdict }
moon-saudi-by-table = Saudi Arabia usually follows its Umm al-Qura calendar, even when the crescent is not expected to be seen.
moon-verdict-at = { $place }, the evening of { $day }: { $verdict }
moon-rise-and-set = { $place }, { $day }: moonrise { $rise }, moonset { $setting }.
moon-look-briefly =
    Look at about { $time }, {$side ->
        [left] a little left of
        [right] a little right of
       *[above] just above
    } where the Sun set.
moon-more = More detail
