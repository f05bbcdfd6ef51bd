shared-replace = آپ کا شہر { $home } سے بدل کر { $place } کر دوں؟
shared-save = کیا { $place } کو آپ کا شہر رکھ لوں؟
shared-yes = جی ہاں
shared-no = نہیں
shared-kept = ٹھیک ہے، کچھ نہیں بدلا۔
shared-voice = میں وائس میسج نہیں سن سکتا۔ براہِ کرم لکھ کر بھیجیں۔
shared-no-text = میں صرف لکھی ہوئی بات سمجھتا ہوں۔ اپنا سوال لکھ کر بھیجیں۔
