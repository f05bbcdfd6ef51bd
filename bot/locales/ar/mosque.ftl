mosque-how =
    أعطني مواقيت مسجدك بإحدى هذه الطرق:
    • أرسل جدوله (إكسل أو CSV) ومعه /mosque
    • اذكر الإقامة: «الإقامة بعد الأذان بعشرين دقيقة»
    • انقل أوقات أذان اليوم من لوحته: الفجر 5:40 العصر 3:45 المغرب 5:16
    • إن نشر مشرفه رابطًا فافتحه.
mosque-found = هذه الإعدادات توافق مسجدك. هل أحفظها؟
mosque-same = إعداداتك توافق مسجدك بالفعل.
mosque-save = حفظ
mosque-saved = تم الحفظ. مواقيتك الآن توافق مسجدك.
mosque-moves = بالحفظ تصبح { $city } موقعك أيضًا.
mosque-later-sehri =
    تنبيه: تتأخر نهاية السحور في هذه الطريقة { $count ->
        [one] دقيقة واحدة
        [two] دقيقتين
        [few] { $count } دقائق
       *[other] { $count } دقيقة
    }. ولا يصح ذلك إلا إذا كتبت وقت أذان الفجر لا وقت الإقامة.
mosque-too_far = لعل هذه أوقات الإقامة لا الأذان، فهي بعيدة عن كل طرق الحساب: { $names }.
mosque-before_sunset = وقت { $names } هذا قبل الغروب، فلا يمكن اعتماده. تحقق من الوقت ومن مدينتك.
mosque-before_noon = وقت { $names } هذا قبل الزوال، فلا يمكن اعتماده. تحقق من الوقت ومن مدينتك.
mosque-after_dawn = بهذا ينتهي السحور بعد الفجر، فلا يمكن اعتماده. تحقق من الوقت ومن مدينتك.
mosque-no_such_time = لا تظهر علامة { $names } في هذا اليوم، فلا أستطيع مطابقته.
mosque-unchanged = لم يتغير شيء. وبحسب إعداداتك يوم { $date }:
mosque-too_early = لم أستطع مطابقة { $names }: الوقت في لوحتك أبكر من حسابي. تحقق من الوقت ومن مدينتك.
mosque-short-nights = تختلف المساجد في هذه الليالي القصيرة، فاختر قاعدة مسجدك.
mosque-button = مسجدي
mosque-unnamed = مسجدك
mosque-unnamed-in = مسجد في { $city }
mosque-source = بحسب جدول مسجدك
mosque-source-named = بحسب جدول { $name }
mosque-source-in-part = { $source }؛ وبالحساب: { $prayers }
mosque-beyond = مواقيت محسوبة: جدول المسجد لا يشمل هذا اليوم.
mosque-safe-sehri_end = الإمساك بالوقت المحسوب، لأنه أبكر مما في الجدول.
mosque-safe-iftar = الإفطار بعد وقت الجدول للتحقق من الغروب.
mosque-still-table = يبقى جدول مسجدك معتمدًا في الأيام التي يشملها.
mosque-still-followed = ما زالت مواقيتك من المسجد الذي تتابعه. لإلغاء المتابعة: /mosque
mosque-ending =
    ينتهي جدول مسجدك يوم { $day }.
    أرسل الجدول التالي ومعه /mosque وإلا صارت المواقيت بعده بالحساب.
mosque-gone =
    حُذف المسجد الذي كنت تتابعه.
    عادت مواقيتك إلى الحساب، ولن تصلك تذكيرات الإقامة حتى تتوفر مواعيدها.
mosque-back = عاد { $name }، وعادت إليك مواقيته.
mosque-board-how =
    أرسل أوقات أذان اليوم من لوحة مسجدك، وقتًا واحدًا لكل صلاة.
    مثال: الفجر 5:40 العصر 3:45 المغرب 5:16
mosque-how-to-change = لتغيير المواقيت أرسل ملفًا أحدث ومعه /mosque أو اذكر موعد إقامة.
mosque-send-file = أرسل الجدول في ملف إكسل أو CSV، أو الصق صفوفه هنا.
mosque-none = لم يُحفظ مسجد هنا بعد.
mosque-elsewhere = المسجد في { $there } وموقعك { $here }، فمواقيتك بالحساب.
mosque-elsewhere-how = لم أحفظ شيئًا. عُد إلى مدينته بالأمر /location أو احذفه لتضيف غيره.
mosque-not-yours =
    أنت تتابع { $name }، ولا يعدّله أو يشاركه إلا مشرفه.
    لتحفظ مواقيت خاصة بك ألغِ المتابعة أولًا.
mosque-reaches = يسري التغيير على المتابعين أيضًا، وعددهم { $count }.
mosque-followers = المتابعون: { $count }
mosque-followers-told = سأخبر متابعيه، وعددهم { $count }، وتعود مواقيتهم إلى الحساب.
mosque-following = أنت تتابع { $name }.
mosque-table = الجدول: { $span }
mosque-no-table = لا يوجد جدول: أوقات الأذان بالحساب.
mosque-link = رابط المشاركة
mosque-name = الاسم
mosque-place = الموقع
mosque-export = تصدير الجدول
mosque-remove-table = حذف الجدول
mosque-remove = حذف المسجد
mosque-leave = إلغاء المتابعة
mosque-undo = تراجع
mosque-undone = تم التراجع.
mosque-cannot-undo = لم يعد التراجع ممكنًا.
mosque-as-it-was = لم يتغير شيء.
mosque-exported = الجدول، { $span }. يمكنك تعديل الملف وإعادة إرساله.
mosque-table-removed = حذفت الجدول، وعادت أوقات الأذان إلى الحساب.
mosque-remove-ask = هل أحذف { $name }؟
mosque-removed = حذفت { $name }.
mosque-left = لم تعد تتابع { $name }.
mosque-calculated = عادت مواقيتك إلى الحساب، ولن تصلك تذكيرات الإقامة.
mosque-not-following = أنت لا تتابع أي مسجد.
mosque-link-is = رابط { $name }:
mosque-link-how =
    من يفتحه يحصل على مواقيت المسجد، ويظهر رمز QR له في /timetable
    ولمجموعة أخرى يرسل مشرفها فيها /mosque وبعده الرابط.
mosque-replace = تغيير الرابط
mosque-replace-ask =
    هل أنشئ رابطًا جديدًا؟
    سيتوقف القديم ورموزه المطبوعة، ويبقى المتابعون الحاليون.
mosque-replace-yes = نعم، غيّره
mosque-replaced = لم يعد الرابط القديم يعمل.
mosque-ask-name = ما اسم المسجد؟
mosque-long-name = الاسم طويل. اجعله في حدود { $count } حرفًا.
mosque-named = صار اسم المسجد { $name }.
mosque-ask-place = أين المسجد؟ أرسل موقعه أو اكتب اسم مدينته.
mosque-placed = صار موقع المسجد { $place }.
mosque-too-far-to-move =
    { $there } بعيدة عن { $here }، فلم يتغير شيء.
    لمسجد في مدينة أخرى احذف هذا واختر تلك المدينة: /location
mosque-confirm-place =
    هل المسجد في { $place }؟
    كل من يفتح الرابط يرى هذا الموقع، فلا تجعله موقع بيتك. ولن يعرفوا عنك شيئًا آخر.
mosque-share-here = نعم، هذا موقعه
mosque-share-centre = اجعله وسط { $city }
mosque-share-elsewhere = موقع آخر
mosque-ask-link = أرسل رابط المسجد.
mosque-dead-link = هذا الرابط لم يعد يعمل. اطلب الرابط الجديد من المسجد.
mosque-follow-ask = هل تريد متابعة { $name }؟
mosque-follow-yes = نعم، تابعه
mosque-replaces-place = سيتغير موقعك من { $old } إلى { $new }.
mosque-replaces-own = سيُحذف مسجدك ومواقيته: { $name }.
mosque-replaces-followed = ستتوقف عن متابعة { $name }.
mosque-replaces-calendar = سيصير تاريخك الهجري تاريخ المسجد: { $authority }.
mosque-followed = أنت الآن تتابع { $name }.
mosque-leave-how = مواقيتك وبدايات الشهور بحسبه. لإلغاء المتابعة: /mosque
mosque-remind-jamaats = ذكّرني قبل كل إقامة
mosque-remind-fast = تنبيه السحور والإفطار
mosque-remind-prayers = عند كل أذان
mosque-remind-daily = المواقيت يوميًا
mosque-remind-months = إعلان كل شهر جديد
mosque-scan = امسح الرمز لتصلك المواقيت
mosque-on-some-days = في بعض الأيام: { $note }
mosque-beyond-days = مواقيت محسوبة: جدول المسجد لا يشمل هذه الأيام.
mosque-calculated-from = ومن { $day } المواقيت بالحساب.
mosque-minutes =
    { $count ->
        [one] دقيقة
        [two] دقيقتين
        [few] { $count } دقائق
       *[other] { $count } دقيقة
    }
mosque-ending-in-channel =
    ينتهي جدول المسجد يوم { $day }.
    وبعده تكون المواقيت بالحساب حتى يضيف المشرف الجدول التالي.
mosque-unread = لم أفهم ذلك، فلم يتغير شيء.
