doubt-may_have_begun =
    { $event ->
        [iftar] If Ramadan has begun and you are fasting today:
       *[other] Only if the moon was seen and Ramadan has been announced:
    }
doubt-may_have_ended =
    { $event ->
        [iftar] If today is not Eid and you are fasting:
       *[other] Only if the moon was not seen and Eid has not been announced:
    }
doubt-day-may_have_begun = This may be the first fast: go by the announcement of the moon.
doubt-day-may_have_ended = This may be Eid, or one more fast: go by the announcement of the moon.
doubt-sighted = It was announced
doubt-not_sighted = It was not
