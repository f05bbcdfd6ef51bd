"""docs/operations.md lists every setting and metric, and neither it nor deploy/ names one that does not exist."""

import re
from datetime import UTC, datetime
from pathlib import Path

from prometheus_client import generate_latest

from bot.config import Settings
from bot.notify import FREE, Pacer
from bot.store import open_database
from bot.store.outbox.statistics import queue_statistics
from bot.telegram.watching.metrics import Metrics

ROOT = Path(__file__).parent.parent
PAGE = (ROOT / "docs" / "operations.md").read_text(encoding="utf-8")
SETTINGS = {f"TAQWIM_{name.upper()}" for name in Settings.model_fields}


def test_every_setting_has_a_row():
    assert set(re.findall(r"^\| `(TAQWIM_\w+)`", PAGE, re.MULTILINE)) == SETTINGS


def test_the_deployment_files_use_real_settings():
    files = [path for path in (ROOT / "deploy").iterdir() if not path.name.startswith(".")]
    used = {name for path in files for name in re.findall(r"TAQWIM_\w+", path.read_text(encoding="utf-8"))}
    assert {"TAQWIM_TOKEN"} <= used <= SETTINGS


async def test_every_metric_has_a_row(sqlite_url):
    metrics = Metrics(Pacer(FREE))
    with open_database(sqlite_url) as database:
        metrics.queue = queue_statistics(database, datetime.now(UTC))
    served = re.findall(r"^# TYPE (taqwim_\w+)(?<!_created) ", generate_latest(metrics.registry).decode(), re.MULTILINE)
    assert set(re.findall(r"^\| `(taqwim_\w+)`", PAGE, re.MULTILINE)) == set(served)
