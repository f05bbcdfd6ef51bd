calendars-beyond = یہ کیلنڈر اس دن تک نہیں پہنچتے: { $calendars }
calendars-by-rule = { $date }، { $rule }
calendars-world = { $date }، اس کے اپنے ہفتے میں { $weekday }
calendars-world-blank = { $date }، ہفتے سے باہر کا دن
calendars-julian-day = جولین دن { $number } (عالمی وقت کی نصف شب پر { $midnight })
calendars-julian-moment = جولین دن { $number } پر عالمی وقت { $time } ہے۔
calendars-roman =
    رومی: { $latin } یعنی { $month } کے { $marker } { $count ->
        [1] کا دن
        [2] سے ایک دن پہلے
       *[other] سے پہلے دن نمبر { $count }
    }، { $year }
calendars-kalends = کیلنڈز
calendars-nones = نونز
calendars-ides = آئیڈز
