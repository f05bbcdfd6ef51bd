"""The kinds of request that change a setting, or the chat's Hijri date."""

from bot.meaning.settings import Choose, DateIsOff, Save, SetLanguage, Setting, SettingsMenu
from bot.meaning.when import HIJRI
from bot.reading.asking.settings.edits import edits_in
from bot.reading.asking.settings.wish import Wish
from bot.reading.clause import Clause, Reading, kind
from bot.reading.words import Tag


@kind(Tag.SETTING, Tag.SCHOOL, Tag.STOP)
def settings(clause: Clause) -> Reading | None:
    wish = Wish(clause)
    if not wish.is_possible or clause.message.implied:
        return None
    match edits := edits_in(wish):
        case ():
            return _menu(wish)
        case (Choose(Setting.LANGUAGE, code),):
            return wish.reading(SetLanguage(code))
    # Nobody speaks of a 24-hour clock or of Persian digits to an almanac but to have them.
    is_plain = all(isinstance(edit, Choose) and edit.setting in (Setting.HOURS, Setting.DIGITS) for edit in edits)
    is_a_period = any(
        clause.sentence[index + 1].number == 24 for index in clause.find(Tag.FINAL)
    )  # "the last 24 hours"
    return None if is_a_period else wish.reading(Save(edits), is_plain=is_plain)


def _menu(wish: Wish) -> Reading | None:
    """A setting is named, but no one value for it."""
    sentence = wish.clause.sentence
    asr = [index for index in wish.tagged(Tag.PRAYER) if sentence[index].value(Tag.PRAYER) == "asr"]
    schools = wish.tagged(Tag.SCHOOL)
    if wish.names_a_day:
        return None
    if wish.has("digits") and (wish.is_order or wish.tagged(Tag.LANGUAGE)):
        setting, own = Setting.DIGITS, wish.tagged(Tag.LANGUAGE, Tag.CALENDAR)
    elif wish.has("format") and wish.tagged(Tag.REVIEW) and not wish.tagged(Tag.DATE):
        setting, own = Setting.HOURS, wish.tagged(Tag.TIME)
    elif wish.has("school") and wish.tagged(Tag.REVIEW):
        setting, own = Setting.ASR if asr else Setting.METHOD, [*asr, *wish.tagged(Tag.TIME, Tag.PRAYERS)]
    elif schools and all(wish.is_of_self(index) and wish.is_denied(range(index, index + 1)) for index in schools):
        is_of_asr = all(sentence[index].value(Tag.SCHOOL) in ("hanafi", "standard") for index in schools)
        setting, own = Setting.ASR if is_of_asr else Setting.METHOD, schools
    else:
        return None
    wish.clause.cite(*own)
    return wish.reading(SettingsMenu(setting))


@kind(Tag.SETTING, Tag.MISMATCH)
def date_is_off(clause: Clause) -> Reading | None:
    """As in "our date is a day behind". With "why", or with no difference named, it is explained instead."""
    wish, sentence = Wish(clause), clause.sentence
    days = [
        index for index in clause.scope if sentence[index].value(Tag.UNIT) == "day" or sentence[index].has(Tag.DURATION)
    ]
    is_in_one_word = any(sentence[index].has(Tag.MISMATCH) for index in wish.find("shifted"))
    is_shifted = is_in_one_word or (days and (wish.has("shifted") or wish.tagged(Tag.MISMATCH)))
    calendars = {sentence[index].value(Tag.CALENDAR) for index in wish.tagged(Tag.CALENDAR)}
    is_of_date = wish.tagged(Tag.DATE, Tag.PAGE, Tag.MOON) or calendars
    if (
        not (is_shifted and is_of_date and wish.is_possible)
        or calendars - {HIJRI}
        or wish.tagged(Tag.PRAYER, Tag.PRAYERS)
    ):
        return None
    if (
        any(sentence[index].number not in (None, 1, 2) for index in clause.scope)
        and not calendars
        and not wish.tagged(Tag.MONTH)
    ):
        return None
    reading = wish.reading(DateIsOff()) if wish.has("own", "self", "shifted") else None
    clause.cite(*clause.scope)
    return reading
