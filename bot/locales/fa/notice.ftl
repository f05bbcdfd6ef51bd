notice-late = با تأخیر فرستاده شد: موعدش { $day } ساعت { $time } بود.
notice-topic-closed = تاپیکی که در آن پیام می‌فرستم بسته یا حذف شده است. آن را باز کنید، یا در تاپیک دیگری /announce on یا /remind بفرستید.
notice-friday = امروز جمعه است
notice-reminder = یادآوری
notice-own = یادآوری: { $text }
notice-snooze =
    { $minutes ->
        [60] یک ساعت دیگر
        [1440] فردا
       *[other] { $minutes } دقیقه دیگر
    }
notice-tomorrow = فردا، { $day }
notice-fast =
    { $when ->
        [1] فردا
       *[other] { $weekday }
    } روزه مستحب است: { $what }
notice-fast-times = سحری تا { $sehri }، افطار { $iftar }.
notice-ahead =
    { $event ->
        [sehri_end] سحری تا ساعت { $time } است
       *[other] { $prayer } ساعت { $time } است
    }
notice-now =
    { $event ->
        [sehri_end] وقت سحری تمام شد ({ $time })
        [sunrise] آفتاب طلوع کرد ({ $time })
        [sunset] آفتاب غروب کرد ({ $time })
       *[other] وقت { $prayer } شد ({ $time })
    }
notice-past =
    { $event ->
        [sehri_end] سحری ساعت { $time } تمام شد
       *[other] { $prayer } ساعت { $time } بود
    }
notice-ends = وقت { $prayer } تا ساعت { $time } است
notice-time-left = { $left } مانده
notice-precaution = با { $minutes } احتیاط
notice-estimated = این وقت تخمینی است: امروز نشانه‌اش اینجا دیده نمی‌شود.
notice-when =
    { $days ->
        [0] امروز
        [1] فردا
       *[other] { $days } روز دیگر
    }
notice-when-night =
    { $days ->
        [0] امشب
        [1] فردا شب
       *[other] { $days } شب دیگر
    }
notice-occasion = { $when }: { $occasion }
notice-occasion-expected = { $when }، اگر رؤیت ماه تأیید کند: { $occasion }
notice-occasion-calculated = { $when }، طبق محاسبه ({ $basis }): { $occasion }
