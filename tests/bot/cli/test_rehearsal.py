import pytest

from tests.bot.cli.test_ask import LAHORE, ask

CHAT = {"place": LAHORE, "language": "en", "until": "2026-12-23T00:00+05:00"}


def test_the_notices_of_a_chat_come_in_order():
    [answer] = ask({**CHAT, "before": ["/remind maghrib 10"], "text": "/remind daily 06:00"})
    assert (answer["intent"], answer["status"]) == ("remind", "ok")
    assert [notice["at"] for notice in answer["notices"]] == [
        "2026-12-21T16:54+05:00",
        "2026-12-22T06:00+05:00",
        "2026-12-22T16:54+05:00",
    ]
    assert "5:04 pm" in answer["notices"][0]["text"]


def test_each_chat_is_thrown_away():
    _, second = ask({**CHAT, "before": [], "text": "/remind fajr"}, {**CHAT, "before": [], "text": "/help"})
    assert second["notices"] == []


def test_earlier_messages_count_and_notices_need_until():
    [answer] = ask({"before": ["/location Karachi"], "text": "maghrib today"})
    assert answer["place"]["name"] == "Karachi"
    assert "notices" not in answer


@pytest.mark.parametrize(
    ("fields", "key"),
    [
        ({"before": "hello"}, "before"),
        ({"before": [1]}, "before"),
        ({"until": "2026-12-23"}, "until"),
        ({"before": [], "until": "soon"}, "until"),
        ({"before": [], "until": "2026-12-01T00:00Z"}, "until"),
        ({"before": [], "until": "2028-06-01T00:00Z"}, "until"),
    ],
)
def test_a_bad_key_is_named(fields, key):
    [answer] = ask({"text": "today", **fields})
    assert answer["status"] == "error"
    assert answer["text"].startswith(f'"{key}"')
