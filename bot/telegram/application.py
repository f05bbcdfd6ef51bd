"""The running bot: its parts, and the order in which they start and stop."""

import asyncio
import contextlib
import logging
import signal
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import AsyncExitStack
from dataclasses import dataclass
from functools import partial

from telegram.error import BadRequest, InvalidToken, TelegramError

from bot.config import DEFAULT_METRICS_PORT, Settings
from bot.conversation import Conversation
from bot.model import Clock
from bot.notify import FREE, PAID_BROADCAST, Limits, Notifier, Pacer
from bot.starts.following import Follower
from bot.store import Database, Store
from bot.store.inbox import Inbox
from bot.store.locks import Lock, SessionLock
from bot.store.outbox.statistics import queue_statistics
from bot.telegram.api.client import ALLOWED_UPDATES, Client
from bot.telegram.api.failures import CannotRun, describe, is_passing
from bot.telegram.api.menu import register_menu
from bot.telegram.api.patience import persist
from bot.telegram.listening import listen
from bot.telegram.receiving.dispatch import Dispatcher
from bot.telegram.receiving.intake import Intake
from bot.telegram.receiving.membership import Membership
from bot.telegram.receiving.polling import Poller
from bot.telegram.receiving.replies import Replies
from bot.telegram.receiving.turns import Turns
from bot.telegram.receiving.webhook import Webhook
from bot.telegram.sending.courier import Courier
from bot.telegram.sending.files import Files
from bot.telegram.sending.limiter import RateLimiter
from bot.telegram.sending.sender import TelegramSender
from bot.telegram.watching.metrics import Metrics
from bot.telegram.watching.monitor import Monitor

logger = logging.getLogger(__name__)

# Long, because a send that times out has an unknown outcome and is not repeated.
READ_TIMEOUT_S = 15.0
DRAIN_S = 25.0


@dataclass(frozen=True)
class Running:
    """`receiving` ends only by raising `CannotRun`. The notifier does not tick until it is started."""

    notifier: Notifier
    dispatcher: Dispatcher
    receiving: Awaitable[None]


async def serve(settings: Settings, database: Database, clock: Clock) -> None:
    """Run until SIGTERM or SIGINT, then finish what was begun. Raises `CannotRun`."""
    task = asyncio.current_task()
    assert task is not None
    for number in (signal.SIGTERM, signal.SIGINT):
        with contextlib.suppress(NotImplementedError):  # on Windows, where Ctrl-C cancels the task anyway
            asyncio.get_running_loop().add_signal_handler(number, lambda: task.cancelling() or task.cancel())
    with contextlib.suppress(asyncio.CancelledError):
        async with running(settings, database, clock) as bot:
            bot.notifier.start()
            await asyncio.shield(bot.receiving)
    logger.info("Stopped")


@contextlib.asynccontextmanager
async def running(
    settings: Settings,
    database: Database,
    clock: Clock,
    limits: Limits | None = None,
    read_timeout_s: float = READ_TIMEOUT_S,
) -> AsyncIterator[Running]:
    """On leaving: take no more updates, finish those taken and the sends in flight, and only then hang up."""
    paid = PAID_BROADCAST if settings.paid_broadcast else None
    pacer: Pacer = Pacer(limits or FREE, paid, probe=lambda: client.is_answering())
    metrics, store = Metrics(pacer), Store(database)
    route = settings.route_to(settings.api_url)
    client = Client(settings.token.get_secret_value(), settings.api_url, route, RateLimiter(pacer), read_timeout_s)
    async with AsyncExitStack() as stack:
        stack.push_async_callback(client.shutdown)
        await _sign_in(client)
        files = stack.enter_context(contextlib.closing(Files(store, clock, client.id)))
        courier = Courier(client, files)
        inbox, conversation_on = Inbox(database), partial(Conversation, clock=clock, bot_name=client.username)
        turns = stack.enter_context(contextlib.closing(Turns(conversation_on, store, inbox, metrics)))
        replies = Replies(turns, client, courier, metrics)
        dispatcher = Dispatcher(client, replies, Membership(store, clock), settings.operators, metrics)
        notifier = Notifier(
            database,
            TelegramSender(courier),
            clock,
            pacer,
            operators=settings.operators,
            on_outcome=metrics.count_outcome,
        )
        monitor = Monitor(client, metrics, lambda: queue_statistics(database, clock()), lambda: notifier.healthy)
        await _open_monitor(stack, monitor, settings)
        turn_to_poll = SessionLock(database, Lock.POLLING)
        stack.callback(turn_to_poll.release)
        intake = Intake(dispatcher, inbox, client.id, clock)
        stack.push_async_callback(intake.close)
        stack.push_async_callback(_finish, dispatcher, notifier)
        await intake.adopt()
        _in_background(stack, intake.keep_adopting)
        if settings.webhook_url:
            webhook = Webhook(intake, settings.secret_header)
            runner = await listen(webhook.app(), settings.webhook_host, settings.webhook_port, "TAQWIM_WEBHOOK_PORT")
            stack.push_async_callback(runner.cleanup)
            receiving = _in_background(
                stack, partial(_await_posts, client, settings.webhook_url, settings.secret_header)
            )
        else:
            receiving = _in_background(stack, Poller(client, intake, turn_to_poll.hold).run)
        _in_background(stack, partial(register_menu, client))
        feeds = Follower(settings.month_feeds, settings.route_to, database, clock, metrics.note_feed)
        _in_background(stack, feeds.run)
        logger.info("Running as @%s, connected %s", client.username, route)
        yield Running(notifier, dispatcher, receiving)


async def _sign_in(client: Client) -> None:
    try:
        await persist(client.initialize, is_passing, "reach Telegram")
    except (InvalidToken, BadRequest):
        raise CannotRun.rejected_token() from None
    except (TelegramError, TypeError, KeyError):
        raise CannotRun("What answered is not a Bot API server: check TAQWIM_API_URL and any proxy.") from None


async def _open_monitor(stack: AsyncExitStack, monitor: Monitor, settings: Settings) -> None:
    if settings.metrics_port == 0:
        return
    port = settings.metrics_port or DEFAULT_METRICS_PORT
    try:
        runner = await listen(monitor.app(), settings.metrics_host, port, "TAQWIM_METRICS_PORT")
    except CannotRun as error:
        if settings.metrics_port:
            raise
        logger.warning("Running without health and metrics. %s", error)
    else:
        stack.push_async_callback(runner.cleanup)


async def _await_posts(client: Client, url: str, secret: str) -> None:
    """The webhook stays set on stopping: other processes may serve it, and Telegram keeps what it cannot post."""
    register = partial(client.set_webhook, url, allowed_updates=ALLOWED_UPDATES, secret_token=secret)
    try:
        await persist(register, is_passing, "set the webhook")
    except BadRequest as error:
        raise CannotRun(f"Telegram refused TAQWIM_WEBHOOK_URL: {error.message}") from None
    except TelegramError as error:
        logger.warning("The webhook could not be set, so updates come only if it already was: %s", describe(error))
    await asyncio.Event().wait()


def _in_background(stack: AsyncExitStack, work: Callable[[], Awaitable[None]]) -> asyncio.Future[None]:
    task = asyncio.ensure_future(work())

    async def cancel() -> None:
        task.cancel()
        await asyncio.wait([task])

    stack.push_async_callback(cancel)
    return task


async def _finish(dispatcher: Dispatcher, notifier: Notifier) -> None:
    unfinished, _ = await asyncio.gather(dispatcher.lanes.drain(DRAIN_S), notifier.stop())
    if unfinished:
        logger.warning("Stopping with %d updates left for the next start, after %.0f s", unfinished, DRAIN_S)
