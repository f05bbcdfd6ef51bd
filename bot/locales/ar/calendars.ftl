calendars-beyond = تقاويم لا تصل إلى هذا اليوم: { $calendars }
calendars-by-rule = { $date }، { $rule }
calendars-world = { $date }، وهو { $weekday } في أسبوعه
calendars-world-blank = { $date }، يوم خارج الأسبوع
calendars-julian-day = اليوم اليولياني { $number } (عند منتصف الليل بالتوقيت العالمي { $midnight })
calendars-julian-moment = اليوم اليولياني { $number } يوافق الساعة { $time } بالتوقيت العالمي.
calendars-roman =
    بالروماني: { $latin } أي { $count ->
        [1] يوم
        [2] اليوم السابق ليوم
       *[other] اليوم { $count } قبل
    } { $marker } من { $month }، { $year }
calendars-kalends = الكالندس
calendars-nones = النونس
calendars-ides = الإيدس
