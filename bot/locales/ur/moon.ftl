moon-phase-new = نیا چاند (نظر نہیں آتا)
moon-phase-waxing_crescent = بڑھتا ہوا ہلال
moon-phase-first_quarter = آدھا چاند، بڑھتا ہوا
moon-phase-waxing_gibbous = بڑھتا ہوا چاند
moon-phase-full = پورا چاند
moon-phase-waning_gibbous = گھٹتا ہوا چاند
moon-phase-last_quarter = آدھا چاند، گھٹتا ہوا
moon-phase-waning_crescent = گھٹتا ہوا ہلال
moon-state = { $phase }، { $percent } فیصد روشن، عمر { $age } دن
moon-none-that-day = اس دن نہیں
moon-new = چاند کی پیدائش: { $day }، { $time }
moon-full = پورا چاند: { $day }، { $time }
moon-no-new = { $span } میں چاند کی پیدائش نہیں ہے۔ اگلی:
moon-no-full = { $span } میں پورا چاند نہیں ہے۔ اگلا:
moon-clock = { $when } ({ $zone } کا وقت)
moon-new-is-unseen = اس وقت چاند نظر نہیں آتا؛ ہلال ایک دو دن بعد دکھائی دیتا ہے۔
moon-no-watch = یہ نیا چاند دیکھنے کی شام نہیں ہے۔
moon-next-watch = اگلا چاند { $day } کی شام دیکھا جائے گا۔
moon-verdict-A = مطلع صاف ہو تو چاند آسانی سے نظر آنے کی توقع ہے۔
moon-verdict-B = چاند آنکھ سے نظر آ سکتا ہے، بشرطیکہ مطلع بالکل صاف ہو۔
moon-verdict-C = آنکھ سے چاند نظر آنے کا امکان کم ہے؛ دوربین سے نظر آ سکتا ہے۔
moon-verdict-D = چاند دیکھنے کے لیے دوربین یا ٹیلی اسکوپ درکار ہوگی۔
moon-verdict-E = ٹیلی اسکوپ سے بھی چاند نظر آنے کا امکان بہت کم ہے۔
moon-verdict-F = چاند اتنا باریک یا نیچا ہے کہ نظر آنے کی توقع نہیں۔
moon-verdict-unborn = چاند نظر نہیں آ سکتا، کیونکہ غروب تک اس کی پیدائش نہیں ہوگی۔
moon-verdict-sets-first = چاند نظر نہیں آ سکتا، کیونکہ وہ سورج سے پہلے ڈوب جائے گا۔
moon-verdict-polar = یہاں رویت کا اندازہ ممکن نہیں: اس دن سورج یا چاند طلوع و غروب نہیں ہوتا۔
moon-look =
    تقریباً { $time } پر دیکھیں: افق سے { $altitude } اوپر، سمت { $bearing }، غروبِ آفتاب کی جگہ { $side ->
        [left] سے { $offset } بائیں
        [right] سے { $offset } دائیں
       *[above] کے عین اوپر
    }۔
moon-settings = غروب: سورج { $sunset }، چاند { $moonset }
moon-age = غروب کے وقت چاند کی عمر: { $age }
moon-record = ماضی کے مشاہدات میں ایسا چاند { $percent } فیصد بار آنکھ سے نظر آیا۔
moon-next-evening = اگلی شام: { $verdict }
moon-start = { $date }: { $day } ({ $basis })
moon-saudi-start =
    سعودی عرب: { $day } ({ $basis ->
        [announced] اعلان کے مطابق
       *[other] متوقع
    })
moon-seen-elsewhere = یہاں چاند نظر نہ آئے تب بھی کہیں اور کی شہادت یا حساب سے مہینہ شروع ہو سکتا ہے۔
moon-out-of-range = میں چاند کا حساب { $first } سے { $last } عیسوی تک کر سکتا ہوں۔
moon-watch-button = چاند نظر آنے کا امکان
moon-nothing-recorded = ابھی مجھ تک چاند کا اعلان نہیں پہنچا۔
moon-has-set = { $day } کا چاند غروب ہو چکا ہے ({ $time })۔
moon-forecast-was = اس شام کی پیش گوئی یہ تھی: { $verdict }
moon-saudi-by-table = سعودی عرب میں مہینہ عموماً تقویم ام القریٰ کے مطابق شروع ہوتا ہے، چاہے چاند نظر آنے کی توقع نہ ہو۔
moon-verdict-at = { $place }، { $day } کی شام: { $verdict }
moon-rise-and-set = { $place }، { $day }: طلوع { $rise }، غروب { $setting }۔
moon-look-briefly =
    تقریباً { $time } پر، جہاں سورج ڈوبا {$side ->
        [left] اس سے ذرا بائیں
        [right] اس سے ذرا دائیں
       *[above] اس کے عین اوپر
    } دیکھیں۔
moon-more = تفصیل
