shared-replace = شهرتان را از { $home } به { $place } تغییر بدهم؟
shared-save = { $place } را شهر شما ثبت کنم؟
shared-yes = بله
shared-no = نه
shared-kept = باشد، چیزی را تغییر ندادم.
shared-voice = پیام صوتی را نمی‌توانم بشنوم. لطفاً بنویسید.
shared-no-text = من فقط متن را می‌فهمم. لطفاً سؤالتان را بنویسید.
