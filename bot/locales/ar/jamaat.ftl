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
jamaat-every = كل إقامة
jamaat-after = بعد الأذان بـ{ $gap }
jamaat-at = بعد الأذان مباشرة
jamaat-after-start = بعد { $prayer } بـ{ $gap }
jamaat-on-weekdays = كل { $days }
jamaat-in-ramadan = في رمضان
jamaat-only-on = يوم { $day } فقط
jamaat-from = ابتداءً من { $day }
jamaat-until = حتى { $day }
jamaat-saved = تم الحفظ. { $rule }
jamaat-also = ويبقى: { $rule }
jamaat-next = التالية: { $jamaat }، { $time }
jamaat-over-table = يحل هذا محل الموعد الذي في الجدول.
jamaat-early = تنبيه: وقت { $prayer } عندي يبدأ في { $start }.
jamaat-impossible =
    لا يمكن أن تكون { $jamaat } في { $time }، فلم أحفظ شيئًا.
    وقت { $prayer } يوم { $day } هو { $start }.
jamaat-no-such-days = ليس لهذه الصلاة يوم كهذا في السنة القادمة، فلم أحفظ شيئًا.
jamaat-unkept-days = لم أحفظ شيئًا. يكون موعد الإقامة لكل يوم، أو لأيام من الأسبوع، أو لرمضان، أو بين تاريخين.
jamaat-too-many = هذه مواعيد أكثر مما أحفظه هكذا. أرسلها في جدول.
jamaat-remove-all = حذف مواعيد الإقامة المكتوبة
jamaat-removed = حذفت موعد { $jamaat }.
jamaat-all-removed = حذفت مواعيد الإقامة التي كتبتها.
jamaat-table-again = عادت مواعيد الجدول.
jamaat-nothing-to-remove = لا يوجد موعد إقامة كهذا لأحذفه.
jamaat-tarawih = التراويح
