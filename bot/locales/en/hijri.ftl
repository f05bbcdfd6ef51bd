hijri-announced = announced
hijri-country =
    { $code ->
        [AE] the { $authority }
        [GB] the { $authority }
        [MV] the { $authority }
        [NL] the { $authority }
        [PH] the { $authority }
        [US] the { $authority }
       *[other] { $authority }
    }
hijri-expected-in = expected in { hijri-country }
hijri-estimated-in = estimated for { hijri-country }
hijri-expected-by = expected, { $authority }
hijri-maybe-earlier = It is a close call: { $month } may begin a day earlier.
hijri-maybe-later = It is a close call: { $month } may begin a day later.
hijri-umm_al_qura-date = Umm al-Qura: { $date }
hijri-umm_al_qura-day = In Umm al-Qura, { $date } is { $day }.
hijri-tabular-date = Tabular calendar: { $date }
hijri-tabular-day = In the tabular calendar, { $date } is { $day }.
hijri-tabular-caution = This Hijri date is calculated, and may be a day or two out.
hijri-tonight = Since Maghrib it is the night of { $date }.
hijri-forecast-only = This is a forecast, not an announcement.
hijri-evening-of = the evening of { $day }
hijri-night-of = the night of { $date }
hijri-open-thirtieth = If the moon is sighted on the evening before, this day is { $date } instead.
hijri-estimated-by = estimated, { $authority }
hijri-umm_al_qura-agrees = Umm al-Qura gives the same date.
hijri-was-earlier = It was a close call: { $month } may have begun a day earlier.
hijri-was-later = It was a close call: { $month } may have begun a day later.
hijri-tonight-expected = Since Maghrib it is expected to be the night of { $date }.
hijri-today = Today here: { $date }
hijri-why-dates-differ = A Hijri month begins with the new crescent. Some countries wait until it is seen there, and others follow Saudi Arabia or a calculation, so dates can differ by a day or two.
hijri-choose-another = If your mosque follows another calendar, choose it in /settings.
hijri-record-first-day = If this month was announced for another day, record its first day, and the dates here will follow.
hijri-kept = as kept in { hijri-country }
hijri-published = official calendar of { hijri-country }
