schedule-whole = { $days } { $times }
schedule-whole-offset = { $days } { $times }
schedule-at-clock = الساعة { $what }
schedule-at = عند { $what }
schedule-before = قبل { $what } { $length }
schedule-after = بعد { $what } { $length }
schedule-minutes =
    { $count ->
        [one] بدقيقة
        [two] بدقيقتين
        [few] بـ { $count } دقائق
       *[other] بـ { $count } دقيقة
    }
schedule-hours =
    { $count ->
        [one] بساعة
        [two] بساعتين
        [few] بـ { $count } ساعات
       *[other] بـ { $count } ساعة
    }
schedule-days =
    { $count ->
        [one] بيوم
        [two] بيومين
        [few] بـ { $count } أيام
       *[other] بـ { $count } يومًا
    }
schedule-five = الصلوات الخمس
schedule-end-of = خروج وقت { $prayer }
schedule-sign-sehri = الإمساك
schedule-sign-iftar = الإفطار
schedule-sign-sunrise = الشروق
schedule-sign-ishraq = الإشراق
schedule-sign-duha = الضحى
schedule-sign-dahwa = الضحوة الكبرى
schedule-sign-zawal = الزوال
schedule-sign-sunset = الغروب
schedule-sign-midnight = منتصف الليل الشرعي
schedule-sign-last_third = الثلث الأخير من الليل
schedule-sign-fajr = الفجر
schedule-sign-dhuhr = أذان الظهر
schedule-sign-asr = أذان العصر
schedule-sign-maghrib = المغرب
schedule-sign-isha = العشاء
schedule-every-day = كل يوم
schedule-every-working = كل يوم عمل
schedule-every-weekend = كل عطلة أسبوعية
schedule-every-holiday = كل عطلة رسمية
schedule-noun-day = يوم
schedule-noun-working = يوم عمل
schedule-noun-weekend = العطلة الأسبوعية
schedule-noun-holiday = العطل الرسمية
schedule-every-weekdays = يوم { $weekdays } من كل أسبوع
schedule-every-range = كل أسبوع { $weekdays }
schedule-range = من { $first } إلى { $last }
schedule-every-week = كل أسبوع
schedule-every-month =
    { $calendar ->
        [none] كل شهر
       *[other] كل شهر بالتقويم { $calendar }
    }
schedule-every-year = كل سنة
schedule-every-nth-day =
    { $count ->
        [one] كل يوم
        [two] كل يومين
        [few] كل { $count } أيام
       *[other] كل { $count } يومًا
    }
schedule-every-nth-week =
    { $count ->
        [one] كل أسبوع
        [two] كل أسبوعين
        [few] كل { $count } أسابيع
       *[other] كل { $count } أسبوعًا
    }
schedule-every-nth-month =
    { $count ->
        [one] كل شهر
        [two] كل شهرين
        [few] كل { $count } أشهر
       *[other] كل { $count } شهرًا
    }{ $calendar ->
        [none] { "" }
       *[other] { " " }بالتقويم { $calendar }
    }
schedule-in-period = { $period } { $days }
schedule-on = في { $day }
schedule-day-number =
    { $day ->
        [-1] آخر يوم
       *[other] يوم { $day }
    }
schedule-nth =
    { $n ->
        [-1] آخر
        [1] أول
        [2] ثاني
        [3] ثالث
        [4] رابع
        [5] خامس
       *[other] { $n }
    } { $day }
schedule-last-of = آخر يوم من { $month }
schedule-start-of = بداية { $what }
schedule-eve-of = عشية { $what }
schedule-each-eve = عشية كل مناسبة
schedule-among = { $days } { $among }
schedule-in = في { $month }
schedule-if-on = إذا وافق { $day }
schedule-from = ابتداءً من { $day }
schedule-until = حتى { $day }
schedule-except = ما عدا { $days }
