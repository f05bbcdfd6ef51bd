import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.starts.cells import TableError
from bot.starts.table import read_table
from engine.calendars import GREGORIAN
from tests.bot.sheets.workbooks import ods, xlsx

HEADER = "authority,year,month,first_day\n"
PLAIN = f"{HEADER}PK,1446,9,2025-03-02\n"
TODAY = GREGORIAN.to_jdn(2026, 12, 21)
EXPECTED = [("PK", (1446, 9, GREGORIAN.to_jdn(2025, 3, 2)))]


def read(content):
    return [(row.authority, row.start) for row in read_table(content, TODAY)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1256"])
def test_encodings(encoding):
    assert read("authority,year,month,first_day,note\r\nPK,1446,9,2025-03-02,رمضان\r\n".encode(encoding)) == EXPECTED


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\n" + PLAIN.replace(",", ";"),
        PLAIN.replace(",", "\t").replace("\n", "\r"),
        f"Announced months, 1446\n\n{PLAIN},,,\n# checked\n{HEADER}",
        ' First Day ,Source,Month,YEAR,Authority\n"2025-03-02","a, b",09,1446.0, pk \n',
        f"{HEADER}PK,۱۴۴۶,٩,\u200f٢٠٢٥-٠٣-٠٢\n",
    ],
)
def test_layouts(text):
    assert read(text.encode()) == EXPECTED


@pytest.mark.parametrize(
    "day", ["02/03/2025", "3/2/25", "2.3.2025", "2-Mar-25", '"March 2, 2025"', "2025-03-02 00:00:00", "45718"]
)
def test_the_hijri_month_settles_how_a_date_is_read(day):
    assert read(f"{HEADER}PK,1446,9,{day}".encode()) == EXPECTED


@pytest.mark.parametrize(
    "row",
    [
        'Pakistan,1446 AH,Ramadan,"Sunday, 2 March 2025"',
        "پاکستان,۱۴۴۶ھ,رمضان المبارک,۲ مارچ ۲۰۲۵",
        "باكستان,١٤٤٦ هـ,رمضان,الأحد ٢ آذار ٢٠٢٥م",
        "پاکستان,۱۴۴۶ ه.ق,رمضان,یکشنبه ۱۲ اسفند ۱۴۰۳",
        "PK,AH 1446,9 - Ramzan,Sun 2nd of Mar 25",
        "PK,1446H,09,1403/12/12",
        "PK,1446,9,2025-03-02T00:00:00Z",
    ],
)
def test_cells_as_people_write_them(row):
    assert read(f"{HEADER}{row}".encode()) == EXPECTED


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("UK", "GB-WIFAQ"),
        ("GB", "GB-WIFAQ"),
        ("United States", "US-CHC"),
        ("New Crescent Society", "GB-NCS"),
        ("السعودية", "SA"),
        ("Turkey", "TR"),
    ],
)
def test_a_country_means_its_default_body(name, key):
    assert read(f"Country,Hijri year,Month,Start date\n{name},1446,9,2025-03-02".encode())[0][0] == key


def test_spreadsheets():
    rows = [["Announced months"], ["Country", "Year", "Month", "First day"], ["Pakistan", 1446, "Ramadan", 45718]]
    assert read(ods(rows)) == read(xlsx({"Notes": [["Checked by us"]], "1446": rows})) == EXPECTED
    with pytest.raises(TableError, match=r"^sheet '1446', row 4: month '13'"):
        read(xlsx({"1446": [*rows, ["PK", 1446, 13, 45747]]}))


def test_months_still_to_come_may_be_left_blank():
    assert read(f"{PLAIN}PK,1448,9,\nPK,1448,Shawwal,TBA\nPK,1448,11,-\nPK,1448,12".encode()) == EXPECTED


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        ("XX,1446,9,2025-03-02", "unknown authority 'XX'"),
        ("umm_al_qura,1446,9,2025-03-01", "is calculated"),
        ("PK,1446,13,2025-03-02", "month '13'"),
        ("PK,1446.5,9,2025-03-02", "year '1446.5'"),
        ("PK,1446,9", "no first_day"),
        ("PK,1446 CE,9,2025-03-02", "year '1446 CE'"),
        ("PK,1446,Rabi,2024-09-06", "one Hijri month"),
        ("PK,1446,Ramadan (8),2025-03-02", "one Hijri month"),
        ("PK,1446,9,Monday 2 March 2025", "2025-03-02 is a Sunday"),
        ("PK,1446,9,1 Ramadan 1446", "not a Gregorian date"),
        ("PK,1446,9,2 or 3 March 2025", "not a Gregorian date"),
        ("Atlantis,1448,9,", "unknown authority"),
        ("PK,1446,9,2025-02-30", "not a Gregorian date"),
        ("PK,1446,9,2025-03-31", "begins about 2025-03-01"),
        ('PK,1446,9,2025-03-02,"open\nPK,1446,10,2025-03-31', "not closed"),
    ],
)
def test_a_fault_names_its_line(row, fault):
    with pytest.raises(TableError, match=f"^line 4: .*{fault}"):
        read(f"{PLAIN}\n{row}\n".encode())


@pytest.mark.parametrize(("content", "fault"), [(b"", "no header"), (b"PK\x03\x04...", "workbook")])
def test_what_is_no_table(content, fault):
    with pytest.raises(TableError, match=fault):
        read(content)


@given(st.binary() | st.text('PK0123456789,-/\n"٣²').map(lambda rows: (HEADER + rows).encode()))
def test_any_bytes_give_rows_or_a_message(content):
    try:
        assert all(1 <= start.month <= 12 for _, start in read(content))
    except TableError as error:
        assert "\n" not in str(error)
