named-ramadan = Ramadan
named-eid_al_fitr = Eid al-Fitr
named-eid_al_adha = Eid al-Adha
named-ashura = Ashura
named-arafah = Day of Arafah
named-mawlid =
    { $region ->
        [PK] Eid Milad-un-Nabi
        [IN] Milad-un-Nabi
       *[other] Mawlid
    }
named-miraj =
    { $region ->
        [PK] Shab-e-Mi'raj
        [IN] Shab-e-Mi'raj
       *[other] Isra and Mi'raj
    }
named-mid_shaban =
    { $region ->
        [PK] Shab-e-Barat
        [IN] Shab-e-Barat
        [BD] Shab-e-Barat
       *[other] Mid-Sha'ban
    }
named-qadr = Laylat al-Qadr
named-ghadir = Eid al-Ghadir
named-arbain = Arba'in
named-hijri_new_year = Hijri new year
named-nowruz = Nowruz
named-yalda = Yalda

named-tasua = Tasua
named-last_wednesday_of_safar = Akhiri Chahar Shamba
named-giyarhwin = Giyarhwin Sharif
named-raghaib = Laylat al-Raghaib
named-first_tarawih = First tarawih
named-gargeean = Gargee'an
named-nuzul_al_quran = Nuzul al-Quran
named-qadr_nights = Nights of Qadr
named-jumuat_al_wida = Jumu'at al-Wida
named-chaand_raat = Chaand Raat
named-hajj = Hajj
named-tashriq = Days of Tashriq
named-sacred_months = Sacred months
named-first_ten_of_muharram = First ten days of Muharram
named-day_of_doubt = Day of doubt
named-month_of_ramadan = Month of Ramadan
named-first_ten_of_ramadan = First ten days of Ramadan
named-middle_ten_of_ramadan = Middle ten days of Ramadan
named-last_ten_of_ramadan = Last ten days of Ramadan
named-last_ten_nights = Last ten nights of Ramadan
named-odd_nights = Odd nights
named-itikaf = I'tikaf
named-badr = Battle of Badr
named-conquest_of_makkah = Conquest of Makkah
named-last_fast = Last day of Ramadan
named-six_of_shawwal = Six fasts of Shawwal
named-first_ten_of_dhul_hijjah = First ten days of Dhul Hijjah
named-tarwiyah = Day of Tarwiyah
named-no_fasting = Days without fasting
named-white_days = White days
named-recommended_fasts = Recommended fasts
named-unity_week = Unity Week
named-quds_day = Quds Day
named-mothers_day = Mother's Day
named-womens_day = Women's Day
named-fathers_day = Father's Day
named-daughters_day = Daughters' Day
named-sham_e_ghariban = Sham-e-Ghariban
named-death_of_sajjad = Martyrdom of Imam Zayn al-Abidin
named-death_of_prophet = Death of the Prophet
named-death_of_hasan = Martyrdom of Imam Hasan
named-death_of_rida = Martyrdom of Imam al-Rida
named-death_of_askari = Martyrdom of Imam al-Askari
named-birth_of_sadiq = Birth of Imam al-Sadiq
named-birth_of_askari = Birth of Imam al-Askari
named-death_of_masuma = Death of Lady Ma'suma
named-birth_of_zaynab = Birth of Lady Zaynab
named-first_fatimiyya = First Fatimiyya
named-second_fatimiyya = Second Fatimiyya
named-fatimiyya = Ayyam-e Fatimiyya
named-death_of_fatima = Martyrdom of Lady Fatima
named-death_of_umm_al_banin = Death of Umm al-Banin
named-birth_of_fatima = Birth of Lady Fatima
named-birth_of_baqir = Birth of Imam al-Baqir
named-death_of_hadi = Martyrdom of Imam al-Hadi
named-birth_of_jawad = Birth of Imam al-Jawad
named-birth_of_ali = Birth of Imam Ali
named-death_of_zaynab = Death of Lady Zaynab
named-death_of_kazim = Martyrdom of Imam al-Kazim
named-mabath = Mab'ath
named-birth_of_husayn = Birth of Imam Husayn
named-birth_of_abbas = Birth of Hazrat Abbas
named-birth_of_sajjad = Birth of Imam Zayn al-Abidin
named-birth_of_ali_akbar = Birth of Ali al-Akbar
named-birth_of_mahdi = Birth of Imam al-Mahdi
named-death_of_khadija = Death of Lady Khadija
named-birth_of_hasan = Birth of Imam Hasan
named-wounding_of_ali = Wounding of Imam Ali
named-death_of_ali = Martyrdom of Imam Ali
named-death_of_sadiq = Martyrdom of Imam al-Sadiq
named-birth_of_masuma = Birth of Lady Ma'suma
named-birth_of_rida = Birth of Imam al-Rida
named-dahw_al_ard = Dahw al-Ard
named-death_of_jawad = Martyrdom of Imam al-Jawad
named-marriage_of_ali_and_fatima = Marriage of Imam Ali and Fatima
named-death_of_baqir = Martyrdom of Imam al-Baqir
named-birth_of_hadi = Birth of Imam al-Hadi
named-birth_of_kazim = Birth of Imam al-Kazim
named-mubahala = Eid al-Mubahala
named-nowruz_holidays = Nowruz holidays
named-islamic_republic_day = Islamic Republic Day
named-sizdah_bedar = Sizdah Bedar
named-teachers_day = Teachers' Day
named-death_of_khomeini = Death of Imam Khomeini
named-khordad_uprising = 15 Khordad Uprising
named-students_day = Students' Day
named-fajr_decade = Ten Days of Fajr
named-revolution_day = Revolution Day
named-oil_day = Oil Nationalisation Day
named-chaharshanbe_suri = Chaharshanbe Suri
named-orthodox_christmas = Orthodox Christmas
named-good_friday = Good Friday
named-easter = Easter
named-orthodox_easter = Orthodox Easter
named-easter_monday = Easter Monday
named-ascension_day = Ascension Day
named-whit_monday = Whit Monday
named-christmas_eve = Christmas Eve
named-christmas = Christmas
named-boxing_day = Boxing Day
named-new_year = New Year's Day
named-valentines_day = Valentine's Day
named-april_fools_day = April Fools' Day
named-defence_day = Defence Day
named-halloween = Halloween
named-black_friday = Black Friday
named-new_years_eve = New Year's Eve
named-labour_day = Labour Day
named-independence_day = Independence Day
named-national_day = National Day
named-republic_day = Republic Day
named-victory_day = Victory Day
named-thanksgiving = Thanksgiving
named-kashmir_day = Kashmir Day
named-pakistan_day = Pakistan Day
named-takbeer_day = Youm-e-Takbeer
named-iqbal_day = Iqbal Day
named-quaid_day = Quaid-e-Azam Day
named-founding_day = Founding Day
named-sham_el_nessim = Sham el-Nessim
named-sinai_day = Sinai Liberation Day
named-amazigh_new_year = Amazigh New Year
named-throne_day = Throne Day
named-green_march = Green March Day
named-spring_bank_holiday = Spring bank holiday
named-summer_bank_holiday = Summer bank holiday
named-memorial_day = Memorial Day
named-canada_day = Canada Day
named-german_unity_day = German Unity Day

named-in-lieu = { $name } (day off in lieu)
