from datetime import date, time

import pytest

from bot.sheets import MAX_BYTES, Fault, SheetError, pasted_sheet, read_sheets
from tests.bot.sheets.workbooks import archive, ods, xlsx

TABLE = [("التاريخ", "الفجر", "المغرب"), ("2027-02-08", "05:40:00", "17:52:00")]


def cells(content):
    return [row.cells for row in read_sheets(content)[0].rows]


@pytest.mark.parametrize("separator", [",", ";", "\t", " | ", "،", "  "])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1256"])
def test_text_reads_alike_however_it_was_saved(separator, encoding):
    assert cells("\r\n".join(map(separator.join, TABLE)).encode(encoding)) == TABLE


def test_rows_keep_the_numbers_that_the_user_sees():
    sheet = pasted_sheet('sep=;\n\n;;\n"Fajr\nbegins";b;c\n\u200f۵:۴۰ ; 5,4;="7"')
    assert [(row.number, row.cells) for row in sheet.rows] == [
        (4, ("Fajr begins", "b", "c")),
        (6, ("5:40", "5,4", "7")),
    ]


def test_a_lone_quotation_mark_is_a_cell():
    assert cells(b'1,5:40,6:00\n2,",6:01\n3,5:42,"')[1:] == [("2", '"', "6:01"), ("3", "5:42", '"')]


@pytest.mark.parametrize("save", [ods, lambda rows: xlsx({"Times": rows})])
def test_a_workbooks_dates_and_times_become_text(save):
    assert cells(save([TABLE[0], (date(2027, 2, 8), time(5, 40), time(17, 52))])) == TABLE


def test_hidden_and_empty_tabs_are_left_out():
    sheets = read_sheets(xlsx({"Old": [[1]], "Blank": [], "May": [[], [5.4, 12.0]]}, hidden=["Old"]))
    assert [(sheet.name, sheet.rows[0].number, sheet.rows[0].cells) for sheet in sheets] == [("May", 2, ("5.4", "12"))]


FAR_APART = '<row r="1"><c r="A1"><v>1</v></c></row><row r="1000000"><c r="XFD1000000"><v>1</v></c></row>'
REFUSED = [
    (Fault.EMPTY, lambda: b" \n,,\n"),
    (Fault.PICTURE, lambda: b"\xff\xd8\xff\xe0" + bytes(MAX_BYTES)),
    (Fault.PDF, lambda: b"%PDF-1.7"),
    (Fault.TOO_LARGE, lambda: b"1,2,3\n" * MAX_BYTES),
    (Fault.TOO_MANY_ROWS, lambda: b"1,2,3\n" * 3000),
    (Fault.TOO_MANY_ROWS, lambda: xlsx({"a": [[1]] * 1500, "b": [[1]] * 1500})),
    (Fault.TOO_MANY_COLUMNS, lambda: b"1," * 300),
    (Fault.TOO_LARGE_UNPACKED, lambda: xlsx({"a": " " * 21 * 2**20})),
    (Fault.TOO_HEAVY, lambda: xlsx({"a": FAR_APART})),
    (Fault.TOO_HEAVY, lambda: xlsx({"a": FAR_APART.replace("XFD", "BZ")})),
    (Fault.NOT_A_TABLE, lambda: archive({"word/document.xml": "<a/>"})),
    (Fault.NOT_A_TABLE, lambda: bytes(range(256))),
    (Fault.DAMAGED, lambda: xlsx({"a": [[1]]})[:300]),
    (Fault.DAMAGED, lambda: b"\xd0\xcf\x11\xe0" + bytes(600)),
    (Fault.OPEN_QUOTE, lambda: b'1,2,3,"note\n4,5,6\n7,8,9\n'),
]


@pytest.mark.parametrize(("fault", "content"), REFUSED)
def test_a_bad_file_is_refused_with_its_cause(fault, content):
    with pytest.raises(SheetError) as refusal:
        read_sheets(content())
    assert refusal.value.fault is fault
