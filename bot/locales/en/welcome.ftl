welcome-intro =
    Assalamu alaikum. I am Taqwim.
    Ask me in your own words for any date, prayer times, the qibla or the new moon.
welcome-ask-place =
    To begin, type your city or share your location.
    اردو · العربية · فارسی: /language
welcome-back = Your place is { $place }.
welcome-set-place = Set the city
welcome-announcements = New months
welcome-group = Assalamu alaikum. I am Taqwim, and I speak here only when asked.
welcome-help =
    Ask in your own words
    • 14 August 1947 in Hijri
    • Maghrib in Lahore tomorrow
    • When is Ramadan?
    • Remind me every 1 Ramadan to pay zakat
    • Fajr 5:40 Asr 3:45 Maghrib 5:16 (to match your mosque)

    /today – today's date
    /convert – any date in other calendars
    /times – prayer times
    /qibla – the qibla
    /moon – the moon and the next crescent
    /calendar – this month
    /timetable – a month of prayer times
    /explain – show the working
    /remind – add a reminder
    /reminders – list or remove them
    /announce – a message at each new month
    /stop – end all reminders and announcements
    /mosque – your mosque's timetable and jamaat times
    /channel – post in your channel
    /location – your city
    /language – your language
    /settings – method, Hijri calendar and more
    /privacy – what is kept, /export and /forget
welcome-greeting = Wa alaikum assalam. What would you like to know?
welcome-thanks = You are welcome.
welcome-blessing = And to you. May it be blessed.
welcome-assent = Ask whenever you like.
welcome-how-in-group = To ask, reply to any message of mine, or put my name after a command: { $command }
welcome-group-city = An admin can choose the language below. Which city is this group in?
