announce-on = سأخبركم بدخول كل شهر. الرسالة القادمة يوم { $day }.
announce-off = إعلان الأشهر الهجرية متوقف.
announce-solar-on = سأخبركم بالأشهر الشمسية والنوروز.
announce-how-calculated = أخبركم عند مغرب ليلة أول الشهر، بالحساب ({ $authority }).
announce-how-sighting = أسأل عند مغرب يوم 29 هل ثبتت الرؤية ({ $authority })، فإن لم يُجب أحد نشرت الموعد المتوقع.
announce-no-place = لا مدينة محفوظة، فأعتمد مغرب { $place }. لتغييرها: /location
announce-hijri_month-on = تفعيل إعلان الأشهر الهجرية
announce-hijri_month-off = إيقاف إعلان الأشهر الهجرية
announce-solar_month-on = إضافة الأشهر الشمسية والنوروز
announce-solar_month-off = إيقاف إعلان الأشهر الشمسية
announce-watch = تحرّي هلال { $month }: اليوم 29 { $last }
announce-ask-operator = للمشغّل: ما الذي أُعلن في { $authority }؟ جوابك يسري على كل محادثة تتبع هذا التقويم ولم تسجّل قرارها.
announce-sighted = ثبتت الرؤية
announce-not_sighted = لم تثبت الرؤية
announce-choose = يوم آخر لأول الشهر
announce-set-first-day = تسجيل أول الشهر
announce-begins = غرة { $month } يوم { $day }.
announce-expected = يُتوقع أن تكون غرة { $month } يوم { $day }.
announce-calculated = بالحساب، غرة { $month } يوم { $day }.
announce-unconfirmed = هذا توقع، والعبرة بالإعلان الرسمي ({ $authority }).
announce-not-a-sighting = التقويم: { $authority }. وليس هذا إعلانًا بثبوت الرؤية.
announce-by-operator = هذا إعلان { $authority } كما سجّله مشغّل البوت.
announce-was-sighted = ثبتت رؤية الهلال.
announce-completed = لم تثبت الرؤية مساء 29، فيوم { $day } هو المتمم لشهر { $month }.
announce-ramadan-greeting = رمضان مبارك!
announce-eid-greeting = عيد مبارك!
announce-correction = تصحيح: أول الشهر ليس { $day }.
announce-withdrawn = تصحيح: سُحب الإعلان السابق.
announce-nowruz = النوروز. لحظة الاعتدال الربيعي: { $day } الساعة { $time } بتوقيت { $place }.
announce-ask =
    إذا صدر الإعلان { $chat ->
        [private] فسجّله
       *[other] فليسجّله المشرف
    } هنا.
announce-occasion =
    { $occasion }{ $basis ->
        [announced] {""}
        [predicted] {" "}(متوقع)
       *[other] {" "}(بالحساب)
    }: { $day }
announce-nights = وتُلتمس في ليالي { $nights }.
announce-watch-expected = تحرّي هلال { $month }: اليوم 29 { $last } تقديرًا
announce-look = انظروا غربًا قرب الأفق نحو الساعة { $time }. يغرب القمر { $moonset }.
announce-crescent = تفاصيل الهلال
announce-unless-you-decide = أول الشهر المعلن في { $authority } هو { $day }، ويسري هنا ما لم تسجّلوا غيره.
announce-agreement = سجّلت { $count } مجموعات على الأقل تتبع { $authority } أن غرة { $month } يوم { $day }.
announce-agreement-against = وهي في بقية المحادثات يوم { $day }.
announce-agreement-waits = لن يتغير شيء عند غيرها حتى تعتمده.
announce-adopt = اعتماده للجميع
announce-by-chat =
    { $chat ->
        [private] أنت سجّلت هذا الإعلان
       *[other] سجّل هذا الإعلان مشرف المحادثة
    }.
announce-by-mosque = هذا ما أعلنه مسجدكم.
announce-by-feed = هذا إعلان { $authority } نقلًا عن { $source }.
announce-own-length = وأيام { $month } عندكم { $count } يومًا.
announce-last-moved = تصحيح: وعلى هذا كانت غرة { $month } يوم { $day }.
announce-differs =
    { $chat ->
        [group] للمشرفين:{" "}
       *[other] {""}
    }أُعلن في { $authority } أن غرة { $month } يوم { $day }.
announce-differs-here = وتبقى هنا يوم { $day }، بحسب ما سُجّل في هذه المحادثة.
announce-follow = اتباع { $authority }
announce-has-completed = اكتملت عدّة { $month } ثلاثين يومًا.
