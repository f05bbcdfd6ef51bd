convert-assumed-year = سال را ننوشته بودید؛ { $year } گرفتم.
convert-assumed-calendar = آن را تاریخ { $calendar } گرفتم.
convert-assumed-century = سال را { $year } گرفتم.
convert-assumed-day_first = اول روز و بعد ماه را خواندم.
convert-assumed-month_first = اول ماه و بعد روز را خواندم.
convert-assumed-julian = پیش از 15 اکتبر 1582 است، پس آن را ژولینی خواندم.
convert-assumed-spelling = ماه را { $month } گرفتم.
convert-thirtieth = طبق برآورد، { $month } 29 روز دارد. اگر سی‌روزه باشد این روز سی‌ام آن است، وگرنه اول ماه بعد.
convert-in-place = این تاریخِ { $place } است.
convert-ahead =
    { $count ->
        [1] یعنی فردا.
       *[other] یعنی { $count } روز دیگر.
    }
convert-ago =
    { $count ->
        [1] یعنی دیروز.
       *[other] یعنی { $count } روز پیش.
    }
convert-span = از { $first } تا { $last }
convert-span-length = { $length } است و از { $weekday } شروع می‌شود.
convert-evening = پس از مغربِ آن روز، شبِ { $date } است.
