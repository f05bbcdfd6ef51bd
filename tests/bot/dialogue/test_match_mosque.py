import pytest

from bot.locales import LANGUAGES
from bot.meaning.codec import decode, encode
from bot.meaning.mosque import SetJamaats
from bot.meaning.places import write_place
from bot.meaning.questions import DayTimes
from bot.model import Status
from bot.store import Store, open_database
from engine.places import place_at
from tests.bot.dialogue.asking import ask, buttons

JANUARY = "2027-01-08T09:00"


@pytest.fixture
def store(tmp_path):
    return Store(open_database(f"sqlite:///{tmp_path}/bot.db"))


def board(text, place=None):
    """In the first release's spelling, which a waiting chat may still hold."""
    return decode(f"match_mosque;A{','.join(text.split())}" + (f";L{write_place(place)}" if place else ""))


def test_the_match_is_shown_then_saved_on_a_tap_even_days_later(store):
    shown = ask(board("fajr=5:40 asr=3:45 maghrib=5:16"), "Lahore", JANUARY, records=store)
    assert "Fajr: 05:40" in shown.text and "Asr: 15:45" in shown.text and "Maghrib: 17:16" in shown.text
    assert store.load(0) is None

    tap = decode(encode(buttons(shown)["Save"]))
    assert ask(tap, "Lahore", "2027-02-01T09:00", records=store).text.startswith("Saved")
    profile = store.load(0).profile
    times = ask(DayTimes(), profile.place, JANUARY, prayer=profile.prayer).facts["times"]
    assert [times[name][11:16] for name in ("fajr", "asr", "maghrib")] == ["05:40", "15:45", "17:16"]
    assert times["sehri_end"] == ask(DayTimes(), profile.place, JANUARY).facts["times"]["sehri_end"]


def test_a_full_board_for_another_place_fits_its_button_and_says_that_it_moves(lahori):
    full = "sehri=5:28 fajr=5:33 sunrise=6:57 dhuhr=12:05 asr=3:28 maghrib=5:06 iftar=5:08 isha=6:35"
    reply = ask(board(full, place=place_at(31.52, 74.36)), "Karachi")
    assert "your place" in reply.text
    lahori.say("/mosque sehri 5:28 fajr 5:33 sunrise 6:57 dhuhr 12:05 asr 3:28 maghrib 5:06 isha 6:35")
    assert lahori.tap("Save").startswith("Saved")


def test_a_board_that_already_matches_has_nothing_to_save():
    reply = ask(board("maghrib=17:04"), "Lahore")
    assert "already match" in reply.text and "Save" not in buttons(reply)


def test_a_later_end_of_sehri_is_pointed_out():
    assert "sehri ends 17 minutes later" in ask(board("fajr=5:46 isha=6:16"), "Lahore").text


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("fajr=6:15 dhuhr=1:30 isha=7:45", "probably congregation times"),
        ("maghrib=5:00", "before sunset"),
        ("dhuhr=11:50", "before the Sun passes noon"),
        ("sehri=5:40", "after dawn"),
        ("fajr=25:70", "could not read that time"),
        ("fajr=5:31 fajr=6:15", "one time for each prayer"),
    ],
)
def test_a_refused_board_offers_no_settings_to_save(text, said):
    assert said in ask(board(text), "Lahore").text
    for language in LANGUAGES:
        reply = ask(board(text), "Lahore", language=language)
        assert reply.status is Status.INVALID
        assert [type(request) for request in buttons(reply).values()] == [SetJamaats] * ("congregation" in said)


@pytest.mark.parametrize("args", [(), ("-" * 16,), ("BB" * 8,), ("?",)])
def test_an_altered_button_is_no_request(args):
    assert decode(f"match_mosque;Tsave;A{','.join(args)}") is None


def test_an_altered_button_saves_nothing(store):
    assert ask(decode("match_mosque;Tsave;A----------qw----"), "Lahore", records=store).status is Status.INVALID
    assert store.load(0) is None


JUNE = "2027-06-18T09:00"


@pytest.mark.parametrize(
    "typed",
    ["fajr=1:16 maghrib=9:47", "fajr=1:20 isha=10:50", "fajr=1:12 sunrise=4:38 dhuhr=1:16 asr=6:50 isha=10:50"],
)
def test_a_northern_summer_board_is_matched_and_keeps_the_true_dawn_afterwards(typed, store):
    tap = buttons(ask(board(typed), "Bolton", JUNE, records=store))["Save"]
    assert "Sehri ends: 01:10 (estimate)" in ask(tap, "Bolton", JUNE, records=store).text
    prayer = store.load(0).profile.prayer
    august = ask(DayTimes(), "Bolton", "2027-08-10T09:00", prayer=prayer)
    assert august.facts["times"]["sehri_end"][:16] == august.facts["sun"]["dawn"][:16]
    assert ("Asr (one shadow)" in august.text) == ("asr" not in typed)


def test_an_early_time_is_never_called_a_congregations():
    northern, southern = ask(board("fajr=12:20"), "Bolton", JUNE), ask(board("fajr=4:30"), "Lahore", JANUARY)
    for reply in (northern, southern):
        assert reply.status is Status.INVALID and "earlier" in reply.text and "congregation" not in reply.text
    assert list(buttons(northern)) == ["Short summer nights"] and not southern.buttons


def test_a_matchable_early_fajr_is_not_blamed_for_a_late_asr():
    assert "no method comes close for Asr." in ask(board("fajr=1:16 asr=7:45"), "Bolton", JUNE).text
