jamaat-name-fajr = جماعت صبح
jamaat-name-dhuhr = جماعت ظهر
jamaat-name-asr = جماعت عصر
jamaat-name-maghrib = جماعت مغرب
jamaat-name-isha = جماعت عشا
jamaat-name-jumuah = نماز جمعه
jamaat-name-tarawih = نماز تراویح
jamaat-name-eid = نماز عید
jamaat-word = جماعت
jamaat-moves = { $jamaat } از فردا به جای { $before } ساعت { $time } است.
jamaat-overtaken =
    برای { $jamaat } پس از { $day } ساعت تازه‌ای بگویید.
    از آن پس ساعت فعلی بیرون از وقت نماز می‌افتد و نشان داده نمی‌شود.
jamaat-unknown = ساعت { $jamaat } مسجدتان را نمی‌دانم.
jamaat-none-known = ساعت‌های جماعت مسجدتان را نمی‌دانم.
jamaat-ask-keeper = مدیر مسجد آن را ثبت نکرده است.
jamaat-tell-me = به من بگویید، مثلاً «{ $example }»، یا فایل اکسل اوقات مسجد را بفرستید.
jamaat-example-daily = جماعت ظهر ساعت 12:45 است
jamaat-example-jumuah = نماز جمعه ساعت 12:45 است
jamaat-example-tarawih = نماز تراویح ساعت 8:30 است
jamaat-example-eid = نماز عید ساعت 8 است
jamaat-every = همهٔ جماعت‌ها
jamaat-after = { $gap } پس از اذان
jamaat-at = بلافاصله پس از اذان
jamaat-after-start = { $gap } پس از { $prayer }
jamaat-on-weekdays = هر { $days }
jamaat-in-ramadan = در رمضان
jamaat-only-on = فقط { $day }
jamaat-from = از { $day }
jamaat-until = تا { $day }
jamaat-saved = ذخیره شد. { $rule }
jamaat-also = این هم برقرار است: { $rule }
jamaat-next = بعدی: { $jamaat }، { $time }
jamaat-over-table = این ساعت جای ساعت جدول را می‌گیرد.
jamaat-early = توجه: در اوقات من، { $prayer } تازه ساعت { $start } است.
jamaat-impossible =
    { $jamaat } نمی‌تواند ساعت { $time } باشد، پس چیزی ذخیره نشد.
    { $day }، { $prayer } ساعت { $start } است.
jamaat-no-such-days = این نماز در یک سال آینده چنین روزی ندارد، پس چیزی ذخیره نشد.
jamaat-unkept-days = چیزی ذخیره نشد. ساعت جماعت می‌تواند برای هر روز، چند روز هفته، رمضان یا میان دو تاریخ باشد.
jamaat-too-many = این همه ساعت را نمی‌توانم این‌طور نگه دارم. آن‌ها را در یک جدول بفرستید.
jamaat-remove-all = حذف ساعت‌های جماعتِ نوشته‌شده
jamaat-removed = ساعت { $jamaat } حذف شد.
jamaat-all-removed = ساعت‌های جماعتی که نوشته بودید حذف شد.
jamaat-table-again = دوباره ساعت‌های جدول ملاک است.
jamaat-nothing-to-remove = چنین ساعت جماعتی ذخیره نشده است.
jamaat-tarawih = تراویح
