"""What the bot says when it cannot deliver."""

from bot.locales import words_for
from bot.model import Chat, Profile, Reply


def word_topic_closed(profile: Profile) -> Reply:
    return Reply(words_for(profile)("notice-topic-closed"))


def word_locked_out(admin: Profile, chat: Chat) -> Reply:
    words = words_for(admin)
    title = words.typed(chat.title) if chat.title else None
    return Reply(words.lines(words("trouble-locked", chat=chat.kind), title, words("trouble-unlock", chat=chat.kind)))


def word_unpaid(operator: Profile) -> Reply:
    words = words_for(operator)
    return Reply(words.lines(words("trouble-unpaid"), words("trouble-unpaid-effect"), words("trouble-unpaid-remedy")))
