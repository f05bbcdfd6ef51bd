ics-button = افزودن به تقویم من
ics-which = چه چیزی در فایل تقویم بگذارم؟
ics-prayers-button =
    { $region ->
        [AF] اوقات نماز
       *[other] اوقات شرعی
    }
ics-occasions-button = مناسبت‌ها
ics-prayers =
    { $region ->
        [AF] اوقات نماز
       *[other] اوقات شرعی
    }: { $place }
ics-occasions = مناسبت‌ها: { $authority }
ics-count = { $count } مناسبت
ics-no-occasions = در این بازه مناسبتی نیست: { $span }
ics-estimated = { $prayer } (تخمینی)
ics-tentative = تاریخ‌های پیش‌بینی‌شده ممکن است با اعلام آغاز ماه یک روز جابه‌جا شود.
ics-how = فایل را با برنامهٔ تقویم گوشی باز کنید. اگر بعداً فایل تازه‌ای بگیرید، جای همین‌ها را می‌گیرد.
