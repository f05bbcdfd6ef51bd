age-ask = تاریخِ پیدائش کیا ہے؟ دن، مہینہ اور سال لکھیں۔
age-not-born = { $date } ابھی آئی نہیں، اس لیے عمر نہیں نکل سکتی۔
age-in-calendar = { $span } ({ $calendar })
age-from-to = { $first } سے { $last } تک۔
age-from-first-day = دن نہیں لکھا تھا، اس لیے اس مہینے یا سال کے پہلے دن سے گنا ہے۔
age-either = { $least } یا { $most }
