"""The mornings and evenings that are the schedule's, and not the reminder's own words."""

from collections.abc import Sequence

from bot.meaning.reminders import DayPart
from bot.meaning.when import Night
from bot.reading.reminders.cutting import Found
from bot.reading.reminders.dating.draft import Draft, when_of
from bot.reading.reminders.pieces import Piece, Roughly, Time, part_of


def take_parts(draft: Draft, dated: Sequence[Found[Piece]]) -> None:
    cut = draft.cut
    others = [each for each in cut.pieces if not isinstance(each.piece, Roughly) and each.start in draft.used]
    others += [each for each in draft.of(Time) if not draft.is_own(each)]
    for each in draft.of(Roughly):
        is_possessor = cut.sentence.language in ("ar", "fa") and cut.sentence[each.start - 1].unknown
        if is_possessor and not any(time.start == each.end for time in cut.of(Time)):
            continue  # أذكار الصباح
        is_marked = cut.words(each)[0].text.startswith(("inthe", "at"))
        if (
            any(cut.are_beside(each, other) for other in others)
            or not (draft.is_own(each) or draft.has_time or draft.parts)
            or (draft.is_own(each) and not others and is_marked)
        ):
            draft.parts.append(draft.take([each])[0].piece.part)
            others.append(each)
    for found in dated:
        said = [part for word in cut.words(found) if (part := part_of(word)) and len(word.text) > 2]
        draft.parts += [DayPart.NIGHT] if isinstance(when_of(found), Night) else said[:1]
