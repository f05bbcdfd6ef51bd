notice-late = Sent late: this was due on { $day } at { $time }.
notice-topic-closed = The topic where I post is closed or deleted. Reopen it, or send /announce on or /remind in another topic.
notice-friday = Today is Friday
notice-reminder = Reminder
notice-fast =
    { $fast ->
        [monday] Tomorrow is Monday, a day for voluntary fasting
        [thursday] Tomorrow is Thursday, a day for voluntary fasting
       *[white_days] Tomorrow is one of the white days, for voluntary fasting
    }
notice-ahead =
    { $event ->
        [sehri_end] Sehri ends at { $time }
       *[other] { $prayer } is at { $time }
    }
notice-now =
    { $event ->
        [sehri_end] Sehri has ended ({ $time })
        [sunrise] The Sun has risen ({ $time })
       *[other] It is time for { $prayer } ({ $time })
    }
notice-past =
    { $event ->
        [sehri_end] Sehri ended at { $time }
       *[other] { $prayer } was at { $time }
    }
notice-time-left = Time left: { $left }
notice-precaution = Includes a precaution of { $minutes }.
notice-estimated = This time is an estimate: the Sun does not give the usual sign here today.
notice-occasion =
    { $when ->
        [today] Today
        [tonight] Tonight
       *[tomorrow] Tomorrow
    }: { $occasion }
notice-occasion-expected =
    Expected { $when ->
        [today] today
        [tonight] tonight
       *[tomorrow] tomorrow
    }, subject to the moon's announcement: { $occasion }
notice-occasion-calculated =
    { $when ->
        [today] Today
        [tonight] Tonight
       *[tomorrow] Tomorrow
    }, by calculation ({ $basis }): { $occasion }
