"""A chat's mosque: the one that it keeps, with its timetable and jamaat times, or the one that it follows."""

from bot.dialogue.context import Context
from bot.dialogue.mosque import following, jamaats, match_mosque, removing, sharing, standing, uploading
from bot.meaning import mosque as asked
from bot.model import Memory, Reply, Request, Status


def answer(request: Request, context: Context) -> Reply:
    match request:
        case asked.MatchBoard() if request.times:
            return match_mosque.answer(request, context)
        case asked.ReadSheet():
            return uploading.read(request, context)
        case asked.DateSheet():
            return uploading.dated(request, context)
        case asked.UseSheet():
            return uploading.use(request, context)
        case asked.DropSheet():
            return uploading.drop(request, context)
        case asked.SetJamaats():
            return jamaats.set_times(request, context)
        case asked.RemoveJamaat():
            return jamaats.remove(request, context)
        case asked.ShareMosque():
            return sharing.share(request, context)
        case asked.ReplaceLink():
            return sharing.replace_link(request, context)
        case asked.NameMosque():
            return sharing.name(request, context)
        case asked.PlaceMosque():
            return sharing.place(request, context)
        case asked.Follow():
            return following.follow(request, context)
        case asked.ExportTable():
            return removing.export(context)
        case asked.RemoveTable():
            return removing.remove_table(context)
        case asked.RemoveMosque():
            return removing.remove(request, context)
        case asked.LeaveMosque():
            return removing.leave(context)
        case asked.UndoRemoval():
            return removing.undo(request, context)
        case asked.LeaveAsItIs():
            context.admin_records()
            return Reply(context.words("mosque-as-it-was"), in_place=True, memory=Memory())
        case asked.ShowMosque(is_unread=True):
            text = context.words.lines(context.words("mosque-unread"), context.words("mosque-how"))
            return Reply(text, status=Status.INVALID)
    return standing.show(context)
