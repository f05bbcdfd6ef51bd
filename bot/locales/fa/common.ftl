common-previous-day = روز قبل
common-next-day = روز بعد
common-previous-year = سال قبل
common-next-year = سال بعد
common-month = تقویم ماه
common-remind-me = یادآوری
common-working = مراحل محاسبه
common-all-calendars = همهٔ تقویم‌ها
common-today = تاریخ امروز
common-times =
    { $region ->
        [AF] اوقات نماز
       *[other] اوقات شرعی
    }
common-qibla = قبله
common-moon = ماه و هلال
common-settings = تنظیمات
common-back = بازگشت
common-cancel = انصراف
common-share-location = ارسال موقعیت من
common-which = منظورتان کدام است؟
common-needs-place = کدام شهر؟ نام شهر را بنویسید یا موقعیتتان را بفرستید.
common-needs-city = کدام شهرِ { $country }؟ اوقات هر شهر فرق دارد.
common-needs-group-place = کدام شهر؟ نامش را در پاسخ به همین پیام بنویسید. مدیر می‌تواند شهر گروه را ذخیره کند: /location Tehran
common-unknown_place = شهری به نام «{ $name }» پیدا نشد. شهر بزرگ‌تری در نزدیکی بنویسید یا موقعیتتان را بفرستید.
common-near-matches = منظورتان یکی از این‌هاست؟
common-too_long = پیام خیلی طولانی است. لطفاً کمتر از 4096 حرف بنویسید.
common-bad_coordinates = این مختصات درست نیست: عرض جغرافیایی تا 90 و طول تا 180 درجه است.
common-unreadable_date = تاریخ را متوجه نشدم. روز، نام ماه و سال را بنویسید، مثل «22 بهمن 1357» یا «1 رمضان 1448».
common-bad_time = ساعت را متوجه نشدم. این‌طور بنویسید: 06:00 یا 18:30.
common-unconvertible = ماه‌های بابلی و یونانی با رصد و فرمان تعیین می‌شد، نه با قاعده؛ پس تاریخ‌هایشان تبدیل‌پذیر نیست.
common-no-such-day = چنین تاریخی وجود ندارد: { $month } فقط { $length } روز دارد.
common-no-such-hijri-day = چنین تاریخی وجود ندارد: { $month } فقط { $length } روز دارد ({ $basis }).
common-thirtieth-elsewhere = جایی که هلال شب دیگری دیده شده، ممکن است 30 روز داشته باشد.
common-no-such-month = چنین تاریخی وجود ندارد: سال { $year } { $count } ماه دارد.
common-no-such-weekday = چنین تاریخی وجود ندارد: { $span } فقط { $amount } دارد.
common-no-such-occasion = { $occasion } در { $year } نمی‌افتد.
common-out-of-range = تقویم { $calendar } را فقط از { $first } تا { $last } دارم.
common-admins-only = این کار فقط از مدیرها برمی‌آید.
common-not-stored = چیزی ذخیره نشد: این کار به گفتگو با من نیاز دارد.
common-stale-button = این دکمه دیگر کار نمی‌کند. لطفاً دوباره بپرسید.
common-storage-down = الان به اطلاعاتم دسترسی ندارم، پس چیزی عوض نشد. یک دقیقهٔ دیگر دوباره امتحان کنید.
common-apology = ببخشید، خطایی پیش آمد. لطفاً دوباره امتحان کنید.
common-yesterday = دیروز
common-tomorrow = فردا
common-unkept_schedule = نمی‌توانم آن را دقیقاً همان‌طور که گفتید تنظیم کنم؛ پس چیزی ذخیره نشد. این‌طور بنویسید: «هر دوشنبه ساعت ۷ شب تا ۱ اسفند» یا «هر روز ۱۰ دقیقه قبل از اذان مغرب».
