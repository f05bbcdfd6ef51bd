"""When a month began, and telling a chat of it."""

from bot.dialogue.context import Context
from bot.dialogue.months import announce, choosing, recording, withdrawing
from bot.dialogue.months.speaker import authorised
from bot.meaning.months import Announcements, ChooseFirstDay, RecordMonth, WithdrawMonth
from bot.model import Reply, Request


def answer(request: Request, context: Context) -> Reply:
    match request:
        case Announcements():
            return announce.answer(request, context)
        case RecordMonth():
            return recording.record(request, authorised(request.authority, context))
        case WithdrawMonth():
            return withdrawing.withdraw(request, authorised(request.authority, context))
        case ChooseFirstDay():
            why = context.words("sighting-bad-date") if request.after_bad_date else None
            return choosing.offer_days(authorised(request.authority, context), why)
    if not context.person.is_operator:
        context.admin_records()
    return Reply(context.words("sighting-left"), in_place=context.tapped)
