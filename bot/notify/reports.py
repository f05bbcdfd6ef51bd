"""Telling people of trouble that only they can mend."""

import asyncio
from collections.abc import Collection, Coroutine, Sequence
from contextlib import suppress
from dataclasses import replace

from bot.dialogue.notices.troubles import word_locked_out, word_topic_closed, word_unpaid
from bot.model import Chat, Clock, Profile, Reply, StorageError
from bot.notify.pacing import Pacer
from bot.notify.parcels import Parcel
from bot.notify.sender import Result, Sender, attempt
from bot.notify.settling import Settled
from bot.notify.threads import Threads
from bot.store import Database, Store
from bot.store.chats import lockouts
from bot.store.outbox import ledger

_LONGEST_WAIT_S = 10
_WORTH_ANOTHER_TRY = (Result.FAILED, Result.FLOODED, Result.UNPAID)


class Reports:
    """Each goes in the background, like a reply. One that surely did not go is made again when the trouble recurs."""

    def __init__(self, database: Database, sender: Sender, clock: Clock, pacer: Pacer, threads: Threads) -> None:
        self._database, self._sender, self._clock, self._pacer, self._threads = database, sender, clock, pacer, threads
        self.tasks: set[asyncio.Task[None]] = set()

    def follow(self, parcel: Parcel, settled: Settled) -> None:
        if settled.topic_closed:
            self._begin(self._topic_closed(parcel))
        if settled.admins_of_paused:
            self._begin(self._locked_out(parcel, settled.admins_of_paused))

    def unpaid(self, operators: Collection[int]) -> None:
        self._begin(self._unpaid(operators))

    def _begin(self, report: Coroutine[None, None, None]) -> None:
        async def make() -> None:
            with suppress(StorageError):
                await report

        self.tasks.add(task := asyncio.create_task(make()))
        task.add_done_callback(self.tasks.discard)

    async def _topic_closed(self, parcel: Parcel) -> None:
        if not await self._tell(replace(parcel.chat, thread_id=None), word_topic_closed(parcel.profile)):
            await self._threads.run(self._unreport_topic, parcel.chat)

    async def _locked_out(self, parcel: Parcel, admins: Sequence[int]) -> None:
        told = [
            await self._tell(Chat(admin), word_locked_out(await self._profile(admin, parcel.profile), parcel.chat))
            for admin in admins
        ]
        if not any(told):
            await self._threads.run(self._postpone_pause, parcel.chat)

    async def _unpaid(self, operators: Collection[int]) -> None:
        told = [await self._tell(Chat(id_), word_unpaid(await self._profile(id_, Profile()))) for id_ in operators]
        if told and not any(told):
            self._pacer.fare.unreport()

    async def _profile(self, user_id: int, otherwise: Profile) -> Profile:
        with suppress(StorageError):
            if saved := await self._threads.run(Store(self._database).load, user_id):
                return saved.profile
        return otherwise

    async def _tell(self, chat: Chat, report: Reply) -> bool:
        """False if it is worth another try. Somebody who has never started the bot cannot be told at all."""
        pacer = self._pacer
        if max(pacer.paused_for_s, pacer.rest_s(chat.id)) > _LONGEST_WAIT_S or not await pacer.line.is_clear():
            return False
        async with pacer.turn(chat.id) as began_at:
            outcome = await attempt(self._sender, chat, report)
        pacer.learn(chat.id, began_at, outcome)
        return outcome.result not in _WORTH_ANOTHER_TRY

    def _unreport_topic(self, chat: Chat) -> None:
        with self._database.write() as connection:
            ledger.mark_topic(connection, chat.id, chat.thread_id, closed=False)

    def _postpone_pause(self, chat: Chat) -> None:
        with self._database.write() as connection:
            lockouts.postpone_pause(connection, chat.id, self._clock())
