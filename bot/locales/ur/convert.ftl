convert-assumed-year = سال نہیں لکھا تھا، اس لیے { $year } لیا ہے۔
convert-assumed-calendar = اسے { $calendar } تاریخ سمجھا ہے۔
convert-assumed-century = سال کو { $year } سمجھا ہے۔
convert-assumed-day_first = پہلے دن، پھر مہینہ پڑھا ہے۔
convert-assumed-month_first = پہلے مہینہ، پھر دن پڑھا ہے۔
convert-assumed-julian = یہ 15 اکتوبر 1582 سے پہلے کی تاریخ ہے، اس لیے جولین سمجھی ہے۔
convert-assumed-spelling = مہینہ { $month } سمجھا ہے۔
convert-thirtieth = اندازے کے مطابق { $month } 29 دن کا ہے۔ اگر 30 دن کا ہو تو یہ اس کی تیسویں ہے، ورنہ اگلے مہینے کی پہلی۔
convert-in-place = یہ { $place } کی تاریخ ہے۔
convert-ahead =
    { $count ->
        [1] یعنی کل۔
       *[other] یعنی آج سے { $count } دن بعد۔
    }
convert-ago =
    { $count ->
        [1] یعنی گزشتہ روز۔
       *[other] یعنی آج سے { $count } دن پہلے۔
    }
convert-span = { $first } تا { $last }
convert-span-length = کُل { $length }، پہلا دن { $weekday }۔
convert-evening = اس دن مغرب کے بعد { $date } کی رات ہے۔
