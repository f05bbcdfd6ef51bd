"""What the server knows of each chat, and the messages that the bot has put there."""

import math
import re
from dataclasses import dataclass, field
from datetime import datetime

from tests.fake_telegram import errors

BOT = {"id": 4200, "is_bot": True, "first_name": "Taqwim", "username": "taqwim_test_bot"}

_ADMIN_RIGHTS = """is_anonymous can_be_edited can_manage_chat can_delete_messages can_manage_video_chats
    can_restrict_members can_promote_members can_change_info can_invite_users can_post_stories can_edit_stories
    can_delete_stories"""
_MEMBER_RIGHTS = """can_change_info can_invite_users can_pin_messages can_send_messages can_send_polls
    can_send_other_messages can_add_web_page_previews can_manage_topics can_send_audios can_send_documents
    can_send_photos can_send_videos can_send_video_notes can_send_voice_notes can_edit_tag can_react_to_messages"""
_SERVICE_MESSAGES = {"new_chat_members", "migrate_to_chat_id", "migrate_from_chat_id"}
_STATUS_FIELDS = {
    "administrator": dict.fromkeys(_ADMIN_RIGHTS.split(), False) | {"can_post_messages": True},
    "restricted": dict.fromkeys(_MEMBER_RIGHTS.split(), False) | {"is_member": True, "until_date": 0},
    "kicked": {"until_date": 0},
}


def member_json(user, status):
    return {"user": user, "status": status, **_STATUS_FIELDS.get(status, {})}


@dataclass(frozen=True)
class File:
    id: str
    name: str
    content: bytes = field(repr=False)


@dataclass
class ChatState:
    """While `refusal` is set, every send to the chat fails with it.

    A lock and slow mode bind a bot that is no admin, and no update tells it when they begin or end.
    """

    id: int
    type: str
    title: str | None = None
    is_forum: bool = False
    bot_status: str = "member"
    admins: dict = field(default_factory=dict)
    anonymous: set = field(default_factory=set)  # ids of admins whom only a bot that is an admin is told about
    another_bot_spoke_last: bool = False
    closed_topics: set = field(default_factory=set)
    refusal: errors.Error | None = None
    is_locked: bool = False
    slow_mode_s: int = 0
    messages: list = field(default_factory=list)
    senders: dict = field(default_factory=dict)  # of other people's messages, by the message's id

    def as_json(self):
        chat = {"id": self.id, "type": self.type, "title": self.title, "is_forum": self.is_forum}
        return {key: value for key, value in chat.items() if value}

    def hands_over(self, message):
        """Privacy mode: what a bot that is no admin gets of a group's messages."""
        if self.type == "private" or self.bot_status == "administrator" or message.keys() & _SERVICE_MESSAGES:
            return True
        if BOT in (message.get("via_bot"), message.get("reply_to_message", {}).get("from")):
            return True
        command = re.match(r"/\w+(?:@(\w+))?", message.get("text") or message.get("caption") or "")
        if command and command[1]:
            return command[1].lower() == BOT["username"]
        return bool(command) and not self.another_bot_spoke_last

    def check_slow_mode(self, now_s):
        is_bound = self.slow_mode_s and self.messages and self.bot_status != "administrator"
        if is_bound and (wait_s := self.messages[-1].arrived_s + self.slow_mode_s - now_s) > 0:
            raise errors.Refusal(errors.too_many_requests(math.ceil(wait_s)))

    def check_writable(self, thread_id):
        if self.refusal:
            raise errors.Refusal(self.refusal)
        if self.is_locked and self.bot_status != "administrator":
            raise errors.Refusal(errors.muted())
        if thread_id in self.closed_topics:
            raise errors.Refusal(errors.TOPIC_CLOSED)
        if thread_id is not None and (thread_id == 1 or not self.is_forum):
            raise errors.Refusal(errors.THREAD_NOT_FOUND)


@dataclass(eq=False)
class Message:
    """One of the bot's messages. `at` is by the test's clock, and `arrived_s` by the monotonic one."""

    id: int
    chat: ChatState = field(repr=False)
    text: str
    at: datetime
    arrived_s: float = field(repr=False)
    params: dict = field(repr=False)
    kind: str = "text"
    file: File | None = None
    edits: int = 0

    @property
    def thread_id(self):
        return self.params.get("message_thread_id")

    @property
    def markup(self):
        return self.params.get("reply_markup", {})

    @property
    def buttons(self):
        """Callback data by label."""
        return {key["text"]: key["callback_data"] for row in self.markup.get("inline_keyboard", []) for key in row}

    @property
    def bold(self):
        units = self.text.encode("utf-16-le")
        entities = self.params.get("entities") or self.params.get("caption_entities") or []
        return [
            units[2 * e["offset"] : 2 * (e["offset"] + e["length"])].decode("utf-16-le")
            for e in entities
            if e["type"] == "bold"
        ]

    def opens_reply_for(self, user_id):
        """Whether that user's next message becomes a reply to this one. A selective ForceReply needs a target."""
        quoted = self.chat.senders.get(self.params.get("reply_parameters", {}).get("message_id"))
        mentioned = [entity["user"]["id"] for entity in self.params.get("entities", ()) if "user" in entity]
        return "force_reply" in self.markup and (not self.markup.get("selective") or user_id in (quoted, *mentioned))

    def as_json(self):
        message = {"message_id": self.id, "date": int(self.at.timestamp()), "chat": self.chat.as_json(), "from": BOT}
        if self.thread_id:
            message |= {"message_thread_id": self.thread_id, "is_topic_message": True}
        if self.file is None:
            return message | {"text": self.text}
        file = {"file_id": self.file.id, "file_unique_id": self.file.id}
        content = [file | {"width": 1080, "height": 1080}] if self.kind == "photo" else file
        return message | {"caption": self.text, self.kind: content}
