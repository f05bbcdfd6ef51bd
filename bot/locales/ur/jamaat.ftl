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
jamaat-every = ہر جماعت
jamaat-after = اذان کے { $gap } بعد
jamaat-at = اذان کے فوراً بعد
jamaat-after-start = { $prayer } کے { $gap } بعد
jamaat-on-weekdays = ہر { $days } کو
jamaat-in-ramadan = رمضان میں
jamaat-only-on = صرف { $day } کو
jamaat-from = { $day } سے
jamaat-until = { $day } تک
jamaat-saved = محفوظ کر لیا۔ { $rule }
jamaat-also = یہ بھی برقرار ہے: { $rule }
jamaat-next = اگلی: { $jamaat }، { $time }
jamaat-over-table = اب نقشے کے وقت کے بجائے یہی وقت چلے گا۔
jamaat-early = خیال رہے: میرے اوقات میں { $prayer } کا وقت { $start } پر شروع ہوتا ہے۔
jamaat-impossible =
    { $jamaat } { $time } پر نہیں ہو سکتی، اس لیے کچھ محفوظ نہیں ہوا۔
    { $day } کو { $prayer } کا وقت { $start } ہے۔
jamaat-no-such-days = آنے والے سال میں اس نماز کا ایسا کوئی دن نہیں، اس لیے کچھ محفوظ نہیں ہوا۔
jamaat-unkept-days = کچھ محفوظ نہیں ہوا۔ جماعت کا وقت روزانہ، ہفتے کے کچھ دنوں، رمضان، یا دو تاریخوں کے درمیان کے لیے رکھا جا سکتا ہے۔
jamaat-too-many = اتنے اوقات اس طرح محفوظ نہیں ہو سکتے۔ انہیں ایک فائل میں بھیج دیں۔
jamaat-remove-all = لکھے ہوئے اوقاتِ جماعت ہٹائیں
jamaat-removed = { $jamaat } کا وقت ہٹا دیا۔
jamaat-all-removed = آپ کے لکھے ہوئے جماعت کے اوقات ہٹا دیے۔
jamaat-table-again = اب پھر نقشے کے اوقات چلیں گے۔
jamaat-nothing-to-remove = جماعت کا ایسا کوئی وقت محفوظ نہیں ہے۔
jamaat-tarawih = تراویح
