"""Several of the store's calls as one transaction."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress

from sqlalchemy import Connection

from bot.model import StorageError
from bot.store.database import Database


class _Abandoned(Exception):
    pass


class Together(Database):
    """A view of a database, for one thread. Its first write begins a transaction, which all that follows joins.

    `failure` is the first `StorageError` that it met, even if the caller caught it: nothing can then be committed.
    """

    def __init__(self, database: Database) -> None:
        self.address, self.path, self.engine = database.address, database.path, database.engine
        self.failure: StorageError | None = None
        self._database = database
        self._transaction = ExitStack()
        self._connection: Connection | None = None
        self._needs_scrub = False

    @property
    def has_written(self) -> bool:
        return self._connection is not None

    @contextmanager
    def connect(self) -> Iterator[Connection]:
        with self._watched():
            if self._connection is None:
                with self._database.connect() as connection:
                    yield connection
            else:
                yield self._connection

    @contextmanager
    def write(self) -> Iterator[Connection]:
        with self._watched():
            if self._connection is None:
                self._connection = self._transaction.enter_context(self._database.write())
            with self._connection.begin_nested():  # a call that raises still leaves nothing behind
                yield self._connection

    def scrub(self) -> None:
        self._needs_scrub = True

    def commit(self) -> None:
        """A later write begins another transaction."""
        if self.failure:
            raise self.failure
        self._connection = None
        with self._watched():
            self._transaction.close()
        if self._needs_scrub:
            self._needs_scrub = False
            self._database.scrub()

    def close(self) -> None:
        """What is not committed is rolled back. Reading goes on working."""
        self._connection = None
        with suppress(_Abandoned, StorageError), self._transaction:
            raise _Abandoned

    @contextmanager
    def _watched(self) -> Iterator[None]:
        try:
            with self.errors_worded():
                yield
        except StorageError as error:
            self.failure = self.failure or error
            raise
