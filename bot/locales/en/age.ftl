age-ask = What is the date of birth? Please give the day, month and year.
age-not-born = { $date } has not come yet, so there is no age to count.
age-in-calendar = { $span } ({ $calendar })
age-from-to = From { $first } to { $last }.
age-from-first-day = No day was given, so I counted by the first day of that month or year.
age-either = { $least } or { $most }
