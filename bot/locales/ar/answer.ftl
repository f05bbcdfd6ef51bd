answer-yesterday = أمس
answer-yes = نعم.
answer-no = لا.
answer-yes-expected = نعم، على الأرجح.
answer-no-expected = لا، على الأرجح.
answer-is = { $day } يوافق { $date }
answer-expected-span = { $occasion } (متوقع): { $day }
answer-night = تبدأ ليلة { $date } من مغرب يوم { $day }.
answer-no-place = لتاريخ بلدك احفظ مدينتك: /location
answer-before = المدة بينه وبين { $date }: { $length }.
answer-after = المدة بينه وبين { $date }: { $length }.
answer-from-today = عددتُ { $length } بدءًا من الغد.
answer-just-passed = والموعد السابق مضى قريبًا: { $day }.
answer-term-days =
    هذا هو اليوم { $count ->
        [3] الثالث
        [7] السابع
        [10] العاشر
        [40] الأربعون
       *[other] { $count }
    } إذا عددنا { $date } اليوم الأول، ومن الناس من يبدأ من اليوم التالي.
answer-term-iddah = هذه أربعة أشهر قمرية وعشرة أيام من { $date }، كما تُحسب للمتوفى عنها زوجها. وهو حساب لا فتوى، فاسألوا أهل العلم عن حالتكم.
answer-evenings-of = مساء كل من { $days }
answer-in-makkah = { $date } في مكة
answer-any-of = تُصام { $count } منها، أيّها شئت.
answer-sought-on = تُتحرّى { $days }.
answer-day-before = وقبله { $name }: { $day }.
answer-none-in = لا شيء منها في { $span }.
answer-coming-year = السنة المقبلة
answer-no-holidays = لا توجد عطلة رسمية في { $span }.
answer-no-holiday = { $day } ليس عطلة رسمية.
answer-only-weekend = { $day } عطلة أسبوعية وليس عطلة رسمية.
answer-next-holiday = العطلة القادمة — { $holiday }
answer-holiday-note = هذه عطل { $country } الرسمية، وقد تزيدها الحكومة أو تنقلها.
answer-which-country = هذا يختلف من بلد إلى بلد. اذكر البلد أو احفظ مدينتك: /location
answer-unknown-there = ليس عندي هذا التاريخ في { $country }.
answer-no-such-day = لا يوجد يوم كهذا في { $span }.
answer-too-far = هذه مدة أطول من أن أعدّها. اسأل عن مدة أقصر.
answer-with-today = حسبتُ اليوم معها.
answer-without-today = لم أحسب اليوم.
answer-both-ends = حسبتُ اليومين الأول والأخير.
answer-count-whole = { $amount } في { $span }
answer-count-left = بقي { $amount } من { $span }
answer-count-gone = مضى { $amount } من { $span }
answer-count-until = بقي { $amount } حتى { $span }
answer-count-since = مضى { $amount } منذ { $span }
answer-which-days = اعرض الأيام
answer-in-days = بالأيام
answer-under-a-minute = أقل من دقيقة
answer-same = لا فرق بينهما.
answer-equinox = لحظة دخول السنة الشمسية
answer-time-before = { $length } قبل { $time }
answer-time-after = { $length } بعد { $time }
answer-by-clock = { $clock } بتوقيت { $city } ({ $answer })
answer-whole-day = مواقيت اليوم كله
answer-until-time = بقي { $length } على { $time }
answer-since-time = مضى { $length } على { $time }
answer-length = { $length } من { $start } إلى { $end }
answer-length-fast = مدة الصيام { $length }: الإمساك { $start } والإفطار { $end }
answer-length-day = طول النهار { $length }، من الشروق { $start } إلى الغروب { $end }
answer-length-night = طول الليل { $length }، من الغروب { $start } إلى الشروق { $end }
answer-prayer-now = نحن الآن في وقت { $prayer }، من { $start } إلى { $end }
answer-no-prayer-now = لسنا الآن في وقت صلاة مفروضة
answer-with-jamaat = { $row } · الإقامة { $time }
answer-partly = لم أفهم إلا جزءًا من رسالتك. هل هذا ما تريد؟
answer-no-start = من أي يوم؟ أعد السؤال مع التاريخ، مثل «توفي 2 ديسمبر، متى الأربعين؟»
answer-too-complex = هذا أكثر مما أستطيع فهمه دفعة واحدة. اسأل سؤالًا واحدًا بسيطًا في كل مرة.
answer-not-ours =
    لا جواب عندي عن هذا.
    أعرف التواريخ ومواقيت الصلاة والقبلة والقمر، وأرسل التذكيرات. فإن كان سؤالك عن أحدها فجرّب عبارة أقصر: /help
answer-time-now = الساعة الآن
answer-next-prayer = الصلاة القادمة
answer-weeks =
    { $count ->
        [one] أسبوع واحد
        [two] أسبوعان
        [few] { $count } أسابيع
        [many] { $count } أسبوعًا
       *[other] { $count } أسبوع
    }
answer-working-days =
    { $count ->
        [one] يوم عمل واحد
        [two] يوما عمل
        [few] { $count } أيام عمل
       *[other] { $count } يوم عمل
    }
answer-weekends =
    { $count ->
        [one] عطلة أسبوعية واحدة
        [two] عطلتان أسبوعيتان
        [few] { $count } عطلات أسبوعية
       *[other] { $count } عطلة أسبوعية
    }
answer-holidays =
    { $count ->
        [one] يوم عطلة واحد
        [two] يوما عطلة
        [few] { $count } أيام عطلة
       *[other] { $count } يوم عطلة
    }
answer-fasts =
    { $count ->
        [one] يوم صيام واحد
        [two] يوما صيام
        [few] { $count } أيام صيام
       *[other] { $count } يوم صيام
    }
answer-weekdays = { $count } من أيام { $weekday }
answer-expected = { $text } (متوقع)
answer-estimated = { $text } (تقديرًا)
answer-no-if-fasting = لا، إن كنت صائمًا.
answer-sehri-ended = انتهى وقت السحور الساعة { $time }
answer-is-night = مساء { $day } هو ليلة { $date }
answer-is-today = هو اليوم
answer-is-tonight = هي الليلة
answer-and-more = … وغيرها، وعددها { $count }.
answer-working-day = { $day } يوم عمل.
answer-without-holidays = لم أحسب { $weekend } ولا عطل { $country } الرسمية.
answer-without-days = لم أحسب { $days }.
answer-without-weekends = لم أحسب { $weekend }. ولا أعرف عطلكم الرسمية، فهي داخلة في العدد.
answer-without-that-day = لم أحسب ذلك اليوم نفسه.
answer-by-midnight = حسبتُ بمنتصف الليل الذي يبدأ به ذلك اليوم.
answer-in-months = بالتقويم { $calendar }
answer-longer =
    المدة أطول { $by ->
        [place] في { $name }
        [day] { $name }
        [date] يوم { $name }
       *[subject] في { $name }
    }، والفرق { $gap }.
answer-earlier =
    { $by ->
        [place] الموعد أبكر في { $name }
        [day] الموعد أبكر { $name }
        [date] الموعد أبكر يوم { $name }
       *[subject] الأسبق { $name }
    }، والفرق { $gap }.
answer-more = الأكثر { $name }، والفرق { $gap }.
answer-ahead = توقيت { $name } هو الأسبق، والفرق { $gap }.
answer-fridays =
    { $count ->
        [one] جمعة واحدة
        [two] جمعتان
        [few] { $count } جمع
       *[other] { $count } جمعة
    }
answer-label-age = العمر
answer-label-how-long = المدة
answer-label-how-many = العدد
answer-label-date = التاريخ
answer-label-time = الوقت
answer-label-fasts = أيام الصيام
answer-label-fast-length = مدة الصيام
answer-label-holidays = العطل الرسمية
answer-label-weekend = نهاية الأسبوع
answer-label-working-days = أيام العمل
answer-label-end = آخر وقت { $prayer }
answer-without-either = لم أحسب اليوم ولا ذلك اليوم نفسه.
answer-count-run = { $amount } { $span }
answer-expected-on = والمتوقع أن يوافق { $day }
answer-by-clock-on = { $clock } بتوقيت { $city }، يوم { $day } ({ $answer })
answer-count-until-named = بقي { $amount } على { $name }، { $day }
answer-count-since-named = مضى { $amount } منذ { $name }، { $day }
answer-label-today = اليوم
