notice-late = تاخیر سے بھیجا گیا: اس کا وقت { $day } کو { $time } تھا۔
notice-topic-closed = جس ٹاپک میں پیغام بھیجتا ہوں وہ بند یا حذف ہو گیا ہے۔ اسے کھول دیں، یا کسی اور ٹاپک میں /announce on یا /remind بھیجیں۔
notice-friday = آج جمعہ ہے
notice-reminder = یاد دہانی
notice-fast =
    { $fast ->
        [monday] کل پیر ہے، نفلی روزے کا دن
        [thursday] کل جمعرات ہے، نفلی روزے کا دن
       *[white_days] کل ایامِ بیض کا نفلی روزہ ہے
    }
notice-ahead =
    { $event ->
        [sehri_end] سحری { $time } بجے ختم ہوگی
       *[other] { $prayer } کا وقت { $time } بجے ہوگا
    }
notice-now =
    { $event ->
        [sehri_end] سحری کا وقت ختم ہو گیا ({ $time })
        [sunrise] سورج طلوع ہو گیا ({ $time })
       *[other] { $prayer } کا وقت ہو گیا ({ $time })
    }
notice-past =
    { $event ->
        [sehri_end] سحری { $time } بجے ختم ہو چکی
       *[other] { $prayer } کا وقت { $time } بجے ہو چکا
    }
notice-time-left = ابھی { $left } باقی
notice-precaution = اس میں { $minutes } کی احتیاط شامل ہے۔
notice-estimated = یہ وقت تخمینی ہے: آج یہاں سورج سے معمول کی علامت نہیں ملتی۔
notice-occasion =
    { $when ->
        [today] آج
        [tonight] آج رات
       *[tomorrow] کل
    }: { $occasion }
notice-occasion-expected =
    { $when ->
        [today] آج
        [tonight] آج رات
       *[tomorrow] کل
    } متوقع، چاند کے اعلان سے مشروط: { $occasion }
notice-occasion-calculated =
    حساب کے مطابق ({ $basis }) { $when ->
        [today] آج
        [tonight] آج رات
       *[tomorrow] کل
    }: { $occasion }
