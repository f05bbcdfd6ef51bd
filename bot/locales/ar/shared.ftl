shared-replace = هل أغيّر مدينتك من { $home } إلى { $place }؟
shared-save = هل أجعل { $place } مدينتك؟
shared-yes = نعم
shared-no = لا
shared-kept = حسنًا، لم أغيّر شيئًا.
shared-voice = لا أستطيع سماع الرسائل الصوتية. اكتب لي ما تريد من فضلك.
shared-no-text = لا أفهم إلا الكلام المكتوب. اكتب سؤالك من فضلك.
