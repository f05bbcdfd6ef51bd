chronology-leap = سنة { $year } كبيسة: عدد أيامها { $days }.
chronology-common = سنة { $year } ليست كبيسة: عدد أيامها { $days }.
chronology-leap-years = أقرب السنين الكبيسة: { $years }.
chronology-never-leap = لا كبس في هذا التقويم.
chronology-century = السنة المئوية لا تُكبس إلا إذا قبلت القسمة على 400، وفي التقويم اليولياني تُكبس كلها.
chronology-hijri-leap = لا كبس إلا في التقويم الهجري الحسابي، وهذه السنة { $place } من دورته ذات الثلاثين سنة.
chronology-observed-length = أما بتقويمك الهجري فعدد أيام { $name }: { $days }.
chronology-length =
    في { $name } { $count ->
        [few] { $count } أيام
       *[other] { $count } يومًا
    }.
chronology-starts = أول { $name } يوم { $weekday }.
chronology-dates = أيام { $weekday } في { $name }: { $dates }
chronology-no-dates = لا يقع يوم { $weekday } في { $name }.
chronology-weekday-count = عدد أيام { $weekday } في سنة { $name }: { $count }.
chronology-same = أقرب السنين المطابقة لتقويم سنة { $year }: { $years }
chronology-same-why = كلها تبدأ يوم { $weekday } وعدد أيامها { $days }.
chronology-starting = سنوات التقويم { $calendar } القريبة من { $year } التي تبدأ يوم { $weekday }: { $years }
chronology-never-starts = لا تبدأ سنة في التقويم { $calendar } يوم { $weekday }.
chronology-by-table = هذا بالحساب ({ $rule })، وقد تخالفه الرؤية بيوم أو يومين.
chronology-easter-gregorian = عيد الفصح الغربي: { $day }
chronology-easter-julian = عيد الفصح الشرقي: { $day }، الموافق { $julian }
chronology-easter-unreformed =
    عيد الفصح: الأحد { $julian }
    هذا بالحساب اليولياني، وقد بدأ الغريغوري سنة 1583.
chronology-before-easter = أحسب الفصح من سنة { $year } م، فلم تكن للكنائس قاعدة واحدة قبلها.
chronology-cycles =
    أدوار سنة { $year }
    حرف الأحد: { $letters }
    العدد الذهبي: { $golden_number }
    الدور الشمسي: { $solar_cycle }
    الإندكتيون (دور 15 سنة): { $indiction }
    سنة الدور اليولياني: { $julian_period }
chronology-julian-letters = حرف الأحد في التقويم اليولياني: { $letters }
chronology-reform = بدأ التقويم الغريغوري في 15 أكتوبر 1582. وهذا أول أيامه في كل بلد:
chronology-no-adoption = ليس عندي تاريخ لهذا البلد ({ $country }). وكانت المستعمرات تتبع حاكمها غالبًا. هذا ما أعرفه:
chronology-adopted = { $country }: بدأ العمل بالتقويم الغريغوري في { $date }.
chronology-skipped =
    جاء بعد { $eve } يوم { $day }.
    حُذفت الأيام من { $first } إلى { $last }، وعددها { $count }.
chronology-adoption-DE = هذا في الولايات البروتستانتية، أما الكاثوليكية فتحولت في ثمانينيات القرن السادس عشر.
chronology-adoption-GB = وتحولت مستعمراتها في اليوم نفسه.
chronology-adoption-US = هذا في المستعمرات البريطانية، وقد سبقتها الفرنسية والإسبانية.
chronology-adoption-CA = { chronology-adoption-US }
chronology-adoption-JP = كان تقويمها قبل ذلك قمريًّا شمسيًّا، فلم تُحذف أيام يوليانية.
chronology-adoption-CN = { chronology-adoption-JP }
chronology-adoption-TR = هذه السنة عند صابري، وتذكر مصادر أخرى 1926. ولم تُحذف أيام حينها، فقد أسقط التقويم الرومي العثماني 13 يومًا سنة 1917.
chronology-still-julian = بقي العمل في { $country } بالتقويم اليولياني (الحساب القديم) حتى التحول في { $date }.
chronology-read-as-julian = لذلك قرأت تاريخك يوليانيًّا. وإن كان غريغوريًّا فاسأل دون ذكر المكان.
chronology-march-new-year = كانت السنة القانونية الإنجليزية تبدأ آنذاك في 25 مارس. فإن جرت وثيقتك على ذلك فاسأل عن سنة { $year }.
chronology-never-was = لم يمرّ هذا التاريخ على { $country }.
chronology-cut-short = { $country }: كانت بداية { $name } يوم { $weekday }، والمدة { $length } فقط.
chronology-had-leap-day = كانت سنة كبيسة، وفيها 29 فبراير.
chronology-no-leap-day = لم يكن فيها 29 فبراير.
chronology-easter-there = عيد الفصح: { $julian }، الموافق { $date } بالتقويم الغريغوري
chronology-easter-elsewhere = وفي البلاد التي كانت قد تحولت وقع الفصح يوم { $day }.
chronology-adoption-SE = أسقطت السويد يوم الكبس من سنة 1700، فتقدمت تواريخها حتى فبراير 1712 يومًا على التواريخ اليوليانية التي أذكرها.
chronology-adoption-FI = { chronology-adoption-SE }
