"""What is kept about a chat: `/privacy`, `/export` and `/forget`."""

import json
from datetime import timedelta
from hashlib import sha256

from bot.dialogue.context import Context
from bot.dialogue.wording.mosque import mosque_name
from bot.meaning.chat import Export, Forget, KeepData
from bot.model import Attachment, Button, Memory, Reply

_CONFIRM_WITHIN = timedelta(hours=1)


def page(context: Context) -> Reply:
    words = context.words
    buttons = [Button(words("privacy-export"), Export()), Button(words("privacy-forget"), Forget())]
    return Reply(words("privacy-page"), [buttons])


def export(context: Context) -> Reply:
    stored = context.admin_records().export(context.chat.id)
    content = json.dumps(stored, ensure_ascii=False, indent=2).encode(errors="replace")
    attachment = Attachment("taqwim-export.json", sha256(content).hexdigest(), lambda: content)
    return Reply(context.words("privacy-exported"), attachment=attachment)


def forget(offered_at_s: int | None, context: Context) -> Reply:
    words, records, now_s = context.words, context.admin_records(), int(context.now.timestamp())
    if offered_at_s is not None and 0 <= now_s - offered_at_s <= _CONFIRM_WITHIN.total_seconds():
        records.forget(context.chat.id, context.now)
        return Reply(words("privacy-forgotten"), in_place=True, memory=Memory())
    buttons = [Button(words("privacy-yes"), Forget(now_s)), Button(words("common-cancel"), KeepData())]
    mosque, count = context.profile.mosque, records.mosques.followers(context.chat.id)
    own = words("mosque-replaces-own", name=mosque_name(words, mosque)) if mosque and mosque.is_own else None
    told = words("mosque-followers-told", count=count) if count else None
    return Reply(words.lines(words("privacy-confirm"), own, told), [buttons])


def keep(context: Context) -> Reply:
    context.admin_records()
    return Reply(context.words("privacy-kept"), in_place=True)
