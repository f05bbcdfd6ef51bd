doubt-may_have_begun =
    { $event ->
        [iftar] إن كان رمضان قد دخل وكنتم صائمين اليوم:
       *[other] إن كان الهلال قد رُئي وأُعلن دخول رمضان:
    }
doubt-may_have_ended =
    { $event ->
        [iftar] إن لم يكن اليوم عيدًا وكنتم صائمين:
       *[other] إن لم يُرَ الهلال ولم يُعلن العيد:
    }
doubt-day-may_have_begun = قد يكون هذا أول أيام الصيام، والعبرة بإعلان الرؤية.
doubt-day-may_have_ended = قد يكون هذا يوم العيد وقد يكون يوم صيام، والعبرة بإعلان الرؤية.
doubt-sighted = أُعلن
doubt-not_sighted = لم يُعلن
