"""How updates reach the bot: by long polling, or posted to its webhook."""

import asyncio
import contextlib
import itertools

import aiohttp

from tests.fake_telegram import errors
from tests.fake_telegram.checks import require


class Updates:
    def __init__(self):
        self.unconfirmed = []
        self.webhook = None
        self._ids = itertools.count(7000)
        self._poll = None
        self._posting = None

    def push(self, kind, content):
        update = {"update_id": next(self._ids), kind: content}
        self.unconfirmed.append(update)
        self.end_poll()
        if self.webhook and (self._posting is None or self._posting.done()):
            self._posting = asyncio.create_task(self._post_all())
        return update

    def end_poll(self, error=None):
        if self._poll and not self._poll.done():
            self._poll.set_result(error)

    async def getUpdates(self, params):
        require(not self.webhook, errors.WEBHOOK_ACTIVE)
        self.end_poll(errors.SECOND_POLLER)
        self.unconfirmed = [update for update in self.unconfirmed if update["update_id"] >= params.get("offset", 0)]
        if not self.unconfirmed and params.get("timeout"):
            poll = self._poll = asyncio.get_running_loop().create_future()
            await asyncio.wait([poll], timeout=params["timeout"])
            if poll.done() and poll.result():
                raise errors.Refusal(poll.result())
        return self.unconfirmed[: params.get("limit", 100)]

    async def setWebhook(self, params):
        self.webhook = params
        return True

    async def getWebhookInfo(self, params):
        url = self.webhook["url"] if self.webhook else ""
        return {"url": url, "has_custom_certificate": False, "pending_update_count": len(self.unconfirmed)}

    async def deleteWebhook(self, params):
        self.webhook = None
        return True

    async def _post_all(self):
        """One at a time, and again until the answer is a 2xx."""
        async with aiohttp.ClientSession() as session:
            while self.webhook and self.unconfirmed:
                assert self.webhook["url"].startswith("http://127.0.0.1:"), "the fake posts only to loopback"
                headers = {"X-Telegram-Bot-Api-Secret-Token": self.webhook["secret_token"]}
                with contextlib.suppress(aiohttp.ClientError):
                    async with session.post(self.webhook["url"], json=self.unconfirmed[0], headers=headers) as answer:
                        if answer.ok:
                            del self.unconfirmed[0]
                            continue
                await asyncio.sleep(0.1)

    def close(self):
        self.end_poll()
        if self._posting:
            self._posting.cancel()
