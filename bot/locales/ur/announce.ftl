announce-on = نئے مہینے کی اطلاع آیا کرے گی۔ اگلا پیغام { $day } کو آئے گا۔
announce-off = ہجری مہینے کی اطلاع بند ہے۔
announce-solar-on = شمسی مہینوں اور نوروز کی اطلاع آیا کرے گی۔
announce-how-calculated = ہر مہینے کی چاند رات کو مغرب کے وقت، حساب کے مطابق ({ $authority }) اطلاع دوں گا۔
announce-how-sighting = 29 کو مغرب کے وقت پوچھوں گا کہ چاند نظر آیا یا نہیں ({ $authority })۔ کسی نے نہ بتایا تو متوقع تاریخ بھیج دوں گا۔
announce-no-place = شہر محفوظ نہیں، اس لیے { $place } کی مغرب کے مطابق بھیجوں گا۔ بدلنے کے لیے: /location
announce-hijri_month-on = ہجری مہینوں کی اطلاع دیں
announce-hijri_month-off = ہجری مہینوں کی اطلاع بند
announce-solar_month-on = شمسی مہینے اور نوروز بھی
announce-solar_month-off = شمسی مہینوں کی اطلاع بند
announce-watch = آج 29 { $last } ہے، { $month } کا چاند دیکھا جائے گا
announce-ask-operator = آپریٹر: { $authority } میں کیا اعلان ہوا؟ آپ کا جواب اس کیلنڈر والی ان سب چیٹس کو جائے گا جنہوں نے خود کچھ درج نہیں کیا۔
announce-sighted = نظر آ گیا
announce-not_sighted = نظر نہیں آیا
announce-choose = پہلی تاریخ کوئی اور ہے
announce-set-first-day = پہلی تاریخ درج کریں
announce-begins = { $month } کی پہلی تاریخ { $day } کو ہے۔
announce-expected = { $month } کی پہلی تاریخ { $day } کو متوقع ہے۔
announce-calculated = حساب کے مطابق { $month } کی پہلی تاریخ { $day } کو ہے۔
announce-unconfirmed = یہ صرف اندازہ ہے۔ { $authority } کے اعلان پر عمل کریں۔
announce-not-a-sighting = کیلنڈر: { $authority }۔ یہ چاند نظر آنے کی خبر نہیں۔
announce-by-operator = یہ { $authority } کا اعلان ہے، جو بوٹ کے آپریٹر نے درج کیا۔
announce-was-sighted = چاند نظر آ گیا ہے۔
announce-completed = 29 کو چاند نظر نہیں آیا، اس لیے { $day } کو 30 { $month } ہے۔
announce-ramadan-greeting = رمضان مبارک!
announce-eid-greeting = عید مبارک!
announce-correction = تصحیح: پہلی تاریخ { $day } کو نہیں ہے۔
announce-withdrawn = تصحیح: پچھلا اعلان واپس لے لیا گیا ہے۔
announce-nowruz = نوروز: نیا سال { $day } کو { $time } پر شروع ہوتا ہے ({ $place } کا وقت)۔
announce-ask =
    اعلان ہو جائے تو { $chat ->
        [private] آپ
       *[other] ایڈمن
    } نیچے بتا دیں۔
announce-occasion =
    { $occasion }{ $basis ->
        [announced] {""}
        [predicted] {" "}(متوقع)
       *[other] {" "}(حساب سے)
    }: { $day }
announce-nights = طاق راتیں: { $nights }۔
announce-watch-expected = آج اندازاً 29 { $last } ہے، { $month } کا چاند دیکھا جائے گا
announce-look = تقریباً { $time } پر مغرب کی طرف افق کے قریب دیکھیں۔ چاند { $moonset } پر ڈوب جائے گا۔
announce-crescent = چاند کی تفصیل
announce-unless-you-decide = { $authority } میں پہلی تاریخ کا اعلان { $day } کا ہوا ہے۔ آپ نے کچھ اور درج نہ کیا تو یہاں بھی یہی رہے گی۔
announce-agreement = { $authority } کے کیلنڈر والے کم از کم { $count } گروپس نے { $month } کی پہلی تاریخ { $day } درج کی ہے۔
announce-agreement-against = باقی چیٹس میں پہلی تاریخ { $day } کو ہے۔
announce-agreement-waits = جب تک آپ منظور نہ کریں، باقی چیٹس میں کچھ نہیں بدلے گا۔
announce-adopt = سب کے لیے منظور کریں
announce-by-chat =
    یہ اعلان { $chat ->
        [private] آپ
       *[other] ایڈمن
    } نے درج کیا ہے۔
announce-by-mosque = یہ اعلان آپ کی مسجد کا ہے۔
announce-by-feed = یہ { $authority } کا اعلان ہے، بحوالہ { $source }۔
announce-own-length = یہاں کے حساب سے { $month } { $count } دن کا ہے۔
announce-last-moved = تصحیح: اس حساب سے { $month } کی پہلی تاریخ { $day } کو تھی۔
announce-differs =
    { $chat ->
        [group] ایڈمن توجہ دیں:{" "}
       *[other] {""}
    }{ $authority } کے اعلان کے مطابق { $month } کی پہلی تاریخ { $day } کو ہے۔
announce-differs-here = یہاں جو درج کیا گیا ہے، اس کے مطابق پہلی تاریخ { $day } ہی رہے گی۔
announce-follow = { $authority } کے مطابق کر دیں
announce-has-completed = { $month } کے 30 دن پورے ہو گئے۔
