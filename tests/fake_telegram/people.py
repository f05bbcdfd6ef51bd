"""Users, groups and channels. Each action makes the update that Telegram would send, and waits for its effects."""

from dataclasses import dataclass

from tests.fake_telegram import errors
from tests.fake_telegram.chats import BOT, ChatState, File, member_json

_ANONYMOUS = {"id": 1087968824, "is_bot": True, "first_name": "Group", "username": "GroupAnonymousBot"}


class Room:
    """A chat as a test sees it. `settle` waits until the bot has dealt with every update so far."""

    def __init__(self, telegram, settle, chat):
        self.telegram, self._settle, self.chat = telegram, settle, chat
        self._read = 0
        telegram.chats[chat.id] = chat

    @property
    def id(self):
        return self.chat.id

    @property
    def messages(self):
        return self.chat.messages

    def unread(self):
        """The bot's messages since this was last called, leaving out replies that an action returned."""
        fresh, self._read = self.messages[self._read :], len(self.messages)
        return fresh

    def envelope(self, sender):
        return {"date": int(self.telegram.clock().timestamp()), "chat": self.chat.as_json(), "from": sender}

    def push_message(self, sender, kind="message", **content):
        message = self.envelope(sender) | {"message_id": next(self.telegram.ids)} | content
        self.chat.senders[message["message_id"]] = sender["id"]
        return self.telegram.updates.push(kind, message) if self.chat.hands_over(message) else None

    async def reply(self):
        """The bot's last new message once it has settled, or None if it stayed silent."""
        before = len(self.messages)
        await self._settle()
        self._read = len(self.messages)
        return self.messages[-1] if len(self.messages) > before else None

    async def _set_bot_status(self, by, status, refusal):
        self._push_bot_status(by, status, refusal)
        return await self.reply()

    def _push_bot_status(self, by, status, refusal):
        old, new = member_json(BOT, self.chat.bot_status), member_json(BOT, status)
        self.chat.bot_status, self.chat.refusal = status, refusal
        change = self.envelope(by.json) | {"old_chat_member": old, "new_chat_member": new}
        self.telegram.updates.push("my_chat_member", change)


@dataclass(frozen=True)
class Tapped:
    """What a tap brought: a toast, a new message, or neither when the message was edited in place."""

    toast: str | None
    message: object


class User(Room):
    """A person, and their private chat with the bot."""

    def __init__(self, telegram, settle, user_id, language="en"):
        super().__init__(telegram, settle, ChatState(user_id, "private"))
        self.json = {"id": user_id, "is_bot": False, "first_name": f"User {user_id}", "language_code": language}

    def write(self, text=None, to=None, *, topic=None, anonymously=False, replying_to=None, **content):
        """Send a message without waiting. `content` holds any other fields of the Bot API's Message."""
        room = to or self
        if text is not None:
            content["text"] = text
        if topic:
            content |= {"message_thread_id": topic, "is_topic_message": True}
        if anonymously:
            content["sender_chat"] = room.chat.as_json()
        if replying_to:
            content["reply_to_message"] = replying_to.as_json()
        return room.push_message(_ANONYMOUS if anonymously else self.json, **content)

    async def say(self, text=None, to=None, **how):
        self.write(text, to, **how)
        return await (to or self).reply()

    def document(self, content, name="times.csv", mime_type="text/csv"):
        """Upload a file, for the `document` of a message."""
        file = File(f"file-{next(self.telegram.ids)}", name, content)
        self.telegram.files[file.id] = file
        described = {"file_id": file.id, "file_unique_id": file.id, "file_size": len(content)}
        return described | {"file_name": name, "mime_type": mime_type}

    async def share_pin(self, lat, lon, to=None, **how):
        return await self.say(None, to, location={"latitude": lat, "longitude": lon}, **how)

    async def share_channel(self, channel):
        return await self.say(chat_shared={"request_id": 1, "chat_id": channel.id, "title": channel.chat.title})

    async def tap(self, message, label=None, *, data=None):
        """Tap the first button whose label contains `label`, or send any `data` as an altered button would."""
        if data is None:
            matches = [data for text, data in message.buttons.items() if label in text]
            assert matches, f"no {label!r} among {list(message.buttons)}"
            data = matches[0]
        messages, before = message.chat.messages, len(message.chat.messages)
        answer = await self._query("callback_query", message=message.as_json(), chat_instance="1", data=data)
        return Tapped(answer.get("text"), messages[-1] if len(messages) > before else None)

    async def ask_inline(self, query):
        """The parameters of the bot's answerInlineQuery."""
        return await self._query("inline_query", query=query, offset="")

    async def block(self):
        await self._set_bot_status(self, "kicked", errors.BLOCKED)

    async def unblock(self):
        await self._set_bot_status(self, "member", None)

    async def _query(self, kind, **content):
        query_id = str(next(self.telegram.ids))
        self.telegram.updates.push(kind, {"id": query_id, "from": self.json, **content})
        await self._settle()
        return self.telegram.answers.get(query_id, {})


class Group(Room):
    """A group, supergroup or channel. Privacy mode is on until the bot is made an admin."""

    def __init__(self, telegram, settle, chat, admin):
        super().__init__(telegram, settle, chat)
        self.admin = admin
        chat.admins[admin.id] = admin.json
        chat.bot_status, chat.refusal = "left", errors.not_a_member(chat.type)

    async def add_bot(self, *, as_admin=False, announced=True):
        """Also lets a kicked or muted bot back. A large group does not announce who has joined."""
        is_channel, was_out = self.chat.type == "channel", self.chat.bot_status in ("left", "kicked")
        self._push_bot_status(self.admin, "administrator" if as_admin or is_channel else "member", None)
        if announced and was_out and not is_channel:
            self.push_message(self.admin.json, new_chat_members=[BOT])
        return await self.reply()

    async def kick_bot(self):
        await self._set_bot_status(self.admin, "kicked", errors.kicked(self.chat.type))

    async def mute_bot(self):
        await self._set_bot_status(self.admin, "restricted", errors.muted())

    async def become_supergroup(self, tell_bot=True, order=("joined", "from", "to")):
        """The bot is also told that it has joined. Without `tell_bot`, it learns only from its next send's error."""
        old, new_id = self.chat, self.id - 10**12
        old.refusal = errors.migrated(new_id)
        new = self.telegram.chats[new_id] = ChatState(new_id, "supergroup", old.title, admins=old.admins)
        for update in order if tell_bot else ():
            self.chat = old if update == "to" else new
            if update == "joined":
                new.bot_status = "left"
                self._push_bot_status(self.admin, old.bot_status, None)
            elif update == "from":
                self.push_message(_ANONYMOUS, sender_chat=new.as_json(), migrate_from_chat_id=old.id)
            else:
                self.push_message(self.admin.json, migrate_to_chat_id=new_id)
        self.chat = new
        await self.reply()
