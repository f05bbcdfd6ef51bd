"""Taking back a word on a month."""

from dataclasses import replace

from bot.dialogue.context import RefusalError
from bot.dialogue.months import confirming
from bot.dialogue.months.speaker import OPEN_DAYS, Speaker
from bot.dialogue.wording.hijri_notes import basis_label
from bot.meaning.months import ChooseFirstDay, WithdrawMonth
from bot.model import Button, Memory, Reply, Word
from bot.model.almanac import HIJRI


def withdraw(request: WithdrawMonth, speaker: Speaker) -> Reply:
    context, words = speaker.context, speaker.words
    candidates = [
        word
        for word in speaker.standing_words
        if request.first_day in (None, word.first_day) and context.today - word.first_day <= OPEN_DAYS
    ]
    if not candidates:
        text = words.lines(words("sighting-nothing-to-undo"), speaker.operator_hint())
        raise RefusalError(text, toast=context.tapped)
    latest = max(candidates, key=lambda word: word.recorded_at)
    without = speaker.almanac.hijri_from(word for word in speaker.almanac.sightings if word != latest)
    start = latest.start._replace(jdn=without.to_jdn(latest.year, latest.month, 1))
    if confirming.moves_begun_month(start, speaker) and (question := confirming.question(request, start, speaker)):
        return question
    almanac = speaker.say(replace(latest, word=Word.WITHDRAWN, recorded_at=context.now))
    text = words.lines(
        words("sighting-undone", month=words.month_year(HIJRI, start.year, start.month)),
        words("sighting-now", day=speaker.day(start.jdn), basis=basis_label(almanac, words, start.year, start.month)),
        words("sighting-correction-follows") if speaker.authority or speaker.is_subscribed() else None,
    )
    choose = Button(words("announce-set-first-day"), ChooseFirstDay(speaker.authority))
    return Reply(text, [] if speaker.is_in_public else [[choose]], memory=Memory())
