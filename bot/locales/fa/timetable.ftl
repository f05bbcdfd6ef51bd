timetable-title =
    { $region ->
        [AF] اوقات نماز
       *[other] اوقات شرعی
    } { $month }
timetable-ramadan =
    { $region ->
        [AF] اوقات نماز
       *[other] اوقات شرعی
    } ماه { $month }
timetable-weekday = روز
timetable-expected = تاریخ‌ها پیش‌بینی است؛ با اعلام رسمی، رمضان ممکن است یک روز جابه‌جا شود.
timetable-unrecorded = تاریخ‌ها محاسبه‌ای است و ممکن است با اعلام رسمی یک روز فرق کند.
timetable-thirtieth = (30) اگر عید اعلام نشود، روز سی‌ام هم روزه است.
timetable-clock-change = ساعت رسمی در { $day } تغییر می‌کند و در جدول لحاظ شده است.
timetable-out-of-range = این جدول را فقط از سال 622 تا 3000 میلادی می‌توانم بسازم.
timetable-button =
    جدول { $region ->
        [AF] اوقات نماز
       *[other] اوقات شرعی
    }
timetable-ramadan-button = جدول ماه رمضان
timetable-pdf = نسخهٔ PDF برای چاپ
