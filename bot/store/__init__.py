"""The database. Names are imported on first use, so that `taqwim ask` can read sightings without SQLAlchemy."""

from importlib import import_module
from typing import TYPE_CHECKING

from bot.store.glance import read_sightings

if TYPE_CHECKING:
    from bot.store.chats.store import Store
    from bot.store.database import Database
    from bot.store.opening import open_database

__all__ = ["Database", "Store", "open_database", "read_sightings"]

_HOMES = {"Database": "database", "Store": "chats.store", "open_database": "opening"}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
