doubtful-weekday-agrees = روز هفته با تاریخ می‌خواند.
doubtful-weekday-differs = روز هفته نمی‌خواند: { $date } { $weekday } است، نه { $claimed }.
doubtful-world-weekday = در هفتهٔ تقویم جهانی { $claimed } است و در واقع { $weekday }.
doubtful-misprint = اختلاف رؤیت به سه روز نمی‌رسد؛ احتمالاً اشتباه نوشته‌اند. خودِ تاریخ را ملاک گرفتم.
doubtful-if-julian = اگر تاریخ ژولینی (سبک قدیم) باشد درست است؛ در آن صورت می‌شود { $day }.
doubtful-if-gregorian = اگر تاریخ گرگوری (سبک جدید) باشد درست است؛ در آن صورت می‌شود { $day }.
doubtful-nearest = نزدیک‌ترین { $claimed }: { $date }.
doubtful-calendar-gives = طبق خودِ تاریخ، { $day } است ({ $basis }).
doubtful-settled-later =
    تاریخ قمری با روز هفته قطعی می‌شود، پس { $day } را گرفتم. ماه نزد نویسنده، احتمالاً به سبب رؤیت، { $count ->
        [1] یک
       *[other] دو
    } روز دیرتر آغاز شده است.
doubtful-settled-earlier =
    تاریخ قمری با روز هفته قطعی می‌شود، پس { $day } را گرفتم. ماه نزد نویسنده، احتمالاً به سبب رؤیت، { $count ->
        [1] یک
       *[other] دو
    } روز زودتر آغاز شده است.
doubtful-rules-agree = این قاعده‌ها با سند می‌خوانند: { $rules }.
doubtful-no-rule-agrees = هیچ‌کدام از تقویم‌های قراردادی با سند نمی‌خواند.
doubtful-not-yet = این روز هنوز نرسیده، پس روز هفته فقط پیش‌بینی نویسنده است.
doubtful-dateline-agrees = تاریخ دیگر، { $date }، با آن می‌خواند.
doubtful-dateline-differs = دو تاریخ { $gap } اختلاف دارند: دیگری { $date } است.
doubtful-dateline-sighting = اختلاف رؤیت می‌تواند علتش باشد. منظور احتمالاً { $day } است.
doubtful-dateline-julian = دو تاریخ با هم می‌خوانند: { $date } ژولینی (سبک قدیم) است.
doubtful-dateline-gregorian = دو تاریخ با هم می‌خوانند: { $date } گرگوری (سبک جدید) است.
doubtful-dateline-wrong = احتمالاً یکی از آن دو خطاست. طبق تاریخ دیگر، آن روز { $day } است.
doubtful-dateline-nearly = اگر { $date } را { $calendar } بخوانیم، دو تاریخ تنها { $gap } فاصله دارند.
