mosque-how =
    اوقات مسجدتان را به یکی از این راه‌ها بدهید:
    • جدولش را (اکسل یا CSV) با نوشتهٔ /mosque بفرستید
    • ساعت جماعت را بگویید: «جماعت ظهر ساعت 12:45 است»
    • وقت اذان‌های امروز را از تابلو بنویسید: صبح 5:40 ظهر 12:05 مغرب 5:16
    • اگر مدیر مسجد لینکی داده، آن را باز کنید.
mosque-found = این تنظیمات با مسجد شما می‌خواند. ذخیره شود؟
mosque-same = تنظیمات شما همین حالا هم با مسجدتان می‌خواند.
mosque-save = ذخیره
mosque-saved = ذخیره شد. اوقات شما حالا با مسجدتان یکی است.
mosque-moves = با ذخیره، مکان شما هم { $city } می‌شود.
mosque-later-sehri = توجه: در این روش سحری { $count } دقیقه دیرتر از قبل تمام می‌شود. این فقط وقتی درست است که وقت اذان صبح را نوشته باشید، نه وقت جماعت را.
mosque-too_far = این‌ها احتمالاً وقت جماعت‌اند: وقت { $names } به هیچ روشی نزدیک نیست.
mosque-before_sunset = این وقتِ { $names } پیش از غروب است و نمی‌توانم قبولش کنم. ساعت و شهرتان را یک بار دیگر ببینید.
mosque-before_noon = این وقتِ { $names } پیش از زوال است و نمی‌توانم قبولش کنم. ساعت و شهرتان را یک بار دیگر ببینید.
mosque-after_dawn = با این وقت، سحری پس از فجر تمام می‌شود و نمی‌توانم قبولش کنم. ساعت و شهرتان را یک بار دیگر ببینید.
mosque-no_such_time = در این روز اینجا وقت { $names } نداریم که با آن یکی کنم.
mosque-unchanged = چیزی تغییر نکرد. با تنظیمات شما در { $date }:
mosque-too_early = وقت { $names } جور درنیامد: در تابلوی شما زودتر از محاسبهٔ من است. ساعت و شهرتان را یک بار دیگر ببینید.
mosque-short-nights = در این شب‌های کوتاه، اوقات مساجد یکسان نیست: قاعدهٔ مسجد خود را انتخاب کنید.
mosque-button = مسجد من
mosque-unnamed = مسجد شما
mosque-unnamed-in = مسجدی در { $city }
mosque-source = طبق جدول مسجد شما
mosque-source-named = طبق جدول { $name }
mosque-source-in-part = { $source }؛ طبق محاسبه: { $prayers }
mosque-beyond = این اوقات محاسبه شده‌اند: جدول مسجد این روز را ندارد.
mosque-safe-sehri_end = پایان سحری طبق محاسبه است، چون زودتر از وقت جدول است.
mosque-safe-iftar = افطار کمی پس از وقت جدول است تا غروب قطعی باشد.
mosque-still-table = در روزهایی که جدول مسجد دارد، همان جدول ملاک می‌ماند.
mosque-still-followed = اوقات همچنان از مسجدی است که دنبال می‌کنید. برای ترک آن: /mosque
mosque-ending =
    جدول مسجد شما { $day } تمام می‌شود.
    جدول بعدی را با نوشتهٔ /mosque بفرستید، وگرنه از آن پس اوقات محاسبه می‌شود.
mosque-gone =
    مسجدی که دنبال می‌کردید حذف شده است.
    اوقات شما دوباره محاسبه می‌شود و تا ساعت جماعتی نباشد، یادآوری جماعت نمی‌آید.
mosque-back = { $name } برگشت و اوقات شما دوباره طبق آن است.
mosque-board-how =
    وقت اذان‌های امروز را از تابلوی مسجدتان بفرستید، برای هر نماز یک وقت.
    مثلاً: صبح 5:40 ظهر 12:05 مغرب 5:16
mosque-how-to-change = برای تغییر اوقات، فایل تازه‌ای با نوشتهٔ /mosque بفرستید یا ساعت جماعت را بگویید.
mosque-send-file = جدول را در فایل اکسل یا CSV بفرستید، یا ردیف‌هایش را اینجا کپی کنید.
mosque-none = هنوز مسجدی اینجا ثبت نشده است.
mosque-elsewhere = مسجد در { $there } است و مکان شما { $here }، پس اوقات شما محاسبه می‌شود.
mosque-elsewhere-how = چیزی ذخیره نشد. با /location به شهر آن برگردید، یا برای مسجدی تازه اول آن را حذف کنید.
mosque-not-yours =
    شما { $name } را دنبال می‌کنید و فقط مدیرش می‌تواند آن را تغییر دهد یا لینکش را بدهد.
    برای داشتن اوقات خودتان، اول آن را ترک کنید.
mosque-reaches = این تغییر برای { $count } دنبال‌کننده هم اعمال شد.
mosque-followers = دنبال‌کنندگان: { $count }
mosque-followers-told = به { $count } دنبال‌کننده‌اش خبر داده می‌شود و اوقاتشان دوباره محاسبه می‌شود.
mosque-following = شما { $name } را دنبال می‌کنید.
mosque-table = جدول: { $span }
mosque-no-table = جدولی ثبت نشده است: وقت اذان‌ها محاسبه می‌شود.
mosque-link = لینک دعوت
mosque-name = نام
mosque-place = مکان
mosque-export = دریافت فایل جدول
mosque-remove-table = حذف جدول
mosque-remove = حذف مسجد
mosque-leave = ترک این مسجد
mosque-undo = برگردان
mosque-undone = مثل قبل شد.
mosque-cannot-undo = این دیگر برگشتنی نیست.
mosque-as-it-was = چیزی تغییر نکرد.
mosque-exported = جدول، { $span }. می‌توانید این فایل را ویرایش کنید و دوباره بفرستید.
mosque-table-removed = جدول حذف شد. وقت اذان‌ها دوباره محاسبه می‌شود.
mosque-remove-ask = { $name } حذف شود؟
mosque-removed = { $name } حذف شد.
mosque-left = { $name } را ترک کردید.
mosque-calculated = اوقات شما دوباره محاسبه می‌شود و یادآوری جماعت نمی‌آید.
mosque-not-following = شما مسجدی را دنبال نمی‌کنید.
mosque-link-is = لینک { $name }:
mosque-link-how =
    هر کس آن را باز کند اوقات مسجد را می‌گیرد. کد QR آن روی /timetable هم می‌آید.
    برای گروهی دیگر، مدیرش آنجا /mosque و سپس این لینک را بفرستد.
mosque-replace = تعویض لینک
mosque-replace-ask =
    لینک تازه ساخته شود؟
    لینک قبلی و کدهای چاپ‌شده‌اش از کار می‌افتد. دنبال‌کنندگان فعلی می‌مانند.
mosque-replace-yes = بله، عوض شود
mosque-replaced = لینک قبلی دیگر کار نمی‌کند.
mosque-ask-name = نام مسجد چیست؟
mosque-long-name = این نام خیلی بلند است. حداکثر { $count } حرف باشد.
mosque-named = نام مسجد حالا { $name } است.
mosque-ask-place = مسجد کجاست؟ موقعیتش را بفرستید یا نام شهرش را بنویسید.
mosque-placed = مکان مسجد حالا { $place } است.
mosque-too-far-to-move =
    { $there } از { $here } خیلی دور است، پس چیزی تغییر نکرد.
    برای مسجدی در شهر دیگر، این را حذف کنید و آن شهر را انتخاب کنید: /location
mosque-confirm-place =
    مسجد در { $place } است؟
    هر کس لینک را داشته باشد این مکان را می‌بیند، پس نباید خانهٔ شما باشد. چیز دیگری از شما نمی‌بینند.
mosque-share-here = بله، همین مکان
mosque-share-centre = مرکز { $city } باشد
mosque-share-elsewhere = مکانی دیگر
mosque-ask-link = لینک مسجد را بفرستید.
mosque-dead-link = این لینک دیگر کار نمی‌کند. لینک تازه را از مسجد بگیرید.
mosque-follow-ask = { $name } را دنبال می‌کنید؟
mosque-follow-yes = بله، دنبال کن
mosque-replaces-place = مکان شما از { $old } به { $new } تغییر می‌کند.
mosque-replaces-own = مسجد خودتان با اوقاتش حذف می‌شود: { $name }.
mosque-replaces-followed = { $name } را ترک خواهید کرد.
mosque-replaces-calendar = تاریخ قمری شما طبق مسجد می‌شود: { $authority }.
mosque-followed = حالا { $name } را دنبال می‌کنید.
mosque-leave-how = اوقات و آغاز هر ماه طبق آن است. برای ترک: /mosque
mosque-remind-jamaats = یادآوری پیش از هر جماعت
mosque-remind-fast = یادآوری سحری و افطار
mosque-remind-prayers = هنگام هر اذان
mosque-remind-daily = اوقات هر روز
mosque-remind-months = اعلام هر ماه نو
mosque-scan = برای دریافت اوقات اسکن کنید
mosque-on-some-days = در برخی روزها: { $note }
mosque-beyond-days = اوقات این روزها محاسبه شده است: در جدول مسجد نیستند.
mosque-calculated-from = از { $day } اوقات محاسبه شده است.
mosque-minutes = { $count } دقیقه
mosque-ending-in-channel =
    جدول مسجد { $day } تمام می‌شود.
    از آن پس تا وقتی مدیر جدول بعدی را اضافه کند، اوقات محاسبه می‌شود.
mosque-unread = متوجه نشدم، پس چیزی تغییر نکرد.
