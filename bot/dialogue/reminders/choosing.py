"""Which reminders an order is for. Where that is not certain, the bot asks."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from bot.dialogue.context import Context
from bot.dialogue.reminders import keeping
from bot.dialogue.reminders.describing import listed
from bot.dialogue.reminders.likeness import shared_words, stems, time_fit
from bot.dialogue.reminders.pinning import pinned
from bot.dialogue.reminders.referring import at_hand
from bot.dialogue.reminders.wishes import AskBackError, standpoint
from bot.dialogue.wording.layout import in_rows
from bot.meaning.days import Eves, NamedDays
from bot.meaning.moments import Moment
from bot.meaning.reminders import Change, Order, RemindMenu, Remove, Show, Target, Topic
from bot.meaning.trees import walk
from bot.meaning.when import Days, Named
from bot.model import Button, Memory, Reply, Status
from bot.model.reminder import Reminder
from bot.resolving import days_among
from bot.schedule.reminders import days_from

# By id, each with only the times of day that are meant.
Chosen = dict[int, Reminder]

_MOST_OFFERED = 12
_DAYS_COMPARED = 14
_POSTS = (Topic.TIMES, Topic.TOMORROWS_TIMES)


def chosen(order: Order, context: Context, among: Mapping[int, Reminder] | None = None) -> Chosen:
    """Never empty. `among` are those to which the order can apply, if not all."""
    context.admin_records()
    target, held = order.target, keeping.held(context)
    if not held:
        add = Button(context.words("common-remind-me"), RemindMenu())
        raise AskBackError(Reply(context.words("remind-none"), [[add]], memory=Memory()))
    found, is_sure = _fitting(target, held, context)
    if among is not None and not target.ids:
        found = {key: reminder for key, reminder in found.items() if key in among} or found
    if target.ids and not found:
        raise AskBackError(Reply(context.words("remind-gone"), status=Status.INVALID, toast=context.tapped))
    if target.spared:
        spared, is_known = _fitting(target.spared, held, context)
        found, is_sure = _without(found, spared), is_sure and is_known and bool(spared)
    if len(found) > 1 and not (target.every or target.ids or _is_one_each(target, found)):
        recent = {key: found[key] for key in at_hand(context).ids if key in found}
        found, is_sure = (recent, is_sure) if len(recent) == 1 and isinstance(order, Change) else (found, False)
    if found and is_sure:
        return found
    raise AskBackError(_which(order, found or held, context, has_fit=bool(found) or not names_any(target)))


def names_any(target: Target) -> bool:
    return bool(target.times or target.topic or target.words or target.days or target.number or target.ids)


def _fitting(target: Target, held: Chosen, context: Context) -> tuple[Chosen, bool]:
    """Those that may be meant, and whether they fit well enough to act on."""
    if target.number is not None:
        keys = _offered(context) or list(held)
        picked = keys[target.number - (target.number > 0) :][:1] if abs(target.number) <= len(keys) else []
        return {key: held[key] for key in picked if key in held}, True
    if not names_any(target):
        return (dict(held), True) if target.every else _at_hand(target, held, context)
    found = {key: reminder for key, reminder in held.items() if not target.ids or key in target.ids}
    if target.topic:
        topics = _POSTS if target.topic is Topic.TIMES else (target.topic,)
        found = {key: reminder for key, reminder in found.items() if reminder.topic in topics}
    if target.times:
        found = _at_times(target.times, found, context, loosely=not target.ids)
    if target.days:
        found = {key: reminder for key, reminder in found.items() if _falls_on(reminder, target.days, context)}
    if not found and (named := _best(target.name, held)) and _has_all(target.name, named):
        return named, True
    if not target.words:
        return found, True
    if best := _best(target.words, found):
        return best, _has_all(target.words, best) or _has_most(target.words, best)
    is_otherwise_named = bool(target.times or target.topic) and not any(each.text for each in found.values())
    return (found, True) if is_otherwise_named else ({}, False)


def _offered(context: Context) -> list[int]:
    last = context.memory.request
    return list(last.target.ids) if isinstance(last, Order) and context.memory.awaiting == "which" else []


def _at_hand(target: Target, held: Chosen, context: Context) -> tuple[Chosen, bool]:
    if len(told_of := _best(target.story, held)) == 1:
        return told_of, True
    last = at_hand(context)
    if found := {key: held[key] for key in last.ids if key in held}:
        return _at_times(last.times, found, context, loosely=False) if last.times else found, True
    return dict(held), target.is_named and len(held) == 1


def _at_times(times: Iterable[Moment], held: Chosen, context: Context, *, loosely: bool) -> Chosen:
    parts = [part for reminder in held.values() for part in reminder.parts]
    meant = set()
    for named in times:
        fits = {part: time_fit(named, part.at, context) for part in parts}
        best = max([*fits.values(), 1 if loosely else 2])
        fitting = [part for part, fit in fits.items() if fit == best]
        meant |= set(fitting)
    narrowed = {key: tuple(part for part in reminder.parts if part in meant) for key, reminder in held.items()}
    return {key: Reminder(parts) for key, parts in narrowed.items() if parts}


def _falls_on(reminder: Reminder, days: Days, context: Context) -> bool:
    def occasions(tree: Days) -> set[str | None]:
        return {node.key for node in walk(tree) if isinstance(node, Named | NamedDays | Eves)}

    if named := occasions(days):
        return not named.isdisjoint(occasions(reminder.days))
    at = standpoint(context)
    first = next(days_from(wanted := pinned(days, at, at.today), at.today, at), at.today)
    shared = (jdn for jdn in days_among(wanted, range(first, first + _DAYS_COMPARED), at))
    return any(any(days_among(reminder.days, range(jdn, jdn + 1), at)) for jdn in shared)


def _best(words: str | None, held: Chosen) -> Chosen:
    scores = {key: shared_words(words, reminder.text) for key, reminder in held.items()}
    best = max([*scores.values(), 1])
    return {key: held[key] for key, score in scores.items() if score == best}


def _has_all(words: str | None, found: Chosen) -> bool:
    return all(shared_words(words, reminder.text) == len(stems(words)) for reminder in found.values())


def _has_most(words: str, found: Chosen) -> bool:
    return all(2 * shared_words(words, reminder.text) > len(stems(words)) for reminder in found.values())


def _is_one_each(target: Target, found: Chosen) -> bool:
    """As in "Fajr and Isha", where each names a reminder of its own."""
    return 1 < sum(len(reminder.parts) for reminder in found.values()) <= len(target.times)


def _without(found: Chosen, spared: Chosen) -> Chosen:
    kept = {part for reminder in spared.values() for part in reminder.parts}
    left = {key: tuple(part for part in reminder.parts if part not in kept) for key, reminder in found.items()}
    return {key: Reminder(parts) for key, parts in left.items() if parts}


def _which(order: Order, candidates: Chosen, context: Context, *, has_fit: bool) -> Reply:
    words, held, offered = context.words, keeping.held(context), dict(list(candidates.items())[:_MOST_OFFERED])
    label = "remind-remove" if isinstance(order, Remove) else "remind-number"
    lines, buttons = [words("remind-which" if has_fit else "remind-no-match")], []
    for number, (key, reminder) in enumerate(offered.items(), 1):
        target = Target((key,), () if reminder == held[key] else reminder.times)
        lines.append(f"{words.digits(number)}. {listed(reminder, context)}")
        buttons.append(Button(words(label, number=number), replace(order, target=target)))
    rows, asked = in_rows(buttons, 4), replace(order, target=_all_of(offered, held))
    if has_fit and len(offered) > 1 and not isinstance(order, Change | Show):
        rows.append([Button(words("remind-all-these"), asked)])
    if len(candidates) > len(offered):
        rows.append([keeping.list_button(context)])
    return Reply(words.lines(*lines), rows, Status.AMBIGUOUS, memory=Memory(asked, "which"))


def _all_of(offered: Chosen, held: Chosen) -> Target:
    is_whole = all(reminder == held[key] for key, reminder in offered.items())
    times = dict.fromkeys(at for reminder in offered.values() for at in reminder.times)
    return Target(tuple(offered), () if is_whole else tuple(times))
