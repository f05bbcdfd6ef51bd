"""News of a chat's mosque."""

from bot.dialogue.notices.telling import Telling
from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.mosque import clock_times, jamaat_name, mosque_name
from bot.model import ChatKind, Reply
from bot.model.mosque import Congregation
from bot.model.mosque.news import News, read_subject
from bot.schedule.mosque import moves


def news(telling: Telling) -> Reply:
    almanac, words, notice = telling.almanac, telling.words, telling.notice
    name, day = mosque_name(words, almanac.profile.mosque), civil_day(almanac, words, notice.day)
    match read_subject(telling.subscription.subject)[0]:
        case News.MOVES:
            lines = [
                words(
                    "jamaat-moves",
                    jamaat=jamaat_name(words, move.congregation),
                    time=clock_times(words, move.after),
                    before=clock_times(words, move.before),
                )
                for _, moved in moves(almanac, range(notice.day, notice.day + 1))
                for move in moved
            ]
            return Reply(words.lines(*lines, f"{day} · {name}"))
        case News.ENDING if notice.detail:
            jamaat = jamaat_name(words, Congregation(notice.detail))
            return Reply(words.lines(words("jamaat-overtaken", jamaat=jamaat, day=day)))
        case News.ENDING if telling.chat.kind is ChatKind.CHANNEL:
            return Reply(words.lines(words("mosque-ending-in-channel", day=day)))
        case News.ENDING:
            return Reply(words.lines(words("mosque-ending", day=day)))
        case News.REMOVED:
            return Reply(words.lines(words("mosque-gone")))
        case News.RESTORED:
            return Reply(words.lines(words("mosque-back", name=name)))
