"""What the bot counts, for Prometheus. Counters are this process's; the queue's gauges are the whole database's."""

from collections.abc import Iterator

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, Metric, ProcessCollector
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily
from prometheus_client.registry import Collector

from bot.notify import Outcome, Pacer, Result
from bot.store.feeds import FeedState
from bot.store.outbox.statistics import QueueStatistics

_LATENESS_S = (1, 5, 15, 60, 300, 900, 3600)


class Metrics(Collector):
    def __init__(self, pacer: Pacer) -> None:
        self._pacer = pacer
        self.queue: QueueStatistics | None = None
        registry = self.registry = CollectorRegistry()
        registry.register(self)
        ProcessCollector(registry=registry)
        self.notifications = Counter("taqwim_notifications", "Attempts to notify", ["outcome"], registry=registry)
        self.updates = Counter("taqwim_updates", "Updates meant for the bot", ["result"], registry=registry)
        self.reply_seconds = Histogram("taqwim_reply_seconds", "From taking an update to answering", registry=registry)
        self.apologies = Counter("taqwim_apologies", "Messages that met a fault in the bot", registry=registry)
        self.lateness = Histogram(
            "taqwim_lateness_seconds",
            "From a notification's due time to its sending",
            buckets=_LATENESS_S,
            registry=registry,
        )
        self._feed_up = Gauge("taqwim_month_feed_up", "Whether its last reading was good", ["feed"], registry=registry)
        for result in Result:
            self.notifications.labels(result)

    def count_outcome(self, outcome: Outcome, lateness_s: float) -> None:
        self.notifications.labels(outcome.result).inc()
        if outcome.result is Result.SENT:
            self.lateness.observe(max(0, lateness_s))

    def note_feed(self, state: FeedState) -> None:
        self._feed_up.labels(state.name).set(state.fault is None)

    def collect(self) -> Iterator[Metric]:
        yield CounterMetricFamily("taqwim_rate_limited", "429 answers from Telegram", self._pacer.floods)
        yield GaugeMetricFamily("taqwim_database_up", "Whether the queue could be read", self.queue is not None)
        if queue := self.queue:
            yield GaugeMetricFamily("taqwim_queue_depth", "Notifications that are due and not yet sent", queue.depth)
            yield GaugeMetricFamily("taqwim_queue_wait_seconds", "How overdue the oldest is", queue.oldest_wait_s)
            yield GaugeMetricFamily("taqwim_unknown_outcomes", "In the last hour, hard kills included", queue.unknown)
            yield GaugeMetricFamily("taqwim_expired", "Dropped as too late, in the last hour", queue.expired)
