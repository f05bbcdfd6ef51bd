notice-late = وصلت متأخرة: كان موعدها { $day } الساعة { $time }.
notice-topic-closed = الموضوع الذي أنشر فيه مغلق أو محذوف. أعد فتحه، أو أرسل /announce on أو /remind في موضوع آخر.
notice-friday = اليوم الجمعة
notice-reminder = تذكير
notice-fast =
    { $fast ->
        [monday] غدًا الاثنين، ويُستحب صيامه
        [thursday] غدًا الخميس، ويُستحب صيامه
       *[white_days] غدًا من الأيام البيض، ويُستحب صيامه
    }
notice-ahead =
    { $event ->
        [sehri_end] ينتهي السحور الساعة { $time }
       *[other] موعد { $prayer } الساعة { $time }
    }
notice-now =
    { $event ->
        [sehri_end] انتهى وقت السحور ({ $time })
        [sunrise] أشرقت الشمس ({ $time })
       *[other] حان وقت { $prayer } ({ $time })
    }
notice-past =
    { $event ->
        [sehri_end] انتهى السحور الساعة { $time }
       *[other] دخل وقت { $prayer } الساعة { $time }
    }
notice-time-left = المتبقي: { $left }
notice-precaution = الاحتياط المضاف: { $minutes }.
notice-estimated = هذا وقت تقديري: لا تظهر علامته المعتادة هنا اليوم.
notice-occasion =
    { $when ->
        [today] اليوم
        [tonight] الليلة
       *[tomorrow] غدًا
    }: { $occasion }
notice-occasion-expected =
    المتوقع { $when ->
        [today] اليوم
        [tonight] الليلة
       *[tomorrow] غدًا
    }، والعبرة بإعلان الرؤية: { $occasion }
notice-occasion-calculated =
    { $when ->
        [today] اليوم
        [tonight] الليلة
       *[tomorrow] غدًا
    } بالحساب ({ $basis }): { $occasion }
