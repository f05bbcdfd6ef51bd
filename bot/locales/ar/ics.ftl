ics-button = أضِف إلى تقويمي
ics-which = ماذا أضع في ملف التقويم؟
ics-prayers-button = مواقيت الصلاة
ics-occasions-button = المناسبات
ics-prayers = مواقيت الصلاة: { $place }
ics-occasions = المناسبات: { $authority }
ics-count =
    { $count ->
        [one] مناسبة واحدة
        [two] مناسبتان
        [few] { $count } مناسبات
       *[other] { $count } مناسبة
    }
ics-no-occasions = لا مناسبات في هذه المدة: { $span }
ics-estimated = { $prayer } (تقديري)
ics-tentative = قد تتغير التواريخ المتوقعة بيوم عند إعلان بداية الشهر.
ics-how = افتح الملف في تقويم هاتفك. وإن أضفت ملفًا أحدث حلّ محل هذا.
