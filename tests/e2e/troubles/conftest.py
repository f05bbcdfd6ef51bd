import pytest

from tests.e2e.world import World


@pytest.fixture
async def world(database_url):
    """On each kind of database."""
    async with World(database_url) as world:
        yield world
