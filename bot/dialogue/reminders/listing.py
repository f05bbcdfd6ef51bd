"""`/reminders`, and one reminder with what can be done to it."""

from bot.dialogue.context import Context
from bot.dialogue.reminders import keeping
from bot.dialogue.reminders.choosing import chosen
from bot.dialogue.reminders.confirming import variants
from bot.dialogue.reminders.describing import coming, listed, next_line, pause_of
from bot.dialogue.wording.layout import in_rows
from bot.meaning.reminders import Change, ListReminders, Pause, RemindMenu, Remove, Resume, Show, Target
from bot.meaning.when import Length
from bot.model import Button, Reply
from bot.model.reminder import Reminder

_PAGE = 20
_MOST_WITH_OWN_ROW = 6


def show_list(request: ListReminders, context: Context) -> Reply:
    words, entries = context.words, list(enumerate(keeping.held(context).items(), 1))
    add = Button(words("remind-another" if entries else "common-remind-me"), RemindMenu())
    if not entries:
        return Reply(words("remind-none"), [[add]])
    pages = (len(entries) - 1) // _PAGE + 1
    page = request.page % pages
    shown = entries[page * _PAGE : (page + 1) * _PAGE]
    lines = [f"{words.digits(number)}. {listed(reminder, context)}" for number, (_, reminder) in shown]
    if len(entries) <= _MOST_WITH_OWN_ROW:
        rows = [
            [
                Button(words("remind-change-number", number=number), Show(Target((key,)))),
                Button(words("remind-remove", number=number), Remove(Target((key,)), from_list=True)),
            ]
            for number, (key, _) in shown
        ]
    else:
        lines.append(words("remind-tap-number"))
        rows = in_rows([Button(words.digits(number), Show(Target((key,)))) for number, (key, _) in shown], 5)
    more = [Button(words("remind-more"), ListReminders(page + 1))] * (pages > 1)
    return Reply(
        words.lines(words("remind-heading"), *lines),
        [*rows, [*more, add]],
        in_place=context.tapped and bool(request.page),
        memory=keeping.spoken_of((key for _, (key, _) in entries), context),
    )


def show(request: Show, context: Context) -> Reply:
    words, key = context.words, next(iter(chosen(request, context)))
    reminder = keeping.held(context)[key]
    text = words.lines(listed(reminder, context), next_line(coming(reminder.parts, context), context))
    rows = [variants(key, reminder, context), *_orders(Target((key,)), reminder, context)]
    return Reply(text, [row for row in rows if row], memory=keeping.spoken_of([key], context))


def _orders(target: Target, reminder: Reminder, context: Context) -> list[list[Button]]:
    words = context.words
    if any(pause_of(part, context.now) for part in reminder.parts):
        pausing = [Button(words("remind-resume"), Resume(target))]
    elif reminder.parts[0].is_once:
        pausing = []
    else:
        pausing = [
            Button(words("remind-skip-next"), Pause(target, next_only=True)),
            Button(words("remind-pause-week"), Pause(target, Length(7))),
            Button(words("remind-pause"), Pause(target)),
        ]
    changing = [Button(words("remind-change"), Change(target))] * bool(reminder.times)
    return [pausing, [*changing, Button(words("remind-delete"), Remove(target)), keeping.list_button(context)]]
