qibla-heading = { $city } سے قبلہ { $point } کی طرف ہے: شمال سے { $bearing }
qibla-north = شمال
qibla-south = جنوب
qibla-east = مشرق
qibla-west = مغرب
qibla-turn = یعنی عین { $side } سے { $angle } { $toward } کی طرف۔
qibla-due = یعنی عین { $point } کی طرف۔
qibla-compass = قطب نما پر: { $bearing }، کیونکہ یہاں سوئی حقیقی شمال سے { $declination } { $side } کو ہٹی ہوتی ہے۔
qibla-no-compass = اس جگہ اور تاریخ کے لیے قطب نما کا زاویہ بھروسے سے نہیں بتا سکتا۔
qibla-distance = خانۂ کعبہ کا فاصلہ: { $km } کلومیٹر
qibla-by-sun = { $day } { $time } پر سورج کی طرف منہ کریں تو رخ قبلے کی طرف ہوگا۔
qibla-by-shadow = { $day } { $time } پر آپ کا سایہ قبلے کی طرف ہوگا۔
qibla-no-cue = { $day } نہ سورج قبلے کی سیدھ میں آتا ہے، نہ سایہ۔
qibla-near = یہاں سمت ایک محلے سے دوسرے میں تیزی سے بدلتی ہے، اس لیے اسے اندازہ سمجھیں۔
qibla-footer = یہ { $place } سے کعبہ کا سب سے سیدھا راستہ ہے۔ زاویہ اصل شمال سے دائیں طرف ناپا گیا ہے۔
qibla-at-kaaba =
    مکہ مکرمہ میں خانۂ کعبہ ہی کی طرف رخ کریں۔
    مسجدِ حرام کے اتنے قریب ہر گلی کی سمت الگ ہوتی ہے۔
qibla-at-antipode =
    یہاں سے ہر سمت خانۂ کعبہ کو جاتی ہے۔
    یہ مقام زمین پر اس کے عین مقابل ہے، اس لیے سب راستے برابر ہیں۔
qibla-on = { $date } کو
qibla-from-south = ایرانی جدولوں کے مطابق: جنوب سے مغرب کی طرف { $angle }۔
qibla-north_east = شمال مشرق
qibla-south_east = جنوب مشرق
qibla-south_west = جنوب مغرب
qibla-north_west = شمال مغرب
qibla-needle = یہاں قطب نما کی سوئی ہٹی ہوتی ہے، اس پر { $bearing } لیں۔
qibla-more = تفصیل
