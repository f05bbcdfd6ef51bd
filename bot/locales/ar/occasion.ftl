occasion-on = { $occasion }: { $day }
occasion-expected = { $occasion }: يُتوقع { $day }
occasion-about = { $occasion }: { $day } تقريبًا
occasion-today = اليوم
occasion-tonight = الليلة
occasion-tomorrow = غدًا
occasion-ahead =
    بعد { $count ->
        [two] يومين
        [few] { $count } أيام
        [many] { $count } يومًا
       *[other] { $count } يوم
    }
occasion-ago =
    { $count ->
        [1] أمس
        [two] قبل يومين
        [few] قبل { $count } أيام
        [many] قبل { $count } يومًا
       *[other] قبل { $count } يوم
    }
occasion-night-of = ليلة { $date }
occasion-twice = يأتي موعد { $occasion } مرتين في { $year }.
occasion-last-fast = آخر أيامه: { $day } ({ $basis })
occasion-under-way = نحن الآن في رمضان: اليوم { $date }.
occasion-just-past = مضى موعد هذا العام: { $day } ({ $basis })
occasion-nights = تُلتمس في هذه الليالي:
occasion-other-mawlid = ويحييه آخرون في { $date }: { $day }.
occasion-equinox = لحظة الاعتدال ودخول سنة { $year }: { $day }، { $time } ({ $zone }).
occasion-reconstructed = هذا تقدير من حساب القمر، لا من سجلّ ما أُعلن.
occasion-coming = المناسبات القادمة
occasion-within = مناسبات { $span }
occasion-none = لا تقع في { $span } مناسبة مما أعرفه.
occasion-timetable-button = الإمساكية
occasion-forecast = هذا توقّع وليس إعلانًا رسميًّا.
occasion-next-ramadan = رمضان القادم
