explain-method-counting = شمارش روزها
explain-method-difference = اختلاف سال‌ها
explain-method-estimate = تخمین ذهنی
explain-method-julian_day = فرمول‌های روز ژولینی
explain-method-year_rules = قاعدهٔ سال‌ها
explain-method-remainders = روز هفته با باقی‌مانده‌ها
explain-method-eight_year = قاعدهٔ هشت‌ساله
explain-method-half_sum = قاعدهٔ نصف مجموع
explain-method-versine = قاعدهٔ سهم
explain-method-isha = آیا عشا هست؟
explain-method-arcs = قوس روز و شب
explain-about-counting = شمارش روزها، به روش کیلانی.
explain-about-difference = اختلاف سال‌ها، به روش کیلانی. دقت آن یکی دو روز است.
explain-about-estimate = تخمین ذهنی، به روش کیلانی. دقت آن در حد ماه است و هر ماه 30 روز حساب می‌شود.
explain-about-julian_day = از راه روز ژولینی، به روش محمد عوده. ⌊ ⌋ یعنی جزء صحیح.
explain-about-year_rules = قاعدهٔ سال‌ها، به روش کاظم. تقریبی است.
explain-about-remainders = روز هفته با باقی‌مانده‌ها، به روش کیلانی.
explain-about-eight_year = قاعدهٔ هشت‌ساله برای روز اول ماه، از «نوادر التوقیت».
explain-about-half_sum = قاعدهٔ نصف مجموع، از «نوادر التوقیت».
explain-about-versine = قاعدهٔ سهم، از «نوادر التوقیت».
explain-about-isha = با غایت انحطاط، از «نوادر التوقیت».
explain-about-arcs = قوس روز و شب، از «نوادر التوقیت».
explain-about-ten_rules = ده قاعدهٔ احمد رضا خان، از «نوادر التوقیت».
explain-heading = { $date }: { $answer }
explain-starts-from = این روش از { $date } شروع می‌کند.
explain-by-hand = حساب دستی: { $result }
explain-exact = حساب دقیق: { $result }
explain-agree = هر دو نتیجه یکی است.
explain-off = { $gap } اختلاف دارند.
explain-in-julian = در تقویم رایج آن زمان: { $date }
explain-table-only = روش‌های دستی با تقویم قراردادی کار می‌کنند که به کار تاریخ می‌آید، نه عبادت.
explain-julian-day = روز ژولینی { $number }
explain-part-of-month =
    { $third ->
        [0] اوایل
        [1] اواسط
       *[other] اواخر
    } { $month }
explain-years-overlap = آغاز سال در تقویم‌ها یکی نیست، پس پاسخ دقیق یک بازه است.
explain-eight-year-off = قاعده تقریبی است: رؤیت را در نظر نمی‌گیرد و هر 120 سال یک روز جابه‌جا می‌شود.
explain-day-of-year = روزِ سال: روزهای ماه‌های پیشین به‌اضافهٔ تاریخ
explain-date-in-year = ماه‌های کامل را کم کنید. روز { $number } می‌شود { $date }
explain-count-hijri-years = سال‌های کامل گذشته، به دور صغیر (30 ساله)
explain-count-cycle-days = روزهای آن دورها
explain-count-year-days = روزهای سال‌های باقی‌مانده، با روزهای کبیسه
explain-count-western-years = سال‌های کامل گذشته را تجزیه کنید
explain-count-block =
    { $years ->
        [1] روزهای سال‌های باقی‌مانده
       *[other] روزهای دورهای { $years } ساله
    }
explain-count-new-year = از جدول آغاز سال‌ها، شمارهٔ میلادی روزِ پیش از سال { $year }
explain-count-total = جمع کنید تا شمارهٔ روز به دست آید
explain-count-shift = فاصلهٔ دو مبدأ را حساب کنید
explain-split-cycles = دورهای صغیر (30 ساله) را جدا کنید
explain-split-hijri-years = سال‌های کامل و روزهای کبیسه را جدا کنید
explain-split-block =
    { $years ->
        [1] سال‌های تک را جدا کنید
       *[other] دورهای { $years } ساله را جدا کنید
    }
explain-split-year = سال‌های گذشته و سال جاری
explain-split-rest = باقی‌مانده، روزِ سال است
explain-elapsed = مدت گذشته از مبدأ: { $total }
explain-table-row = از جدول، برای { $span }: { $difference }
explain-take-difference = کل اختلاف ({ $difference }) را کم کنید. باقی: { $total }
explain-add-difference = کل اختلاف ({ $difference }) را اضافه کنید. حاصل: { $total }
explain-add-era = مدت پیش از هجرت ({ $era }) را اضافه کنید. کل مدت گذشته: { $total }
explain-take-era = مدت پیش از هجرت ({ $era }) را کم کنید. باقی: { $total }
explain-carry-lunar = هر 354 روز و ثلث را یک سال کنید و کسر را بیندازید: { $total }
explain-loss-100 = هر 100 سال قمری 3 سال منهای 8 روز کم می‌آورد. در { $span }: { $difference }
explain-loss-3 = هر 3 سال یک ماه و 2 روز کم می‌آورد. در { $span }: { $difference }
explain-loss-1 = هر سال 11 روز کم می‌آورد. در { $span }: { $difference }
explain-gain-98 = هر 98 سال شمسی 3 سال و 3 روز زیاد می‌آورد. در { $span }: { $difference }
explain-gain-1 = هر سال 11 روز زیاد می‌آورد. در { $span }: { $difference }
explain-jd-date = سال، ماه و روز
explain-jd-from-march = سال را از 4801 پیش از میلاد و ماه را از مارس بشمارید
explain-jd-years = روزهای سال‌ها
explain-jd-months = روزهای ماه‌ها
explain-jd-total = روز ژولینی
explain-jd-cycles = دورهای 30 ساله
explain-jd-year-in-cycle = سال در دور
explain-jd-centuries = سده‌ها
explain-jd-year-in-century = سال در سده
explain-jd-rest = روزهای باقی‌مانده
explain-jd-result = تاریخ: { $date }
explain-solar-plus-621 = تا 31 دسامبر، 621 به سال شمسی اضافه کنید
explain-solar-plus-622 = پس از 31 دسامبر، 622 به سال شمسی اضافه کنید
explain-christian-less-621 = از 21 مارس، 621 از سال میلادی کم کنید
explain-christian-less-622 = پیش از 21 مارس، 622 از سال میلادی کم کنید
explain-from-january = نوروز را 21 مارس بگیرید و از اول ژانویه بشمارید
explain-from-nowruz = نوروز را 21 مارس بگیرید و از آن بشمارید
explain-lunar-to-solar = سال شمسی: یک سی‌وچهارم را، گردشده به بالا، کم کنید
explain-solar-to-lunar = سال قمری: یک سی‌وسوم را، گردشده به بالا، اضافه کنید
explain-solar-to-christian = سال میلادی: 621 اضافه کنید (پس از 31 دسامبر، 622)
explain-week-years = سال‌های کامل گذشته را تجزیه کنید. باقی‌ماندهٔ هر 400 سال صفر است
explain-week-centuries = از هر سده 5 روز می‌ماند
explain-week-odd-years = از هر سال 1 روز و از هر کبیسه 1 روز دیگر می‌ماند
explain-year-code = سال را بر 8 تقسیم کنید. برای باقی‌ماندهٔ { $rest }، عدد سال { $code } است
explain-month-code = عدد ماه { $month } برابر { $code } است
explain-days-after-first = روزهای پس از اول ماه
explain-week-sum = جمع بزنید، بر 7 تقسیم کنید و باقی‌مانده را بگیرید
explain-week-name = 1 یعنی { $first }، پس { $rest } می‌شود { $weekday }
explain-name-fajr = فجر
explain-name-sunrise = طلوع
explain-name-noon = ظهر حقیقی
explain-name-asr = عصر
explain-name-sunset = غروب
explain-name-isha = عشا
explain-name-north = شمال
explain-name-south = جنوب
explain-name-east = شرق
explain-name-west = غرب
explain-position = عرض بلد φ و میل خورشید δ (جنوبی منفی است)
explain-noon = ظهر حقیقی: تعدیل ایام، سپس اختلاف با ساعت رسمی
explain-noon-distance = بُعد فوقانی: فاصلهٔ خورشید از سمت‌الرأس در ظهر
explain-greatest-depression = غایت انحطاط: پایین‌رفتن خورشید زیر افق در نیمه‌شب
explain-secants = لگاریتم قاطع عرض و قاطع میل، برای تمام روز
explain-constants = دو مقدار برای تمام روز
explain-zenith = { $event }: فاصلهٔ سمت‌الرأسی خورشید
explain-never = { $event }: خورشید در این روز از آن ارتفاع نمی‌گذرد
explain-half-sum = نصف مجموع، با انداختن نیم‌دقیقه
explain-logarithms = دو لگاریتم دیگر (با افزودن 10) و جمع هر چهار
explain-hour-angle = فضل دایر، یعنی فاصلهٔ زمانی از ظهر
explain-versine = سهم
explain-midnight-angle = زاویه از نیمه‌شب، سپس فاصلهٔ زمانی از ظهر
explain-time = { $event } به ساعت رسمی
explain-times-heading =
    { $region ->
        [AF] اوقات نماز
       *[other] اوقات شرعی
    } با حساب دستی
explain-angles = زاویه‌ها: { $method }
explain-time-row = { $event }: دستی { $by_hand }، دقیق { $exact }
explain-none = ندارد
explain-isha-interval = در روش شما عشا با فاصله‌ای ثابت پس از مغرب است. اینجا با 18 درجهٔ کتاب حساب شده.
explain-maghrib-later = در روش شما مغرب و افطار پس از غروب است.
explain-not-timetable = در این وقت‌ها احتیاط حساب نشده. برای نماز و روزه ببینید: /times
explain-dusk-ends = همین برای تاریک شدن هوا کافی است
explain-dusk-lasts = این برای تاریک شدن هوا کافی نیست
explain-dusk = شفق تمام می‌شود
explain-dusk-at = شفق ساعت { $time } تمام می‌شود
explain-no-dusk = شفق تمام نمی‌شود
explain-has-isha = آن شب خورشید آن‌قدر پایین می‌رود که وقت عشا برسد.
explain-has-no-isha = آن شب خورشید آن‌قدر پایین نمی‌رود که وقت عشا برسد.
explain-excess = تعدیل‌النهار: اختلاف نیم‌روز با 90 درجه
explain-excess-polar = از 1 گذشته است: مرکز خورشید از افق نمی‌گذرد
explain-day-arc = قوس روز
explain-night-arc = قوس شب
explain-day-night = روز { $day }؛ شب { $night }
explain-no-rising = در این روز طلوع و غروب کامل نیست
explain-refraction = قوس‌ها برای مرکز خورشیدند. شکست نور و نیم‌قطر خورشید روز مرئی را بلندتر می‌کند.
explain-qibla-heading = قبله از { $place }: { $direction }
explain-direction = { $bearing } از شمال
explain-no-bearing = جهت معینی ندارد
explain-coordinates = عرض و طول بلد (جنوبی و غربی منفی است)
explain-makkah = عرض و طول کعبه
explain-longitudes = اختلاف طول. مکه در سمت { $side } است
explain-at-kaaba = اینجا خود کعبه است
explain-foot = عرض موقع عمود
explain-rule-1 = قاعدهٔ 1، نقطهٔ مقابل کعبه: هر جهتی به کعبه می‌رسد
explain-rule-2 = قاعدهٔ 2، اختلاف طول 180 درجه: درست رو به { $pole }
explain-rule-3 = قاعدهٔ 3، روی نصف‌النهار مکه: درست رو به { $pole }
explain-rule-4 = قاعدهٔ 4، روی استوا با اختلاف طول 90 درجه: انحراف شمالی برابر عرض مکه است
explain-rule-5 = قاعدهٔ 5، روی استوا: انحراف شمالی
explain-rule-6 = قاعدهٔ 6، اختلاف طول 90 درجه: انحراف شمالی
explain-rule-7 = قاعدهٔ 7، عرض بلد برابر عرض موقع: بی‌انحراف از شرق یا غرب
explain-rule-8 = قاعدهٔ 8، عرض بلد برابر متمم عرض موقع
explain-rule-9 = قاعدهٔ 9، بلد و موقع در یک سوی استوایند: تفاضل دو عرض را بگیرید
explain-rule-10 = قاعدهٔ 10، بلد و موقع در دو سوی استوایند: دو عرض را جمع کنید
explain-meridian-angle = زاویه از نقطهٔ { $pole }
explain-turn = انحراف به سوی { $pole }
explain-take-solar = کل اختلاف ({ $difference }) را کم کنید؛ هر سالِ قرضی 365 روز و ربع است. باقی: { $total }
explain-exact-by-table = دقیق، در تقویم قراردادی: { $result }
explain-own-calendar = طبق تقویم قمری شما: { $result }
explain-bc = در محاسبه، { $bc } سال { $year } است.
