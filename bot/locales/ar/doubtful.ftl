doubtful-weekday-agrees = اليوم يوافق التاريخ.
doubtful-weekday-differs = اليوم لا يوافق التاريخ: { $date } هو يوم { $weekday } لا { $claimed }.
doubtful-world-weekday = هو يوم { $claimed } في أسبوع التقويم العالمي، ويوم { $weekday } في الواقع.
doubtful-misprint = اختلاف الرؤية لا يبلغ ثلاثة أيام، فالأرجح أنه خطأ في الكتابة. اعتمدتُ التاريخ.
doubtful-if-julian = يصح اليوم إن كان التاريخ يوليانيًّا (بالحساب القديم)، فيوافق حينئذ { $day }.
doubtful-if-gregorian = يصح اليوم إن كان التاريخ غريغوريًّا (بالحساب الجديد)، فيوافق حينئذ { $day }.
doubtful-nearest = أقرب يوم { $claimed }: { $date }.
doubtful-calendar-gives = بحسب التاريخ وحده هو { $day } ({ $basis }).
doubtful-settled-later =
    يُحسم التاريخ الهجري بيوم الأسبوع، فاعتمدتُ { $day }. تأخر أول الشهر عند الكاتب { $count ->
        [1] يومًا
       *[other] يومين
    }، والأرجح أن ذلك بالرؤية.
doubtful-settled-earlier =
    يُحسم التاريخ الهجري بيوم الأسبوع، فاعتمدتُ { $day }. تقدّم أول الشهر عند الكاتب { $count ->
        [1] يومًا
       *[other] يومين
    }، والأرجح أن ذلك بالرؤية.
doubtful-rules-agree = القواعد الموافقة للوثيقة: { $rules }.
doubtful-no-rule-agrees = لا توافق الوثيقة أيًّا من التقاويم الحسابية.
doubtful-not-yet = هذا اليوم لم يأتِ بعد، فما ذكره الكاتب توقّع فقط.
doubtful-dateline-agrees = التاريخ الآخر، { $date }، موافق له.
doubtful-dateline-differs = بين التاريخين { $gap }: الآخر هو { $date }.
doubtful-dateline-sighting = اختلاف الرؤية يفسّر ذلك، والأرجح أن المقصود { $day }.
doubtful-dateline-julian = التاريخان متفقان: { $date } يولياني (بالحساب القديم).
doubtful-dateline-gregorian = التاريخان متفقان: { $date } غريغوري (بالحساب الجديد).
doubtful-dateline-wrong = الأرجح أن في أحدهما خطأ. وبحسب التاريخ الآخر يكون اليوم { $day }.
doubtful-dateline-nearly = إن قُرئ { $date } بالتقويم { $calendar } فالفرق بين التاريخين { $gap } فقط.
