schedule-whole = { $days } { $times }
schedule-whole-offset = { $days }, { $times }
schedule-at-clock = at { $what }
schedule-at = at { $what }
schedule-before = { $length } before { $what }
schedule-after = { $length } after { $what }
schedule-minutes =
    { $count ->
        [one] 1 minute
       *[other] { $count } minutes
    }
schedule-hours =
    { $count ->
        [one] 1 hour
       *[other] { $count } hours
    }
schedule-days =
    { $count ->
        [one] 1 day
       *[other] { $count } days
    }
schedule-five = each of the five prayers
schedule-end-of = the end of { $prayer }
schedule-sign-sehri = sehri ends
schedule-sign-iftar = iftar
schedule-sign-sunrise = sunrise
schedule-sign-ishraq = Ishraq
schedule-sign-duha = Duha
schedule-sign-dahwa = Dahwa Kubra
schedule-sign-zawal = Zawal
schedule-sign-sunset = sunset
schedule-sign-midnight = Islamic midnight
schedule-sign-last_third = the last third of the night
schedule-sign-fajr = Fajr
schedule-sign-dhuhr = Dhuhr
schedule-sign-asr = Asr
schedule-sign-maghrib = Maghrib
schedule-sign-isha = Isha
schedule-every-day = every day
schedule-every-working = every working day
schedule-every-weekend = every weekend
schedule-every-holiday = every public holiday
schedule-noun-day = day
schedule-noun-working = working day
schedule-noun-weekend = weekends
schedule-noun-holiday = public holidays
schedule-every-weekdays = every { $weekdays }
schedule-every-range = every { $weekdays }
schedule-range = { $first } to { $last }
schedule-every-week = every week
schedule-every-month =
    { $calendar ->
        [none] every month
       *[other] every { $calendar } month
    }
schedule-every-year = every year
schedule-every-nth-day = every { $count } days
schedule-every-nth-week = every { $count } weeks
schedule-every-nth-month =
    every { $count } { $calendar ->
        [none] months
       *[other] { $calendar } months
    }
schedule-in-period = { $period } { $days }
schedule-on = on { $day }
schedule-day-number =
    { $day ->
        [-1] the last day
       *[other] day { $day }
    }
schedule-nth =
    the { $n ->
        [-1] last
        [1] first
        [2] second
        [3] third
        [4] fourth
        [5] fifth
       *[other] { $n }th
    } { $day }
schedule-last-of = the last day of { $month }
schedule-start-of = the start of { $what }
schedule-eve-of = the eve of { $what }
schedule-each-eve = the eve of every occasion
schedule-among = { $days } { $among }
schedule-in = in { $month }
schedule-if-on = only on { $day }
schedule-from = from { $day }
schedule-until = until { $day }
schedule-except = except { $days }
