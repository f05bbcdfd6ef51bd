common-previous-day = اليوم السابق
common-next-day = اليوم التالي
common-previous-year = السنة السابقة
common-next-year = السنة التالية
common-month = الشهر
common-remind-me = ذكّرني
common-working = خطوات الحساب
common-all-calendars = كل التقاويم
common-today = تاريخ اليوم
common-times = مواقيت الصلاة
common-qibla = القبلة
common-moon = القمر
common-settings = الإعدادات
common-back = رجوع
common-cancel = إلغاء
common-share-location = أرسل موقعي
common-which = أيّها تقصد؟
common-needs-place = في أي مدينة؟ اكتب اسمها أو أرسل موقعك.
common-needs-city = أي مدينة في { $country }؟ المواقيت تختلف من مدينة إلى أخرى.
common-needs-group-place = في أي مدينة؟ اكتب اسمها ردًّا على هذه الرسالة. ويحفظ المشرف مدينة المجموعة هكذا: /location Riyadh
common-unknown_place = لم أجد مدينة باسم «{ $name }». جرّب مدينة أكبر قريبة أو أرسل موقعك.
common-near-matches = هل تقصد إحدى هذه؟
common-too_long = الرسالة طويلة جدًّا. الحد 4096 حرفًا.
common-bad_coordinates = هذه الإحداثيات غير صحيحة: خط العرض حتى 90 وخط الطول حتى 180.
common-unreadable_date = لم أفهم التاريخ. اكتب اليوم واسم الشهر والسنة، مثل «8 فبراير 2027» أو «1 رمضان 1448».
common-bad_time = لم أفهم الوقت. اكتبه هكذا: 06:00 أو 18:30.
common-unconvertible = كانت الأشهر البابلية واليونانية تتبع الرصد والمراسيم لا قاعدة ثابتة، فلا يمكن تحويل تواريخها.
common-no-such-day =
    لا يوجد هذا التاريخ: في { $month } { $length ->
        [few] { $length } أيام فقط
       *[other] { $length } يومًا فقط
    }.
common-no-such-hijri-day =
    لا يوجد هذا التاريخ: في { $month } { $length ->
        [few] { $length } أيام فقط
       *[other] { $length } يومًا فقط
    } ({ $basis }).
common-thirtieth-elsewhere = وقد يكون 30 يومًا حيث رُئي الهلال في ليلة أخرى.
common-no-such-month = لا يوجد هذا التاريخ: في سنة { $year } { $count } شهرًا فقط.
common-no-such-weekday = لا يوجد هذا التاريخ: ليس في { $span } إلا { $amount }.
common-no-such-occasion = لا يأتي موعد { $occasion } في { $year }.
common-out-of-range = لا أعرف التقويم { $calendar } إلا من { $first } إلى { $last }.
common-admins-only = هذا للمشرفين فقط.
common-not-stored = لم يُحفظ شيء: هذا يحتاج إلى محادثة معي.
common-stale-button = هذا الزر قديم ولم يعد يعمل. اسأل من جديد.
common-storage-down = لا أستطيع فتح سجلّي الآن، فلم أغيّر شيئًا. حاول بعد دقيقة.
common-apology = عذرًا، حدث خطأ عندي. حاول مرة أخرى.
common-yesterday = أمس
common-tomorrow = غدًا
common-unkept_schedule = لا أستطيع ضبط ذلك كما قلته تمامًا، فلم يُحفظ شيء. جرّب مثلًا: «كل اثنين الساعة 7 مساءً حتى 1 مارس» أو «كل يوم قبل المغرب بعشر دقائق».
