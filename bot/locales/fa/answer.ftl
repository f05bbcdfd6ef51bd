answer-yesterday = دیروز
answer-yes = بله.
answer-no = نه.
answer-yes-expected = بله، به احتمال زیاد.
answer-no-expected = نه، به احتمال زیاد.
answer-is = { $day } می‌شود { $date }
answer-expected-span = { $occasion }: احتمالاً { $day }
answer-night = شب { $date } از مغربِ { $day } شروع می‌شود.
answer-no-place = برای تاریخ کشور خودتان، شهرتان را ثبت کنید: /location
answer-before = یعنی { $length } پیش از { $date }.
answer-after = یعنی { $length } پس از { $date }.
answer-from-today = یعنی { $length } دیگر؛ فردا را روز اول گرفتم.
answer-just-passed = نوبت قبلی تازه گذشته: { $day }.
answer-term-days =
    اگر { $date } را روز اول بگیریم، این روز { $count ->
        [3] سوم
        [7] هفتم
        [10] دهم
        [40] چهلم
       *[other] { $count }
    } است. بعضی‌ها از فردایش می‌شمارند.
answer-term-iddah = این چهار ماه قمری و ده روز پس از { $date } است، یعنی عدهٔ وفات. فقط حساب است نه فتوا؛ حکم خودتان را از عالم بپرسید.
answer-evenings-of = شامگاه { $days }
answer-in-makkah = { $date } در مکه
answer-any-of = { $count } روز از این روزها، هر کدام که باشد.
answer-sought-on = شب‌های قدر: { $days }.
answer-day-before = روز قبلش، { $name }: { $day }.
answer-none-in = در { $span } چنین روزی نیست.
answer-coming-year = یک سال آینده
answer-no-holidays = در { $span } تعطیل رسمی نیست.
answer-no-holiday = { $day } تعطیل رسمی نیست.
answer-only-weekend = { $day } آخر هفته است، ولی تعطیل رسمی نیست.
answer-next-holiday = تعطیلی بعدی — { $holiday }
answer-holiday-note = طبق تعطیلات سراسری { $country }. دولت ممکن است روزی را اضافه یا جابه‌جا کند.
answer-which-country = به کشور بستگی دارد. نام کشور را بنویسید یا شهرتان را ثبت کنید: /location
answer-unknown-there = این تاریخ را برای { $country } ندارم.
answer-no-such-day = در { $span } چنین روزی نیست.
answer-too-far = این بازه برای شمردن خیلی طولانی است. بازهٔ کوتاه‌تری بپرسید.
answer-with-today = امروز را هم شمردم.
answer-without-today = امروز را نشمردم.
answer-both-ends = روز اول و آخر را هم شمردم.
answer-count-whole = { $amount } در { $span }
answer-count-left = { $amount } از { $span } مانده
answer-count-gone = { $amount } از { $span } گذشته
answer-count-until = { $amount } مانده تا { $span }
answer-count-since = { $amount } از { $span } گذشته
answer-which-days = کدام روزها
answer-in-days = چند روز می‌شود
answer-under-a-minute = کمتر از یک دقیقه
answer-same = فرقی ندارند.
answer-equinox = لحظهٔ تحویل سال
answer-time-before = { $length } پیش از { $time }
answer-time-after = { $length } پس از { $time }
answer-by-clock = { $clock } به وقت { $city } ({ $answer })
answer-whole-day = همهٔ اوقات
answer-until-time = { $length } مانده تا { $time }
answer-since-time = { $length } از { $time } گذشته
answer-length = { $length } از { $start } تا { $end }
answer-length-fast = روزه { $length } است: پایان سحری { $start }، افطار { $end }
answer-length-day = روز { $length } است، از طلوع { $start } تا غروب { $end }
answer-length-night = شب { $length } است، از غروب { $start } تا طلوع { $end }
answer-prayer-now = الان وقت { $prayer } است، از { $start } تا { $end }
answer-no-prayer-now = الان وقت هیچ نماز واجبی نیست
answer-with-jamaat = { $row } · جماعت { $time }
answer-partly = فقط بخشی از پیام را فهمیدم. منظورتان این است؟
answer-no-start = از چه روزی؟ با تاریخش دوباره بپرسید، مثل «11 آذر فوت کرد، چهلمش کی است؟»
answer-too-complex = این برایم خیلی پیچیده است. لطفاً هر بار یک سؤال ساده بپرسید.
answer-not-ours =
    جواب این را ندارم.
    من تاریخ، اوقات شرعی، قبله و هلال را می‌گویم و یادآوری می‌فرستم. اگر سؤالتان همین‌هاست، کوتاه‌تر بنویسید: /help
answer-time-now = ساعت الان
answer-next-prayer = نماز بعدی
answer-weeks = { $count } هفته
answer-working-days = { $count } روز کاری
answer-weekends = { $count } آخر هفته
answer-holidays = { $count } روز تعطیل رسمی
answer-fasts = { $count } روز روزه
answer-weekdays = { $count } { $weekday }
answer-expected = { $text } (طبق پیش‌بینی)
answer-estimated = { $text } (تخمینی)
answer-no-if-fasting = نه، اگر روزه هستید.
answer-sehri-ended = وقت سحری ساعت { $time } تمام شد
answer-is-night = غروبِ { $day } شبِ { $date } شروع می‌شود
answer-is-today = همین امروز است
answer-is-tonight = همین امشب است
answer-and-more = … و { $count } مورد دیگر.
answer-working-day = { $day } روز کاری است.
answer-without-holidays = { $weekend } و تعطیلات رسمی { $country } را نشمردم.
answer-without-days = { $days } را نشمردم.
answer-without-weekends = { $weekend } را نشمردم. تعطیلات رسمی شما را نمی‌دانم، پس جزو این تعدادند.
answer-without-that-day = خودِ آن روز را نشمردم.
answer-by-midnight = مبنا را ساعت 12 شب، یعنی آغاز آن روز، گرفتم.
answer-in-months = به ماه { $calendar }
answer-longer =
    { $by ->
        [place] در { $name }
        [day] { $name }
        [date] { $name }
       *[subject] { $name }
    } { $gap } طولانی‌تر است.
answer-earlier =
    { $by ->
        [place] در { $name }
        [day] { $name }
        [date] { $name }
       *[subject] { $name }
    } { $gap } زودتر است.
answer-more = { $name }: { $gap } بیشتر.
answer-ahead = ساعت { $name } { $gap } جلوتر است.
answer-fridays = { $count } جمعه
answer-label-age = سن
answer-label-how-long = چه مدت
answer-label-how-many = چند تا
answer-label-date = تاریخ
answer-label-time = ساعت
answer-label-fasts = روزه‌ها
answer-label-fast-length = طول روزه
answer-label-holidays = تعطیلات رسمی
answer-label-weekend = آخر هفته
answer-label-working-days = روزهای کاری
answer-label-end = آخر وقتِ { $prayer }
answer-without-either = امروز و خودِ آن روز را نشمردم.
answer-count-run = { $amount }: { $span }
answer-expected-on = احتمالاً { $day }
answer-by-clock-on = { $clock } به وقت { $city }، { $day } ({ $answer })
answer-count-until-named = { $amount } مانده تا { $name }، { $day }
answer-count-since-named = { $amount } از { $name } گذشته، { $day }
answer-label-today = امروز
