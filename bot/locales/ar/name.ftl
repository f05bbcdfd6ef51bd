name-language = العربية
name-comma = ،
name-and = { $most } و{ $last }
name-dated = { $weekday } { $date }
name-first-day = 1
name-monday = الاثنين
name-tuesday = الثلاثاء
name-wednesday = الأربعاء
name-thursday = الخميس
name-friday = الجمعة
name-saturday = السبت
name-sunday = الأحد
name-period-small_hours = ص
name-period-morning = ص
name-period-noon = م
name-period-afternoon = م
name-period-evening = م
name-period-night = م
name-years =
    { $count ->
        [one] سنة واحدة
        [two] سنتان
        [few] { $count } سنوات
       *[other] { $count } سنة
    }
name-months =
    { $count ->
        [one] شهر واحد
        [two] شهران
        [few] { $count } أشهر
        [many] { $count } شهرًا
       *[other] { $count } شهر
    }
name-days =
    { $count ->
        [one] يوم واحد
        [two] يومان
        [few] { $count } أيام
        [many] { $count } يومًا
       *[other] { $count } يوم
    }
name-hours =
    { $count ->
        [one] ساعة
        [two] ساعتان
        [few] { $count } ساعات
       *[other] { $count } ساعة
    }
name-minutes =
    { $count ->
        [one] دقيقة
        [two] دقيقتان
        [few] { $count } دقائق
       *[other] { $count } دقيقة
    }
name-months-gregorian =
    { $names ->
        [levantine] كانون الثاني | شباط | آذار | نيسان | أيار | حزيران | تموز | آب | أيلول | تشرين الأول | تشرين الثاني | كانون الأول
        [algerian] جانفي | فيفري | مارس | أفريل | ماي | جوان | جويلية | أوت | سبتمبر | أكتوبر | نوفمبر | ديسمبر
        [moroccan] يناير | فبراير | مارس | أبريل | ماي | يونيو | يوليوز | غشت | شتنبر | أكتوبر | نونبر | دجنبر
       *[egyptian] يناير | فبراير | مارس | أبريل | مايو | يونيو | يوليو | أغسطس | سبتمبر | أكتوبر | نوفمبر | ديسمبر
    }
name-months-hijri = محرم | صفر | ربيع الأول | ربيع الآخر | جمادى الأولى | جمادى الآخرة | رجب | شعبان | رمضان | شوال | ذو القعدة | ذو الحجة
name-months-solar_hijri =
    { $names ->
        [afghan] الحمل | الثور | الجوزاء | السرطان | الأسد | السنبلة | الميزان | العقرب | القوس | الجدي | الدلو | الحوت
       *[iranian] فروردين | أرديبهشت | خرداد | تير | مرداد | شهريور | مهر | آبان | آذر | دي | بهمن | إسفند
    }
name-months-saka = تشايترا | فايساخا | جيشتا | آشادا | شرافانا | بهادرا | أشفينا | كارتيكا | أغراهايانا | باوشا | ماغا | فالغونا
name-months-hebrew = نيسان | أيار | سيفان | تموز | آب | أيلول | تشري | حشفان | كسليف | طيفت | شباط | أدار | أدار الثاني
name-first-adar = أدار الأول
name-months-coptic = توت | بابه | هاتور | كيهك | طوبة | أمشير | برمهات | برمودة | بشنس | بؤونة | أبيب | مسرى | النسيء
name-months-ethiopic = مسكرم | تكمت | هدار | تهساس | تر | يكاتيت | مجابيت | ميازيا | جنبوت | سيني | هاملي | نهاسي | باجومي
name-months-egyptian = تحوت | فاوفي | أثور | خوياك | طوبي | ماخير | فامينوث | فرموثي | باخون | باوني | أبيفي | ماسوري | اللواحق
name-months-armenian = ناواسارد | هوري | سهمي | تري | كاغوتس | أراتس | مهكان | أريغ | أهكان | ماريري | مارغاتس | هروتيتس | أفيلياتس
name-bc = { $year } ق.م
name-era-gregorian = { $year } م
name-era-proleptic = { $year } (غريغوري)
name-era-julian = { $year } (يولياني)
name-era-hijri = { $year } هـ
name-era-solar_hijri = { $year } هـ.ش
name-era-saka = { $year } (ساكا)
name-era-hebrew = { $year } (عبري)
name-era-coptic = { $year } (قبطي)
name-era-ethiopic = { $year } (إثيوبي)
name-era-egyptian = { $year } (مصري قديم)
name-era-armenian = { $year } (أرمني)
name-era-world = { $year } (التقويم العالمي)
name-calendar-gregorian = الميلادي
name-calendar-julian = اليولياني
name-calendar-hijri = الهجري
name-calendar-solar_hijri = الهجري الشمسي
name-calendar-saka = الهندي (ساكا)
name-calendar-hebrew = العبري
name-calendar-coptic = القبطي
name-calendar-ethiopic = الإثيوبي
name-calendar-egyptian = المصري القديم
name-calendar-armenian = الأرمني
name-calendar-world = العالمي
name-calendar-roman = الروماني
name-calendar-julian_day = اليوم اليولياني
name-calendar-tabular = الهجري الاصطلاحي
name-calendar-tabular_15 = الهجري الاصطلاحي (كبس السنة 15)
name-calendar-tabular_thursday = الهجري الاصطلاحي (مبدأ الخميس)
name-calendar-tabular_sabri = الهجري الاصطلاحي (صابري)
name-prayer-fajr = الفجر
name-prayer-sunrise = الشروق
name-prayer-dhuhr = الظهر
name-prayer-asr = العصر
name-prayer-maghrib = المغرب
name-prayer-isha = العشاء
name-prayer-sehri = السحور
name-prayer-sehri_end = الإمساك
name-prayer-iftar = الإفطار
name-country-PS = فلسطين
name-country-SA = السعودية
name-country-GB = بريطانيا
name-country-US = الولايات المتحدة
name-three-amounts = { $first } و{ $second } و{ $third }
name-time = { $clock } { $period }
name-utc = غرينتش
