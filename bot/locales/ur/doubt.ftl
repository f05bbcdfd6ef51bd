doubt-may_have_begun =
    { $event ->
        [iftar] اگر رمضان شروع ہو چکا ہے اور آج آپ کا روزہ ہے:
       *[other] اگر چاند نظر آ گیا ہے اور رمضان کا اعلان ہو چکا ہے تو:
    }
doubt-may_have_ended =
    { $event ->
        [iftar] اگر آج عید نہیں اور آپ کا روزہ ہے:
       *[other] اگر چاند نظر نہیں آیا اور عید کا اعلان نہیں ہوا تو:
    }
doubt-day-may_have_begun = یہ پہلا روزہ بھی ہو سکتا ہے، چاند کا اعلان دیکھ لیں۔
doubt-day-may_have_ended = اس دن عید بھی ہو سکتی ہے اور روزہ بھی، چاند کا اعلان دیکھ لیں۔
doubt-sighted = اعلان ہو گیا
doubt-not_sighted = اعلان نہیں ہوا
