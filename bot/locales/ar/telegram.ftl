telegram-slow-down = الرسائل كثيرة ولن أستطيع الرد عليها كلها. انتظر ردودي ثم اسأل من جديد.
telegram-no-file = لم أستطع إرسال الملف هنا.
telegram-open = افتح تقويم

telegram-description =
    التاريخ ومواقيت الصلاة والأشهر الهجرية، بحسب بلدك.

    حوّل التاريخ بين الهجري والميلادي والهجري الشمسي. اعرف مواقيت الصلاة والسحور والإفطار، واتجاه القبلة، وحال الهلال. اضبط التذكيرات، وتلقَّ خبر كل شهر جديد في مجموعتك أو قناتك.

    اكتب بالعربية أو الأردية أو الفارسية أو الإنجليزية.
telegram-short-description = التاريخ الهجري ومواقيت الصلاة والهلال والتذكيرات، بالعربية والأردية والفارسية والإنجليزية.

telegram-command-today = تاريخ اليوم
telegram-command-times = مواقيت الصلاة
telegram-command-convert = تحويل التاريخ
telegram-command-calendar = تقويم هذا الشهر
telegram-command-timetable = مواقيت الشهر والإمساكية
telegram-command-qibla = اتجاه القبلة
telegram-command-moon = القمر والهلال القادم
telegram-command-remind = إضافة تذكير
telegram-command-reminders = تذكيراتك
telegram-command-announce = إشعار بدخول الشهر الهجري
telegram-command-location = تحديد مدينتك
telegram-command-language = تغيير اللغة
telegram-command-settings = الإعدادات
telegram-command-stop = إيقاف كل التذكيرات
telegram-command-privacy = ما أحفظه عنك
telegram-command-help = ماذا تسألني
telegram-add-city = أضف اسم مدينة، أو اضغط لحفظ مدينتك
telegram-command-mosque = جدول مسجدك وأوقات الإقامة
