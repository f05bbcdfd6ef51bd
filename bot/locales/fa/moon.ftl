moon-phase-new = محاق (ماه نو)
moon-phase-waxing_crescent = هلال اول ماه
moon-phase-first_quarter = نیمه‌ماه، رو به کامل شدن
moon-phase-waxing_gibbous = ماهِ رو به کامل شدن
moon-phase-full = ماه کامل (بدر)
moon-phase-waning_gibbous = ماهِ رو به کم شدن
moon-phase-last_quarter = نیمه‌ماه، رو به کم شدن
moon-phase-waning_crescent = هلال آخر ماه
moon-state = { $phase }، { $percent }٪ روشن، { $age } روزه
moon-none-that-day = در این روز رخ نمی‌دهد
moon-new = تولد ماه نو: { $day }، ساعت { $time }
moon-full = ماه کامل: { $day }، ساعت { $time }
moon-no-new = در { $span } ماه نو متولد نمی‌شود. بعدی:
moon-no-full = در { $span } ماه کاملی نیست. بعدی:
moon-clock = { $when } (به وقت { $zone })
moon-new-is-unseen = ماه در آن لحظه دیده نمی‌شود؛ هلال یکی دو روز بعد پیدا می‌شود.
moon-no-watch = آن شب وقت دیدن هلال نو نیست.
moon-next-watch = شب بعدیِ دیدن هلال: غروبِ { $day }.
moon-verdict-A = اگر آسمان صاف باشد، انتظار می‌رود هلال به‌آسانی دیده شود.
moon-verdict-B = هلال فقط در آسمان کاملاً صاف ممکن است با چشم دیده شود.
moon-verdict-C = دیدن هلال با چشم بعید است؛ شاید با دوربین پیدا شود.
moon-verdict-D = دیدن هلال به دوربین یا تلسکوپ نیاز دارد.
moon-verdict-E = دیدن هلال حتی با تلسکوپ بسیار بعید است.
moon-verdict-F = هلال باریک‌تر یا پایین‌تر از آن است که دیده شود.
moon-verdict-unborn = هلال دیده نمی‌شود، چون ماه نو بعد از غروب خورشید متولد می‌شود.
moon-verdict-sets-first = هلال دیده نمی‌شود، چون ماه پیش از خورشید غروب می‌کند.
moon-verdict-polar = اینجا نمی‌توان رؤیت را سنجید: خورشید یا ماه در آن روز طلوع و غروب ندارد.
moon-look =
    حدود ساعت { $time } نگاه کنید: { $altitude } بالای افق در سمت { $bearing }، { $side ->
        [left] { $offset } چپِ
        [right] { $offset } راستِ
       *[above] درست بالای
    } جای غروب خورشید.
moon-settings = غروب خورشید { $sunset }، غروب ماه { $moonset }
moon-age = سن هلال هنگام غروب: { $age }
moon-record = چنین هلالی در { $percent }٪ رصدهای گذشته با چشم دیده شده است.
moon-next-evening = غروب بعد: { $verdict }
moon-start = { $date }: { $day } ({ $basis })
moon-saudi-start =
    عربستان: { $day } ({ $basis ->
        [announced] اعلام‌شده
       *[other] پیش‌بینی
    })
moon-seen-elsewhere = ماه ممکن است بدون رؤیت در اینجا، با گزارش جای دیگر یا با محاسبه آغاز شود.
moon-out-of-range = ماه را برای سال‌های { $first } تا { $last } میلادی می‌توانم حساب کنم.
moon-watch-button = پیش‌بینی رؤیت هلال
moon-nothing-recorded = هنوز اعلام رسمی به من نرسیده.
moon-has-set = ماه در { $day }، ساعت { $time } غروب کرد.
moon-forecast-was = پیش‌بینی آن شب این بود: { $verdict }
moon-saudi-by-table = آغاز ماه در عربستان معمولاً مطابق تقویم ام‌القری است، حتی اگر انتظار رؤیت هلال نرود.
moon-verdict-at = { $place }، غروبِ { $day }: { $verdict }
moon-rise-and-set = { $place }، { $day }: طلوع { $rise }، غروب { $setting }.
moon-look-briefly =
    حدود ساعت { $time }، کمی {$side ->
        [left] چپ‌تر از
        [right] راست‌تر از
       *[above] بالاتر از
    } جای غروب خورشید را نگاه کنید.
moon-more = جزئیات
