"""Which language a reply is in."""

from dataclasses import replace

from bot.locales import LANGUAGES
from bot.model import Profile
from bot.reading import detect_language


def first_profile(language_code: str | None) -> Profile:
    language = (language_code or "").partition("-")[0].lower()
    return Profile(language) if language in LANGUAGES else Profile()


def following(profile: Profile, text: str | None, last_language: str | None = None) -> Profile:
    """The reply is in the language of the question: any until one is chosen, and after that a group's second.

    A text that does not clearly tell is answered in the `last_language`, or else the profile's.
    """
    if profile.language_chosen:
        second = profile.second_language
        if text and second and detect_language(text, profile.language) == second:
            return replace(profile, language=second)
        return profile
    so_far = last_language or profile.language
    return replace(profile, language=(detect_language(text, so_far) if text else None) or so_far)


def after_small_talk(profile: Profile, spoken: Profile, last_language: str | None) -> Profile:
    """Everybody says "ok" and جزاك الله خيرا. They tell only against English, which a chat has by default."""
    so_far = following(profile, None, last_language)
    return spoken if so_far.language == Profile().language else so_far
