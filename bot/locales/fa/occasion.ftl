occasion-on = { $occasion }: { $day }
occasion-expected = { $occasion }: احتمالاً { $day }
occasion-about = { $occasion }: حدود { $day }
occasion-today = امروز
occasion-tonight = امشب
occasion-tomorrow = فردا
occasion-ahead = { $count } روز مانده
occasion-ago =
    { $count ->
        [1] دیروز
       *[other] { $count } روز پیش
    }
occasion-night-of = شبِ { $date }
occasion-twice = { $occasion } در { $year } دو بار می‌آید.
occasion-last-fast = روز آخر: { $day } ({ $basis })
occasion-under-way = الان ماه رمضان است: امروز { $date }.
occasion-just-past = امسال تازه گذشت: { $day } ({ $basis })
occasion-nights = شب‌های قدر:
occasion-other-mawlid = به روایت دیگر { $date }: { $day }.
occasion-equinox = لحظهٔ تحویل سال { $year }: { $day }، ساعت { $time } ({ $zone }).
occasion-reconstructed = این تاریخ از محاسبهٔ ماه به دست آمده، نه از سابقهٔ اعلام رسمی.
occasion-coming = مناسبت‌های پیش رو
occasion-within = مناسبت‌های { $span }
occasion-none = هیچ‌یک از مناسبت‌هایی که می‌شناسم در { $span } نیست.
occasion-timetable-button = جدول اوقات شرعی
occasion-forecast = این پیش‌بینی است، نه اعلام رسمی.
occasion-next-ramadan = رمضان سال بعد
