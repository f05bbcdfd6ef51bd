telegram-slow-down = That is more than I can answer at once, so I am skipping some. Please wait for my replies, then ask again.
telegram-no-file = I could not attach the file here.
telegram-open = Open Taqwim

telegram-description =
    Dates, prayer times and Hijri months, as they are where you live.

    Convert a date between the Hijri, Gregorian and Solar Hijri calendars. Get prayer times, sehri and iftar, the qibla and the moon. Set reminders, and announce each new month in your group or channel.

    Write in English, Urdu, Arabic or Persian.
telegram-short-description = Hijri dates, prayer times, the moon and reminders, in English, Urdu, Arabic and Persian.

telegram-command-today = Today's date
telegram-command-times = Prayer times
telegram-command-convert = Convert a date
telegram-command-calendar = This month's calendar
telegram-command-timetable = A month of prayer times
telegram-command-qibla = Qibla direction
telegram-command-moon = The moon, and the next new moon
telegram-command-remind = Set a reminder
telegram-command-reminders = Your reminders
telegram-command-announce = Hear when a new month begins
telegram-command-location = Set your city
telegram-command-language = Change language
telegram-command-settings = Settings
telegram-command-stop = Stop all reminders
telegram-command-privacy = What I keep about you
telegram-command-help = What you can ask
telegram-add-city = Add a city, or tap to save yours
telegram-command-mosque = Your mosque's timetable and jamaat times
