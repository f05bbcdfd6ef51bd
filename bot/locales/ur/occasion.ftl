occasion-on = { $occasion }: { $day }
occasion-expected = { $occasion }: { $day } کو متوقع
occasion-about = { $occasion }: تقریباً { $day }
occasion-today = آج
occasion-tonight = آج رات
occasion-tomorrow = کل
occasion-ahead = { $count } دن باقی
occasion-ago =
    { $count ->
        [1] گزشتہ روز
       *[other] { $count } دن پہلے
    }
occasion-night-of = { $date } کی رات
occasion-twice = { $year } میں { $occasion } کی دو تاریخیں ہیں۔
occasion-last-fast = آخری روزہ: { $day } ({ $basis })
occasion-under-way = رمضان جاری ہے: آج { $date } ہے۔
occasion-just-past = اس بار کی تاریخ گزر چکی: { $day } ({ $basis })
occasion-nights = اسے ان راتوں میں تلاش کیا جاتا ہے:
occasion-other-mawlid = بعض کے ہاں { $date } کو: { $day }
occasion-equinox = تحویلِ سال { $year }: { $day }، { $time } ({ $zone })
occasion-reconstructed = یہ تاریخ چاند کے حساب سے نکالی گئی ہے، اعلان کے ریکارڈ سے نہیں۔
occasion-coming = آنے والے اہم دن
occasion-within = { $span } کے اہم دن
occasion-none = میری فہرست کا کوئی اہم دن { $span } میں نہیں آتا۔
occasion-timetable-button = سحر و افطار کا نقشہ
occasion-forecast = یہ اندازہ ہے، اعلان نہیں۔
occasion-next-ramadan = اگلا رمضان
