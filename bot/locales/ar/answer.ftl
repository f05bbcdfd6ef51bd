answer-yesterday = أمس
answer-yes = نعم.
answer-no = لا.
answer-yes-expected = نعم، على المتوقع.
answer-no-expected = لا، على المتوقع.
answer-is = { $day } يوافق { $date }
answer-expected-span = { $occasion }، على المتوقع: { $day }
answer-forecast-day = { $day } (متوقع)
answer-night = ليلة { $date } تبدأ بمغرب { $day }.
answer-no-place = لتاريخ بلدك احفظ مدينتك: /location
answer-before = المدة منه إلى { $date }: { $length }.
answer-after = المدة من { $date }: { $length }.
answer-term-days = هذا هو اليوم رقم { $count } باعتبار { $date } اليوم الأول. ومن الناس من يبدأ العد من اليوم التالي.
answer-term-iddah = هذه أربعة أشهر قمرية وعشرة أيام من { $date }، كما تُحسب للمتوفى عنها زوجها. وهو حساب لا فتوى، فاسألوا أهل العلم عن حالتكم.
answer-evenings-of = مساء كل من { $days }
answer-in-makkah = { $date } في مكة
answer-any-of = أي { $count } من هذه الأيام.
answer-sought-on = تُتحرّى في { $days }.
answer-day-before = واليوم الذي قبله، { $name }: { $day }.
answer-none-in = لا يوجد شيء منها في { $span }.
answer-coming-year = السنة المقبلة
answer-no-holidays = لا توجد عطلة رسمية في { $span }.
answer-no-holiday = { $day } ليس عطلة رسمية.
answer-only-weekend = { $day } عطلة أسبوعية وليس عطلة رسمية.
answer-next-holiday = العطلة القادمة — { $holiday }
answer-holiday-note = حسب العطل الرسمية في { $country }، وقد تزيدها الحكومة أو تنقلها.
answer-which-country = هذا يختلف من بلد إلى بلد. اذكر البلد أو احفظ مدينتك: /location
answer-unknown-there = ليس عندي هذا التاريخ في { $country }.
answer-no-such-day = لا يوجد يوم كهذا في { $span }.
answer-too-far = هذه مدة أطول من أن أعدّها. اسأل عن مدة أقصر.
answer-with-today = اليوم محسوب.
answer-without-today = اليوم غير محسوب.
answer-both-ends = اليومان الأول والأخير محسوبان.
answer-count-whole = { $amount } — { $span }
answer-count-left = بقي { $amount } — { $span }
answer-count-gone = مضى { $amount } — { $span }
answer-count-until = بقي { $amount } حتى { $span }
answer-count-since = مضى { $amount } منذ { $span }
answer-which-days = ما هي الأيام
answer-in-days = بالأيام
answer-to-go = بقي { $length }
answer-ago = مضى { $length }
answer-under-a-minute = أقل من دقيقة
answer-same = لا فرق بينهما.
answer-first-longer = الأول أطول، والفرق { $gap }.
answer-second-longer = الثاني أطول، والفرق { $gap }.
answer-first-earlier = الأول أسبق، والفرق { $gap }.
answer-second-earlier = الثاني أسبق، والفرق { $gap }.
answer-equinox = لحظة دخول السنة الشمسية
answer-time-before = { $length } قبل { $time }
answer-time-after = { $length } بعد { $time }
answer-by-clock = { $clock } بتوقيت { $city } ({ $answer })
answer-whole-day = مواقيت اليوم كله
answer-until-time = بقي { $length } على { $time }
answer-since-time = مضى { $length } على { $time }
answer-length = { $length } من { $start } إلى { $end }
answer-length-fast = مدة الصيام { $length }، من { $start } إلى { $end }
answer-length-day = طول النهار { $length }، من الشروق { $start } إلى الغروب { $end }
answer-length-night = طول الليل { $length }، من الغروب { $start } إلى الشروق { $end }
answer-if-fasting = هذا لمن ينوي الصيام
answer-prayer-now = الوقت الآن وقت { $prayer }، من { $start } إلى { $end }
answer-no-prayer-now = ليس الآن وقت أي من الصلوات الخمس
answer-with-jamaat = { $row } · الإقامة { $time }
answer-partly = لم أفهم إلا جزءًا من رسالتك. هل هذا ما تريد؟
answer-too-complex = هذا أكثر مما أستطيع فهمه دفعة واحدة. اسأل سؤالًا واحدًا بسيطًا في كل مرة.
answer-not-ours = لم أجد في رسالتك سؤالًا أستطيع الإجابة عنه. أعرف التواريخ ومواقيت الصلاة والقبلة والقمر، وأرسل التذكيرات: /help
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
