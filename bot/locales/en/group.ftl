group-reply-here = Reply to this message with your answer.
group-send-code = If you are an anonymous admin, reply to my message with { $code }, then tap again.
group-vouched = Thank you. Tap the button again: the buttons are yours for an hour.
