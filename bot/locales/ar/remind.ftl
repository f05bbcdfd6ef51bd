remind-menu =
    بماذا أذكّرك؟ اختر أدناه، أو اكتب طلبك:
    «ذكرني غدًا الساعة 5 بالاتصال بعلي»
remind-prayer-menu = أي صلاة؟
remind-all-prayers = الصلوات الخمس
remind-fasting = السحور والإفطار
remind-jamaats = قبل كل إقامة
remind-daily = مواقيت كل يوم
remind-prayers = صلاة واحدة
remind-sehri = السحور في رمضان
remind-iftar = الإفطار في رمضان
remind-friday = يوم الجمعة
remind-occasions = المناسبات
remind-weekly-fasts = صيام الاثنين والخميس
remind-white-days = الأيام البيض
remind-own = تذكير خاص
remind-list = تذكيراتي
remind-another = أضف تذكيرًا
remind-more = المزيد
remind-undo = تراجع
remind-remove = احذف { $number }
remind-change-number = عدّل { $number }
remind-number = رقم { $number }
remind-all-these = كلها
remind-delete = احذف
remind-change = عدّل
remind-pause = أوقف مؤقتًا
remind-pause-week = أوقف أسبوعًا
remind-skip-next = تخطَّ القادم
remind-resume = استأنف
remind-bring-back = أعد ما حُذف
remind-minutes-before =
    { $count ->
        [0] في وقتها
        [few] قبلها بـ{ $count } دقائق
       *[other] قبلها بـ{ $count } دقيقة
    }
remind-before-fajr = قبل الفجر
remind-evening-before = في الليلة السابقة
remind-next-time = المرة القادمة فقط
remind-every-time = كل مرة
remind-ask-text = بماذا أذكّرك؟
remind-ask-when = متى؟ مثل «غدًا الساعة 9» أو «كل جمعة بعد العصر».
remind-ask-day = في أي يوم؟
remind-ask-time = في أي ساعة؟
remind-ask-repeat = مرة واحدة أم كل يوم؟
remind-ask-which-morning = تجاوزنا منتصف الليل، فأي صباح تقصد؟
remind-ask-change = ماذا أغيّر؟ اكتب الوقت الجديد أو الأيام أو النص.
remind-which = أي تذكير تقصد؟
remind-no-match = لم أجد تذكيرًا كهذا. أهو أحد هذه؟
remind-saved = سأذكّرك { $schedule }
remind-changed = عدّلته. سأذكّرك { $schedule }
remind-already = هذا مضبوط من قبل، { $schedule }
remind-next = القادم: { $when } (بتوقيت { $place }).
remind-then = { $first }، ثم { $second }
remind-today = اليوم
remind-tomorrow = غدًا
remind-day-at = { $day } الساعة { $time }
remind-no-time = بإعداداتك الحالية لا يأتي هذا الوقت هنا خلال سنة.
remind-follows-moon = قد يتغير اليوم بعد إعلان الرؤية.
remind-if-begun = ولا صوم في اليوم الأول إلا إذا ثبتت الرؤية.
remind-short-month = إن لم يكن في الشهر يوم { $day } ذكّرتك في آخر أيامه.
remind-skips-months = لا تذكير في الشهر الذي ليس فيه هذا اليوم.
remind-also = وعندك أيضًا: { $what }
remind-in-place-of = بدلًا من: { $what }
remind-past = مضى هذا الموعد، فلم أحفظ شيئًا.
remind-never = لا يأتي يوم بهذه الصفة، فلم أحفظ شيئًا.
remind-too-far = هذا اليوم بعيد جدًا، فلم أحفظ شيئًا.
remind-too-long = أقصى طول للتذكير { $limit } حرف، وطول هذا { $length }. اختصره من فضلك.
remind-too-many = الحد { $limit } تذكير، ويُحسب كل وقت على حدة. احذف واحدًا أولًا: /reminders
remind-bad-minutes = أذكّر قبل الوقت أو بعده بما لا يزيد على { $limit } ساعة، فلم أحفظ شيئًا.
remind-other-place = التذكيرات على توقيت مدينتك، { $place }. لم أحفظ شيئًا لمدينة { $other }، ولتغيير المدينة: /location
remind-heading = تذكيراتك
remind-tap-number = اضغط رقمًا لتعديله أو إيقافه أو حذفه.
remind-none = ليس عندك أي تذكير.
remind-gone = لم يعد هذا التذكير موجودًا.
remind-stopped = أوقفت كل التذكيرات والإعلانات. مدينتك وإعداداتك محفوظة.
remind-removed = حذفت: { $what }
remind-removed-several =
    { $count ->
        [one] حذفت تذكيرًا.
        [two] حذفت تذكيرين.
        [few] حذفت { $count } تذكيرات.
       *[other] حذفت { $count } تذكيرًا.
    }
remind-restored = عاد كما كان: { $what }
remind-restored-several =
    { $count ->
        [one] عاد التذكير كما كان.
        [two] عاد التذكيران كما كانا.
        [few] عادت { $count } تذكيرات كما كانت.
       *[other] عاد { $count } تذكيرًا كما كانت.
    }
remind-restored-past = فات موعده، فلن يصلك.
remind-unset = تراجعت، وألغيت ذلك التذكير.
remind-nothing-to-undo = لا شيء أتراجع عنه. التراجع متاح مرة واحدة خلال أسبوع.
remind-paused = أوقفت التذكير { $period }.
remind-is-paused = متوقف { $period }
remind-still-paused = وهو متوقف { $period }.
remind-until = حتى { $when }
remind-until-day = حتى نهاية { $when }
remind-for-day = طوال { $when }
remind-for-now = حتى تستأنفه
remind-from = من { $when } { $until }
remind-skipped = سأتخطى تذكير { $when }.
remind-falls-in-pause = لن يصلك هذا: { $what }
remind-pause-past = مضى ذلك الوقت، فلم أوقف شيئًا.
remind-resumed = استأنفت التذكير.
remind-none-paused = لا يوجد تذكير متوقف.
remind-not-paused = هذا التذكير غير متوقف.
remind-these-all = يشمل ذلك كل تذكيراتك.
remind-these = يشمل ذلك { $count } من تذكيراتك.
remind-months-fixed = إعلان الشهر يأتي مع دخوله، فيمكن إيقافه أو حذفه فقط.
remind-snoozed = سأذكّرك مرة أخرى { $when }.
remind-nothing-to-snooze = لا تذكير قريبًا أعيده. قل لي بماذا أذكّرك ومتى.
remind-what-times = تاريخ اليوم ومواقيت الصلاة
remind-what-tomorrows_times = تاريخ الغد ومواقيت الصلاة
remind-what-friday = صلاة الجمعة
remind-what-fast = صيام التطوع
remind-is-hijri_month = دخول كل شهر هجري
remind-is-solar_month = دخول كل شهر شمسي
