moon-phase-new = محاق
moon-phase-waxing_crescent = هلال متزايد
moon-phase-first_quarter = التربيع الأول
moon-phase-waxing_gibbous = قمر يقترب من البدر
moon-phase-full = بدر
moon-phase-waning_gibbous = قمر يتناقص بعد البدر
moon-phase-last_quarter = التربيع الأخير
moon-phase-waning_crescent = هلال متناقص
moon-state = { $phase }، المضيء منه { $percent }٪، وعمره { $age } يوم
moon-none-that-day = لا يحدث في هذا اليوم
moon-new = ولادة الهلال: { $day }، { $time }
moon-full = اكتمال البدر: { $day }، { $time }
moon-no-new = لا يولد هلال في { $span }. التالي:
moon-no-full = لا بدر في { $span }. التالي:
moon-clock = { $when } (بتوقيت { $zone })
moon-new-is-unseen = لا يُرى القمر لحظة ولادته، ويظهر الهلال بعدها بيوم أو يومين.
moon-no-watch = ليست هذه ليلة تحرّي الهلال.
moon-next-watch = تحرّي الهلال القادم مساء { $day }.
moon-verdict-A = يُتوقع أن يُرى الهلال بسهولة إن صفا الجو.
moon-verdict-B = قد يُرى الهلال بالعين المجردة إن كان الجو صافيًا تمامًا.
moon-verdict-C = رؤية الهلال بالعين المجردة مستبعدة، وقد يُرى بالمنظار.
moon-verdict-D = تحتاج رؤية الهلال إلى منظار أو تلسكوب.
moon-verdict-E = رؤية الهلال مستبعدة جدًا حتى بالتلسكوب.
moon-verdict-F = الهلال أدقّ أو أخفض من أن يُرى.
moon-verdict-unborn = رؤية الهلال مستحيلة، فهو يولد بعد غروب الشمس.
moon-verdict-sets-first = رؤية الهلال مستحيلة، فالقمر يغرب قبل الشمس.
moon-verdict-polar = يتعذر تقدير الرؤية هنا: لا شروق ولا غروب للشمس أو للقمر في ذلك اليوم.
moon-look =
    انظر نحو الساعة { $time } على ارتفاع { $altitude } فوق الأفق باتجاه { $bearing }، { $side ->
        [left] على بعد { $offset } يسار
        [right] على بعد { $offset } يمين
       *[above] فوق
    } موضع غروب الشمس.
moon-settings = غروب الشمس { $sunset }، غروب القمر { $moonset }
moon-age = عمر الهلال عند الغروب: { $age }
moon-record = رُئي مثل هذا الهلال بالعين في { $percent }٪ من الأرصاد السابقة.
moon-next-evening = في المساء التالي: { $verdict }
moon-start = { $date }: { $day } ({ $basis })
moon-saudi-start =
    السعودية: { $day } ({ $basis ->
        [announced] حسب الإعلان
       *[other] متوقع
    })
moon-seen-elsewhere = قد يبدأ الشهر دون رؤية هنا، بشهادة من مكان آخر أو بالحساب.
moon-out-of-range = أحسب القمر للسنوات من { $first } إلى { $last } ميلادية.
moon-watch-button = توقع رؤية الهلال
moon-nothing-recorded = لم يصلني الإعلان بعد.
moon-has-set = غرب القمر يوم { $day } الساعة { $time }.
moon-forecast-was = كان التوقع لذلك المساء: { $verdict }
moon-saudi-by-table = يوافق إعلان السعودية تقويم أم القرى غالبًا، وإن لم تكن رؤية الهلال متوقعة.
moon-verdict-at = { $place }، مساء { $day }: { $verdict }
moon-rise-and-set = { $place }، { $day }: شروقه { $rise }، وغروبه { $setting }.
moon-look-briefly =
    انظر نحو الساعة { $time } {$side ->
        [left] إلى يسار
        [right] إلى يمين
       *[above] فوق
    } موضع غروب الشمس بقليل.
moon-more = التفاصيل
