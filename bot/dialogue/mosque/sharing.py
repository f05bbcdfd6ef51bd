"""A mosque's link, and what its followers see of it: a name and a place."""

import secrets
from dataclasses import replace

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.mosque import keeping
from bot.dialogue.mosque.standing import title
from bot.dialogue.unclear import location_prompt
from bot.dialogue.wording.mosque import follow_link
from bot.meaning.mosque import LeaveAsItIs, NameMosque, PlaceMosque, ReplaceLink, ShareMosque, ShowMosque
from bot.model import Button, ChatKind, Memory, Reply, Status
from bot.model.mosque import Mosque
from bot.pictures.fonts import one_line
from engine.places import Place, city

_TOKEN_BYTES = 15
_MARK_CHARS = 6


def share(request: ShareMosque, context: Context) -> Reply:
    mosque = context.profile.mosque
    mosque = keeping.own_mosque(context) if mosque else keeping.mosque_here(context)
    if mosque.token:
        return _link(context)
    if context.chat.kind is ChatKind.PRIVATE and not _same(request.confirmed, mosque.place):
        return _confirm_place(mosque, context)
    return _link(keeping.change(context, mosque, _with_link))


def replace_link(request: ReplaceLink, context: Context) -> Reply:
    mosque, words = keeping.own_mosque(context), context.words
    if mosque.token is None:
        return share(ShareMosque(), context)
    if request.old is None:
        yes = Button(words("mosque-replace-yes"), ReplaceLink(mosque.token[:_MARK_CHARS]))
        return Reply(words("mosque-replace-ask"), [[yes, Button(words("common-cancel"), LeaveAsItIs())]])
    if request.old != mosque.token[:_MARK_CHARS]:
        raise context.stale_button()
    replaced = keeping.change(context, mosque, lambda mosque: _with_link(replace(mosque, token=None)))
    return _link(replaced, words("mosque-replaced"))


def name(request: NameMosque, context: Context) -> Reply:
    words = context.words
    mosque = keeping.own_mosque(context) if context.profile.mosque else keeping.mosque_here(context)
    if not (given := one_line(request.name or "")):
        return Reply(words("mosque-ask-name"), status=Status.AMBIGUOUS, memory=Memory(NameMosque(), "text"))
    if len(given) > keeping.MAX_NAME_CHARS:
        text = words("mosque-long-name", count=keeping.MAX_NAME_CHARS)
        return Reply(text, status=Status.INVALID, memory=Memory(NameMosque(), "text"))
    keeping.change(context, mosque, lambda mosque: replace(mosque, name=given))
    buttons = [Button(words("mosque-link"), ShareMosque()), Button(words("mosque-button"), ShowMosque())]
    return Reply(words("mosque-named", name=words.typed(given)), [buttons], memory=Memory())


def place(request: PlaceMosque, context: Context) -> Reply:
    """Within its town only: in another, its times and its followers' places would be wrong."""
    words = context.words
    mosque = keeping.own_mosque(context) if context.profile.mosque else keeping.mosque_here(context)
    if request.place is None:
        memory = Memory(request, "place")
        return Reply(words("mosque-ask-place"), (), Status.NEEDS_PLACE, prompt=location_prompt(context), memory=memory)
    new = replace(request.place, lat=round(request.place.lat, 2), lon=round(request.place.lon, 2))
    if not mosque.serves(new) or (
        mosque.serves(context.place) and not replace(mosque, place=new).serves(context.place)
    ):
        raise RefusalError(words("mosque-too-far-to-move", there=words.city(new), here=words.city(mosque.place)))
    if request.then_share:
        return _link(keeping.change(context, mosque, lambda mosque: _with_link(replace(mosque, place=new))))
    keeping.change(context, mosque, lambda mosque: replace(mosque, place=new))
    return Reply(words("mosque-placed", place=_exactly(new, context)), memory=Memory())


def _with_link(mosque: Mosque) -> Mosque:
    return replace(mosque, token=mosque.token or f"m{secrets.token_urlsafe(_TOKEN_BYTES)}")


def _same(one: Place | None, other: Place) -> bool:
    return one is not None and (round(one.lat, 2), round(one.lon, 2)) == (round(other.lat, 2), round(other.lon, 2))


def _exactly(place: Place, context: Context) -> str:
    words = context.words
    return f"{words.place(place)} ({words.ltr(f'{place.lat:.2f}, {place.lon:.2f}')})"


def _confirm_place(mosque: Mosque, context: Context) -> Reply:
    """The place that a person saved may be their home."""
    words, centre = context.words, city(mosque.place.city_id) if mosque.place.city_id else None
    buttons = [Button(words("mosque-share-here"), ShareMosque(mosque.place))]
    if centre and not _same(centre, mosque.place):
        buttons.append(Button(words("mosque-share-centre", city=words.city(centre)), PlaceMosque(centre, True)))
    buttons.append(Button(words("mosque-share-elsewhere"), PlaceMosque(then_share=True)))
    text = words("mosque-confirm-place", place=_exactly(mosque.place, context))
    return Reply(text, [[button] for button in buttons], Status.AMBIGUOUS)


def _link(context: Context, note: str | None = None) -> Reply:
    mosque, words = keeping.own_mosque(context), context.words
    link, count = follow_link(context), keeping.followers(context)
    text = words.lines(
        words("mosque-link-is", name=title(mosque, context)),
        link or f"/start {mosque.token}",
        note or words("mosque-link-how"),
        words("mosque-followers", count=count) if count else None,
    )
    buttons = [Button(words("mosque-replace"), ReplaceLink())]
    if mosque.name is None:
        buttons.insert(0, Button(words("mosque-name"), NameMosque()))
    return Reply(text, [buttons], memory=Memory())
