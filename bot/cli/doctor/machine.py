"""Checks that need no Telegram."""

import os
from collections.abc import Iterator
from pathlib import Path

from bot.cli.doctor.findings import Finding, Setup, Verdict
from bot.model import StorageError
from bot.paths import database_url
from bot.pictures.fonts import nastaliq_files
from bot.store import Database
from bot.store.opening import revisions
from bot.store.upkeep.status import may_write, schema_of
from bot.zones import rules_versions

# The rules are published several times in most years.
_MONTH_WHEN_LAST_YEARS_ARE_OLD = 6


def settings(setup: Setup) -> Iterator[Finding]:
    if setup.complaint:
        yield Finding(Verdict.FAIL, "Settings", setup.complaint)
    else:
        yield Finding(Verdict.OK, "Settings", "Valid.")


def database(setup: Setup) -> Iterator[Finding]:
    try:
        with Database(database_url()) as opened:
            schema = schema_of(opened)
            is_writable = _can_write_file(opened.path) if opened.path else may_write(opened)
    except StorageError as error:
        yield Finding(Verdict.FAIL, "Database", f"{error}. Check TAQWIM_DATABASE_URL, and that its server is running.")
        return
    if not is_writable:
        remedy = "Give this user the file and its folder" if opened.path else "Grant CREATE on its schema, on a primary"
        yield Finding(Verdict.FAIL, "Database", f"{opened.address} cannot be written. {remedy}.")
        return
    state = {None: "will be created at the first start", revisions()[-1]: "is up to date"}
    yield Finding(
        Verdict.OK, "Database", f"{opened.address} {state.get(schema, 'will be migrated at the next start')}."
    )


def time_zones(setup: Setup) -> Iterator[Finding]:
    packaged, *of_system = rules_versions()
    version, now = next(iter(of_system), packaged), setup.now
    oldest_good_year = now.year - (now.month < _MONTH_WHEN_LAST_YEARS_ARE_OLD)
    if version[:4].isdecimal() and int(version[:4]) >= oldest_good_year:
        yield Finding(Verdict.OK, "Time zones", f"The rules are release {version}.")
        return
    which = f"are release {version}" if version[:4].isdecimal() else "do not say how old they are"
    remedy = "Update the system's tzdata, or unset PYTHONTZPATH" if of_system else "Run: pip install --upgrade tzdata"
    yield Finding(Verdict.WARN, "Time zones", f"The rules {which}, so a country's times may be an hour out. {remedy}")


def nastaliq(setup: Setup) -> Iterator[Finding]:
    if nastaliq_files():
        yield Finding(Verdict.OK, "Nastaliq", "Installed.")
    else:
        yield Finding(Verdict.WARN, "Nastaliq", "Missing, so Urdu pictures are set in Naskh. Install fonts-noto-core.")


def _can_write_file(path: Path) -> bool:
    folder = next(parent for parent in path.parents if parent.exists())
    return folder.is_dir() and os.access(folder, os.W_OK) and (not path.exists() or os.access(path, os.W_OK))
