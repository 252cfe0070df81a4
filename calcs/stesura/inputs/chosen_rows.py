"""Which of the rows under a header are read."""

import re
from collections.abc import Iterable
from itertools import pairwise, zip_longest

from stesura.core.diagnostic import Diagnostic, InputError, did_you_mean
from stesura.inputs.column_doubts import location_places
from stesura.inputs.headers import Header, places_of
from stesura.inputs.numbers import as_typed, is_number, same_number
from stesura.inputs.row_doubts import GAPS
from stesura.inputs.sheets import Row, cell_of, column_of
from stesura.inputs.table_file import Table, TableFile

_STARTS_AS_NUMBER = re.compile(r"(?i)(?:da )?[-+<>≤≥ ]*[.,O]?[.,]?\d|p\.? ?c\b")


def chosen_rows(
    header: Header, body: list[Row], units: Row | None, numeric: Iterable[str], options: TableFile, table: Table
) -> list[Row]:
    """`numeric` are the keys that are numbers."""
    names = header.row or Row(header.body[0].line, ["?"] * len(header.body[0].cells))
    repeated = [row.cells for row in (header.row, units) if row]
    _refuse_titles(header, body, repeated, [header.places[key][0] for key in numeric], options)
    body = [row for row in body if row.cells not in repeated]
    _refuse_ragged(header, names, body, table)
    groups = [*([place] for place in location_places(names)), header.places.get("sample", [])]
    for places in filter(None, groups):
        with_sample = header.places.get("depth", []) if places == header.places.get("sample") else []
        body = _labelled(body, [places[0], *with_sample], least=1)
    for name, wanted in options.where.items():
        if not (places := places_of(name, names)):
            message, hint = f"there is no column '{name}'", did_you_mean(name, filter(None, names.cells))
            raise InputError(Diagnostic("invalid-value", message, wanted.position, hint))
        # A label stands before the data. After them it is a remark on its own row.
        if places[0] <= min(found[0] for found in header.places.values()):
            body = _labelled(body, places[:1], least=2)
        values = column_of(body, places[0])
        for row, (above, value) in zip(body[1:], pairwise(values), strict=True):
            if not value and wanted and _is_same(above, wanted):
                message = f"this row has nothing under {name}, and may belong to '{above}' as the one above does"
                raise header.sheet.error(row, message, "label every row")
        body = [row for row, value in zip(body, values, strict=True) if _is_same(value, wanted)]
        if not body:
            message = f"no row has '{wanted}' under {name}"
            raise InputError(Diagnostic("invalid-value", message, wanted.position, did_you_mean(wanted, values)))
    if table.starts_with in header.places:
        filled = [n for n, row in enumerate(body) if cell_of(row, header.places[table.starts_with][0])]
        return body[filled[0] : filled[-1] + 1] if filled else body
    return body


def _is_same(label: str, wanted: str) -> bool:
    return same_number(label, wanted) or label.casefold().replace(" ", "") == wanted.casefold().replace(" ", "")


def _refuse_titles(
    header: Header, body: list[Row], repeated: list[list[str]], numeric: list[int], options: TableFile
) -> None:
    """Among the rows, words may start another table or change the units."""
    for row, below in zip_longest(body, body[1:]):
        filled = [index for index, cell in enumerate(row.cells) if cell]
        cells = [cell for index in numeric if (cell := as_typed(cell_of(row, index))) and cell not in options.void]
        if row.cells in repeated or any(_STARTS_AS_NUMBER.match(cell) or GAPS.fullmatch(cell) for cell in cells):
            continue
        is_alone = len(filled) == 1 and len(header.places) > 1
        is_title = cells or len(row.cells) == 1 or header.places.get("id") == filled
        if len(cells) > 1 or (is_alone and (is_title or (below and below.cells in repeated))):
            hint = "write any units in the headings, give each table its own file or sheet, and then delete this row"
            raise header.sheet.error(row, "this row is a title, a note or other headings, and not data", hint)


def _refuse_ragged(header: Header, names: Row, body: list[Row], table: Table) -> None:
    sheet = header.sheet
    first, *_, last = 2 * [index for index, name in enumerate(names.cells) if name]
    # A field sheet may hold anything at its side, but a key's heading may span the next column.
    beside = {found[0] + 1 for found in header.places.values()}
    for row in body:
        is_short = sheet.delimiter is not None and len(row.cells) <= last
        # Words to the left of every heading are the rows' labels.
        strays = (n for n, cell in enumerate(row.cells) if cell and not cell_of(names, n))
        if table.is_field_data and sheet.delimiter is None:
            is_long = any(n in beside and is_number(row.cells[n]) for n in strays)
        else:
            is_long = any(n > first or is_number(row.cells[n]) for n in strays)
        if is_short or is_long:
            hint = "a decimal comma needs semicolons between the cells" if sheet.delimiter == "," else ""
            message = f"this row has {len(row.cells)} cells and the header {last + 1}"
            if not is_short and len(row.cells) <= len(names.cells):
                message, hint = "this row has a value under no heading", "head its column, or delete it"
            raise sheet.error(row, message, hint)


def _labelled(rows: list[Row], places: list[int], least: int) -> list[Row]:
    """Where `least` groups or more have a label on their first row alone, their other rows get its `places`."""
    labels = column_of(rows, places[0])
    is_twice = any(label and label == following for label, following in pairwise(labels))
    if not rows or not labels[0] or is_twice or len(set(labels) - {""}) < least:
        return rows
    filled = rows[:1]
    for row, label in zip(rows[1:], labels[1:], strict=True):
        cells = row.cells + [""] * (max(places) + 1 - len(row.cells))
        for place in () if label else places:
            cells[place] = cells[place] or cell_of(filled[-1], place)
        filled.append(Row(row.line, cells))
    return filled
