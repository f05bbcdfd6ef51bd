"""Throwaway databases: SQLite always, and PostgreSQL when TAQWIM_TEST_POSTGRES holds a server's URL."""

import os
import secrets
from contextlib import contextmanager
from urllib.parse import urlsplit

import psycopg
import pytest

from bot.store import open_database

# No test crashes the server, which alone could lose such a commit.
_NO_WAITING_FOR_DISK = "-csynchronous_commit%3Doff"


def postgres_server():
    url = os.environ.get("TAQWIM_TEST_POSTGRES")
    if not url and os.environ.get("TAQWIM_REQUIRE_POSTGRES"):
        pytest.fail("TAQWIM_REQUIRE_POSTGRES is set, but TAQWIM_TEST_POSTGRES names no server")
    if not url:
        pytest.skip("TAQWIM_TEST_POSTGRES names no server")
    return url


@contextmanager
def _throwaway(server, kind, dropping):
    name = f"taqwim_test_{secrets.token_hex(6)}"
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE {kind} {name}")
        try:
            yield name
        finally:
            connection.execute(f"DROP {kind} {name} {dropping}")


def _with_options(url, options):
    return f"{url}{'&' if '?' in url else '?'}options={options}"


@contextmanager
def postgres_schema(server):
    with _throwaway(server, "SCHEMA", "CASCADE") as name:
        yield _with_options(server, f"-csearch_path%3D{name}")


@pytest.fixture
def postgres_url():
    """An empty schema."""
    with postgres_schema(postgres_server()) as url:
        yield f"{url}%20{_NO_WAITING_FOR_DISK}"


@pytest.fixture
def postgres_database_url():
    """A whole empty database, which is slower to make."""
    server = postgres_server()
    with _throwaway(server, "DATABASE", "WITH (FORCE)") as name:
        yield _with_options(urlsplit(server)._replace(path=f"/{name}").geturl(), _NO_WAITING_FOR_DISK)


@pytest.fixture
def sqlite_url(tmp_path):
    return f"sqlite:///{tmp_path / 'taqwim.db'}"


@pytest.fixture(params=["sqlite", "postgres"])
def database_url(request):
    return request.getfixturevalue(f"{request.param}_url")


@pytest.fixture
def database(database_url):
    with open_database(database_url) as opened:
        yield opened
