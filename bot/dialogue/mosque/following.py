"""Following another chat's mosque, by its link."""

from dataclasses import replace
from zlib import crc32

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.mosque import keeping
from bot.dialogue.mosque.standing import reminder_buttons, show, title
from bot.dialogue.wording.mosque import jamaat_name
from bot.meaning.mosque import Follow, LeaveAsItIs
from bot.model import Button, Memory, Profile, Reply, Status
from bot.model.mosque import Mosque


def follow(request: Follow, context: Context) -> Reply:
    records, words, own = context.admin_records(), context.words, context.profile.mosque
    if request.token is None:
        return Reply(words("mosque-ask-link"), status=Status.AMBIGUOUS, memory=Memory(request, "mosque"))
    if (mosque := records.mosques.shared(request.token)) is None:
        raise RefusalError(words("mosque-dead-link"))
    if own and own.id == mosque.id and (own.is_own or own.serves(context.profile.place)):
        return show(context)
    profile = _following(context.profile, mosque)
    losses, mark = _losses(profile, mosque, context), _mark(context.profile)
    if (losses or context.from_private) and request.replacing != mark:
        yes = Button(words("mosque-follow-yes"), Follow(request.token, mark))
        text = words.lines(words("mosque-follow-ask", name=title(mosque, context)), *losses)
        return Reply(text, [[yes, Button(words("common-cancel"), LeaveAsItIs())]], Status.AMBIGUOUS)
    removal = records.mosques.remove(context.chat.id, context.now) if own and own.is_own else None
    if not records.mosques.follow(context.chat, profile, request.token, context.now):
        if removal is not None:
            records.mosques.undo(context.chat, removal, context.now)
        raise RefusalError(words("mosque-dead-link"))
    after = context.reloaded()
    text = after.words.lines(
        after.words("mosque-followed", name=title(mosque, after)), _next_jamaat(after), after.words("mosque-leave-how")
    )
    if removal is not None:
        return keeping.undoable(text, removal, after, *reminder_buttons(after))
    return Reply(text, reminder_buttons(after), in_place=context.tapped, memory=Memory())


def _following(profile: Profile, mosque: Mosque) -> Profile:
    """A place in the mosque's own city is kept. The Hijri calendar becomes the mosque's."""
    home = profile.place
    if home and mosque.serves(home) and home.city_id == mosque.place.city_id:
        return replace(profile, hijri=None)
    return replace(
        profile, place=mosque.place, hijri=None, prayer=replace(profile.prayer, offsets_min=(), elevation_m=0)
    )


def _losses(new: Profile, mosque: Mosque, context: Context) -> list[str]:
    old, words, losses = context.profile, context.words, []
    if old.place and old.place != new.place:
        losses.append(words("mosque-replaces-place", old=words.place(old.place), new=words.place(mosque.place)))
    if old.mosque and old.mosque.is_own:
        losses.append(words("mosque-replaces-own", name=title(old.mosque, context)))
        losses += [words("mosque-followers-told", count=count)] if (count := keeping.followers(context)) else []
    elif old.mosque and old.mosque.id != mosque.id:
        losses.append(words("mosque-replaces-followed", name=title(old.mosque, context)))
    if old.hijri and mosque.authority and context.almanac.authority != mosque.authority:
        losses.append(words("mosque-replaces-calendar", authority=words.authority(mosque.authority)))
    return losses


def _mark(profile: Profile) -> int:
    """Of what the question named, so that an old button replaces nothing that was saved since."""
    return crc32(repr((profile.place, profile.mosque and profile.mosque.id, profile.hijri)).encode())


def _next_jamaat(context: Context) -> str | None:
    almanac, words, today = context.almanac, context.words, context.almanac.day_of(context.now)
    coming = (jamaat for jdn in (today, today + 1) for jamaat in almanac.jamaats(jdn) if jamaat.at > context.now)
    if (jamaat := next(coming, None)) is None:
        return None
    return words("jamaat-next", jamaat=jamaat_name(words, jamaat), time=words.time(jamaat.at))
