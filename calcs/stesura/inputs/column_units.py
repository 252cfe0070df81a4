"""The unit of a table's column: given beside `file`, in its heading, or in the row below or above."""

import re
from collections.abc import Sequence
from itertools import product

from stesura.core import units
from stesura.core.diagnostic import Diagnostic, InputError, Position
from stesura.inputs.headers import ABOVE_SEA, BELOW_GROUND, Column, Header, plain, split_heading, without_datum
from stesura.inputs.numbers import has_unit, is_number
from stesura.inputs.sheets import Row, cell_of
from stesura.inputs.table_file import TableFile

_UNIT_LIST = re.compile(r"(?i)[(\[]([^()\[\]]*)|\b(?:in|unit[aàs]?|misura)\b(.*)")
_NO_UNIT = re.compile(r"(?<!in )\bN\b|\d ?[A-Za-z]+")  # the axial force, or a number with its own
_FORCES = ("kN", "kNm", "kN/m")
_REMARKED_ROWS = 50


def _bare(text: str) -> str:
    """Empty where the text says that there is no unit."""
    unit = without_datum(text).strip("()[] ")
    return unit if unit.strip("-–/:") else ""


def units_row(header: Header, columns: Sequence[Column]) -> tuple[Row | None, list[Row]]:
    """The row of units, if the format or the first row gives one, and the rows of data."""
    if header.sheet.units or not header.row or not header.body:
        return header.sheet.units, header.body
    first = header.body[0]
    if _holds_units(first, header, columns) or not any(map(_bare, first.cells)):
        return first, header.body[1:]
    above = [row for row in header.sheet.rows if row.line < header.row.line][-1:]
    return next((row for row in above if _is_only_units(row, header, columns)), None), header.body


def _cells(row: Row, header: Header, columns: Sequence[Column]) -> list[tuple[str, str | None]]:
    return [(_bare(cell_of(row, header.places[c.key][0])), c.unit) for c in columns if c.key in header.places]


def _holds_units(row: Row, header: Header, columns: Sequence[Column]) -> bool:
    cells = _cells(row, header, columns)
    return any(unit and units.fits(cell, unit) for cell, unit in cells) and not any(is_number(c) for c, _ in cells)


def _is_only_units(row: Row, header: Header, columns: Sequence[Column]) -> bool:
    cells = [(cell, unit) for cell, unit in _cells(row, header, columns) if cell and unit]
    return len(cells) > 1 and all(units.fits(cell, unit) for cell, unit in cells)


def column_units(header: Header, below: Row | None, columns: Sequence[Column], options: TableFile) -> dict[str, str]:
    """By key, as written; empty if it is the key's own. `N [daN]` leaves the unit of a bare `H` in doubt."""
    present = [column for column in columns if column.key in header.places]
    found = {column.key: _column_unit(header, below, column, options) for column in present}
    for bare, other in product(present, present):
        written = found[other.key]
        is_alike = bare.unit == other.unit or (bare.unit in _FORCES and other.unit in _FORCES)
        is_foreign = other.unit and written and other.key not in options.units and _size(written, other.unit) != 1
        if header.row and is_alike and is_foreign and not found[bare.key] and _has_bare_numbers(header, bare):
            message = f"`{other.key}` is in {written}, and the column of `{bare.key}` has no unit"
            raise header.sheet.error(header.row, message, _hint(bare), header.places[bare.key][0])
    return found


def _has_bare_numbers(header: Header, column: Column) -> bool:
    cells = (cell_of(row, header.places[column.key][0]) for row in header.body)
    return any(re.search("[1-9]", cell) and not has_unit(cell) for cell in cells)


def _column_unit(header: Header, below: Row | None, column: Column, options: TableFile) -> str:
    if column.unit is None:
        return ""
    if given := options.units.get(column.key):
        return _checked(_bare(given), column, given.position)
    if header.row is None:
        _refuse_unit_in_title(header, column)
        return ""
    (index,) = header.places[column.key]
    heading = header.row.cells[index]
    stated = [(header.row, heading, split_heading(heading, column.unit)[1])]
    if below and cell_of(below, index) not in ("", heading):
        stated.append((below, below.cells[index], below.cells[index]))
    found: dict[float, str] = {}
    for row, cell, written in stated:
        position = [*header.sheet.positions(row)][index]
        _refuse_other_datum(cell, column, position)
        if column.unit == "%" and re.fullmatch(r"[(\[]?[-–][)\]]?", written):
            message = f"'{cell}' says that `{column.key}` has no unit, and it is in per cent"
            raise InputError(Diagnostic("bad-number", message, position, f'{_hint(column, "fraction")}, or `"%"`'))
        # The brackets after a count hold words, such as "colpi".
        if (unit := _bare(written)) and (column.unit or units.fits(unit, "")):
            found.setdefault(_size(_checked(unit, column, position), column.unit), unit)
    if len(found) > 1:
        message = f"{column.key}: the heading and the row of units give two units, {' and '.join(found.values())}"
        raise InputError(Diagnostic("bad-number", message, position, _hint(column)))
    if not found:
        _refuse_unit_in_title(header, column)
    return next(iter(found.values()), "")


def _refuse_unit_in_title(header: Header, column: Column) -> None:
    """`Carichi in daN` may or may not speak of a column that has no unit of its own."""
    sheet, (index,), start = header.sheet, header.places[column.key], (header.row or header.body[0]).line
    if not column.unit or sheet.units or not _has_bare_numbers(header, column):
        return
    if sheet.delimiter:  # from the file, which still has its comments
        titles = {line: sheet.file.position(line).source_line for line in range(1, start)}
        later = (row for row in sheet.comments if row.line > start and not any(row.cells[1:]))
        titles |= {row.line: _NO_UNIT.sub("…", row.cells[0]) for row in later}
    else:
        titles = {row.line: " ".join(row.cells) for row in sheet.rows if row.line < start}
    if header.row and plain(heading := cell_of(header.row, index)) not in column.names and len(heading) > 1:
        titles[start] = f"({heading})"
    remarks = [*titles.items(), (start, sheet.name)]
    if is_force := column.unit in _FORCES:
        read = {places[0] for places in header.places.values()}
        rows = header.body[:_REMARKED_ROWS]
        remarks += [
            (start, _NO_UNIT.sub("…", cell_of(header.row, n))) for n in header.places.get("id", ()) if header.row
        ]
        remarks += [(row.line, cell) for row in rows for n, cell in enumerate(row.cells) if n not in read]
    for line, title in remarks:
        if re.search(r"[:=;\t]\s*[-+]?\d", title):
            continue  # a datum of its own, such as `Diametro (mm): 36`
        words = re.split(r"[\s,;:=\"()\[\]]+", " ".join(map("".join, _UNIT_LIST.findall(title))))
        # No other word looks like a force's unit. After a number it is that number's, as in `gru da 20 ton`.
        words += re.findall(r"(?<!\d )\b[A-Za-z]{2,}\b", title.replace("_", " ")) if is_force else ()
        for word in words:
            is_initial = len(word := word.rstrip(".")) == 1 and word not in "Nt"
            if not is_initial and units.fits(word, column.unit) and _size(word, column.unit) != 1:
                message = f"'{title.strip(' ;,')}' names the unit {word}, and the column of `{column.key}` has none"
                position = Position(sheet.file.name, line, 1, title)
                raise InputError(Diagnostic("bad-table", message, position, _hint(column, word)))


def _size(written: str, unit: str) -> float:
    """A force on a strip may be written for one metre of it."""
    is_per_metre = not units.fits(written, unit) and units.fits(written.removesuffix("/m"), unit)
    return units.convert(1, written.removesuffix("/m") if is_per_metre else written, unit)


def _hint(column: Column, likely: str = "") -> str:
    return f"beside `file`, say which it is: `units: {{{column.key}: {likely or ('UNIT' if column.unit else '-')}}}`"


def _checked(written: str, column: Column, position: Position) -> str:
    try:
        if written:
            _size(written, column.unit or "")
    except ValueError as error:
        raise InputError(Diagnostic("bad-number", f"{column.key}: {error}", position, _hint(column))) from None
    return written


def _refuse_other_datum(cell: str, column: Column, position: Position) -> None:
    if (BELOW_GROUND if column.is_level else ABOVE_SEA).search(cell):
        found, wanted = ("depths", "a level") if column.is_level else ("levels above the sea", "not one")
        message = f"'{cell}' says that these are {found}, and `{column.key}` is {wanted}"
        raise InputError(Diagnostic("bad-table", message, position, "convert them, or choose another with `columns`"))
