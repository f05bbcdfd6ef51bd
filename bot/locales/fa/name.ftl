name-language = فارسی
name-comma = ،
name-and = { $most } و { $last }
name-dated = { $weekday } { $date }
name-first-day = 1
name-monday = دوشنبه
name-tuesday = سه‌شنبه
name-wednesday = چهارشنبه
name-thursday = پنجشنبه
name-friday = جمعه
name-saturday = شنبه
name-sunday = یکشنبه
name-period-small_hours = بامداد
name-period-morning = صبح
name-period-noon = بعدازظهر
name-period-afternoon = بعدازظهر
name-period-evening = بعدازظهر
name-period-night = شب
name-years = { $count } سال
name-months = { $count } ماه
name-days = { $count } روز
name-hours = { $count } ساعت
name-minutes = { $count } دقیقه
name-months-gregorian =
    { $names ->
        [afghan] جنوری | فبروری | مارچ | اپریل | می | جون | جولای | اگست | سپتمبر | اکتوبر | نومبر | دسمبر
        [pashto] جنوري | فبروري | مارچ | اپریل | مۍ | جون | جولای | اګست | سپتمبر | اکتوبر | نومبر | دسمبر
       *[iranian] ژانویه | فوریه | مارس | آوریل | مه | ژوئن | ژوئیه | اوت | سپتامبر | اکتبر | نوامبر | دسامبر
    }
name-months-hijri = محرم | صفر | ربیع‌الاول | ربیع‌الثانی | جمادی‌الاول | جمادی‌الثانی | رجب | شعبان | رمضان | شوال | ذی‌القعده | ذی‌الحجه
name-months-solar_hijri =
    { $names ->
        [afghan] حمل | ثور | جوزا | سرطان | اسد | سنبله | میزان | عقرب | قوس | جدی | دلو | حوت
        [pashto] وری | غویی | غبرګولی | چنګاښ | زمری | وږی | تله | لړم | لیندۍ | مرغومی | سلواغه | کب
       *[iranian] فروردین | اردیبهشت | خرداد | تیر | مرداد | شهریور | مهر | آبان | آذر | دی | بهمن | اسفند
    }
name-months-saka = چیتره | ویشاکه | جیشته | آشاده | شراونه | بهادره | آشوین | کارتیکه | اگرهاینه | پوشه | ماگه | پهالگونه
name-months-hebrew = نیسان | ایار | سیوان | تموز | آو | الول | تیشری | حشوان | کیسلو | طوت | شواط | ادار | ادار دوم
name-first-adar = ادار اول
name-months-coptic = توت | بابه | هاتور | کیهک | طوبه | امشیر | برمهات | برموده | بشنس | بؤونه | ابیب | مسری | نسی
name-months-ethiopic = مسکرم | تکمت | هدار | تهساس | تر | یکاتیت | مگابیت | میازیا | گینبوت | سینی | هامله | نهاسه | پاگومه
name-months-egyptian = تحوت | فاوفی | اثور | خویاک | طوبی | ماخیر | فامینوث | فرموثی | پاخون | پاونی | اپیفی | ماسوری | لواحق
name-months-armenian = ناواسارد | هوری | سهمی | تره | کاغوتس | آراتس | مهکان | آرگ | آهکان | مارری | مارگاتس | هروتیتس | آولیاتس
name-bc = { $year } پیش از میلاد
name-era-gregorian = { $year }
name-era-proleptic = { $year } (گرگوری)
name-era-julian = { $year } (ژولینی)
name-era-hijri = { $year } قمری
name-era-solar_hijri = { $year } شمسی
name-era-saka = { $year } (ساکا)
name-era-hebrew = { $year } (عبری)
name-era-coptic = { $year } (قبطی)
name-era-ethiopic = { $year } (اتیوپیایی)
name-era-egyptian = { $year } (مصری باستان)
name-era-armenian = { $year } (ارمنی)
name-era-world = { $year } (تقویم جهانی)
name-calendar-gregorian = میلادی
name-calendar-julian = ژولینی
name-calendar-hijri = قمری
name-calendar-solar_hijri = شمسی
name-calendar-saka = ساکا
name-calendar-hebrew = عبری
name-calendar-coptic = قبطی
name-calendar-ethiopic = اتیوپیایی
name-calendar-egyptian = مصری باستان
name-calendar-armenian = ارمنی
name-calendar-world = جهانی
name-calendar-roman = رومی
name-calendar-julian_day = روز ژولینی
name-calendar-tabular = قمری قراردادی
name-calendar-tabular_15 = قمری قراردادی (کبیسهٔ سال 15)
name-calendar-tabular_thursday = قمری قراردادی (مبدأ پنجشنبه)
name-calendar-tabular_sabri = قمری قراردادی (صابری)
name-prayer-fajr =
    { $region ->
        [AF] نماز صبح
       *[other] اذان صبح
    }
name-prayer-sunrise = طلوع آفتاب
name-prayer-dhuhr =
    { $region ->
        [AF] نماز پیشین
       *[other] اذان ظهر
    }
name-prayer-asr =
    { $region ->
        [AF] نماز دیگر
       *[other] عصر
    }
name-prayer-maghrib =
    { $region ->
        [AF] نماز شام
       *[other] اذان مغرب
    }
name-prayer-isha =
    { $region ->
        [AF] نماز خفتن
       *[other] عشا
    }
name-prayer-sehri = سحری
name-prayer-sehri_end = پایان سحری
name-prayer-iftar = افطار
name-country-PS = فلسطین
name-country-SA = عربستان
name-country-GB = بریتانیا
name-country-US = آمریکا
name-three-amounts = { $first } و { $second } و { $third }
name-time = { $clock } { $period }
name-utc = گرینویچ
