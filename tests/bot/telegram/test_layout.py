from hypothesis import given
from hypothesis import strategies as st
from telegram import ForceReply, InlineKeyboardMarkup, ReplyKeyboardMarkup

from bot.meaning.chat import Help
from bot.model import Attachment, Button, Chat, ChatKind, Memory, Prompt, Reply
from bot.telegram.sending.layout import cut, heading, lay_out, utf16_length

PRIVATE, GROUP = Chat(1), Chat(-1, ChatKind.GROUP)
PROMPT = Prompt("location", "Share")


@given(st.text("aب🌙 \n", max_size=80), st.integers(2, 30))
def test_cutting_fits_makes_progress_and_loses_only_a_separator(text, limit):
    head, rest = cut(text, limit)
    assert utf16_length(head) <= limit
    assert head or not text
    assert text in (head + separator + rest for separator in ("", " ", "\n", "\n\n"))


def test_a_paragraph_is_a_better_place_to_cut_than_a_line():
    assert cut("first line\n\nsecond\nthird one", 24) == ("first line", "second\nthird one")


def test_the_heading_is_measured_in_utf16_and_needs_a_body():
    assert heading("🌙 چاند\nmore")[0].length == 7
    assert heading("alone") == ()


def test_what_overflows_a_caption_follows_the_picture():
    picture = Attachment("a.png", "a", bytes)
    first, second = lay_out(Reply("word " * 400, attachment=picture), PRIVATE)
    assert (first.attachment, second.attachment) == (picture, None)
    assert 1000 < len(first.text) <= 1024


def test_a_prompt_beside_buttons_gets_a_message_of_its_own_and_only_in_private():
    reply = Reply("Where?", [[Button("Help", Help())]], prompt=PROMPT)
    assert [type(part.markup) for part in lay_out(reply, PRIVATE)] == [InlineKeyboardMarkup, ReplyKeyboardMarkup]
    assert [type(part.markup) for part in lay_out(reply, GROUP)] == [InlineKeyboardMarkup]


def test_a_question_in_a_group_asks_for_a_reply():
    (part,) = lay_out(Reply("Where?", prompt=PROMPT, memory=Memory(awaiting="place")), GROUP)
    assert isinstance(part.markup, ForceReply)
