answer-yesterday = yesterday
answer-yes = Yes.
answer-no = No.
answer-yes-expected = Yes, by the forecast.
answer-no-expected = No, by the forecast.
answer-is = { $day } is { $date }
answer-expected-span = { $occasion }, as expected: { $day }
answer-forecast-day = { $day } (expected)
answer-night = The night of { $date } begins at Maghrib on { $day }.
answer-no-place = For your own country's date, save your city: /location
answer-before = That is { $length } before { $date }.
answer-after = That is { $length } after { $date }.
answer-term-days = That is day { $count }, counting { $date } as the first. Some start counting the day after.
answer-term-iddah = That is four lunar months and ten days after { $date }, as counted for a widow. It is arithmetic, not a ruling: ask a scholar about your own case.
answer-evenings-of = the evenings of { $days }
answer-in-makkah = { $date } in Makkah
answer-any-of = Any { $count } of these days.
answer-sought-on = It is sought on { $days }.
answer-day-before = The day before, { $name }, is { $day }.
answer-none-in = There are none in { $span }.
answer-coming-year = the coming year
answer-no-holidays = There is no public holiday in { $span }.
answer-no-holiday = { $day } is not a public holiday.
answer-only-weekend = { $day } is the weekend, but not a public holiday.
answer-next-holiday = The next is { $holiday }
answer-holiday-note = By the nationwide holidays of { $country }. The government may add or move days.
answer-which-country = That depends on the country. Name one, or save your city: /location
answer-unknown-there = I do not have that date for { $country }.
answer-no-such-day = There is no such day in { $span }.
answer-too-far = That is too far for me to count. Please ask about a shorter time.
answer-with-today = Today is counted.
answer-without-today = Today is not counted.
answer-both-ends = The first and the last day are both counted.
answer-count-whole = { $amount } — { $span }
answer-count-left = { $amount } left — { $span }
answer-count-gone = { $amount } so far — { $span }
answer-count-until = { $amount } until { $span }
answer-count-since = { $amount } since { $span }
answer-which-days = Which days
answer-in-days = In days
answer-to-go = { $length } to go
answer-ago = { $length } ago
answer-under-a-minute = less than a minute
answer-same = They are the same.
answer-first-longer = The first is longer, by { $gap }.
answer-second-longer = The second is longer, by { $gap }.
answer-first-earlier = The first is earlier, by { $gap }.
answer-second-earlier = The second is earlier, by { $gap }.
answer-equinox = The turn of the year
answer-time-before = { $length } before { $time }
answer-time-after = { $length } after { $time }
answer-by-clock = { $clock } in { $city } ({ $answer })
answer-whole-day = Whole day
answer-until-time = { $length } until { $time }
answer-since-time = { $length } since { $time }
answer-length = { $length } from { $start } to { $end }
answer-length-fast = The fast lasts { $length }, from { $start } to { $end }
answer-length-day = The day lasts { $length }, from sunrise at { $start } to sunset at { $end }
answer-length-night = The night lasts { $length }, from sunset at { $start } to sunrise at { $end }
answer-if-fasting = That is if you are fasting
answer-prayer-now = It is the time of { $prayer }, from { $start } to { $end }
answer-no-prayer-now = It is not the time of any of the five prayers
answer-with-jamaat = { $row } · jamaat { $time }
answer-partly = I understood only part of that. Is this what you want?
answer-too-complex = That is more than I can follow at once. Please ask one simple question at a time.
answer-not-ours = I could not find a question that I can answer in that. I know dates, prayer times, the qibla and the moon, and I send reminders: /help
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
