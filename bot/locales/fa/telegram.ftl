telegram-slow-down = به این همه پیام نمی‌توانم یک‌جا جواب بدهم و بعضی‌شان می‌ماند. کمی صبر کنید و دوباره بپرسید.
telegram-no-file = نتوانستم فایل را اینجا بفرستم.
telegram-open = باز کردن تقویم

telegram-description =
    تاریخ، اوقات شرعی و ماه‌های قمری، به افق شهر شما.

    تاریخ را میان شمسی، قمری و میلادی تبدیل کنید. اوقات شرعی، سحر و افطار، جهت قبله و وضعیت هلال را ببینید. یادآوری بگذارید و آغاز هر ماه را در گروه یا کانال خود اعلام کنید.

    به فارسی، عربی، اردو یا انگلیسی بنویسید.
telegram-short-description = تبدیل تاریخ، اوقات شرعی، هلال ماه و یادآوری؛ به فارسی، عربی، اردو و انگلیسی.

telegram-command-today = تاریخ امروز
telegram-command-times = اوقات شرعی
telegram-command-convert = تبدیل تاریخ
telegram-command-calendar = تقویم این ماه
telegram-command-timetable = جدول اوقات شرعی ماه
telegram-command-qibla = جهت قبله
telegram-command-moon = ماه و هلال بعدی
telegram-command-remind = یادآوری تازه
telegram-command-reminders = یادآوری‌های شما
telegram-command-announce = خبر شروع ماه قمری
telegram-command-location = انتخاب شهر
telegram-command-language = تغییر زبان
telegram-command-settings = تنظیمات
telegram-command-stop = توقف همهٔ یادآوری‌ها
telegram-command-privacy = چه چیزی از شما نگه می‌دارم
telegram-command-help = راهنما
telegram-add-city = نام شهر را هم بنویسید، یا شهرتان را ثبت کنید
telegram-command-mosque = جدول مسجد و ساعت نماز جماعت
