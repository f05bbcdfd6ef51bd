"""Copies of a SQLite file: consistent, private to their owner, and either whole or absent."""

import logging
import os
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from bot.model import StorageError

logger = logging.getLogger(__name__)


def keep_before_migration(path: Path, revision: str) -> None:
    """Copy the database, which is at `revision`, to a file beside it. Do not migrate if this raises."""
    target = path.with_name(f"{path.stem}.schema-{revision}.db")
    with written_whole(target) as draft:
        copy_file(path, draft)
    logger.info("Upgrading the database. A copy from before the upgrade is in %s", target)


def copy_file(source: Path, draft: Path) -> None:
    """One snapshot, read without holding up writers, and without the free pages in which deleted rows linger."""
    try:
        with closing(sqlite3.connect(f"{source.as_uri()}?mode=rw", uri=True, timeout=30)) as connection:
            connection.execute("VACUUM INTO ?", (str(draft),))
    except sqlite3.Error as error:
        raise StorageError(f"cannot copy the database {source}: {error}") from error


@contextmanager
def written_whole(target: Path) -> Iterator[Path]:
    """An empty private file, which takes the target's name only once it is complete and on disk."""
    try:
        with tempfile.TemporaryDirectory(prefix=".taqwim-", dir=target.parent) as folder:
            draft = Path(folder, target.name)
            draft.touch(mode=0o600)
            yield draft
            with draft.open("r+b") as written:
                os.fsync(written.fileno())
            draft.replace(target)
    except OSError as error:
        raise StorageError(f"cannot write {target}: {error.strerror}") from error
