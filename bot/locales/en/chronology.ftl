chronology-leap = { $year } is a leap year: it has { $days } days.
chronology-common = { $year } is not a leap year: it has { $days } days.
chronology-leap-years = The nearest leap years: { $years }.
chronology-never-leap = This calendar has no leap years.
chronology-century = A century year is a leap year only if it divides by 400. In the Julian calendar every one is.
chronology-hijri-leap = Only the arithmetical Hijri calendar has leap years. This is year { $place } of its cycle of 30.
chronology-observed-length = By your own Hijri calendar, { $name } has { $days } days.
chronology-length = { $name } has { $count } days.
chronology-starts = { $name } starts on a { $weekday }.
chronology-dates = { $weekday }s of { $name }: { $dates }
chronology-no-dates = { $name } has no { $weekday }.
chronology-weekday-count = { $name } has { $count } { $weekday }s.
chronology-same = The nearest years with the same calendar as { $year }: { $years }
chronology-same-why = Each starts on a { $weekday } and has { $days } days.
chronology-starting = { $calendar } years near { $year } that start on a { $weekday }: { $years }
chronology-never-starts = No { $calendar } year starts on a { $weekday }.
chronology-by-table = This is by arithmetic; sighting can move a year by a day or two. Rule: { $rule }.
chronology-easter-gregorian = Western Easter: { $day }
chronology-easter-julian = Orthodox Easter: { $day }, which is { $julian }
chronology-easter-unreformed =
    Easter: Sunday { $julian }
    This is by the Julian rule. The Gregorian one began in 1583.
chronology-before-easter = I give Easter from the year { $year }. Before then the churches had no common rule.
chronology-cycles =
    The cycles of { $year }
    Dominical letter: { $letters }
    Golden number: { $golden_number }
    Solar cycle: { $solar_cycle }
    Indiction: { $indiction }
    Year of the Julian period: { $julian_period }
chronology-julian-letters = Dominical letter in the Julian calendar: { $letters }
chronology-reform = The Gregorian calendar began on 15 October 1582. Its first day in each country:
chronology-no-adoption = I have no date for { $country }. A colony usually changed with its ruler. These are the ones that I know:
chronology-adopted = { $country }: the Gregorian calendar began on { $date }.
chronology-skipped =
    { $eve } was followed by { $day }.
    The { $count } days from { $first } to { $last } were skipped.
chronology-adoption-DE = This is for the Protestant states. The Catholic ones changed in the 1580s.
chronology-adoption-GB = Its colonies changed on the same day.
chronology-adoption-US = This is for the British colonies. French and Spanish ones had changed earlier.
chronology-adoption-CA = { chronology-adoption-US }
chronology-adoption-JP = It had used a lunisolar calendar, so no Julian dates were skipped.
chronology-adoption-CN = { chronology-adoption-JP }
chronology-adoption-TR = This is Sabri's year; other accounts give 1926. No days were skipped then: the Ottoman Rumi calendar had dropped its 13 in 1917.
chronology-still-julian = { $country } kept the Julian calendar (Old Style) until the change of { $date }.
chronology-read-as-julian = So I took your date as Julian. If it is Gregorian, ask without the place.
chronology-march-new-year = The English legal year then began on 25 March. If your document counts so, ask for { $year }.
chronology-never-was = { $country } had no such date.
chronology-cut-short = { $country }: { $name } began on a { $weekday } and had only { $length }.
chronology-had-leap-day = It was a leap year, with a 29 February.
chronology-no-leap-day = It had no 29 February.
chronology-easter-there = Easter: { $julian }, which is { $date } in the Gregorian calendar
chronology-easter-elsewhere = In lands that had changed, Easter was on { $day }.
chronology-adoption-SE = Sweden left out the leap day of 1700, so until February 1712 its dates ran a day ahead of the Julian ones that I give.
chronology-adoption-FI = { chronology-adoption-SE }
