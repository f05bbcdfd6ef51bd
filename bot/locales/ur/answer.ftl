answer-yesterday = گزشتہ روز
answer-yes = جی ہاں۔
answer-no = نہیں۔
answer-yes-expected = جی ہاں، غالباً۔
answer-no-expected = نہیں، غالباً نہیں۔
answer-is = { $day } کو { $date } ہے
answer-expected-span = { $occasion } (متوقع): { $day }
answer-night = { $date } کی رات { $day } کو مغرب سے شروع ہوتی ہے۔
answer-no-place = اپنے ملک کی تاریخ کے لیے شہر محفوظ کریں: /location
answer-before = یہ { $date } سے { $length } پہلے ہے۔
answer-after = یہ { $date } سے { $length } بعد ہے۔
answer-from-today = یہ آج سے { $length } بعد ہے؛ گنتی کل سے شروع کی ہے۔
answer-just-passed = پچھلی تاریخ ابھی گزری ہے: { $day }۔
answer-term-days =
    { $date } کو پہلا دن گنیں تو یہ { $count ->
        [3] تیسرا دن
        [7] ساتواں دن
        [10] دسواں دن
        [40] چالیسواں دن
       *[other] دن نمبر { $count }
    } ہے۔ بعض لوگ اگلے دن سے گنتے ہیں۔
answer-term-iddah = یہ { $date } سے چار قمری مہینے اور دس دن ہیں، جیسے بیوہ کے لیے گنے جاتے ہیں۔ یہ صرف حساب ہے، فتویٰ نہیں؛ اپنا مسئلہ کسی عالم سے پوچھ لیں۔
answer-evenings-of = { $days } کی شامیں
answer-in-makkah = مکہ میں { $date }
answer-any-of = ان میں سے کوئی بھی { $count } دن رکھ لیں۔
answer-sought-on = اس کی تلاش کی راتیں: { $days }۔
answer-day-before = اس سے ایک دن پہلے { $name } ہے: { $day }۔
answer-none-in = { $span } میں ایسا کوئی دن نہیں۔
answer-coming-year = آنے والے سال
answer-no-holidays = { $span } میں کوئی سرکاری چھٹی نہیں۔
answer-no-holiday = { $day } کو سرکاری چھٹی نہیں ہے۔
answer-only-weekend = { $day } کو ہفتہ وار چھٹی ہے، سرکاری تعطیل نہیں۔
answer-next-holiday = اگلی چھٹی — { $holiday }
answer-holiday-note = یہ { $country } کی ملک گیر چھٹیاں ہیں؛ حکومت ان میں ردوبدل کر سکتی ہے۔
answer-which-country = یہ ملک پر منحصر ہے۔ ملک کا نام لکھیں، یا اپنا شہر محفوظ کریں: /location
answer-unknown-there = { $country } کے لیے یہ تاریخ میرے پاس نہیں ہے۔
answer-no-such-day = { $span } میں ایسا کوئی دن نہیں۔
answer-too-far = اتنا لمبا عرصہ میں نہیں گن سکتا۔ کم مدت کا پوچھیں۔
answer-with-today = آج کا دن شامل ہے۔
answer-without-today = آج کا دن شامل نہیں۔
answer-both-ends = پہلا اور آخری دن دونوں شامل ہیں۔
answer-count-whole = { $span } میں { $amount }
answer-count-left = { $span } میں { $amount } باقی
answer-count-gone = { $span } میں اب تک { $amount }
answer-count-until = { $span } تک { $amount } باقی
answer-count-since = { $span } سے اب تک { $amount }
answer-which-days = کون سے دن
answer-in-days = دنوں میں
answer-under-a-minute = ایک منٹ سے کم
answer-same = کوئی فرق نہیں۔
answer-equinox = تحویلِ سال
answer-time-before = { $time } سے { $length } پہلے
answer-time-after = { $time } کے { $length } بعد
answer-by-clock = { $city } کے وقت کے مطابق { $clock } ({ $answer })
answer-whole-day = پورے دن کے اوقات
answer-until-time = { $time } میں { $length } باقی
answer-since-time = { $time } کو { $length } ہو گئے
answer-length = { $start } سے { $end } تک { $length }
answer-length-fast = روزہ { $length } کا ہے: ختمِ سحری { $start }، افطار { $end }
answer-length-day = دن { $length } کا ہے، طلوع { $start } سے غروب { $end } تک
answer-length-night = رات { $length } کی ہے، غروب { $start } سے طلوع { $end } تک
answer-prayer-now = ابھی { $prayer } کا وقت ہے، { $start } سے { $end } تک
answer-no-prayer-now = ابھی کسی فرض نماز کا وقت نہیں
answer-with-jamaat = { $row } · جماعت { $time }
answer-partly = میں پوری بات نہیں سمجھ سکا۔ کیا آپ یہ پوچھ رہے ہیں؟
answer-no-start = کس دن سے؟ تاریخ کے ساتھ دوبارہ پوچھیں، مثلاً «2 دسمبر کو انتقال ہوا، چالیسواں کب ہے؟»
answer-too-complex = یہ سوال میرے لیے زیادہ پیچیدہ ہے۔ ایک وقت میں ایک سادہ سوال پوچھیں۔
answer-not-ours =
    اس کا جواب میرے پاس نہیں۔
    میں تاریخ، نماز کے اوقات، قبلہ اور چاند بتاتا ہوں اور یاد دلاتا ہوں۔ سوال انہی کا ہے تو مختصر لکھ کر دیکھیں: /help
answer-time-now = ابھی کا وقت
answer-next-prayer = اگلی نماز
answer-weeks =
    { $count ->
        [one] 1 ہفتہ
       *[other] { $count } ہفتے
    }
answer-working-days =
    { $count ->
        [one] کام کا 1 دن
       *[other] کام کے { $count } دن
    }
answer-weekends = { $count } ویک اینڈ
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
answer-weekdays = { $count } { $weekday }
answer-expected = { $text } (متوقع)
answer-estimated = { $text } (اندازاً)
answer-no-if-fasting = نہیں، اگر آپ روزے سے ہیں۔
answer-sehri-ended = سحری { $time } بجے ختم ہو چکی
answer-is-night = { $day } کی شام سے { $date } کی رات ہے
answer-is-today = آج ہی ہے
answer-is-tonight = آج ہی رات ہے
answer-and-more = … اور { $count } مزید۔
answer-working-day = { $day } کام کا دن ہے۔
answer-without-holidays = یہ دن نہیں گنے: { $weekend }، نیز { $country } کی سرکاری چھٹیاں۔
answer-without-days = { $days } نہیں گنے۔
answer-without-weekends = { $weekend } نہیں گنے۔ آپ کی سرکاری چھٹیاں مجھے معلوم نہیں، اس لیے وہ گنتی میں شامل ہیں۔
answer-without-that-day = خود وہ دن شامل نہیں۔
answer-by-midnight = حساب اس دن کے آغاز، یعنی رات 12 بجے، سے لگایا ہے۔
answer-in-months = { $calendar } مہینوں میں
answer-longer =
    { $by ->
        [place] { $name } میں
        [day] { $name }
        [date] { $name } کو
       *[subject] { $name } کا
    } دورانیہ { $gap } زیادہ ہے۔
answer-earlier =
    { $by ->
        [place] { $name } میں
        [day] { $name }
        [date] { $name } کو
       *[subject] { $name }
    } { $gap } پہلے ہے۔
answer-more = { $name }: { $gap } زیادہ۔
answer-ahead = { $name } کا وقت { $gap } آگے ہے۔
answer-fridays =
    { $count ->
        [one] 1 جمعہ
       *[other] { $count } جمعے
    }
answer-label-age = عمر
answer-label-how-long = کتنا عرصہ
answer-label-how-many = کتنے
answer-label-date = تاریخ
answer-label-time = وقت
answer-label-fasts = روزے
answer-label-fast-length = روزے کا دورانیہ
answer-label-holidays = سرکاری چھٹیاں
answer-label-weekend = ہفتہ وار چھٹی
answer-label-working-days = کام کے دن
answer-label-end = { $prayer } کا آخری وقت
answer-without-either = آج کا دن اور خود وہ دن شامل نہیں۔
answer-count-run = { $amount }: { $span }
answer-expected-on = { $day } کو متوقع
answer-by-clock-on = { $city } کے وقت کے مطابق { $clock }، { $day } ({ $answer })
answer-count-until-named = { $name } تک { $amount } باقی — { $day }
answer-count-since-named = { $name } سے اب تک { $amount } — { $day }
answer-label-today = آج
