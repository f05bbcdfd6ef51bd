chronology-leap = { $year } لیپ کا سال ہے: اس میں { $days } دن ہیں۔
chronology-common = { $year } لیپ کا سال نہیں: اس میں { $days } دن ہیں۔
chronology-leap-years = آس پاس لیپ کے سال: { $years }۔
chronology-never-leap = اس کیلنڈر میں لیپ کا سال نہیں ہوتا۔
chronology-century = صدی کا سال تبھی لیپ کا ہوتا ہے جب 400 پر پورا تقسیم ہو۔ جولین کیلنڈر میں ہر صدی کا سال لیپ کا ہے۔
chronology-hijri-leap = لیپ کا سال صرف حسابی ہجری کیلنڈر میں ہوتا ہے۔ یہ اس کے 30 سالہ دور کا سال نمبر { $place } ہے۔
chronology-observed-length = آپ کے ہاں چاند کے حساب سے { $name } میں { $days } دن ہیں۔
chronology-length = { $name } میں { $count } دن ہیں۔
chronology-starts = { $name } کا پہلا دن { $weekday } ہے۔
chronology-dates = { $name } میں { $weekday } کی تاریخیں: { $dates }
chronology-no-dates = { $name } میں { $weekday } نہیں آتا۔
chronology-weekday-count = { $name } میں { $weekday } { $count } بار آتا ہے۔
chronology-same = { $year } جیسے کیلنڈر والے قریبی سال: { $years }
chronology-same-why = ہر ایک کا پہلا دن { $weekday } ہے اور اس میں { $days } دن ہیں۔
chronology-starting = { $year } کے قریب وہ { $calendar } سال جن کا پہلا دن { $weekday } ہے: { $years }
chronology-never-starts = کسی { $calendar } سال کا پہلا دن { $weekday } نہیں ہوتا۔
chronology-by-table = یہ حساب سے ہے ({ $rule })؛ چاند دیکھنے سے ایک دو دن کا فرق ہو سکتا ہے۔
chronology-easter-gregorian = مغربی ایسٹر: { $day }
chronology-easter-julian = آرتھوڈوکس ایسٹر: { $day }، یعنی { $julian }
chronology-easter-unreformed =
    ایسٹر: اتوار، { $julian }
    یہ جولین قاعدے سے ہے۔ گریگوری قاعدہ 1583ء سے شروع ہوا۔
chronology-before-easter = میں ایسٹر { $year }ء سے بتا سکتا ہوں۔ اس سے پہلے کلیساؤں کا کوئی مشترک قاعدہ نہ تھا۔
chronology-cycles =
    { $year } کے ادوار
    اتوار کا حرف (ڈومینیکل): { $letters }
    سنہری عدد: { $golden_number }
    دورِ شمسی: { $solar_cycle }
    انڈکشن (پندرہ سالہ دور): { $indiction }
    جولین دور کا سال: { $julian_period }
chronology-julian-letters = جولین تقویم میں اتوار کا حرف: { $letters }
chronology-reform = گریگوری تقویم 15 اکتوبر 1582ء کو شروع ہوئی۔ ہر ملک میں اس کا پہلا دن:
chronology-no-adoption = { $country } کی تاریخ میرے پاس نہیں۔ نوآبادیاں عموماً اپنے حکمران ملک کے ساتھ بدلیں۔ مجھے یہ معلوم ہیں:
chronology-adopted = { $country } میں گریگوری تقویم { $date } سے رائج ہوئی۔
chronology-skipped =
    { $eve } کے بعد اگلا دن { $day } تھا۔
    { $first } سے { $last } تک کے { $count } دن چھوڑ دیے گئے۔
chronology-adoption-DE = یہ پروٹسٹنٹ ریاستوں کی تاریخ ہے۔ کیتھولک ریاستیں 1580ء کی دہائی میں بدل چکی تھیں۔
chronology-adoption-GB = اس کی نوآبادیوں میں بھی اسی دن تقویم بدلی۔
chronology-adoption-US = یہ برطانوی نوآبادیوں کی تاریخ ہے۔ فرانسیسی اور ہسپانوی علاقے پہلے بدل چکے تھے۔
chronology-adoption-CA = { chronology-adoption-US }
chronology-adoption-JP = اس سے پہلے وہاں قمری شمسی تقویم تھی، اس لیے کوئی جولین تاریخ نہیں چھوڑی گئی۔
chronology-adoption-CN = { chronology-adoption-JP }
chronology-adoption-TR = یہ سال صابری کے مطابق ہے؛ دوسرے ماخذ 1926ء بتاتے ہیں۔ اس وقت کوئی دن نہیں چھوڑا گیا: عثمانی رومی تقویم 1917ء میں 13 دن چھوڑ چکی تھی۔
chronology-still-julian = { $country } میں { $date } کی تبدیلی تک جولین (پرانی) تقویم رائج تھی۔
chronology-read-as-julian = اس لیے آپ کی تاریخ جولین سمجھی ہے۔ اگر گریگوری مراد ہے تو جگہ کے نام کے بغیر پوچھیں۔
chronology-march-new-year = اس وقت انگلستان کا قانونی سال 25 مارچ سے شروع ہوتا تھا۔ اگر دستاویز اسی حساب سے ہے تو { $year } کا پوچھیں۔
chronology-never-was = { $country } میں یہ تاریخ آئی ہی نہیں۔
chronology-cut-short = { $country }: { $name } کا پہلا دن { $weekday } تھا اور اس میں صرف { $length } تھے۔
chronology-had-leap-day = یہ لیپ کا سال تھا، اس میں 29 فروری آئی تھی۔
chronology-no-leap-day = اس میں 29 فروری نہیں آئی۔
chronology-easter-there = ایسٹر: { $julian }، یعنی گریگوری تقویم میں { $date }
chronology-easter-elsewhere = جن ملکوں میں تقویم بدل چکی تھی وہاں ایسٹر { $day } کو تھا۔
chronology-adoption-SE = سویڈن نے 1700 کا لیپ دن چھوڑ دیا تھا، اس لیے فروری 1712 تک وہاں کی تاریخیں میری بتائی ہوئی جولین تاریخوں سے ایک دن آگے رہیں۔
chronology-adoption-FI = { chronology-adoption-SE }
