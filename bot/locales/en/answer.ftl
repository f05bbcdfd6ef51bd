answer-yesterday = yesterday
answer-yes = Yes.
answer-no = No.
answer-yes-expected = Yes, most likely.
answer-no-expected = No, most likely not.
answer-is = { $day } is { $date }
answer-expected-span = { $occasion } (expected): { $day }
answer-night = The night of { $date } begins at Maghrib on { $day }.
answer-no-place = For your own country's date, save your city: /location
answer-before = That is { $length } before { $date }.
answer-after = That is { $length } after { $date }.
answer-from-today = That is { $length } from today, counting tomorrow as the first.
answer-just-passed = The last one has only just passed: { $day }.
answer-term-days = That is day { $count }, counting { $date } as the first. Some start counting the day after.
answer-term-iddah = That is four lunar months and ten days after { $date }, as counted for a widow. It is arithmetic, not a ruling: ask a scholar about your own case.
answer-evenings-of = the evenings of { $days }
answer-in-makkah = { $date } in Makkah
answer-any-of = Any { $count } of these days will do.
answer-sought-on = It is sought on { $days }.
answer-day-before = The day before, { $name }, is { $day }.
answer-none-in = There are none in { $span }.
answer-coming-year = the coming year
answer-no-holidays = There is no public holiday in { $span }.
answer-no-holiday = { $day } is not a public holiday.
answer-only-weekend = { $day } is the weekend, but not a public holiday.
answer-next-holiday = Next holiday — { $holiday }
answer-holiday-note = These are the nationwide holidays ({ $country }); the government may add or move days.
answer-which-country = That depends on the country. Name one, or save your city: /location
answer-unknown-there = I do not have that date for { $country }.
answer-no-such-day = There is no such day in { $span }.
answer-too-far = That is too far for me to count. Please ask about a shorter time.
answer-with-today = Today is counted.
answer-without-today = Today is not counted.
answer-both-ends = The first and the last day are both counted.
answer-count-whole = { $amount } in { $span }
answer-count-left = { $amount } left in { $span }
answer-count-gone = { $amount } so far in { $span }
answer-count-until = { $amount } until { $span }
answer-count-since = { $amount } since { $span }
answer-which-days = Which days
answer-in-days = In days
answer-under-a-minute = less than a minute
answer-same = There is no difference.
answer-equinox = The turn of the year
answer-time-before = { $length } before { $time }
answer-time-after = { $length } after { $time }
answer-by-clock = { $clock } { $city } time ({ $answer })
answer-whole-day = Whole day
answer-until-time = { $length } until { $time }
answer-since-time = { $length } since { $time }
answer-length = { $length } from { $start } to { $end }
answer-length-fast = The fast lasts { $length }: sehri ends at { $start }, iftar is at { $end }
answer-length-day = The day lasts { $length }, from sunrise at { $start } to sunset at { $end }
answer-length-night = The night lasts { $length }, from sunset at { $start } to sunrise at { $end }
answer-prayer-now = It is time for { $prayer }, from { $start } to { $end }
answer-no-prayer-now = None of the five prayers is due now
answer-with-jamaat = { $row } · jamaat { $time }
answer-partly = I understood only part of that. Is this what you want?
answer-no-start = From which day? Ask again with its date, as in “born 3 March 2019, when is the next birthday?”
answer-too-complex = That is more than I can follow at once. Please ask one simple question at a time.
answer-not-ours =
    I have no answer to that.
    I know dates, prayer times, the qibla and the moon, and I send reminders. If you meant one of those, try fewer words: /help
answer-time-now = The time now
answer-next-prayer = The next prayer
answer-weeks =
    { $count ->
        [one] 1 week
       *[other] { $count } weeks
    }
answer-working-days =
    { $count ->
        [one] 1 working day
       *[other] { $count } working days
    }
answer-weekends =
    { $count ->
        [one] 1 weekend
       *[other] { $count } weekends
    }
answer-holidays =
    { $count ->
        [one] 1 public holiday
       *[other] { $count } public holidays
    }
answer-fasts =
    { $count ->
        [one] 1 fast
       *[other] { $count } fasts
    }
answer-weekdays =
    { $count ->
        [one] 1 { $weekday }
       *[other] { $count } { $weekday }s
    }
answer-expected = { $text } (expected)
answer-estimated = { $text } (estimated)
answer-no-if-fasting = No, not if you are fasting.
answer-sehri-ended = Sehri ended at { $time }
answer-is-night = The evening of { $day } begins the night of { $date }
answer-is-today = It is today
answer-is-tonight = It is tonight
answer-and-more = … and { $count } more.
answer-working-day = { $day } is a working day.
answer-without-holidays = Not counted: { $weekend }, and public holidays ({ $country }).
answer-without-days = Not counted: { $days }.
answer-without-weekends = Not counted: { $weekend }. I do not know your public holidays, so they are counted.
answer-without-that-day = That day itself is not counted.
answer-by-midnight = Counted by the midnight with which that day begins.
answer-in-months = In { $calendar } months
answer-longer =
    { $by ->
        [place] It is longer in { $name }
        [day] It is longer { $name }
        [date] It is longer on { $name }
       *[subject] { $name } is longer
    }, by { $gap }.
answer-earlier =
    { $by ->
        [place] It is earlier in { $name }
        [day] It is earlier { $name }
        [date] It is earlier on { $name }
       *[subject] { $name } is earlier
    }, by { $gap }.
answer-more = { $name }: more by { $gap }.
answer-ahead = { $name } is { $gap } ahead.
answer-fridays =
    { $count ->
        [one] 1 Friday
       *[other] { $count } Fridays
    }
answer-label-age = Age
answer-label-how-long = How long
answer-label-how-many = How many
answer-label-date = Date
answer-label-time = Time
answer-label-fasts = Fasts
answer-label-fast-length = Length of the fast
answer-label-holidays = Public holidays
answer-label-weekend = Weekend
answer-label-working-days = Working days
answer-label-end = End of { $prayer }
answer-without-either = Neither today nor that day is counted.
answer-count-run = { $amount } from { $span }
answer-expected-on = expected on { $day }
answer-by-clock-on = { $clock } { $city } time, on { $day } ({ $answer })
answer-count-until-named = { $amount } until { $name }, { $day }
answer-count-since-named = { $amount } since { $name }, { $day }
answer-label-today = Today
