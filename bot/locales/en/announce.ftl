announce-on = Month announcements are on. The next is on { $day }.
announce-off = Hijri month announcements are off.
announce-solar-on = Solar Hijri months and Nowruz are announced.
announce-how-calculated = I post at Maghrib on the eve of each 1st, by calculation ({ $authority }).
announce-how-sighting = At Maghrib on the 29th I ask whether the moon was seen ({ $authority }). If nobody says, I post the expected date.
announce-no-place = No city is saved, so I go by Maghrib in { $place }. To change that: /location
announce-hijri_month-on = Announce Hijri months
announce-hijri_month-off = Stop Hijri months
announce-solar_month-on = Add Solar Hijri months and Nowruz
announce-solar_month-off = Stop Solar Hijri months
announce-watch = Moon watch for { $month }: today is 29 { $last }
announce-ask-operator = Operator: what was announced for { $authority }? Your answer goes to every chat that follows it and has not decided otherwise.
announce-sighted = Sighted
announce-not_sighted = Not sighted
announce-choose = Another first day
announce-set-first-day = Record the first day
announce-begins = The first day of { $month } is { $day }.
announce-expected = The first day of { $month } is expected to be { $day }.
announce-calculated = By calculation, the first day of { $month } is { $day }.
announce-unconfirmed = This is a forecast. Go by the announcement for { $authority }.
announce-not-a-sighting = Calendar: { $authority }. This is not a report of a sighting.
announce-by-operator = Announced for { $authority }, and recorded by the bot's operator.
announce-was-sighted = The crescent was sighted.
announce-completed = The crescent was not sighted on the 29th, so { $day } is 30 { $month }.
announce-ramadan-greeting = Ramadan Mubarak!
announce-eid-greeting = Eid Mubarak!
announce-correction = Correction: the first day is not { $day }.
announce-withdrawn = Correction: the earlier announcement is withdrawn.
announce-nowruz = Nowruz: the year turns on { $day }, { $time } in { $place }.
announce-ask =
    Once it is announced, { $chat ->
        [private] you
       *[other] an admin
    } can record it below.
announce-occasion =
    { $occasion }{ $basis ->
        [announced] {""}
        [predicted] {" "}(expected)
       *[other] {" "}(by calculation)
    }: { $day }
announce-nights = It is sought on the nights of { $nights }.
announce-watch-expected = Moon watch for { $month }: today should be 29 { $last }
announce-look = Look low in the west at about { $time }. The Moon sets at { $moonset }.
announce-crescent = About this crescent
announce-unless-you-decide = The first day announced for { $authority } is { $day }. It holds here unless you record another.
announce-agreement = At least { $count } groups that follow { $authority } have recorded { $day } as the first of { $month }.
announce-agreement-against = The other chats have { $day }.
announce-agreement-waits = Nothing changes for the others unless you adopt it.
announce-adopt = Adopt it for all
announce-by-chat =
    Recorded by { $chat ->
        [private] you
       *[other] this chat's admin
    }.
announce-by-mosque = Recorded by your mosque.
announce-by-feed = Announced for { $authority }, according to { $source }.
announce-own-length = By this chat's calendar { $month } has { $count } days.
announce-last-moved = Correction: this means that { $month } began on { $day }.
announce-differs =
    { $chat ->
        [group] Admins:{" "}
       *[other] {""}
    }{ $day } has been announced for { $authority } as the first of { $month }.
announce-differs-here = Here it stays { $day }, by what this chat has recorded.
announce-follow = Follow { $authority }
announce-has-completed = { $month } has completed 30 days.
