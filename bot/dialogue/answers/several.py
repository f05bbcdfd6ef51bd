"""Several answers in one reply."""

from collections.abc import Sequence
from dataclasses import replace

from bot.dialogue.answers.comparing import comparison
from bot.dialogue.context import Context
from bot.dialogue.wording.labels import place_name
from bot.meaning.questions import Several, TimesQuestion
from bot.model import Memory, Reply, Status


def together(request: Several, replies: Sequence[Reply], context: Context) -> Reply:
    """Each answer's first line comes before any answer's notes. The facts and buttons are the first's.

    One that asks back is asked alone. One that is refused is told beside the others.
    """
    words, pairs = context.words, list(zip(request.questions, replies, strict=True))
    for question, reply in pairs:
        if reply.status is Status.NEEDS_PLACE and not question.where:
            return replace(reply, memory=Memory(request, "place"))
        if reply.memory and reply.memory.awaiting:
            return reply
    has_places = len({question.where for question in request.questions}) > 1
    is_brief = all(reply.summary or reply.status is not Status.OK for reply in replies)
    parts = [list(reply.summary if is_brief and reply.summary else reply.text.splitlines()) for reply in replies]
    for (question, _), part in zip(pairs, parts, strict=True):
        if has_places and not isinstance(question, TimesQuestion) and (name := place_name(question.where, context)):
            part[0] = f"{name} — {part[0]}"
    if is_brief:
        lines = list(dict.fromkeys((*(part[0] for part in parts), *(line for part in parts for line in part[1:]))))
    else:
        lines = [line for part in parts for line in (*part, "")]
    failed = next((reply for reply in replies if reply.status is not Status.OK), None)
    verdict = comparison(pairs, context) if request.compared and len(pairs) == 2 and not failed else None
    return replace(
        replies[0],
        text=words.lines(verdict, *lines),
        status=failed.status if failed else Status.OK,
        attachment=next((reply.attachment for reply in replies if reply.attachment), None),
        in_place=False,
        memory=None,
    )
