notice-late = تاخیر سے بھیجا گیا: اس کا وقت { $day } کو { $time } تھا۔
notice-topic-closed = جس ٹاپک میں پیغام بھیجتا ہوں وہ بند یا حذف ہو گیا ہے۔ اسے کھول دیں، یا کسی اور ٹاپک میں /announce on یا /remind بھیجیں۔
notice-friday = آج جمعہ ہے
notice-reminder = یاد دہانی
notice-own = یاد دہانی: { $text }
notice-snooze =
    { $minutes ->
        [60] گھنٹے بعد
        [1440] کل
       *[other] { $minutes } منٹ بعد
    }
notice-tomorrow = کل، { $day }
notice-fast =
    { $when ->
        [1] کل
       *[other] { $weekday } کو
    } نفلی روزے کا دن ہے: { $what }
notice-fast-times = سحری { $sehri } بجے تک، افطار { $iftar } بجے۔
notice-ahead =
    { $event ->
        [sehri_end] سحری { $time } بجے ختم ہوگی
       *[other] { $prayer } { $time } بجے ہے
    }
notice-now =
    { $event ->
        [sehri_end] سحری کا وقت ختم ہو گیا ({ $time })
        [sunrise] سورج نکل آیا ({ $time })
        [sunset] سورج غروب ہو گیا ({ $time })
       *[other] { $prayer } کا وقت ہو گیا ({ $time })
    }
notice-past =
    { $event ->
        [sehri_end] سحری { $time } بجے ختم ہو چکی
       *[other] { $prayer } کا وقت { $time } بجے تھا
    }
notice-ends = { $prayer } کا وقت { $time } بجے تک ہے
notice-time-left = { $left } باقی
notice-precaution = { $minutes } کی احتیاط کے ساتھ
notice-estimated = یہ وقت اندازے سے ہے: آج یہاں اس کی علامت ظاہر نہیں ہوتی۔
notice-when =
    { $days ->
        [0] آج
        [1] کل
       *[other] { $days } دن بعد
    }
notice-when-night =
    { $days ->
        [0] آج رات
        [1] کل رات
       *[other] { $days } دن بعد رات کو
    }
notice-occasion = { $when }: { $occasion }
notice-occasion-expected = { $when } متوقع، چاند کے اعلان کے مطابق: { $occasion }
notice-occasion-calculated = { $when }، حساب کے مطابق ({ $basis }): { $occasion }
