announce-on = آغاز هر ماه را خبر می‌دهم. پیام بعدی { $day } می‌آید.
announce-off = اعلام آغاز ماه قمری خاموش است.
announce-solar-on = آغاز ماه‌های شمسی و نوروز اعلام می‌شود.
announce-how-calculated = هنگام مغربِ شب اول هر ماه، طبق محاسبه ({ $authority }) خبر می‌دهم.
announce-how-sighting = غروب روز 29 می‌پرسم ماه دیده شد یا نه ({ $authority }). اگر کسی جواب ندهد، تاریخ احتمالی را می‌فرستم.
announce-no-place = شهری ذخیره نشده، پس مغربِ { $place } ملاک است. برای تغییر: /location
announce-hijri_month-on = اعلام ماه‌های قمری
announce-hijri_month-off = توقف اعلام ماه‌های قمری
announce-solar_month-on = افزودن ماه‌های شمسی و نوروز
announce-solar_month-off = توقف اعلام ماه‌های شمسی
announce-watch = استهلال ماه { $month }: امروز 29 { $last } است
announce-ask-operator = اپراتور: در { $authority } چه اعلام شد؟ پاسخ شما به همهٔ گفتگوهایی می‌رسد که این تقویم را دارند و خودشان چیزی ثبت نکرده‌اند.
announce-sighted = دیده شد
announce-not_sighted = دیده نشد
announce-choose = روز دیگری اول ماه است
announce-set-first-day = ثبت اول ماه
announce-begins = { $day } اول { $month } است.
announce-expected = پیش‌بینی می‌شود { $day } اول { $month } باشد.
announce-calculated = طبق محاسبه، { $day } اول { $month } است.
announce-unconfirmed = این فقط پیش‌بینی است؛ ملاک، اعلام رسمی است ({ $authority }).
announce-not-a-sighting = تقویم: { $authority }. این خبرِ رؤیت هلال نیست.
announce-by-operator = اعلام { $authority }، به نقل از اپراتور ربات.
announce-was-sighted = هلال دیده شد.
announce-completed = شامگاه 29 هلال دیده نشد، پس { $day } سی‌ام { $month } است.
announce-ramadan-greeting = ماه رمضان مبارک!
announce-eid-greeting = عید فطر مبارک!
announce-correction = اصلاحیه: اول ماه { $day } نیست.
announce-withdrawn = اصلاحیه: اعلام قبلی پس گرفته شد.
announce-nowruz = نوروز مبارک! لحظهٔ تحویل سال: { $day }، ساعت { $time } به وقت { $place }.
announce-ask =
    وقتی اعلام شد، { $chat ->
        [private] نتیجه را اینجا بزنید
       *[other] مدیر نتیجه را اینجا بزند
    }.
announce-occasion =
    { $occasion }{ $basis ->
        [announced] {""}
        [predicted] {" "}(پیش‌بینی)
       *[other] {" "}(طبق محاسبه)
    }: { $day }
announce-nights = شب‌های قدر: { $nights }.
announce-watch-expected = استهلال ماه { $month }: امروز احتمالاً 29 { $last } است
announce-look = حدود ساعت { $time } به افق غرب نگاه کنید. ماه { $moonset } غروب می‌کند.
announce-crescent = جزئیات هلال
announce-unless-you-decide = در { $authority } اول ماه { $day } اعلام شده است. اگر روز دیگری ثبت نکنید، اینجا هم همان است.
announce-agreement = دست‌کم { $count } گروه با تقویم { $authority }، { $day } را اول { $month } ثبت کرده‌اند.
announce-agreement-against = در بقیهٔ گفتگوها اول ماه { $day } است.
announce-agreement-waits = تا شما تأیید نکنید، برای بقیه چیزی عوض نمی‌شود.
announce-adopt = تأیید برای همه
announce-by-chat =
    این را { $chat ->
        [private] خودتان ثبت کرده‌اید
       *[other] مدیر ثبت کرده است
    }.
announce-by-mosque = این را مسجد شما اعلام کرده است.
announce-by-feed = اعلام { $authority }، به نقل از { $source }.
announce-own-length = در تقویم این گفتگو { $month } { $count } روز است.
announce-last-moved = اصلاحیه: با این حساب، اول { $month } { $day } بوده است.
announce-differs =
    { $chat ->
        [group] قابل توجه مدیران:{" "}
       *[other] {""}
    }در { $authority }، { $day } اول { $month } اعلام شده است.
announce-differs-here = اینجا طبق ثبت خودتان همان { $day } می‌ماند.
announce-follow = مطابق { $authority } شود
announce-has-completed = { $month } سی‌روزه تمام شد.
