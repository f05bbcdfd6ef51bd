notice-late = با تأخیر فرستاده شد: موعدش { $day } ساعت { $time } بود.
notice-topic-closed = تاپیکی که در آن پیام می‌فرستم بسته یا حذف شده است. آن را باز کنید، یا در تاپیک دیگری /announce on یا /remind بفرستید.
notice-friday = امروز جمعه است
notice-reminder = یادآوری
notice-fast =
    { $fast ->
        [monday] فردا دوشنبه است، روزِ روزهٔ مستحبی
        [thursday] فردا پنجشنبه است، روزِ روزهٔ مستحبی
       *[white_days] فردا از ایام‌البیض است، روزِ روزهٔ مستحبی
    }
notice-ahead =
    { $event ->
        [sehri_end] سحری تا ساعت { $time } است
       *[other] { $prayer } ساعت { $time } خواهد بود
    }
notice-now =
    { $event ->
        [sehri_end] وقت سحری تمام شد ({ $time })
        [sunrise] آفتاب طلوع کرد ({ $time })
       *[other] وقت { $prayer } شد ({ $time })
    }
notice-past =
    { $event ->
        [sehri_end] سحری ساعت { $time } تمام شد
       *[other] { $prayer } ساعت { $time } بود
    }
notice-time-left = { $left } مانده است
notice-precaution = با { $minutes } احتیاط.
notice-estimated = این وقت برآوردی است: امروز نشانهٔ معمولش در اینجا پدید نمی‌آید.
notice-occasion =
    { $when ->
        [today] امروز
        [tonight] امشب
       *[tomorrow] فردا
    }: { $occasion }
notice-occasion-expected =
    پیش‌بینی برای { $when ->
        [today] امروز
        [tonight] امشب
       *[tomorrow] فردا
    }، مشروط به اعلام رؤیت: { $occasion }
notice-occasion-calculated =
    { $when ->
        [today] امروز
        [tonight] امشب
       *[tomorrow] فردا
    }، طبق محاسبه ({ $basis }): { $occasion }
