qibla-heading = قبلهٔ { $city } رو به { $point } است: { $bearing } از شمال
qibla-north = شمال
qibla-south = جنوب
qibla-east = شرق
qibla-west = غرب
qibla-turn = یعنی { $angle } انحراف از { $side } به سوی { $toward }.
qibla-due = یعنی درست رو به { $point }.
qibla-compass = با قطب‌نما: { $bearing }، زیرا عقربه اینجا { $declination } به سوی { $side } انحراف دارد.
qibla-no-compass = برای این مکان و تاریخ نمی‌توانم زاویهٔ قطب‌نما را با اطمینان بگویم.
qibla-distance = فاصله تا کعبه: { $km } کیلومتر
qibla-by-sun = { $day } ساعت { $time } رو به خورشید بایستید، رو به قبله‌اید.
qibla-by-shadow = { $day } ساعت { $time } سایه‌تان رو به قبله است.
qibla-no-cue = { $day } نه خورشید در راستای قبله قرار می‌گیرد و نه سایه.
qibla-near = اینجا جهت از محله‌ای به محلهٔ دیگر زود تغییر می‌کند؛ آن را تقریبی بدانید.
qibla-footer = این کوتاه‌ترین راه از { $place } تا کعبه است و زاویه از شمال جغرافیایی به سمت راست حساب شده.
qibla-at-kaaba =
    در مکه رو به خودِ کعبه بایستید.
    در این نزدیکیِ مسجدالحرام، جهت از کوچه‌ای به کوچهٔ دیگر فرق می‌کند.
qibla-at-antipode =
    از اینجا هر جهتی به کعبه می‌رسد.
    این نقطه روی کرهٔ زمین درست مقابل کعبه است و همهٔ راه‌ها برابرند.
qibla-on = روز { $date }
qibla-from-south = انحراف قبله: { $angle } از جنوب به غرب.
qibla-north_east = شمال شرقی
qibla-south_east = جنوب شرقی
qibla-south_west = جنوب غربی
qibla-north_west = شمال غربی
qibla-needle = اینجا عقربهٔ قطب‌نما انحراف دارد؛ با قطب‌نما { $bearing } بگیرید.
qibla-more = جزئیات
