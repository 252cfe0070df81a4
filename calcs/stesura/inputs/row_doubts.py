"""Rows and cells that could be read in more than one way. Each refusal says what settles it."""

import re
from collections.abc import Iterable, Mapping
from itertools import pairwise, product

from stesura.inputs.column_doubts import COUNTERS, NOTES, counts_rows, location_places
from stesura.inputs.headers import Header, places_of, places_of_all, plain
from stesura.inputs.numbers import same_number
from stesura.inputs.sheets import Exact, Row, cell_of, column_of
from stesura.inputs.table_file import Table, TableFile
from stesura.inputs.workbooks import hides_marks

_SUMS = ("totale", "totali", "total", "tot", "somma", "sum", "media", "mean", "average")
_MEAN_SPEEDS = ("vs30", "vseq", "vsh", "vsequivalente")
_SENTINEL = re.compile(r"-9{3,}(?:[.,][09]+)?")
_CELL_ERROR = re.compile(r"#(?:N/[AD]|[A-Z/0]+[!?])")
GAPS = re.compile(r"(?i)[-–—/]+|n[./]?[ad]\.?")
_HOLE = re.compile(r"(?:S|BH)[ -]?\d+")


def refuse_doubtful_rows(header: Header, rows: list[Row], options: TableFile, table: Table) -> None:
    sheet = header.sheet
    labels = [plain(next(filter(None, row.cells))) for row in rows]
    is_sum = len(rows) > 2 and labels[-1] in _SUMS and labels[-1] not in labels[:-1]
    if is_sum or labels[-1].removesuffix("ms") in _MEAN_SPEEDS:
        message = "by its label, the last row sums up the others"
        raise sheet.error(rows[-1], message, "delete it; or, if it holds data, give it another name")
    for (index,), row in product(header.places.values(), rows):
        if _CELL_ERROR.fullmatch(cell := cell_of(row, index)) and cell not in options.void:
            message = f"'{cell}' is a spreadsheet's error, or a formula with no stored value"
            raise sheet.error(row, message, "mend the cell, and save the sheet again", index)
    if header.row is None:
        return
    read = {index for (index,) in header.places.values()}
    read |= set(places_of_all(options.ignore, header.row))
    unread = [index for index, name in enumerate(header.row.cells) if name and index not in read]
    _refuse_counters(header, header.row, rows, unread, options)
    _refuse_several_tests(header, header.row, rows, unread, table)
    _refuse_telling_notes(header, header.row, rows, table)
    for place in places_of_all(table.each_row.split(), header.row):
        for above, row in pairwise(rows):
            if cell_of(above, place) and cell_of(row, place) in ("", cell_of(above, place)):
                message = f"{header.row.cells[place]} {cell_of(above, place)} has several rows"
                raise sheet.error(row, message, "keep one for each: the one at failure")


def refuse_numbered_comments(header: Header, numeric: Iterable[str]) -> None:
    """`# 10` may be a sieve or a sample. Before a number that is read, `#` can only put its row aside."""
    if header.row is None or any(header.places[key] == [0] for key in numeric):
        return
    for row in header.sheet.comments:
        label = " ".join(row.cells[: 2 if row.cells[0] == "#" else 1])
        if row.line > header.row.line and any(row.cells[1:]) and re.fullmatch(r"# \d+", label):
            hint = f"write `{label.replace(' ', '')}` for a name, or `#{label}` for a comment"
            raise header.sheet.error(row, f"'{label}' may name this row or make it a comment", hint)


def _refuse_counters(header: Header, names: Row, rows: list[Row], unread: list[int], options: TableFile) -> None:
    """The tests of one hole may be numbered from anywhere, and with gaps."""

    def whole_numbers(index: int) -> list[int]:
        cells = column_of(rows, index)
        return [*map(int, cells)] if all(re.fullmatch(r"[0-9]{1,6}", cell) for cell in cells) else []

    for key, (index,) in header.places.items():
        if key in options.columns or plain(heading := names.cells[index]) not in COUNTERS:
            continue
        numbers = whole_numbers(index)
        steps = {below - above for above, below in pairwise(numbers)}
        is_rising = steps == {1} if heading == "N" else numbers and min(steps, default=1) > 0
        if counts_rows(heading, rows, index) or (is_rising and any(map(whole_numbers, unread))):
            hint = f"beside `file`, say which column holds it: `columns: {{{key}: NUMBER}}`"
            raise header.sheet.error(names, f"this column counts the rows, and may not be `{key}`", hint, index)


def _refuse_several_tests(header: Header, names: Row, rows: list[Row], unread: list[int], table: Table) -> None:
    holes = location_places(names) if table.is_field_data else places_of("LOCA_ID", names)
    tests = places_of_all(table.one_test.split(), names)
    for place in unread:
        cells = column_of(rows, place)
        labels = list({plain(cell): cell for cell in cells}.values())
        named = [label for label in labels if label]
        # Under any heading, S1, S1, S2 are boreholes. S1, S2, S3 may be strata or tests.
        is_hole = table.is_field_data and 1 < len(named) < len(cells) and all(map(_HOLE.fullmatch, named))
        if len(labels) < 2 or not (is_hole or place in holes or place in tests):
            continue
        if "sample" in header.places and "LOCA_ID" not in names.cells:
            keys = [header.places[key][0] for key in ("sample", "depth") if key in header.places]
            samples = [tuple(cell_of(row, index) for index in keys) for row in rows]
            if len(set(zip(cells, samples, strict=True))) == len(set(samples)):
                continue  # no two holes share a sample
        hint = f"beside `file`, choose one with `where: {{{names.cells[place]}: {labels[0]}}}`"
        message = f"the rows are of several {'tests' if place in tests else 'locations'}"
        raise header.sheet.error(names, f"{message}: {', '.join(x or 'none' for x in labels[:10])}", hint)


def _refuse_telling_notes(header: Header, names: Row, rows: list[Row], table: Table) -> None:
    if "id" not in header.places:
        return
    notes = places_of_all(NOTES.split(), names)
    for (key, pattern), place, row in product(table.noted.items(), notes, rows):
        is_given = key in header.places and cell_of(row, header.places[key][0])
        label, note = cell_of(row, header.places["id"][0]), cell_of(row, place)
        if not is_given and re.search(pattern, note) and not re.search(pattern, label):
            message = f"'{label}' and its note '{note}' may mean two values of `{key}`"
            raise header.sheet.error(row, message, f"add a column headed `{key}`", place)


def refuse_gaps(header: Header, rows: list[Row], options: TableFile, keys: Iterable[str], table: Table) -> None:
    """`keys` are those that are numbers."""
    for (index,), row in product((header.places[key] for key in keys), rows):
        if GAPS.fullmatch(cell := cell_of(row, index)) and cell not in options.void:
            hint = f'write 0; or, if it is missing, say so beside `file` with `void: ["{cell}"]`'
            raise header.sheet.error(row, f"'{cell}' may mean zero or a missing value", hint, index)
        is_sentinel = table.is_field_data and not table.bare and _SENTINEL.fullmatch(cell)
        if is_sentinel and not any(same_number(cell, void) for void in options.void):
            hint = f'if so, say it beside `file` with `void: ["{cell}"]`; if not, write its unit after it'
            raise header.sheet.error(row, f"'{cell}' may stand for a missing value", hint, index)


def refuse_hidden_marks(header: Header, rows: list[Row], units: Mapping[str, str]) -> None:
    """`units` has the keys that are numbers."""
    if not hides_marks(header.sheet.file):
        return
    for key, unit in units.items():
        cells = column_of(rows, header.places[key][0])
        stored = [float(cell) for cell in cells if isinstance(cell, Exact)]
        if stored and not all(cells):
            message = f"an .xls file does not tell whether `{key}` is empty here or holds an error"
            raise header.sheet.error(rows[cells.index("")], message, "save it as .xlsx")
        if stored and unit == "%" and max(stored) <= 1:
            message = f"an .xls file does not tell whether `{key}` is formatted as a percentage"
            raise header.sheet.error(rows[0], message, "save it as .xlsx")
