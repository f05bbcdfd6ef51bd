chronology-leap = سال { $year } کبیسه است و { $days } روز دارد.
chronology-common = سال { $year } کبیسه نیست و { $days } روز دارد.
chronology-leap-years = نزدیک‌ترین سال‌های کبیسه: { $years }.
chronology-never-leap = این تقویم کبیسه ندارد.
chronology-century = سال پایان سده فقط وقتی کبیسه است که بر 400 بخش‌پذیر باشد. در تقویم ژولینی همه کبیسه‌اند.
chronology-hijri-leap = کبیسهٔ قمری فقط در تقویم حسابی هست. این سالِ { $place } از دورهٔ 30 سالهٔ آن است.
chronology-observed-length = ولی در تقویم قمری شما { $name } { $days } روز است.
chronology-length = { $name }، { $count } روز دارد.
chronology-starts = { $name } از { $weekday } شروع می‌شود.
chronology-dates = روزهای { $weekday } در { $name }: { $dates }
chronology-no-dates = { $name } روز { $weekday } ندارد.
chronology-weekday-count = سال { $name } { $count } { $weekday } دارد.
chronology-same = تقویم این سال‌ها عین { $year } است: { $years }
chronology-same-why = همه با { $weekday } آغاز می‌شوند و { $days } روز دارند.
chronology-starting = سال‌های { $calendar } نزدیک { $year } که با { $weekday } آغاز می‌شوند: { $years }
chronology-never-starts = هیچ سال { $calendar } با { $weekday } آغاز نمی‌شود.
chronology-by-table = این با تقویم حسابی است ({ $rule })؛ با رؤیت هلال شاید یکی دو روز فرق کند.
chronology-easter-gregorian = عید پاک غربی: { $day }
chronology-easter-julian = عید پاک ارتدکس: { $day }، برابر { $julian }
chronology-easter-unreformed =
    عید پاک: یکشنبه { $julian }
    این طبق قاعدهٔ ژولینی است؛ قاعدهٔ گرگوری از 1583 آغاز شد.
chronology-before-easter = عید پاک را از سال { $year } میلادی حساب می‌کنم. پیش از آن کلیساها قاعدهٔ مشترکی نداشتند.
chronology-cycles =
    دوره‌های سال { $year }
    حرف یکشنبه: { $letters }
    عدد طلایی: { $golden_number }
    دور شمسی: { $solar_cycle }
    اندیکسیون (دور 15 ساله): { $indiction }
    سال دورهٔ ژولینی: { $julian_period }
chronology-julian-letters = حرف یکشنبه در تقویم ژولینی: { $letters }
chronology-reform = تقویم گرگوری در 15 اکتبر 1582 آغاز شد. نخستین روز آن در هر کشور:
chronology-no-adoption = برای { $country } تاریخی ندارم. مستعمره‌ها معمولاً همراه کشور حاکم تغییر کردند. این‌ها را می‌دانم:
chronology-adopted = { $country } تقویم گرگوری را از { $date } پذیرفت.
chronology-skipped =
    فردای { $eve }، { $day } بود.
    از { $first } تا { $last }، { $count } روز حذف شد.
chronology-adoption-DE = این برای ایالت‌های پروتستان است. ایالت‌های کاتولیک در دههٔ 1580 تغییر کرده بودند.
chronology-adoption-GB = مستعمره‌هایش هم در همان روز تغییر کردند.
chronology-adoption-US = این برای مستعمره‌های بریتانیاست. مستعمره‌های فرانسه و اسپانیا زودتر تغییر کرده بودند.
chronology-adoption-CA = { chronology-adoption-US }
chronology-adoption-JP = پیش از آن تقویمش قمری‌خورشیدی بود، پس روزی از تقویم ژولینی حذف نشد.
chronology-adoption-CN = { chronology-adoption-JP }
chronology-adoption-TR = این سال به نقل از صابری است؛ منابع دیگر 1926 می‌گویند. آن هنگام روزی حذف نشد: تقویم رومی عثمانی در 1917 سیزده روز را انداخته بود.
chronology-still-julian = در { $country } تا تغییرِ { $date } تقویم ژولینی (سبک قدیم) رایج بود.
chronology-read-as-julian = پس تاریخ شما را ژولینی خواندم. اگر گرگوری است، بدون نام مکان بپرسید.
chronology-march-new-year = سال رسمی انگلستان آن زمان از 25 مارس آغاز می‌شد. اگر سند شما چنین است، سال { $year } را بپرسید.
chronology-never-was = { $country } چنین تاریخی نداشت.
chronology-cut-short = { $country }: { $name } از { $weekday } آغاز شد و تنها { $length } داشت.
chronology-had-leap-day = سال کبیسه بود و 29 فوریه داشت.
chronology-no-leap-day = 29 فوریه نداشت.
chronology-easter-there = عید پاک: { $julian }، برابر { $date } گرگوری
chronology-easter-elsewhere = در سرزمین‌هایی که تقویم را تغییر داده بودند، عید پاک { $day } بود.
chronology-adoption-SE = سوئد روز کبیسهٔ 1700 را حذف کرد؛ پس تا فوریهٔ 1712 تاریخ‌هایش یک روز جلوتر از تاریخ‌های ژولینیِ من بود.
chronology-adoption-FI = { chronology-adoption-SE }
