sheet-read =
    قرأت مواقيت { $count ->
        [one] يوم واحد
        [two] يومين
        [few] { $count } أيام
        [many] { $count } يومًا
       *[other] { $count } يوم
    }: { $span }.
sheet-check = قارن الصورة بجدولك. لم أحفظ شيئًا بعد.
sheet-use = اعتماد هذا الجدول
sheet-trust-sehri = اعتماده مع إمساكه المتأخر ({ $gap })
sheet-later-sehri = الإمساك في جدولك يتأخر عن المحسوب بما يصل إلى { $gap }. سأذكر الأبكر منهما ما لم تؤكد هذا الفرق.
sheet-sehri-safe = حيث يتأخر إمساك الجدول (حتى { $gap }) أذكر الوقت المحسوب.
sheet-sehri-trusted = الإمساك كما في الجدول، بعد المحسوب بما يصل إلى { $gap }.
sheet-saved = حفظت الجدول: { $span }.
sheet-span = من { $first } إلى { $last }
sheet-every-year = السنة كلها، لكل عام
sheet-all-past = هذه الأيام كلها مضت، فلن تتغير مواقيت اليوم.
sheet-replaces = يحل محل { $count } من الأيام المحفوظة، ويبقى سائرها.
sheet-replaces-said = في هذه الأيام تحل إقاماته محل ما كتبته.
sheet-preview = ما قرأته من الجدول
sheet-sample = هذه بعض الأيام، وعددها كلها { $count }.
sheet-more-doubts = • وغيرها: { $count }
sheet-asr-hanafi = العصر حنفي
sheet-row = الصف { $row }
sheet-row-of = { $sheet }، الصف { $row }
sheet-gone = لم يعد الملف عندي. أرسله من جديد.
sheet-not-fetched = تعذّر تنزيل الملف. أرسله من جديد.
sheet-old-stays = الجدول المحفوظ باقٍ كما هو.
sheet-ask-year = لأي سنة هذا الجدول؟
sheet-ask-month = لأي شهر هذا الجدول؟
sheet-ask-first_day = في أي يوم يبدأ هذا الجدول؟
sheet-type-first-day = يمكنك كتابة تاريخ صفه الأول.
sheet-fault-too_large = الملف أكبر من { $megabytes } ميغابايت. أرسل الجدول وحده أو احفظه بصيغة CSV.
sheet-fault-too_large_unpacked = حجم الملف بعد فك ضغطه أكبر من { $unpacked } ميغابايت. احفظ الجدول بصيغة CSV.
sheet-fault-too_many_rows = في الجدول أكثر من { $rows } صف. أرسل كل سنة وحدها.
sheet-fault-too_many_columns = أعمدة الجدول كثيرة جدًا. أبقِ التواريخ والمواقيت فقط.
sheet-fault-too_heavy = الملف أثقل من أن أفتحه. احفظ الجدول بصيغة CSV.
sheet-fault-picture =
    لا أستطيع قراءة الصور.
    لجدول المسجد أرسل ملفه الأصلي (CSV أو XLSX أو XLS أو ODS) أو الصق صفوفه.
sheet-fault-pdf =
    لا أستطيع قراءة ملفات PDF.
    لجدول المسجد أرسل ملفه الأصلي (CSV أو XLSX أو XLS أو ODS) أو الصق صفوفه.
sheet-fault-not_a_table = لا أقرأ هذا النوع من الملفات. أرسل الجدول بصيغة CSV أو XLSX أو XLS أو ODS أو الصق صفوفه.
sheet-fault-damaged = الملف تالف أو محمي بكلمة سر. احفظه من جديد أو بصيغة CSV.
sheet-fault-empty = الملف فارغ.
sheet-fault-open_quote = علامة اقتباس لم تُغلق.
sheet-fault-no_times = لم أجد فيه مواقيت صلاة. يلزم صف لكل يوم.
sheet-fault-bad_time = «{ $value }» ليس وقتًا.
sheet-fault-bad_date = التاريخ «{ $value }» غير مقروء أو لا يلي الصف الذي قبله.
sheet-fault-repeated_date = { $value } مكرر بمواقيت مختلفة. اجعل الجدول لمكان واحد، ولكل يوم صفًا.
sheet-fault-unclear_column = لم أعرف ما في العمود «{ $value }». ضع له عنوانًا مثل «الفجر» أو «إقامة الفجر».
sheet-fault-wrong_sun = هذه المواقيت لا توافق الشمس في { $city } في تلك التواريخ. تحقق من التواريخ ومن موقعك: /location
sheet-doubt-maghrib_before_sunset = { $column } قبل الغروب بما يصل إلى { $gap }. لن أذكر الإفطار قبل الغروب.
sheet-doubt-out_of_order = { $column } قبل { $other }.
sheet-doubt-jump = { $column } يختلف عن الأيام المجاورة بـ{ $gap }.
sheet-doubt-missed_clock_change = المواقيت تخالف الساعة بـ{ $gap }. يبدو أن تغيير التوقيت لم يُراعَ.
sheet-doubt-clock_followed = عدّلتها بـ{ $gap } لتوافق تغيير التوقيت هذه السنة.
sheet-doubt-unreadable_time = «{ $value }» في عمود { $column } ليس وقتًا، فتركته.
sheet-doubt-no_such_date = لا يوجد تاريخ «{ $value }»، فتركت الصف.
sheet-doubt-odd_date = «{ $value }» يخالف الصفوف المجاورة، فاتبعت ترتيبها.
sheet-doubt-missing_days = غير موجود في الجدول.
sheet-doubt-column_left_out = تركت العمود «{ $value }».
sheet-doubt-year_assumed = لم تُذكر السنة في الجدول، فاعتبرتها { $year }.
sheet-doubt-am_or_pm = «{ $value }» في عمود { $column } فيه خطأ في الصباح أو المساء.
