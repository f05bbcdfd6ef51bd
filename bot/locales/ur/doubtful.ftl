doubtful-weekday-agrees = دن اور تاریخ آپس میں ملتے ہیں۔
doubtful-weekday-differs = دن نہیں ملتا: { $date } کا دن { $weekday } ہے، { $claimed } نہیں۔
doubtful-world-weekday = عالمی تقویم کے اپنے ہفتے میں یہ { $claimed } ہے، اور اصل میں { $weekday }۔
doubtful-misprint = چاند دیکھنے سے تین دن کا فرق نہیں پڑتا، غالباً لکھنے میں غلطی ہوئی ہے۔ میں نے تاریخ کو درست مانا ہے۔
doubtful-if-julian = اگر تاریخ جولین (پرانی تقویم) کی ہو تو دن درست ہے۔ تب یہ { $day } ہے۔
doubtful-if-gregorian = اگر تاریخ گریگوری (نئی تقویم) کی ہو تو دن درست ہے۔ تب یہ { $day } ہے۔
doubtful-nearest = قریب ترین { $claimed }: { $date }۔
doubtful-calendar-gives = صرف تاریخ دیکھیں تو یہ { $day } ہے ({ $basis })۔
doubtful-settled-later =
    ہجری تاریخ کا فیصلہ دن سے ہوتا ہے، اس لیے میں نے { $day } لیا۔ لکھنے والے کے ہاں مہینہ غالباً رویت کی بنا پر { $count ->
        [1] ایک
       *[other] دو
    } دن بعد شروع ہوا۔
doubtful-settled-earlier =
    ہجری تاریخ کا فیصلہ دن سے ہوتا ہے، اس لیے میں نے { $day } لیا۔ لکھنے والے کے ہاں مہینہ غالباً رویت کی بنا پر { $count ->
        [1] ایک
       *[other] دو
    } دن پہلے شروع ہوا۔
doubtful-rules-agree = دستاویز ان قاعدوں سے ملتی ہے: { $rules }۔
doubtful-no-rule-agrees = دستاویز کسی حسابی قاعدے سے نہیں ملتی۔
doubtful-not-yet = یہ دن ابھی آیا نہیں، اس لیے یہ صرف لکھنے والے کا اندازہ ہے۔
doubtful-dateline-agrees = دوسری تاریخ، { $date }، بھی یہی دن ہے۔
doubtful-dateline-differs = دونوں تاریخوں میں { $gap } کا فرق ہے: دوسری { $date } ہے۔
doubtful-dateline-sighting = اتنا فرق رویت سے پڑ سکتا ہے۔ مراد غالباً { $day } ہے۔
doubtful-dateline-julian = دونوں تاریخیں مطابق ہیں: { $date } جولین (پرانی تقویم) کی تاریخ ہے۔
doubtful-dateline-gregorian = دونوں تاریخیں مطابق ہیں: { $date } گریگوری (نئی تقویم) کی تاریخ ہے۔
doubtful-dateline-wrong = غالباً ایک میں کتابت کی غلطی ہے۔ دوسری تاریخ کے حساب سے یہ { $day } ہے۔
doubtful-dateline-nearly = اگر { $date } کو { $calendar } مانا جائے تو دونوں میں صرف { $gap } کا فرق ہے۔
