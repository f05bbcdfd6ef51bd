age-ask = تاریخ تولد چه روزی است؟ روز، ماه و سال را بنویسید.
age-not-born = { $date } هنوز نرسیده است، پس سنی حساب نمی‌شود.
age-in-calendar = { $span } ({ $calendar })
age-from-to = از { $first } تا { $last }.
age-from-first-day = روز را ننوشته بودید؛ از اول آن ماه یا سال حساب کردم.
age-either = { $least } یا { $most }
