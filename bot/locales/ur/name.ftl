name-language = اردو
name-comma = ،
name-and = { $most } اور { $last }
name-dated = { $weekday }، { $date }
name-first-day = یکم
name-monday = پیر
name-tuesday = منگل
name-wednesday = بدھ
name-thursday = جمعرات
name-friday = جمعہ
name-saturday = ہفتہ
name-sunday = اتوار
name-period-small_hours = رات
name-period-morning = صبح
name-period-noon = دوپہر
name-period-afternoon = سہ پہر
name-period-evening = شام
name-period-night = رات
name-years = { $count } سال
name-months = { $count } ماہ
name-days = { $count } دن
name-hours =
    { $count ->
        [one] 1 گھنٹہ
       *[other] { $count } گھنٹے
    }
name-minutes = { $count } منٹ
name-months-gregorian = جنوری | فروری | مارچ | اپریل | مئی | جون | جولائی | اگست | ستمبر | اکتوبر | نومبر | دسمبر
name-months-hijri = محرم | صفر | ربیع الاول | ربیع الثانی | جمادی الاول | جمادی الثانی | رجب | شعبان | رمضان | شوال | ذوالقعدہ | ذوالحجہ
name-months-solar_hijri =
    { $names ->
        [afghan] حمل | ثور | جوزا | سرطان | اسد | سنبلہ | میزان | عقرب | قوس | جدی | دلو | حوت
        [pashto] وری | غویی | غبرګولی | چنګاښ | زمری | وږی | تله | لړم | لیندۍ | مرغومی | سلواغه | کب
       *[iranian] فروردین | اردیبہشت | خرداد | تیر | مرداد | شہریور | مہر | آبان | آذر | دی | بہمن | اسفند
    }
name-months-saka = چیت | بیساکھ | جیٹھ | اساڑھ | ساون | بھادوں | کوار | کارتک | اگہن | پوس | ماگھ | پھاگن
name-months-hebrew = نیسان | ایار | سیوان | تموز | آب | ایلول | تشری | حشوان | کسلو | طیبت | شباط | ادار | ادار دوم
name-first-adar = ادار اول
name-months-coptic = توت | بابہ | ہاتور | کیہک | طوبہ | امشیر | برمہات | برمودہ | بشنس | بؤونہ | ابیب | مسری | نسی
name-months-ethiopic = مسکرم | تکمت | ہدار | تہساس | تر | یکاتت | مگابت | میازیا | گنبوت | سینے | ہاملے | نہاسے | پاگومے
name-months-egyptian = تھوتھ | فاوفی | اثور | خویاک | طوبی | مخیر | فامینوث | فرموثی | پاخون | پاونی | اپیفی | مسوری | لواحق
name-months-armenian = ناواسارد | ہوری | سہمی | ترے | کاغوتس | آراتس | مہکان | آرگ | آہکان | ماریری | مارگاتس | ہروتتس | آویلیاتس
name-bc = { $year } ق م
name-era-gregorian = { $year }ء
name-era-proleptic = { $year } (گریگوری)
name-era-julian = { $year } (جولین)
name-era-hijri = { $year }ھ
name-era-solar_hijri = { $year } شمسی
name-era-saka = { $year } (ساکا)
name-era-hebrew = { $year } (عبرانی)
name-era-coptic = { $year } (قبطی)
name-era-ethiopic = { $year } (حبشی)
name-era-egyptian = { $year } (قدیم مصری)
name-era-armenian = { $year } (ارمنی)
name-era-world = { $year } (عالمی تقویم)
name-calendar-gregorian = عیسوی
name-calendar-julian = جولین
name-calendar-hijri = ہجری
name-calendar-solar_hijri = ہجری شمسی
name-calendar-saka = ساکا
name-calendar-hebrew = عبرانی
name-calendar-coptic = قبطی
name-calendar-ethiopic = حبشی
name-calendar-egyptian = قدیم مصری
name-calendar-armenian = ارمنی
name-calendar-world = عالمی
name-calendar-roman = رومی
name-calendar-julian_day = جولین دن
name-calendar-tabular = حسابی ہجری
name-calendar-tabular_15 = حسابی ہجری (پندرھواں سال کبیسہ)
name-calendar-tabular_thursday = حسابی ہجری (آغاز جمعرات)
name-calendar-tabular_sabri = حسابی ہجری (صابری)
name-prayer-fajr = فجر
name-prayer-sunrise = طلوعِ آفتاب
name-prayer-dhuhr = ظہر
name-prayer-asr = عصر
name-prayer-maghrib = مغرب
name-prayer-isha = عشاء
name-prayer-sehri = سحری
name-prayer-sehri_end = ختمِ سحری
name-prayer-iftar = افطار
name-country-PS = فلسطین
name-country-SA = سعودی عرب
name-country-GB = برطانیہ
name-country-US = امریکہ
name-three-amounts = { $first }، { $second } اور { $third }
name-time = { $period } { $clock }
name-utc = عالمی وقت
