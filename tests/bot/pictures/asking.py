"""A chat that asks for pictures, and a way to see what a picture was given to draw."""

from datetime import UTC, datetime
from unittest.mock import patch

from bot.dialogue.context import Context
from bot.dialogue.router import answer
from bot.model import Chat, ChatKind, Profile
from bot.model.almanac import Almanac
from bot.pictures.drawing import Drawing
from engine.places import find_cities

NOW = datetime(2026, 12, 21, 9, tzinfo=UTC)
HOMES = {"en": "London", "ur": "Lahore", "ar": "Cairo", "fa": "Tehran"}


def place_named(name):
    return find_cities(name)[0].place


def context_in(city="Lahore", *, now=NOW, group=None, sightings=(), **settings):
    profile = Profile(place=place_named(city) if city else None, **settings)
    chat = Chat(-1, ChatKind.GROUP, group) if group else Chat(1)
    return Context(profile, Almanac(profile, lambda authority: sightings), now, chat)


def ask(context, request):
    return answer(request, context)


def drawing_of(attachment):
    with patch.object(Drawing, "render", lambda self, **options: self):
        return attachment.render()


def drawn(reply):
    return drawing_of(reply.attachment).data


def buttons(reply):
    return {button.label: button.request for row in reply.buttons for button in row}
