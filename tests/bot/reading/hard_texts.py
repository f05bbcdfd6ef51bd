"""Pieces that, repeated, give the parser the most to do."""

OPENINGS = ("", "maghrib in ", "remind me ", "/location ")
REPEATED = (
    *("1 ", "1/1/11 ", "1 2 2020 x ", "one ", "5:40 ", "24.8, 67.0 "),
    *("may ", "5 may 2020 ", "2 days ", "2 days after ", "today and ", "eid ", "friday of ", "hijri "),
    *("fajr 5:40 ", "xq fajr ", "fajr, ", "not asr ", "sorry today ", "when? ", "what and "),
    *("lahore ", "in xq ", "san ", "remind ", "every day ", "stop ", "set ", "jamaat 5 ", "a ", "x\n"),
    *("يوم ", "و", "ب", "کل ", "نہیں عصر ", "فردا و "),
)
