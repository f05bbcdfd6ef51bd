mosque-how =
    اپنی مسجد کے اوقات ان میں سے کسی بھی طرح بتا دیں:
    • اوقات کی فائل (ایکسل یا CSV) /mosque لکھ کر بھیجیں
    • جماعت کا وقت لکھیں: «ظہر کی جماعت 1:30 بجے ہے»
    • نقشے سے آج کے ابتدائی اوقات لکھیں: فجر 5:40 عصر 3:45 مغرب 5:16
    • مسجد کے منتظم نے لنک دیا ہو تو اسے کھولیں۔
mosque-found = یہ ترتیبات آپ کی مسجد سے ملتی ہیں۔ محفوظ کر لوں؟
mosque-same = آپ کی ترتیبات پہلے ہی آپ کی مسجد کے مطابق ہیں۔
mosque-save = محفوظ کریں
mosque-saved = محفوظ ہو گیا۔ اب اوقات آپ کی مسجد کے مطابق ہیں۔
mosque-moves = محفوظ کرنے پر { $city } آپ کا مقام بھی بن جائے گا۔
mosque-later-sehri = توجہ: اس طریقے میں سحری پہلے سے { $count } منٹ بعد ختم ہوتی ہے۔ یہ تبھی درست ہے جب آپ نے فجر کا ابتدائی وقت لکھا ہو، جماعت کا نہیں۔
mosque-too_far = یہ غالباً جماعت کے اوقات ہیں: { $names } کا وقت کسی طریقے سے نہیں ملتا۔
mosque-before_sunset = { $names } کا یہ وقت غروب سے پہلے ہے، اس لیے اسے نہیں رکھ سکتا۔ وقت اور اپنا شہر دیکھ لیں۔
mosque-before_noon = { $names } کا یہ وقت زوال سے پہلے ہے، اس لیے اسے نہیں رکھ سکتا۔ وقت اور اپنا شہر دیکھ لیں۔
mosque-after_dawn = اس طرح سحری صبحِ صادق کے بعد ختم ہوگی، اس لیے اسے نہیں رکھ سکتا۔ وقت اور اپنا شہر دیکھ لیں۔
mosque-no_such_time = اس دن یہاں { $names } کا وقت نہیں بنتا، اس لیے ملا نہیں سکتا۔
mosque-unchanged = کچھ تبدیل نہیں کیا گیا۔ آپ کی ترتیبات کے مطابق { $date } کو:
mosque-too_early = { $names } کا وقت نہیں مل سکا: آپ کے نقشے میں یہ میرے حساب سے پہلے ہے۔ وقت اور اپنا شہر دیکھ لیں۔
mosque-short-nights = ان چھوٹی راتوں میں مساجد کے اوقات مختلف ہوتے ہیں: اپنی مسجد کا قاعدہ چنیں۔
mosque-button = میری مسجد
mosque-unnamed = آپ کی مسجد
mosque-unnamed-in = { $city } کی مسجد
mosque-source = آپ کی مسجد کے نقشے کے مطابق
mosque-source-named = { $name } کے نقشے کے مطابق
mosque-source-in-part = { $source }؛ حساب سے: { $prayers }
mosque-beyond = یہ اوقات حساب سے ہیں: مسجد کے نقشے میں یہ دن نہیں ہے۔
mosque-safe-sehri_end = سحری کا وقت حساب سے لیا ہے، کیونکہ وہ نقشے کے وقت سے پہلے ہے۔
mosque-safe-iftar = افطار نقشے کے وقت سے کچھ بعد ہے، تاکہ سورج یقیناً ڈوب چکا ہو۔
mosque-still-table = جو دن مسجد کے نقشے میں ہیں، ان کے اوقات نقشے ہی سے رہیں گے۔
mosque-still-followed = اوقات اب بھی اسی مسجد کے ملیں گے جس سے آپ جڑے ہیں۔ چھوڑنے کے لیے: /mosque
mosque-ending =
    آپ کی مسجد کا نقشہ { $day } کو ختم ہو رہا ہے۔
    اگلی فائل /mosque لکھ کر بھیج دیں، ورنہ اس کے بعد اوقات حساب سے ہوں گے۔
mosque-gone =
    جس مسجد سے آپ جڑے تھے، وہ ہٹا دی گئی ہے۔
    اب اوقات پھر حساب سے ہیں۔ جماعت کے اوقات ملنے تک جماعت کی یاد دہانی نہیں آئے گی۔
mosque-back = { $name } بحال ہو گئی ہے، اور اوقات پھر اسی کے مطابق ہیں۔
mosque-board-how =
    اپنی مسجد کے نقشے سے آج کے ابتدائی اوقات بھیجیں، ہر نماز کا ایک وقت۔
    مثلاً: فجر 5:40 عصر 3:45 مغرب 5:16
mosque-how-to-change = اوقات بدلنے کے لیے نئی فائل /mosque لکھ کر بھیجیں، یا جماعت کا وقت لکھ دیں۔
mosque-send-file = اوقات کی ایکسل یا CSV فائل بھیجیں، یا اس کی سطریں یہاں پیسٹ کر دیں۔
mosque-none = یہاں ابھی کوئی مسجد محفوظ نہیں ہے۔
mosque-elsewhere = مسجد { $there } میں ہے اور آپ کا مقام { $here } ہے، اس لیے آپ کے اوقات حساب سے ہیں۔
mosque-elsewhere-how = کچھ محفوظ نہیں ہوا۔ /location سے مسجد کا شہر چنیں، یا نئی مسجد کے لیے پہلے اسے ہٹا دیں۔
mosque-not-yours =
    آپ { $name } سے جڑے ہیں، اور تبدیلی یا لنک کا اختیار اس کے منتظم کو ہے۔
    اپنے اوقات رکھنے کے لیے پہلے اسے چھوڑ دیں۔
mosque-reaches = یہ تبدیلی مسجد سے جڑے سب لوگوں ({ $count }) کے لیے بھی ہو گئی۔
mosque-followers = جڑے ہوئے لوگ: { $count }
mosque-followers-told = اس سے جڑے لوگوں ({ $count }) کو بتا دیا جائے گا، اور ان کے اوقات پھر حساب سے ہوں گے۔
mosque-following = آپ { $name } سے جڑے ہیں۔
mosque-table = نقشہ: { $span }
mosque-no-table = کوئی نقشہ محفوظ نہیں: اذان کے اوقات حساب سے ہیں۔
mosque-link = شیئر کرنے کا لنک
mosque-name = نام
mosque-place = مقام
mosque-export = نقشے کی فائل لیں
mosque-remove-table = نقشہ ہٹائیں
mosque-remove = مسجد ہٹائیں
mosque-leave = یہ مسجد چھوڑیں
mosque-undo = واپس لیں
mosque-undone = تبدیلی واپس ہو گئی۔
mosque-cannot-undo = اب یہ واپس نہیں آ سکتا۔
mosque-as-it-was = کوئی تبدیلی نہیں ہوئی۔
mosque-exported = نقشہ، { $span }۔ آپ اس فائل میں تبدیلی کر کے واپس بھیج سکتے ہیں۔
mosque-table-removed = نقشہ ہٹا دیا۔ اذان کے اوقات اب پھر حساب سے ہیں۔
mosque-remove-ask = { $name } کو ہٹا دوں؟
mosque-removed = ہٹا دی: { $name }۔
mosque-left = آپ نے { $name } چھوڑ دی۔
mosque-calculated = اوقات اب پھر حساب سے ہیں، اور جماعت کی یاد دہانی نہیں آئے گی۔
mosque-not-following = آپ کسی مسجد سے جڑے ہوئے نہیں ہیں۔
mosque-link-is = { $name } کا لنک:
mosque-link-how =
    اسے کھولنے والے کو مسجد کے اوقات مل جائیں گے۔ /timetable کے نقشے پر اس کا QR کوڈ بھی ہوگا۔
    کسی اور گروپ کے لیے اس کا ایڈمن وہاں /mosque کے بعد یہ لنک لکھے۔
mosque-replace = نیا لنک بنائیں
mosque-replace-ask =
    نیا لنک بنا دوں؟
    پرانا لنک اور اس کے چھپے ہوئے QR کوڈ بند ہو جائیں گے۔ جو پہلے سے جڑے ہیں، جڑے رہیں گے۔
mosque-replace-yes = ہاں، بنا دیں
mosque-replaced = پرانا لنک اب کام نہیں کرے گا۔
mosque-ask-name = مسجد کا نام کیا ہے؟
mosque-long-name = یہ نام بہت لمبا ہے۔ زیادہ سے زیادہ { $count } حروف رکھیں۔
mosque-named = مسجد کا نام اب { $name } ہے۔
mosque-ask-place = مسجد کہاں ہے؟ اس کی لوکیشن بھیجیں یا شہر کا نام لکھیں۔
mosque-placed = مسجد کا مقام اب { $place } ہے۔
mosque-too-far-to-move =
    { $there }، { $here } سے بہت دور ہے، اس لیے کچھ نہیں بدلا۔
    دوسرے شہر کی مسجد کے لیے اسے ہٹا کر وہ شہر چنیں: /location
mosque-confirm-place =
    کیا مسجد کا مقام { $place } ہے؟
    لنک کھولنے والے ہر شخص کو یہ مقام ملے گا، اس لیے یہ آپ کا گھر نہ ہو۔ آپ کے بارے میں انہیں اور کچھ معلوم نہیں ہوگا۔
mosque-share-here = ہاں، یہی مقام
mosque-share-centre = { $city } کا مرکز رکھیں
mosque-share-elsewhere = کوئی اور مقام
mosque-ask-link = مسجد کا لنک بھیجیں۔
mosque-dead-link = یہ لنک اب کام نہیں کرتا۔ مسجد سے نیا لنک لے لیں۔
mosque-follow-ask = { $name } سے جڑنا چاہتے ہیں؟
mosque-follow-yes = ہاں، جوڑ دیں
mosque-replaces-place = آپ کا مقام { $old } کے بجائے { $new } ہو جائے گا۔
mosque-replaces-own = آپ کی اپنی مسجد اپنے اوقات سمیت ہٹ جائے گی: { $name }۔
mosque-replaces-followed = آپ { $name } سے الگ ہو جائیں گے۔
mosque-replaces-calendar = ہجری تاریخ مسجد کے مطابق ہوگی: { $authority }۔
mosque-followed = اب آپ { $name } سے جڑ گئے ہیں۔
mosque-leave-how = اوقات اور نئے مہینے کا اعلان اسی کے مطابق ہوں گے۔ چھوڑنے کے لیے: /mosque
mosque-remind-jamaats = ہر جماعت سے پہلے یاد دلائیں
mosque-remind-fast = سحری اور افطار کی اطلاع
mosque-remind-prayers = ہر اذان پر
mosque-remind-daily = روزانہ اوقات
mosque-remind-months = ہر نئے مہینے کا اعلان
mosque-scan = یہ اوقات فون پر پانے کے لیے اسکین کریں
mosque-on-some-days = بعض دنوں میں: { $note }
mosque-beyond-days = ان دنوں کے اوقات حساب سے ہیں: یہ مسجد کے نقشے میں نہیں ہیں۔
mosque-calculated-from = { $day } سے اوقات حساب سے ہیں۔
mosque-minutes = { $count } منٹ
mosque-ending-in-channel =
    مسجد کا نقشہ { $day } کو ختم ہو رہا ہے۔
    اس کے بعد، جب تک ایڈمن نیا نقشہ نہ دیں، اوقات حساب سے ہوں گے۔
mosque-unread = بات سمجھ نہیں آئی، اس لیے کچھ نہیں بدلا۔
