shared-replace = Change this chat's place from { $home } to { $place }?
shared-save = Make { $place } this chat's place?
shared-yes = Yes
shared-no = No
shared-kept = I have changed nothing.
shared-voice = I cannot listen to voice messages. Please type what you want to say.
shared-no-text = I can only read text. Please type your question.
