convert-assumed-year = No year was given, so I took { $year }.
convert-assumed-calendar = I read it as a { $calendar } date.
convert-assumed-century = I read the year as { $year }.
convert-assumed-day_first = I read the day first, then the month.
convert-assumed-month_first = I read the month first, then the day.
convert-assumed-julian = It is before 15 October 1582, so I read it as Julian.
convert-assumed-spelling = I read the month as { $month }.
convert-thirtieth = { $month } is only reckoned to have 29 days. If it has 30, this is the 30th; if not, it is the 1st of the next month.
convert-in-place = For { $place }.
convert-ahead =
    { $count ->
        [1] That is tomorrow.
       *[other] That is { $count } days from today.
    }
convert-ago =
    { $count ->
        [1] That was yesterday.
       *[other] That was { $count } days ago.
    }
convert-span = { $first } to { $last }
convert-span-length = { $length }, starting on a { $weekday }.
convert-evening = After Maghrib on that day it is the night of { $date }.
