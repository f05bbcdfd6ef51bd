jamaat-name-fajr = إقامة الفجر
jamaat-name-dhuhr = إقامة الظهر
jamaat-name-asr = إقامة العصر
jamaat-name-maghrib = إقامة المغرب
jamaat-name-isha = إقامة العشاء
jamaat-name-jumuah = صلاة الجمعة
jamaat-name-tarawih = صلاة التراويح
jamaat-name-eid = صلاة العيد
jamaat-word = الإقامة
jamaat-moves = { $jamaat } من الغد في { $time } بدلًا من { $before }.
jamaat-overtaken =
    تحتاج { $jamaat } إلى موعد جديد بعد { $day }.
    بعده يخرج الموعد الحالي عن وقت الصلاة، فلن أعرضه.
jamaat-unknown = لا أعرف موعد { $jamaat } في مسجدك.
jamaat-none-known = لا أعرف مواعيد الإقامة في مسجدك.
jamaat-ask-keeper = لم يسجّله مشرف المسجد.
jamaat-tell-me = أخبرني، مثل: «{ $example }»، أو أرسل جدول المسجد في ملف إكسل.
jamaat-example-daily = الإقامة بعد الأذان بعشرين دقيقة
jamaat-example-jumuah = صلاة الجمعة الساعة 1:30
jamaat-example-tarawih = صلاة التراويح الساعة 8:30
jamaat-example-eid = صلاة العيد الساعة 7:30
