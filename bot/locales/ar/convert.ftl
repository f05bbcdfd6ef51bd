convert-assumed-year = لم تُذكر السنة، فاعتبرتها { $year }.
convert-assumed-calendar = فهمته بالتقويم { $calendar }.
convert-assumed-century = فهمت أن السنة { $year }.
convert-assumed-day_first = قرأت اليوم أولًا ثم الشهر.
convert-assumed-month_first = قرأت الشهر أولًا ثم اليوم.
convert-assumed-julian = التاريخ قبل 15 أكتوبر 1582، فقرأته يوليانيًّا.
convert-assumed-spelling = فهمت أن الشهر { $month }.
convert-thirtieth = المقدَّر أن { $month } 29 يومًا. فإن تمّ ثلاثين فهذا يومه الثلاثون، وإلا فهو غرة الشهر التالي.
convert-in-place = هذا التاريخ في { $place }.
convert-ahead =
    { $count ->
        [one] هذا تاريخ الغد.
        [two] هذا بعد يومين.
        [few] هذا بعد { $count } أيام.
        [many] هذا بعد { $count } يومًا.
       *[other] هذا بعد { $count } يوم.
    }
convert-ago =
    { $count ->
        [one] هذا تاريخ الأمس.
        [two] كان هذا قبل يومين.
        [few] كان هذا قبل { $count } أيام.
        [many] كان هذا قبل { $count } يومًا.
       *[other] كان هذا قبل { $count } يوم.
    }
convert-span = من { $first } إلى { $last }
convert-span-length = المدة { $length }، وأولها يوم { $weekday }.
convert-evening = وبعد مغرب ذلك اليوم ليلة { $date }.
