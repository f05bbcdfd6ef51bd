"""How much of a stranger's file is read."""

MAX_BYTES = 2 * 2**20
MAX_UNPACKED_BYTES = 20 * 2**20
MAX_ROWS = 2000
HEADING_ROWS = 200  # titles, repeated headers and notes, beyond `MAX_ROWS`
MAX_COLUMNS = 200
MAX_TIME_COLUMNS = 30
MAX_TIMETABLE_CELLS = 100_000
MAX_TIMETABLE_LETTERS = 200_000
MAX_CELL_CHARS = 300
READING_CPU_S = 5  # for a file's rows, and again for their meaning

WORKBOOK_MEMORY_BYTES = 400 * 2**20
WORKBOOK_CPU_S = 5
WORKBOOK_WAIT_S = 20
