qibla-heading = القبلة من { $city } نحو { $point }: { $bearing } من الشمال
qibla-north = الشمال
qibla-south = الجنوب
qibla-east = الشرق
qibla-west = الغرب
qibla-turn = أي بانحراف { $angle } عن { $side } نحو { $toward }.
qibla-due = أي نحو { $point } تمامًا.
qibla-compass = بالبوصلة: { $bearing }، لأن الإبرة تنحرف هنا { $declination } نحو { $side }.
qibla-no-compass = لا أستطيع إعطاء اتجاه موثوق بالبوصلة لهذا المكان والتاريخ.
qibla-distance = المسافة إلى الكعبة: { $km } كم
qibla-by-sun = { $day } الساعة { $time } استقبل الشمس تكن مستقبلًا القبلة.
qibla-by-shadow = { $day } الساعة { $time } يشير ظلك إلى القبلة.
qibla-no-cue = { $day } لا تحاذي الشمسُ ولا الظلُّ اتجاه القبلة.
qibla-near = يتغير الاتجاه هنا سريعًا من حي إلى آخر، فاعتبره تقريبيًا.
qibla-footer = هذا أقصر طريق من { $place } إلى الكعبة، والزاوية من الشمال الحقيقي يمينًا.
qibla-at-kaaba =
    في مكة المكرمة استقبل الكعبة نفسها.
    فالاتجاه قرب المسجد الحرام يختلف من شارع إلى آخر.
qibla-at-antipode =
    كل اتجاه من هنا يؤدي إلى الكعبة.
    فهذه النقطة تقابلها على الكرة الأرضية، والمسافات كلها متساوية.
qibla-on = يوم { $date }
qibla-from-south = كما في الجداول الإيرانية: { $angle } من الجنوب نحو الغرب.
qibla-north_east = الشمال الشرقي
qibla-south_east = الجنوب الشرقي
qibla-south_west = الجنوب الغربي
qibla-north_west = الشمال الغربي
qibla-needle = إبرة البوصلة منحرفة هنا، فاتجه بها إلى { $bearing }.
qibla-more = التفاصيل
