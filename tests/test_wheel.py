"""Installed from a wheel, away from the checkout, Taqwim has all that it needs."""

import os
import subprocess
import sys
from pathlib import Path
from unittest.mock import patch
from zipfile import ZipFile

import pytest
from hatchling.builders.wheel import WheelBuilder

ROOT = Path(__file__).parent.parent
PACKAGES = ("bot", "engine", "migrations")


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    # The build hook would spend a minute indexing cities again. The index that installing made is packed instead.
    with patch("subprocess.run"):
        [wheel] = WheelBuilder(str(ROOT)).build(directory=str(folder), versions=["standard"])
    with ZipFile(wheel) as archive:
        archive.extractall(folder / "site")
    return folder / "site"


def files_in(root, pattern):
    return {path.relative_to(root) for path in root.glob(pattern) if path.is_file() and path.suffix != ".pyc"}


@pytest.mark.parametrize(
    "pattern",
    [
        "migrations/env.py",
        "migrations/versions/*",
        "bot/locales/*/*.ftl",
        "bot/reading/vocabulary/**/*",
        "bot/pictures/templates/*",
        "engine/months/known/*.csv",
        "engine/places/cities.sqlite",
        "engine/py.typed",
    ],
)
def test_the_wheel_holds_the_data_files(installed, pattern):
    assert files_in(installed, pattern) == files_in(ROOT, pattern) != set()


def test_the_wheel_holds_only_our_packages(installed):
    assert {path.name for path in installed.iterdir() if path.suffix != ".dist-info"} == set(PACKAGES)


def test_the_installed_bot_migrates_finds_a_city_and_draws(installed, tmp_path):
    program = "import bot.cli, sys; print(bot.cli.__file__, file=sys.stderr); bot.cli.main()"
    chat = subprocess.run(
        [sys.executable, "-c", program, "chat"],
        input="/location Lahore\n/calendar\nآج لاہور میں نماز کے اوقات\n",
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(installed), "TMPDIR": str(tmp_path)},
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    assert chat.stderr.strip() == str(installed / "bot" / "cli" / "__init__.py")
    assert "مغرب" in chat.stdout
    assert len(list(tmp_path.rglob("taqwim.db"))) == len(list(tmp_path.rglob("*.png"))) == 1
