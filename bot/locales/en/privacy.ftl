privacy-page =
    What I keep about this chat
    • Its Telegram id, and a group's title
    • Its language, settings and place, rounded to about a kilometre
    • Its reminders with their text, and removed ones for a week, for Undo
    • The moon sightings recorded here
    • The id of the admin who set up a group's or channel's reminders, to tell them if I cannot post
    • Its mosque (name, place, times and link), or the one that it follows. A file that is not accepted goes after two days
    • Its last question, and those still waiting for an answer
    • A message to me, until I have answered it
    • Which reminders were sent lately, so that none comes twice

    I keep no names, phone numbers or message history, and my logs hold no text or places.
    /export sends all of it; /forget deletes it.
privacy-export = Export the data
privacy-forget = Delete the data
privacy-exported = This is all that is stored about this chat.
privacy-confirm = Delete this chat's place, settings, reminders and mosque? This cannot be undone.
privacy-yes = Yes, delete everything
privacy-kept = Nothing was deleted.
privacy-forgotten = Everything about this chat has been deleted.
