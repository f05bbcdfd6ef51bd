notice-late = وصلت متأخرة: كان موعدها { $day } الساعة { $time }.
notice-topic-closed = الموضوع الذي أنشر فيه مغلق أو محذوف. أعد فتحه، أو أرسل /announce on أو /remind في موضوع آخر.
notice-friday = اليوم الجمعة
notice-reminder = تذكير
notice-own = تذكير: { $text }
notice-snooze =
    { $minutes ->
        [60] بعد ساعة
        [1440] غدًا
       *[other] بعد { $minutes } دقائق
    }
notice-tomorrow = غدًا { $day }
notice-fast =
    يُستحب الصيام { $when ->
        [1] غدًا
       *[other] يوم { $weekday }
    }: { $what }
notice-fast-times = الإمساك { $sehri }، والإفطار { $iftar }.
notice-ahead =
    { $event ->
        [sehri_end] ينتهي السحور الساعة { $time }
       *[other] { $prayer } الساعة { $time }
    }
notice-now =
    { $event ->
        [sehri_end] انتهى وقت السحور ({ $time })
        [sunrise] أشرقت الشمس ({ $time })
        [sunset] غربت الشمس ({ $time })
       *[other] حان وقت { $prayer } ({ $time })
    }
notice-past =
    { $event ->
        [sehri_end] انتهى السحور الساعة { $time }
       *[other] كان موعد { $prayer } الساعة { $time }
    }
notice-ends = وقت { $prayer } حتى الساعة { $time }
notice-time-left = بقي { $left }
notice-precaution = باحتياط قدره { $minutes }
notice-estimated = هذا وقت تقديري: لا تظهر علامته هنا اليوم.
notice-when =
    { $days ->
        [0] اليوم
        [1] غدًا
        [two] بعد يومين
        [few] بعد { $days } أيام
       *[other] بعد { $days } يومًا
    }
notice-when-night =
    { $days ->
        [0] الليلة
        [1] مساء الغد
        [two] بعد ليلتين
        [few] بعد { $days } ليالٍ
       *[other] بعد { $days } ليلة
    }
notice-occasion = { $when }: { $occasion }
notice-occasion-expected = { $when } على المتوقع، والعبرة بإعلان الرؤية: { $occasion }
notice-occasion-calculated = { $when } بالحساب ({ $basis }): { $occasion }
