"""What is kept about a chat: `/privacy`, `/export` and `/forget`."""

import json
from datetime import timedelta
from hashlib import sha256

from bot.dialogue.context import Context
from bot.model import Attachment, Button, FlatRequest, Intent, Memory, Reply

_CONFIRM_WITHIN = timedelta(hours=1)


def answer(request: FlatRequest, context: Context) -> Reply:
    words = context.words
    buttons = [
        Button(words("privacy-export"), FlatRequest(Intent.EXPORT)),
        Button(words("privacy-forget"), FlatRequest(Intent.FORGET)),
    ]
    return Reply(words("privacy-page"), [buttons])


def export(request: FlatRequest, context: Context) -> Reply:
    stored = context.admin_records().export(context.chat.id)
    content = json.dumps(stored, ensure_ascii=False, indent=2).encode(errors="replace")
    attachment = Attachment("taqwim-export.json", sha256(content).hexdigest(), lambda: content)
    return Reply(context.words("privacy-exported"), attachment=attachment)


def forget(request: FlatRequest, context: Context) -> Reply:
    """The confirming button carries the time at which it was offered, so that an old one deletes nothing."""
    words, records, now_s = context.words, context.admin_records(), int(context.now.timestamp())
    if request.topic == "keep":
        return Reply(words("privacy-kept"), in_place=True)
    offered = request.args[0] if request.topic == "yes" and request.args else ""
    if offered.isdecimal() and 0 <= now_s - int(offered) <= _CONFIRM_WITHIN.total_seconds():
        records.forget(context.chat.id)
        return Reply(words("privacy-forgotten"), in_place=True, memory=Memory())
    buttons = [
        Button(words("privacy-yes"), FlatRequest(Intent.FORGET, topic="yes", args=(str(now_s),))),
        Button(words("common-cancel"), FlatRequest(Intent.FORGET, topic="keep")),
    ]
    return Reply(words("privacy-confirm"), [buttons])
