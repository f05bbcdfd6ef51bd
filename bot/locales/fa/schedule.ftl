schedule-whole = { $days } { $times }
schedule-whole-offset = { $days }، { $times }
schedule-at-clock = ساعت { $what }
schedule-at = موقع { $what }
schedule-before = { $length } قبل از { $what }
schedule-after = { $length } بعد از { $what }
schedule-minutes = { $count } دقیقه
schedule-hours = { $count } ساعت
schedule-days =
    { $count ->
        [1] یک روز
       *[other] { $count } روز
    }
schedule-five = هر پنج نماز
schedule-end-of = پایان وقت { $prayer }
schedule-sign-sehri = پایان سحری
schedule-sign-iftar = افطار
schedule-sign-sunrise = طلوع آفتاب
schedule-sign-ishraq = اشراق
schedule-sign-duha = وقت چاشت
schedule-sign-dahwa = ضحوهٔ کبری
schedule-sign-zawal = زوال
schedule-sign-sunset = غروب آفتاب
schedule-sign-midnight = نیمه‌شب شرعی
schedule-sign-last_third = ثلث آخر شب
schedule-sign-fajr = { name-prayer-fajr }
schedule-sign-dhuhr = { name-prayer-dhuhr }
schedule-sign-asr = نماز عصر
schedule-sign-maghrib = { name-prayer-maghrib }
schedule-sign-isha = نماز عشا
schedule-every-day = هر روز
schedule-every-working = هر روز کاری
schedule-every-weekend = هر آخر هفته
schedule-every-holiday = هر تعطیل رسمی
schedule-noun-day = روز
schedule-noun-working = روز کاری
schedule-noun-weekend = آخر هفته
schedule-noun-holiday = تعطیلات رسمی
schedule-every-weekdays = هر { $weekdays }
schedule-every-range = هر { $weekdays }
schedule-range = { $first } تا { $last }
schedule-every-week = هر هفته
schedule-every-month =
    { $calendar ->
        [none] هر ماه
       *[other] هر ماه { $calendar }
    }
schedule-every-year = هر سال
schedule-every-nth-day = هر { $count } روز یک بار
schedule-every-nth-week = هر { $count } هفته یک بار
schedule-every-nth-month =
    هر { $count } { $calendar ->
        [none] ماه یک بار
       *[other] ماه { $calendar } یک بار
    }
schedule-in-period = { $period } { $days }
schedule-on = { $day }
schedule-day-number =
    { $day ->
        [-1] روز آخر
       *[other] روز { $day }
    }
schedule-nth =
    { $n ->
        [-1] آخرین
        [1] اولین
        [2] دومین
        [3] سومین
        [4] چهارمین
        [5] پنجمین
       *[other] { $n }مین
    } { $day }
schedule-last-of = روز آخر { $month }
schedule-start-of = آغاز { $what }
schedule-eve-of = در آستانهٔ { $what }
schedule-each-eve = در آستانهٔ هر مناسبت
schedule-among = { $among } { $days }
schedule-in = در { $month }
schedule-if-on = فقط { $day }
schedule-from = از { $day }
schedule-until = تا { $day }
schedule-except = به جز { $days }
