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
