answer-yesterday = گزشتہ کل
answer-yes = جی ہاں۔
answer-no = نہیں۔
answer-yes-expected = جی ہاں، اندازے کے مطابق۔
answer-no-expected = نہیں، اندازے کے مطابق۔
answer-is = { $day } کو { $date } ہے
answer-expected-span = { $occasion } (متوقع): { $day }
answer-forecast-day = { $day } (متوقع)
answer-night = { $date } کی رات { $day } کو مغرب سے شروع ہوتی ہے۔
answer-no-place = اپنے ملک کی تاریخ کے لیے شہر محفوظ کریں: /location
answer-before = یہ { $date } سے { $length } پہلے ہے۔
answer-after = یہ { $date } سے { $length } بعد ہے۔
answer-term-days = { $date } کو پہلا دن گنیں تو یہ دن نمبر { $count } ہے۔ بعض لوگ اگلے دن سے گنتے ہیں۔
answer-term-iddah = یہ { $date } سے چار قمری مہینے اور دس دن ہیں، جیسے بیوہ کے لیے گنے جاتے ہیں۔ یہ صرف حساب ہے، فتویٰ نہیں؛ اپنا مسئلہ کسی عالم سے پوچھ لیں۔
answer-evenings-of = { $days } کی شامیں
answer-in-makkah = مکہ میں { $date }
answer-any-of = ان میں سے کوئی سے { $count } دن۔
answer-sought-on = اسے ان راتوں میں تلاش کیا جاتا ہے: { $days }۔
answer-day-before = اس سے پہلا دن، { $name }: { $day }۔
answer-none-in = { $span } میں ایسا کوئی دن نہیں۔
answer-coming-year = آنے والے سال
answer-no-holidays = { $span } میں کوئی سرکاری چھٹی نہیں۔
answer-no-holiday = { $day } کو سرکاری چھٹی نہیں ہے۔
answer-only-weekend = { $day } کو ہفتہ وار چھٹی ہے، سرکاری تعطیل نہیں۔
answer-next-holiday = اگلی چھٹی — { $holiday }
answer-holiday-note = { $country } کی ملک گیر چھٹیوں کے مطابق۔ حکومت ان میں ردوبدل کر سکتی ہے۔
answer-which-country = یہ ملک پر منحصر ہے۔ ملک کا نام لکھیں، یا اپنا شہر محفوظ کریں: /location
answer-unknown-there = { $country } کے لیے یہ تاریخ میرے پاس نہیں ہے۔
answer-no-such-day = { $span } میں ایسا کوئی دن نہیں۔
answer-too-far = اتنا لمبا عرصہ میں نہیں گن سکتا۔ کم مدت کا پوچھیں۔
answer-with-today = آج کا دن شامل ہے۔
answer-without-today = آج کا دن شامل نہیں۔
answer-both-ends = پہلا اور آخری دن دونوں شامل ہیں۔
answer-count-whole = { $amount } — { $span }
answer-count-left = { $amount } باقی — { $span }
answer-count-gone = اب تک { $amount } — { $span }
answer-count-until = { $span } تک { $amount }
answer-count-since = { $span } سے اب تک { $amount }
answer-which-days = کون سے دن
answer-in-days = دنوں میں
answer-to-go = { $length } باقی
answer-ago = { $length } پہلے
answer-under-a-minute = ایک منٹ سے کم
answer-same = دونوں برابر ہیں۔
answer-first-longer = پہلا { $gap } زیادہ ہے۔
answer-second-longer = دوسرا { $gap } زیادہ ہے۔
answer-first-earlier = پہلا { $gap } پہلے ہے۔
answer-second-earlier = دوسرا { $gap } پہلے ہے۔
answer-equinox = تحویلِ سال
answer-time-before = { $time } سے { $length } پہلے
answer-time-after = { $time } کے { $length } بعد
answer-by-clock = { $city } کے وقت سے { $clock } ({ $answer })
answer-whole-day = پورے دن کے اوقات
answer-until-time = { $time } میں { $length } باقی
answer-since-time = { $time } کو { $length } ہو گئے
answer-length = { $start } سے { $end } تک { $length }
answer-length-fast = روزہ { $length } کا ہے، { $start } سے { $end } تک
answer-length-day = دن { $length } کا ہے، طلوع { $start } سے غروب { $end } تک
answer-length-night = رات { $length } کی ہے، غروب { $start } سے طلوع { $end } تک
answer-if-fasting = یہ اس صورت میں ہے کہ آپ کا روزہ ہو
answer-prayer-now = اس وقت { $prayer } کا وقت ہے، { $start } سے { $end } تک
answer-no-prayer-now = اس وقت کسی فرض نماز کا وقت نہیں
answer-with-jamaat = { $row } · جماعت { $time }
answer-partly = میں پوری بات نہیں سمجھ سکا۔ کیا آپ یہ پوچھ رہے ہیں؟
answer-too-complex = یہ سوال میرے لیے زیادہ پیچیدہ ہے۔ ایک وقت میں ایک سادہ سوال پوچھیں۔
answer-not-ours = اس میں مجھے کوئی ایسا سوال نہیں ملا جس کا جواب دے سکوں۔ میں تاریخیں، نماز کے اوقات، قبلہ اور چاند بتاتا ہوں اور یاد دہانی بھیجتا ہوں: /help
answer-time-now = اس وقت کا ٹائم
answer-next-prayer = اگلی نماز
answer-weeks =
    { $count ->
        [one] 1 ہفتہ
       *[other] { $count } ہفتے
    }
answer-working-days = { $count } کاروباری دن
answer-holidays =
    { $count ->
        [one] 1 سرکاری چھٹی
       *[other] { $count } سرکاری چھٹیاں
    }
answer-fasts =
    { $count ->
        [one] 1 روزہ
       *[other] { $count } روزے
    }
answer-weekdays = { $count } بار { $weekday }
