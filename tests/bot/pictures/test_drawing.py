import re
import struct
import subprocess
import sys

import pytest

from bot.meaning.subjects import MonthCalendar, Timetable
from bot.pictures import fonts, month_card, moon_phase, qibla_rose, visibility_map
from bot.pictures.drawing import Drawing, DrawingError
from engine.days import jdn_of
from tests.bot.dialogue.asking import hijri, western
from tests.bot.pictures.asking import HOMES, NOW, ask, context_in, drawing_of

RAMADAN = hijri(1448, 9)
MARKUP = '#panic("x") *[a]* $b$ <c> @d \\ // `e`'


def every_picture(language):
    context = context_in(HOMES[language], language=language, group="مسجد Bilal 🕌")
    words, place = context.words, context.place
    return [
        ask(context, MonthCalendar(RAMADAN)).attachment,
        ask(context, Timetable(RAMADAN)).attachment,
        qibla_rose(words, place, jdn_of(NOW), NOW),
        moon_phase(words, place, NOW),
        visibility_map(words, place, jdn_of(NOW) + 48),
        month_card(words, words.month_year("hijri", 1448, 9), [words.day(jdn_of(NOW))], words.place(place)),
    ]


def archival_pdf(attachment):
    """PDF/A forbids the box that stands for a missing glyph, so typst refuses to write one."""
    return drawing_of(attachment).render(format="pdf", pdf_standards=["a-2b"], timestamp=0)


def card(title, language="en"):
    return month_card(context_in(language=language).words, title, [], "")


@pytest.mark.parametrize("language", HOMES)
def test_the_packaged_fonts_have_every_glyph(language, monkeypatch):
    monkeypatch.setattr(fonts, "nastaliq_files", tuple)
    for attachment in every_picture(language):
        pdf = archival_pdf(attachment)
        assert b"Noto" in pdf
        assert b"Nastaliq" not in pdf


@pytest.mark.skipif(not fonts.nastaliq_files(), reason="Noto Nastaliq Urdu is not installed")
def test_urdu_is_in_nastaliq_where_it_is_installed():
    assert all(b"Nastaliq" in archival_pdf(attachment) for attachment in every_picture("ur"))


def test_a_missing_glyph_would_be_noticed():
    with pytest.raises(DrawingError, match="could not be displayed"):
        archival_pdf(card("\u0378"))


def test_a_picture_is_a_png_of_a_phones_width_and_equal_keys_give_equal_bytes():
    first, again = card("Rajab"), card("Rajab")
    png = first.render()
    assert png.startswith(b"\x89PNG")
    assert 900 <= struct.unpack(">I", png[16:20])[0] <= 1280
    assert (first.key, png) == (again.key, again.render())
    assert len({first.key, card("Safar").key, card("Rajab", "fa").key}) == 3


@pytest.mark.parametrize("language", HOMES)
def test_a_crowded_timetable_is_one_a4_sheet(language):
    context = context_in("Tromsø", language=language, group="مسجد Mosque " * 10)
    pdf = ask(context, Timetable(western(2018, 5), pdf=True)).attachment.render()
    assert re.findall(rb"/MediaBox\s*\[0 0 (\d+)\.\d+ (\d+)\.\d+\]", pdf) == [(b"595", b"841")]


def test_a_group_name_full_of_markup_is_only_text():
    attachment = ask(context_in(group=MARKUP), Timetable(pdf=True)).attachment
    assert drawing_of(attachment).data["owner"] == MARKUP
    assert attachment.render().startswith(b"%PDF")


def test_emoji_are_left_out_and_decorative_letters_made_plain():
    assert fonts.printable("🕌 𝐌𝐚𝐬𝐣𝐢𝐝\nنور‌ها 👍🏽❤️ #1") == "Masjid نور‌ها #1"


def test_a_failure_is_one_line():
    with pytest.raises(DrawingError, match=r"^[^\n]+$"):
        Drawing("card", {"nastaliq": False}).render(format="png")


def test_the_bot_itself_never_loads_typst():
    script = "import sys, bot.dialogue.pages.timetable, bot.dialogue.pages.ics\n"
    script += "sys.exit(bool({'typst', 'icalendar'} & {*sys.modules}))"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
