sheet-read =
    I read { $count ->
        [one] 1 day
       *[other] { $count } days
    }: { $span }.
sheet-check = Check the picture against your sheet. Nothing is saved yet.
sheet-use = Use this timetable
sheet-trust-sehri = Save, and confirm its later sehri ({ $gap })
sheet-later-sehri = Your sheet ends sehri up to { $gap } after the calculated time. I will give the earlier one, unless you confirm that gap.
sheet-sehri-safe = Where the sheet ends sehri later (by up to { $gap }), I give the calculated time.
sheet-sehri-trusted = Sehri ends as the sheet says, up to { $gap } after the calculated time.
sheet-saved = The timetable is saved: { $span }.
sheet-span = { $first } to { $last }
sheet-every-year = the whole year, every year
sheet-all-past = All these days are past, so today's times will not change.
sheet-replaces = It replaces { $count } of the days already saved. The others stay.
sheet-replaces-said = On these days its jamaat times replace those that you typed.
sheet-preview = What I read
sheet-sample = These are some of the { $count } days.
sheet-more-doubts = • and { $count } more
sheet-asr-hanafi = Asr Hanafi
sheet-row = row { $row }
sheet-row-of = { $sheet }, row { $row }
sheet-gone = I no longer have that file. Please send it again.
sheet-not-fetched = I could not get that file. Please send it again.
sheet-old-stays = The saved timetable is unchanged.
sheet-ask-year = Which year is this timetable for?
sheet-ask-month = Which month is this timetable for?
sheet-ask-first_day = On which day does this timetable begin?
sheet-type-first-day = You can type the date of its first row.
sheet-fault-too_large = That file is larger than { $megabytes } MB. Send the timetable alone, or save it as CSV.
sheet-fault-too_large_unpacked = That workbook is larger than { $unpacked } MB when unpacked. Save the timetable as CSV.
sheet-fault-too_many_rows = That table has more than { $rows } rows. Send a year at a time.
sheet-fault-too_many_columns = That table has too many columns. Keep only the dates and the times.
sheet-fault-too_heavy = That file is too heavy to read. Save the timetable alone, as CSV.
sheet-fault-picture =
    I cannot read a photo.
    For a mosque's timetable, send the file that it was made from (CSV, XLSX, XLS or ODS), or paste its rows.
sheet-fault-pdf =
    I cannot read a PDF.
    For a mosque's timetable, send the file that it was made from (CSV, XLSX, XLS or ODS), or paste its rows.
sheet-fault-not_a_table = I cannot read that kind of file. Send the timetable as CSV, XLSX, XLS or ODS, or paste its rows.
sheet-fault-damaged = That workbook is damaged or has a password. Save it again, or as CSV.
sheet-fault-empty = That file is empty.
sheet-fault-open_quote = A quotation mark is not closed.
sheet-fault-no_times = I found no prayer times in that. The table needs a row for each day.
sheet-fault-bad_time = “{ $value }” is not a time.
sheet-fault-bad_date = The date “{ $value }” cannot be read, or does not follow the row before.
sheet-fault-repeated_date = { $value } appears twice, with different times. Keep one place, and one row a day.
sheet-fault-unclear_column = I cannot tell what the column “{ $value }” holds. Head it like “Fajr” or “Fajr Jamaat”.
sheet-fault-wrong_sun = These times do not follow the Sun in { $city } on those dates. Check the dates, and your place: /location
sheet-doubt-maghrib_before_sunset = { $column } is up to { $gap } before sunset. Iftar will wait for sunset.
sheet-doubt-out_of_order = { $column } comes before { $other }.
sheet-doubt-jump = { $column } jumps by { $gap } from the days around it.
sheet-doubt-missed_clock_change = the times are { $gap } off the clock. A clock change seems to have been missed.
sheet-doubt-clock_followed = moved by { $gap }, to follow this year's clock change.
sheet-doubt-unreadable_time = “{ $value }” under { $column } is no time, and is left out.
sheet-doubt-no_such_date = there is no date “{ $value }”, so the row is left out.
sheet-doubt-odd_date = “{ $value }” disagrees with the rows around it, which I followed.
sheet-doubt-missing_days = not in the sheet.
sheet-doubt-column_left_out = the column “{ $value }” is left out.
sheet-doubt-year_assumed = the sheet names no year, so I took { $year }.
sheet-doubt-am_or_pm = “{ $value }” under { $column } has the wrong am or pm.
