notice-late = Sent late: this was due on { $day } at { $time }.
notice-topic-closed = The topic where I post is closed or deleted. Reopen it, or send /announce on or /remind in another topic.
notice-friday = Today is Friday
notice-reminder = Reminder
notice-own = Reminder: { $text }
notice-snooze =
    { $minutes ->
        [60] 1 hour
        [1440] Tomorrow
       *[other] Snooze { $minutes } min
    }
notice-tomorrow = Tomorrow, { $day }
notice-fast =
    { $when ->
        [1] Tomorrow
       *[other] { $weekday }
    } is a day for voluntary fasting: { $what }
notice-fast-times = Sehri ends at { $sehri }, and iftar is at { $iftar }.
notice-ahead =
    { $event ->
        [sehri_end] Sehri ends at { $time }
       *[other] { $prayer } is at { $time }
    }
notice-now =
    { $event ->
        [sehri_end] Sehri has ended ({ $time })
        [sunrise] The Sun has risen ({ $time })
        [sunset] The Sun has set ({ $time })
       *[other] It is time for { $prayer } ({ $time })
    }
notice-past =
    { $event ->
        [sehri_end] Sehri ended at { $time }
       *[other] { $prayer } was at { $time }
    }
notice-ends = The time for { $prayer } ends at { $time }
notice-time-left = { $left } to go
notice-precaution = with a precaution of { $minutes }
notice-estimated = This time is an estimate: the sky does not show it here today.
notice-when =
    { $days ->
        [0] Today
        [1] Tomorrow
       *[other] In { $days } days
    }
notice-when-night =
    { $days ->
        [0] Tonight
        [1] Tomorrow night
       *[other] In { $days } nights
    }
notice-occasion = { $when }: { $occasion }
notice-occasion-expected = { $when }, subject to the moon's announcement: { $occasion }
notice-occasion-calculated = { $when }, by calculation ({ $basis }): { $occasion }
