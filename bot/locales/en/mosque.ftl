mosque-how =
    Send today's start times from your mosque's board, one time for each prayer.
    For example: fajr 5:40 asr 3:45 maghrib 5:16
    Give the times at which the prayers begin, not those of the congregation.
mosque-found = These settings match your mosque. Save them?
mosque-same = Your settings already match your mosque.
mosque-save = Save
mosque-saved = Saved. Your times now follow your mosque.
mosque-moves = Saving also makes { $city } your place.
mosque-later-sehri =
    Take care: by this method sehri ends { $count ->
        [one] 1 minute
       *[other] { $count } minutes
    } later than before. That is right only if your Fajr is the start of the time, not the congregation.
mosque-too_far = These are probably congregation times: no method comes close for { $names }.
mosque-before_sunset = That time for { $names } is before sunset, so I cannot use it. Please check the time and your city.
mosque-before_noon = That time for { $names } is before the Sun passes noon, so I cannot use it. Please check the time and your city.
mosque-after_dawn = That would end sehri after dawn, so I cannot use it. Please check the time and your city.
mosque-no_such_time = The sky gives no sign for { $names } on this day, so there is nothing to match.
mosque-unchanged = Nothing was changed. By your settings, on { $date }:
mosque-too_early = I could not match { $names }: your board is earlier than my reckoning. Please check the time and your city.
mosque-short-nights = Mosques differ on these short nights: choose your mosque's rule.
mosque-button = My mosque
mosque-unnamed = Your mosque
mosque-unnamed-in = Mosque in { $city }
mosque-source = From your mosque's timetable
mosque-source-named = From the timetable of { $name }
mosque-beyond = Calculated: the mosque's timetable does not cover this day.
mosque-safe-sehri_end = Sehri ends at the calculated time, which is earlier than the timetable's.
mosque-safe-iftar = Iftar is later than the timetable's, to be sure of sunset.
mosque-still-table = Your mosque's timetable still holds on the days that it covers.
mosque-still-followed = You still get the times of the mosque that you follow. To leave it: /mosque
mosque-ending =
    Your mosque's timetable ends on { $day }.
    Send the next one with the caption /mosque, or times will be calculated from then on.
mosque-gone =
    The mosque that you followed has been removed.
    Your times are calculated again. Jamaat reminders are silent until you have jamaat times.
mosque-back = { $name } is back, and you have its times again.
