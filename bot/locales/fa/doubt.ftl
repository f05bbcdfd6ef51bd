doubt-may_have_begun =
    { $event ->
        [iftar] اگر رمضان آغاز شده و امروز روزه‌اید:
       *[other] فقط اگر هلال دیده شده و آغاز رمضان اعلام شده باشد:
    }
doubt-may_have_ended =
    { $event ->
        [iftar] اگر امروز عید نیست و روزه‌اید:
       *[other] فقط اگر هلال دیده نشده و عید اعلام نشده باشد:
    }
doubt-day-may_have_begun = ممکن است این روز اول ماه رمضان باشد؛ ملاک، اعلام رؤیت هلال است.
doubt-day-may_have_ended = این روز ممکن است عید فطر باشد یا هنوز رمضان؛ ملاک، اعلام رؤیت هلال است.
doubt-sighted = اعلام شد
doubt-not_sighted = اعلام نشد
