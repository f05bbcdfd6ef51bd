telegram-slow-down = اتنے پیغامات کا جواب ایک ساتھ نہیں دے سکتا، اس لیے کچھ رہ جائیں گے۔ جواب آنے دیں، پھر دوبارہ پوچھ لیں۔
telegram-no-file = فائل یہاں نہیں بھیج سکا۔
telegram-open = تقویم کھولیں

telegram-description =
    تاریخ، نماز کے اوقات اور اسلامی مہینے، آپ کے اپنے شہر کے مطابق۔

    ہجری، عیسوی اور شمسی تاریخیں ایک دوسرے میں بدلیں۔ نماز، سحری اور افطار کے اوقات، قبلے کا رخ اور چاند کا حال جانیں۔ یاد دہانی لگائیں، اور اپنے گروپ یا چینل میں نئے مہینے کی اطلاع پائیں۔

    اردو، عربی، فارسی یا انگریزی میں لکھیں۔
telegram-short-description = ہجری تاریخ، نماز کے اوقات، چاند اور یاد دہانیاں؛ اردو، عربی، فارسی اور انگریزی میں۔

telegram-command-today = آج کی تاریخ
telegram-command-times = نماز کے اوقات
telegram-command-convert = ہجری یا عیسوی تاریخ معلوم کریں
telegram-command-calendar = اس مہینے کا کیلنڈر
telegram-command-timetable = پورے مہینے کے اوقاتِ نماز
telegram-command-qibla = قبلے کا رخ
telegram-command-moon = چاند کا حال، اور نیا چاند کب
telegram-command-remind = یاد دہانی لگائیں
telegram-command-reminders = آپ کی یاد دہانیاں
telegram-command-announce = نئے مہینے کی اطلاع
telegram-command-location = اپنا شہر چنیں
telegram-command-language = زبان بدلیں
telegram-command-settings = ترتیبات
telegram-command-stop = تمام یاد دہانیاں بند کریں
telegram-command-privacy = آپ کے بارے میں کیا محفوظ ہے
telegram-command-help = آپ کیا پوچھ سکتے ہیں
telegram-add-city = ساتھ شہر لکھیں، یا یہاں سے اپنا شہر چنیں
telegram-command-mosque = اپنی مسجد کا نقشہ اور جماعت کے اوقات
