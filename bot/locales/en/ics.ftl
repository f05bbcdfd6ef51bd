ics-button = Add to my calendar
ics-which = What shall I put in the calendar file?
ics-prayers-button = Prayer times
ics-occasions-button = Occasions
ics-prayers = Prayer times: { $place }
ics-occasions = Occasions: { $authority }
ics-count =
    { $count ->
        [one] 1 occasion
       *[other] { $count } occasions
    }
ics-no-occasions = No occasion falls in that time: { $span }
ics-estimated = { $prayer } (estimated)
ics-tentative = Dates marked as expected may move by a day when the month is announced.
ics-how = Open the file in your calendar app. A newer file replaces this one's events.
