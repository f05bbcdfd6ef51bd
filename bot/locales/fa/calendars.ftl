calendars-beyond = این تقویم‌ها به آن روز نمی‌رسند: { $calendars }
calendars-by-rule = { $date }، { $rule }
calendars-world = { $date }، در هفتهٔ خودش { $weekday }
calendars-world-blank = { $date }، روزی بیرون از هفته
calendars-julian-day = روز ژولینی { $number } (در نیمه‌شب به وقت جهانی { $midnight })
calendars-julian-moment = روز ژولینی { $number } برابر ساعت { $time } به وقت جهانی است.
calendars-roman =
    رومی: { $latin } یعنی { $count ->
        [1] روز
        [2] روز پیش از
       *[other] روز { $count } پیش از
    } { $marker } { $month }، { $year }
calendars-kalends = کالندز
calendars-nones = نونز
calendars-ides = ایدس
