jamaat-name-fajr = فجر کی جماعت
jamaat-name-dhuhr = ظہر کی جماعت
jamaat-name-asr = عصر کی جماعت
jamaat-name-maghrib = مغرب کی جماعت
jamaat-name-isha = عشاء کی جماعت
jamaat-name-jumuah = نمازِ جمعہ
jamaat-name-tarawih = تراویح
jamaat-name-eid = نمازِ عید
jamaat-word = جماعت
jamaat-moves = کل سے { $jamaat } کا وقت { $before } کے بجائے { $time } ہے۔
jamaat-overtaken =
    { $day } کے بعد { $jamaat } کا نیا وقت بتا دیں۔
    اس کے بعد پرانا وقت نماز کے وقت سے باہر ہو جائے گا، اس لیے دکھایا نہیں جائے گا۔
jamaat-unknown = مجھے آپ کی مسجد میں { $jamaat } کا وقت معلوم نہیں۔
jamaat-none-known = مجھے آپ کی مسجد میں جماعت کے اوقات معلوم نہیں۔
jamaat-ask-keeper = مسجد کے منتظم نے یہ وقت درج نہیں کیا۔
jamaat-tell-me = مجھے بتا دیں، مثلاً «{ $example }»، یا مسجد کے اوقات کی ایکسل فائل بھیج دیں۔
jamaat-example-daily = ظہر کی جماعت 1:30 بجے ہے
jamaat-example-jumuah = جمعہ کی نماز 1:30 بجے ہے
jamaat-example-tarawih = تراویح 8:30 بجے ہے
jamaat-example-eid = عید کی نماز 8:30 بجے ہے
