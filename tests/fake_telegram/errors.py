"""Errors as the Bot API server words them (tdlib/telegram-bot-api, Client.cpp)."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Error:
    code: int
    description: str
    parameters: dict = field(default_factory=dict)

    def as_json(self):
        body = {"ok": False, "error_code": self.code, "description": self.description}
        return body | {"parameters": self.parameters} if self.parameters else body


@dataclass(frozen=True)
class Page:
    """What a relay, a firewall or a portal answers in Telegram's place."""

    code: int
    body: str = "<html><body><h1>Access denied</h1></body></html>"
    content_type: str = "text/html"


class Refusal(Exception):
    def __init__(self, error):
        self.error = error


def bad_request(reason, **parameters):
    return Error(400, f"Bad Request: {reason}", parameters)


def forbidden(reason):
    return Error(403, f"Forbidden: {reason}")


def too_many_requests(retry_after):
    return Error(429, f"Too Many Requests: retry after {retry_after}", {"retry_after": retry_after})


def migrated(new_id):
    return bad_request("group chat was upgraded to a supergroup chat", migrate_to_chat_id=new_id)


def kicked(chat_type="group"):
    return forbidden(f"bot was kicked from the {chat_type} chat")


def not_a_member(chat_type="group"):
    return forbidden(f"bot is not a member of the {chat_type} chat")


def muted(content="text messages"):
    return bad_request(f"not enough rights to send {content} to the chat")


BLOCKED = forbidden("bot was blocked by the user")
DEACTIVATED = forbidden("user is deactivated")
NEVER_STARTED = forbidden("bot can't initiate conversation with a user")
GROUP_DELETED = forbidden("the group chat was deleted")
CHAT_NOT_FOUND = bad_request("chat not found")
PRIVATE_CHAT_NOT_FOUND = bad_request("private chat not found")
NO_POST_RIGHT = bad_request("need administrator rights in the channel chat")
NO_ACCESS = bad_request("have no write access to the chat")
TOPIC_CLOSED = bad_request("TOPIC_CLOSED")
TOPIC_DELETED = bad_request("TOPIC_DELETED")
THREAD_NOT_FOUND = bad_request("message thread not found")
NOT_MODIFIED = bad_request(
    "message is not modified: specified new message content and reply markup are exactly the same as a current"
    " content and reply markup of the message"
)
QUERY_TOO_OLD = bad_request("query is too old and response timeout expired or query ID is invalid")
TOO_LONG = bad_request("message is too long")
CAPTION_TOO_LONG = bad_request("message caption is too long")
LOCATION_IN_GROUP = bad_request("location can be requested in private chats only")
CHAT_REQUEST_IN_GROUP = bad_request("chats can be requested in private chats only")
WRONG_FILE_ID = bad_request("wrong file identifier/HTTP URL specified")
MEMBERS_HIDDEN = bad_request("member list is inaccessible")
NOT_PAID = bad_request("FLOODSKIP_NOT_ALLOWED")  # not eligible for paid broadcast, or out of Stars
SECOND_POLLER = Error(
    409, "Conflict: terminated by other getUpdates request; make sure that only one bot instance is running"
)
WEBHOOK_ACTIVE = Error(
    409, "Conflict: can't use getUpdates method while webhook is active; use deleteWebhook to delete the webhook first"
)
UNAUTHORIZED = Error(401, "Unauthorized")
NOT_FOUND = Error(404, "Not Found")
BAD_GATEWAY = Error(502, "Bad Gateway")
