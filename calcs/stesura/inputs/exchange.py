"""The two exchange formats of site data: GEF and AGS4.

Read here, and not by pygef or python-ags4, because every value must keep its line and a void must stay one.
"""

import csv
import re

from stesura.core import limits
from stesura.core.diagnostic import Diagnostic, InputError
from stesura.inputs.files import SourceFile
from stesura.inputs.numbers import same_number
from stesura.inputs.sheets import Exact, Row, Sheet, check_size, lines_of

# The quantity numbers of GEF-CPT-Report. The depth corrected for inclination is preferred to the penetration length.
_GEF_KEYS = {"2": "qc", "3": "fs", "6": "u2", "13": "qt"}
_GEF_DEPTHS = ("11", "1")


def is_gef(file: SourceFile) -> bool:
    return file.text.lstrip().upper().startswith("#GEFID")


def is_ags(file: SourceFile) -> bool:
    return re.match(r'\s*("?GROUP"?,"?\w+"?,*\s*\n"?HEADING|"\*\*)', file.text) is not None


def read_ags(file: SourceFile) -> list[Sheet]:
    """A sheet for each group."""
    if file.text.lstrip().startswith('"**'):
        hint = "convert it to AGS4, or save the group as CSV"
        raise InputError(Diagnostic("bad-table", "this is an AGS3 file, and only AGS4 is read", file.position(1), hint))
    groups: list[tuple[str, list[Row], list[Row]]] = []
    check_size(file, lines := lines_of(file), ",")
    for line, text in enumerate(lines, 1):
        # Line by line, so that a stray quote in a group that nobody asks for cannot swallow the next one.
        descriptor, *cells = (cell.strip() for cell in next(csv.reader([text[: csv.field_size_limit()]])) or [""])
        if descriptor == "GROUP" and cells:
            groups.append((cells[0], [], []))
        elif descriptor in ("HEADING", "DATA"):
            groups[-1][1].append(Row(line, [*map(_as_stored, cells)]))
        elif descriptor == "UNIT":
            groups[-1][2].append(Row(line, cells))
        elif descriptor not in ("TYPE", ""):
            message = "an AGS4 line starts with GROUP, HEADING, UNIT, TYPE or DATA"
            raise InputError(Diagnostic("bad-table", message, file.position(line)))
    return [Sheet(file, name, _filled(rows), ",", units[0] if units else None) for name, rows, units in groups]


def read_gef(file: SourceFile) -> Sheet:
    lines = lines_of(file)
    header: dict[str, list[tuple[int, str]]] = {}
    for number, line in enumerate(lines, 1):
        keyword, _, value = line.partition("=")
        header.setdefault(keyword.strip().upper(), []).append((number, value.strip()))
        if "#EOH" in header:
            break
    else:
        raise InputError(Diagnostic("bad-table", "the GEF header has no #EOH", file.position(len(lines))))
    columns = {}
    for number, text in header.get("#COLUMNINFO", ()):
        index, *rest = (part.strip() for part in text.split(","))
        if len(rest) < 3 or not re.fullmatch(r"\d{1,9}", index):
            raise InputError(Diagnostic("bad-table", "#COLUMNINFO needs four fields", file.position(number)))
        columns[int(index)] = (rest[0], rest[-1])
    if sorted(columns) != list(range(1, len(columns) + 1)) or not columns:
        raise InputError(Diagnostic("bad-table", "some column has no #COLUMNINFO", file.position(1)))
    units, quantities = zip(*(columns[index] for index in sorted(columns)), strict=True)
    keys = _GEF_KEYS | {next((number for number in _GEF_DEPTHS if number in quantities), ""): "depth"}
    voids = dict(re.sub(r"\s", "", text).partition(",")[::2] for _, text in header.get("#COLUMNVOID", ()))
    column_mark, record_mark = (header.get(f"#{kind}SEPARATOR", [(0, "")])[0][1] for kind in ("COLUMN", "RECORD"))

    first, end = header["#COLUMNINFO"][0][0], header["#EOH"][0][0]
    rows = [Row(first, [keys.get(number, f"quantity {number}") for number in quantities])]
    check_size(file, lines, column_mark or " ")
    file.check(limits.ROWS, file.text.count(record_mark) if record_mark else 0)
    for number, line in enumerate(lines[end:], end + 1):
        for record in filter(str.strip, line.split(record_mark) if record_mark else [line]):
            cells = [cell.strip() for cell in record.split(column_mark or None)]
            rows.append(Row(number, [_unless_void(cell, voids.get(str(n))) for n, cell in enumerate(cells, 1)]))
    return Sheet(file, "", _filled(rows), column_mark or " ", Row(first, list(units)))


def _filled(rows: list[Row]) -> list[Row]:
    return [row for row in rows if any(row.cells)]


def _unless_void(cell: str, void: str | None) -> str:
    return "" if void is not None and same_number(cell, void) else _as_stored(cell)


def _as_stored(cell: str) -> str:
    """Both formats have decimal points. A comma was put there by a spreadsheet, and is judged as in any table."""
    return cell if "," in cell else Exact(cell)
