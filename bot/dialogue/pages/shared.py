"""What was sent in place of words: a forwarded place, a voice note, a sticker."""

from bot.dialogue.context import Context
from bot.dialogue.settings.location import pin_request
from bot.meaning.chat import ForwardedPin, KeepPlace, Wordless
from bot.model import Button, Reply, Status
from engine.places import place_at


def ask_before_moving(pin: ForwardedPin, context: Context) -> Reply:
    """It is as likely to be a wedding hall as a new home."""
    words, home = context.words, context.profile.place
    there = words.place(place_at(pin.lat, pin.lon))
    text = words("shared-replace", place=there, home=words.place(home)) if home else words("shared-save", place=there)
    buttons = [Button(words("shared-yes"), pin_request(pin.lat, pin.lon)), Button(words("shared-no"), KeepPlace())]
    return Reply(text, [buttons], Status.AMBIGUOUS)


def keep_place(context: Context) -> Reply:
    context.admin_records()
    return Reply(context.words("shared-kept"), in_place=True)


def ask_for_words(sent: Wordless, context: Context) -> Reply:
    return Reply(context.words("shared-voice" if sent.is_voice else "shared-no-text"), memory=context.memory)
