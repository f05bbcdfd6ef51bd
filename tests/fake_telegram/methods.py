"""The Bot API methods that the bot calls, under their own names. Each takes the request's parameters."""

import itertools
import time

from tests.fake_telegram import checks, errors
from tests.fake_telegram.chats import BOT, ChatState, File, Message, member_json
from tests.fake_telegram.checks import require
from tests.fake_telegram.limits import Limits


class Methods:
    def __init__(self, clock, limits):
        self.clock = clock
        self.limits = Limits() if limits else None
        self.monotonic = time.monotonic
        self.has_stars = True
        self.ids = itertools.count(100)
        self.bot_settings = {
            "can_join_groups": True,
            "can_read_all_group_messages": False,
            "supports_inline_queries": True,
        }
        self.chats = {}
        self.sent = []
        self.files = {}
        self.answers = {}  # to taps and inline queries, by the query's id
        self.commands, self.descriptions, self.short_descriptions = {}, {}, {}

    def chat(self, chat_id):
        """A chat that no test has described is taken to exist, so that a database can be filled directly."""
        if chat_id not in self.chats:
            self.chats[chat_id] = ChatState(chat_id, "private" if chat_id > 0 else "supergroup")
        return self.chats[chat_id]

    def getMe(self, params):
        return BOT | self.bot_settings

    def sendMessage(self, params):
        checks.check_text(params.get("text", ""), params.get("entities"))
        return self._post(params, params["text"])

    def sendPhoto(self, params):
        return self._post(params, params.get("caption", ""), "photo", self._file(params, params["photo"], "photo"))

    def sendDocument(self, params):
        file = self._file(params, params["document"], "document")
        return self._post(params, params.get("caption", ""), "document", file)

    def getFile(self, params):
        require(params["file_id"] in self.files, "invalid file_id")
        file = self.files[params["file_id"]]
        require(len(file.content) <= 20 * 2**20, "file is too big")
        described = {"file_id": file.id, "file_unique_id": file.id, "file_size": len(file.content)}
        return described | {"file_path": f"documents/{file.id}"}

    def editMessageText(self, params):
        checks.check_text(params.get("text", ""), params.get("entities"))
        return self._edit(params, params["text"])

    def editMessageMedia(self, params):
        media = params["media"]
        source = params.get(media["media"].removeprefix("attach://"), media["media"])
        return self._edit(params | media, media["caption"], media["type"], self._file(media, source, media["type"]))

    def answerCallbackQuery(self, params):
        require(len(params.get("text", "")) <= 200, "MESSAGE_TOO_LONG")
        return self._answer(params["callback_query_id"], params)

    def answerInlineQuery(self, params):
        checks.check_inline_results(params["results"])
        return self._answer(params["inline_query_id"], params)

    def getChatMember(self, params):
        chat, user_id = self._known_chat(params), params["user_id"]
        if user_id == BOT["id"]:
            return member_json(BOT, chat.bot_status)
        user = {"id": user_id, "is_bot": False, "first_name": "User"}
        if user_id in chat.anonymous:
            is_told = chat.bot_status == "administrator"
            return member_json(user, "administrator") | {"is_anonymous": True} if is_told else member_json(user, "left")
        return member_json(user, "administrator" if user_id in chat.admins else "member")

    def getChatAdministrators(self, params):
        chat = self._known_chat(params)
        return [member_json(user, "administrator") for user in chat.admins.values() if user["id"] not in chat.anonymous]

    def setMyCommands(self, params):
        checks.check_commands(params["commands"])
        self.commands[params.get("language_code", "")] = {c["command"]: c["description"] for c in params["commands"]}
        return True

    def setMyDescription(self, params):
        require(len(params["description"]) <= 512, "BOT_DESC_INVALID")
        self.descriptions[params.get("language_code", "")] = params["description"]
        return True

    def setMyShortDescription(self, params):
        require(len(params["short_description"]) <= 120, "BOT_SHARETEXT_INVALID")
        self.short_descriptions[params.get("language_code", "")] = params["short_description"]
        return True

    def _known_chat(self, params):
        chat = self.chat(params["chat_id"])
        require(chat.bot_status not in ("left", "kicked") or chat.type == "private", chat.refusal or "chat not found")
        return chat

    def _answer(self, query_id, params):
        require(query_id not in self.answers, errors.QUERY_TOO_OLD)
        self.answers[query_id] = params
        return True

    def _file(self, params, source, kind):
        checks.check_text(params.get("caption", ""), params.get("caption_entities"), is_caption=True)
        if isinstance(source, str):
            require(source in self.files, errors.WRONG_FILE_ID)
            return self.files[source]
        file = File(f"file-{next(self.ids)}", *source)
        if kind == "photo":
            checks.check_photo(file.content)
        self.files[file.id] = file
        return file

    def _admit(self, params):
        chat = self.chat(params["chat_id"])
        chat.check_writable(params.get("message_thread_id"))
        checks.check_markup(params.get("reply_markup", {}), chat.type)
        if self.limits:
            self.limits.admit(chat.id, params.get("allow_paid_broadcast", False))
        return chat

    def _post(self, params, text, kind="text", file=None):
        require(self.has_stars or not params.get("allow_paid_broadcast"), errors.NOT_PAID)
        self.chat(params["chat_id"]).check_slow_mode(self.monotonic())
        chat = self._admit(params)
        message = Message(next(self.ids), chat, text, self.clock(), self.monotonic(), params, kind, file)
        chat.messages.append(message)
        self.sent.append(message)
        return message.as_json()

    def _edit(self, params, text, kind="text", file=None):
        message = next((m for m in self._admit(params).messages if m.id == params["message_id"]), None)
        require(message, "message to edit not found")
        require(file or not message.file, "there is no text in the message to edit")
        after = (text, file, params.get("reply_markup", {}))
        require(after != (message.text, message.file, message.markup), errors.NOT_MODIFIED)
        message.params = params | {"message_thread_id": message.thread_id}
        message.text, message.kind, message.file = text, kind, file
        message.edits += 1
        return message.as_json()
