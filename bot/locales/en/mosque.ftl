mosque-how =
    Give me your mosque's times in any of these ways:
    • Send its timetable (Excel or CSV) with the caption /mosque
    • Tell me a jamaat: “Zuhr jamaat is at 1:30”
    • Copy today's start times from its board: fajr 5:40 asr 3:45 maghrib 5:16
    • If its admin has shared a link, open it.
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
mosque-source-in-part = { $source }; calculated: { $prayers }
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
mosque-board-how =
    Send today's start times from your mosque's board, one time for each prayer.
    For example: fajr 5:40 asr 3:45 maghrib 5:16
mosque-how-to-change = To change the times, send a newer file with the caption /mosque, or tell me a jamaat.
mosque-send-file = Send the timetable as an Excel or CSV file, or paste its rows.
mosque-none = This chat has no mosque yet.
mosque-elsewhere = The mosque is in { $there } and your place is { $here }, so your times are calculated.
mosque-elsewhere-how = Nothing was saved. Go back to its town with /location, or remove it to begin another.
mosque-not-yours =
    You follow { $name }, and only its admin can change or share it.
    To keep times of your own, leave it first.
mosque-reaches =
    { $count ->
        [one] Your one follower has
       *[other] All { $count } followers have
    } the change too.
mosque-followers = Followers: { $count }
mosque-followers-told =
    { $count ->
        [one] Its one follower
       *[other] Its { $count } followers
    } will be told, and go back to calculated times.
mosque-following = You follow { $name }.
mosque-table = Timetable: { $span }
mosque-no-table = There is no timetable: start times are calculated.
mosque-link = Link to share
mosque-name = Name
mosque-place = Place
mosque-export = Export the timetable
mosque-remove-table = Remove the timetable
mosque-remove = Remove the mosque
mosque-leave = Leave this mosque
mosque-undo = Undo
mosque-undone = Undone.
mosque-cannot-undo = That can no longer be undone.
mosque-as-it-was = Nothing was changed.
mosque-exported = The timetable, { $span }. You can edit this file and send it back.
mosque-table-removed = The timetable is removed. Start times are calculated again.
mosque-remove-ask = Remove { $name }?
mosque-removed = Removed: { $name }.
mosque-left = You have left { $name }.
mosque-calculated = Your times are calculated again, and jamaat reminders are silent.
mosque-not-following = You do not follow a mosque.
mosque-link-is = The link to { $name }:
mosque-link-how =
    One tap gives anyone its times. The printed /timetable carries it as a QR code.
    For another group, its admin sends /mosque there, followed by the link.
mosque-replace = Replace the link
mosque-replace-ask =
    Make a new link?
    The old one and its printed QR codes will stop working. Those who already follow will stay.
mosque-replace-yes = Yes, replace it
mosque-replaced = The old link no longer works.
mosque-ask-name = What is the mosque called?
mosque-long-name = That name is too long. Please keep it to { $count } letters.
mosque-named = The mosque is now called { $name }.
mosque-ask-place = Where is the mosque? Send its location, or type its town.
mosque-placed = The mosque's place is now { $place }.
mosque-too-far-to-move =
    { $there } is too far from { $here }, so nothing was changed.
    For a mosque in another town, remove this one and choose that town with /location
mosque-confirm-place =
    Is the mosque at { $place }?
    Anyone with the link gets this place, so it should not be your home. They learn nothing else about you.
mosque-share-here = Yes, share this place
mosque-share-centre = Share the centre of { $city }
mosque-share-elsewhere = Another place
mosque-ask-link = Send me the mosque's link.
mosque-dead-link = That link no longer works. Ask the mosque for its new one.
mosque-follow-ask = Follow { $name }?
mosque-follow-yes = Yes, follow it
mosque-replaces-place = Your place will change from { $old } to { $new }.
mosque-replaces-own = Your own mosque will be removed, with its times: { $name }.
mosque-replaces-followed = You will leave { $name }.
mosque-replaces-calendar = Your Hijri dates will be the mosque's: { $authority }.
mosque-followed = You now follow { $name }.
mosque-leave-how = You get its times, and its word on each new month. To leave: /mosque
mosque-remind-jamaats = Remind me before each jamaat
mosque-remind-fast = Sehri and iftar alerts
mosque-remind-prayers = At each adhan
mosque-remind-daily = Times every day
mosque-remind-months = Announce each new month
mosque-scan = Scan for these times on your phone
mosque-on-some-days = On some days: { $note }
mosque-beyond-days = Calculated: the mosque's timetable does not cover these days.
mosque-calculated-from = From { $day }, times are calculated.
mosque-minutes =
    { $count ->
        [one] 1 minute
       *[other] { $count } minutes
    }
mosque-ending-in-channel =
    The mosque's timetable ends on { $day }.
    After that, times are calculated until an admin adds the next one.
mosque-unread = I did not understand that, so nothing was changed.
