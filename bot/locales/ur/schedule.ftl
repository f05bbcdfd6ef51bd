schedule-whole = { $days } { $times }
schedule-whole-offset = { $days } { $times }
schedule-at-clock = { $what } بجے
schedule-at = { $what } کے وقت
schedule-before = { $what } سے { $length } پہلے
schedule-after = { $what } کے { $length } بعد
schedule-minutes = { $count } منٹ
schedule-hours =
    { $count ->
        [one] 1 گھنٹہ
       *[other] { $count } گھنٹے
    }
schedule-days =
    { $count ->
        [1] ایک دن
       *[other] { $count } دن
    }
schedule-five = پانچوں نمازوں
schedule-end-of = { $prayer } کے آخری وقت
schedule-sign-sehri = ختمِ سحری
schedule-sign-iftar = افطار
schedule-sign-sunrise = طلوعِ آفتاب
schedule-sign-ishraq = اشراق
schedule-sign-duha = چاشت
schedule-sign-dahwa = ضحوۂ کبریٰ
schedule-sign-zawal = زوال
schedule-sign-sunset = غروبِ آفتاب
schedule-sign-midnight = شرعی نصف شب
schedule-sign-last_third = رات کی آخری تہائی
schedule-sign-fajr = فجر
schedule-sign-dhuhr = ظہر
schedule-sign-asr = عصر
schedule-sign-maghrib = مغرب
schedule-sign-isha = عشاء
schedule-every-day = روزانہ
schedule-every-working = ہر کام کے دن
schedule-every-weekend = ہر ویک اینڈ
schedule-every-holiday = ہر سرکاری چھٹی
schedule-noun-day = دن
schedule-noun-working = کام کے دن
schedule-noun-weekend = ویک اینڈ
schedule-noun-holiday = سرکاری چھٹی
schedule-every-weekdays = ہر { $weekdays } کو
schedule-every-range = ہر { $weekdays }
schedule-range = { $first } سے { $last } تک
schedule-every-week = ہر ہفتے
schedule-every-month =
    { $calendar ->
        [none] ہر مہینے
       *[other] ہر { $calendar } مہینے
    }
schedule-every-year = ہر سال
schedule-every-nth-day = ہر { $count } دن بعد
schedule-every-nth-week = ہر { $count } ہفتے بعد
schedule-every-nth-month =
    ہر { $count } { $calendar ->
        [none] مہینے بعد
       *[other] { $calendar } مہینے بعد
    }
schedule-in-period = { $period } { $days }
schedule-on = { $day } کو
schedule-day-number =
    { $day ->
        [-1] آخری تاریخ
       *[other] { $day } تاریخ
    }
schedule-nth =
    { $n ->
        [-1] آخری
        [1] پہلے
        [2] دوسرے
        [3] تیسرے
        [4] چوتھے
        [5] پانچویں
       *[other] { $n }ویں
    } { $day }
schedule-last-of = { $month } کی آخری تاریخ
schedule-start-of = { $what } کے آغاز
schedule-eve-of = { $what } سے پہلے والے دن
schedule-each-eve = ہر اہم دن سے پہلے والے دن
schedule-among = { $among } { $days }
schedule-in = { $month } میں
schedule-if-on = صرف { $day } کو
schedule-from = { $day } سے
schedule-until = { $day } تک
schedule-except = سوائے { $days } کے
