import logging

from bot.telegram.watching.logs import DiscreetFormatter

PRIVATE = "sword" + "fish"


def formatted(name, message, *args, error=None):
    exc_info = error and (type(error), error, error.__traceback__)
    return DiscreetFormatter("1:token").format(logging.LogRecord(name, logging.ERROR, "", 0, message, args, exc_info))


def test_a_traceback_keeps_types_and_lines_but_no_message():
    try:
        try:
            int(PRIVATE)
        except ValueError as cause:
            raise KeyError(PRIVATE) from cause
    except KeyError as error:
        text = formatted("bot.telegram", "Failed", error=error)
    assert PRIVATE not in text
    assert all(part in text for part in ("KeyError", "Caused by builtins.ValueError", "int(PRIVATE)"))


def test_a_librarys_arguments_and_details_are_left_out():
    assert formatted("telegram.Bot", "Cannot parse %s", PRIVATE).endswith("Cannot parse %s")
    assert formatted("asyncio", f"Task failed\nfuture: {PRIVATE}").endswith("Task failed")


def test_the_token_is_struck_from_our_own_lines():
    assert formatted("bot.store", "At %s", "/bot1:token/getMe").endswith("At /bot<token>/getMe")
