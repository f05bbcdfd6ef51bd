"""The school, method or angle that one question asks for."""

from dataclasses import replace

from bot.dialogue.context import Context
from bot.model.schools import as_asked


def by_school(school: str | None, context: Context) -> Context:
    """It holds for that answer alone."""
    profile = context.almanac.profile
    choices = as_asked(profile.prayer, school, context.almanac.country)
    if choices is None:
        return context
    return replace(context, almanac=replace(context.almanac.calculated(), profile=replace(profile, prayer=choices)))
