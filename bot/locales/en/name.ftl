name-language = English
name-comma = ,
name-and = { $most } and { $last }
name-dated = { $weekday } { $date }
name-first-day = 1
name-monday = Monday
name-tuesday = Tuesday
name-wednesday = Wednesday
name-thursday = Thursday
name-friday = Friday
name-saturday = Saturday
name-sunday = Sunday
name-period-small_hours = am
name-period-morning = am
name-period-noon = pm
name-period-afternoon = pm
name-period-evening = pm
name-period-night = pm
name-years =
    { $count ->
        [one] 1 year
       *[other] { $count } years
    }
name-months =
    { $count ->
        [one] 1 month
       *[other] { $count } months
    }
name-days =
    { $count ->
        [one] 1 day
       *[other] { $count } days
    }
name-hours =
    { $count ->
        [one] 1 hour
       *[other] { $count } hours
    }
name-minutes =
    { $count ->
        [one] 1 minute
       *[other] { $count } minutes
    }
name-months-gregorian = January | February | March | April | May | June | July | August | September | October | November | December
name-months-hijri = Muharram | Safar | Rabi al-Awwal | Rabi al-Thani | Jumada al-Ula | Jumada al-Akhirah | Rajab | Sha'ban | Ramadan | Shawwal | Dhu al-Qa'dah | Dhu al-Hijjah
name-months-solar_hijri =
    { $names ->
        [afghan] Hamal | Sawr | Jawza | Saratan | Asad | Sunbula | Mizan | Aqrab | Qaws | Jadi | Dalw | Hut
        [pashto] Wray | Ghwayay | Ghbargolay | Chungash | Zmaray | Wazhay | Tala | Laram | Linday | Marghumay | Salwagha | Kab
       *[iranian] Farvardin | Ordibehesht | Khordad | Tir | Mordad | Shahrivar | Mehr | Aban | Azar | Dey | Bahman | Esfand
    }
name-months-saka = Chaitra | Vaisakha | Jyaistha | Asadha | Sravana | Bhadra | Asvina | Kartika | Agrahayana | Pausa | Magha | Phalguna
name-months-hebrew = Nisan | Iyar | Sivan | Tammuz | Av | Elul | Tishrei | Heshvan | Kislev | Tevet | Shevat | Adar | Adar II
name-first-adar = Adar I
name-months-coptic = Thout | Paopi | Hathor | Koiak | Tobi | Meshir | Paremhat | Parmouti | Pashons | Paoni | Epip | Mesori | Nasie
name-months-ethiopic = Meskerem | Tikimt | Hidar | Tahsas | Tirr | Yekatit | Megabit | Miyazya | Ginbot | Sene | Hamle | Nehase | Pagume
name-months-egyptian = Thoth | Phaophi | Athyr | Choiak | Tybi | Mechir | Phamenoth | Pharmuthi | Pachon | Payni | Epiphi | Mesore | Epagomenae
name-months-armenian = Nawasard | Hori | Sahmi | Tre | Kaghots | Arats | Mehekan | Areg | Ahekan | Mareri | Margats | Hrotits | Aveleats
name-bc = { $year } BC
name-era-gregorian = { $year }
name-era-proleptic = { $year } (Gregorian)
name-era-julian = { $year } (Julian)
name-era-hijri = { $year } AH
name-era-solar_hijri = { $year } SH
name-era-saka = { $year } (Saka)
name-era-hebrew = { $year } (Hebrew)
name-era-coptic = { $year } (Coptic)
name-era-ethiopic = { $year } (Ethiopic)
name-era-egyptian = { $year } (Egyptian)
name-era-armenian = { $year } (Armenian)
name-era-world = { $year } (World Calendar)
name-calendar-gregorian = Gregorian
name-calendar-julian = Julian
name-calendar-hijri = Hijri
name-calendar-solar_hijri = Solar Hijri
name-calendar-saka = Saka
name-calendar-hebrew = Hebrew
name-calendar-coptic = Coptic
name-calendar-ethiopic = Ethiopic
name-calendar-egyptian = Egyptian
name-calendar-armenian = Armenian
name-calendar-world = World
name-calendar-roman = Roman
name-calendar-julian_day = Julian day
name-calendar-tabular = tabular Hijri
name-calendar-tabular_15 = tabular Hijri (15th year leap)
name-calendar-tabular_thursday = tabular Hijri (Thursday epoch)
name-calendar-tabular_sabri = tabular Hijri (Sabri)
name-prayer-fajr = Fajr
name-prayer-sunrise = Sunrise
name-prayer-dhuhr = Dhuhr
name-prayer-asr = Asr
name-prayer-maghrib = Maghrib
name-prayer-isha = Isha
name-prayer-sehri = Sehri
name-prayer-sehri_end = Sehri ends
name-prayer-iftar = Iftar
name-country-PS = Palestine
name-country-SA = Saudi Arabia
name-country-GB = United Kingdom
name-country-US = United States
name-three-amounts = { $first }, { $second } and { $third }
name-time = { $clock } { $period }
name-utc = UTC
