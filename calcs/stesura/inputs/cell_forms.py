"""Cells as field logs write them: a depth with a minus sign or from where to where, three counts in one."""

import re
from dataclasses import replace
from typing import TypeAlias

from stesura.inputs.headers import Column, Header, plain, split_heading
from stesura.inputs.numbers import as_typed, ends_of, is_number, parse_number, same_number
from stesura.inputs.sheets import Exact, Row, cell_of, column_of
from stesura.inputs.table_file import Table, TableFile

Cells: TypeAlias = dict[str, list[str]]
"""For each key, its cell in each row."""

_NO_END = ("inf", "inf.", "infinito", "∞", "semispazio", "indefinito")
# `25/50/10` may end in 50 blows for 10 cm.
_THREE_COUNTS = re.compile(r"(?!\d+/50/\d)(\d{1,3}) ?([-/+ ]) ?(\d+) ?\2 ?(?!\d{4})(\w+\.?)")
_CHAINAGE = re.compile(r"^(\d+) ?\+ ?(\d{3}(?:[.,]\d+)?)$")  # kilometres and metres
_WHOLE_DRIVES = (300, 450)  # mm, without and with the seating drive


def plain_cells(
    header: Header, rows: list[Row], columns: dict[str, Column], options: TableFile, table: Table
) -> tuple[Header, Cells]:
    """A void is empty. The header gains the keys that share another's column."""
    cells = {
        key: ["" if any(same_number(x, void) for void in options.void) else x for x in column_of(rows, index)]
        for key, (index,) in header.places.items()
    }
    places = dict(header.places)

    def share(key: str, other: str, column: list[str]) -> None:
        if key not in header.places and any(column):
            cells[key], places[key] = column, places[other]

    top, bottom = table.span
    for key, end in ((top, 0), (bottom, 1)):
        if key in header.places:
            spans = [ends_of(cell) or (_open_span(cell) if bottom in table.open_ended else None) for cell in cells[key]]
            cells[key] = [span[end] if span else cell for cell, span in zip(cells[key], spans, strict=True)]
            if end and top:
                share(top, key, [span[0] if span else "" for span in spans])
    whole, *advances = table.three_in_one or ("",)
    if whole in cells and not places.keys() & advances:
        counts = [_THREE_COUNTS.fullmatch(as_typed(cell)) for cell in cells[whole]]
        cells[whole] = ["" if found else cell for cell, found in zip(cells[whole], counts, strict=True)]
        for key, group in zip(advances, (1, 3, 4), strict=True):
            share(key, whole, [found[group] if found else "" for found in counts])
    header = replace(header, places=places)
    for key, column in cells.items():
        if columns[key].is_depth:
            cells[key] = _depths(header, key, column, options)
        elif key == "x":
            cells[key] = [
                _CHAINAGE.sub(r"\1\2 m", cell) if "+" in cell and not isinstance(cell, Exact) else cell
                for cell in column
            ]
        if key in table.open_ended:
            cells[key] = ["" if cell.lower() in _NO_END else cell for cell in cells[key]]
    return header, cells | _as_ags_means(header, rows, cells)


def _open_span(cell: str) -> tuple[str, str] | None:
    """`10-∞` or `>10`."""
    found = re.fullmatch(r"(?:>|oltre) ?(\d.*)|(\d[^-÷]*?) ?[-÷] ?∞", as_typed(cell))
    return (found[1] or found[2], "∞") if found else None


def _depths(header: Header, key: str, cells: list[str], options: TableFile) -> list[str]:
    """Positive, where every one is negative."""
    cells = ["0" if plain(cell) in ("pc", "pianocampagna") else cell for cell in cells]
    typed = [as_typed(cell) for cell in cells]
    if not any(cell.startswith("-") for cell in typed) or not all(re.match(r"-|[0.,]*$", cell) for cell in typed):
        return cells
    (index,) = header.places[key]
    if header.row and key not in options.columns and plain(split_heading(header.row.cells[index], "m")[0]) == "z":
        hint = f"if they are depths, say so beside `file`: `columns: {{{key}: {index + 1}}}`"
        raise header.sheet.error(header.row, "a negative z may be a depth or a level", hint, index)
    return [type(cell)(re.sub(r"^- ?(?=[\d.,])", "", text)) for cell, text in zip(cells, typed, strict=True)]


def _as_ags_means(header: Header, rows: list[Row], cells: Cells) -> Cells:
    """It gives the start of a probe's advance, and 50 blows for an SPT that stopped short."""
    names = header.row.cells if header.row else []
    keys = {cell_of(header.row, index): key for key, (index,) in header.places.items() if header.row}
    meant: Cells = {}
    if (key := keys.get("DPRB_DPTH")) and len(rows) > 1 and all(map(is_number, cells[key])):
        starts = [parse_number(cell)[0] for cell in cells[key]]
        meant[key] = [Exact(f"{start + starts[1] - starts[0]:.10g}") for start in starts]
    if (key := keys.get("ISPT_NVAL")) and "ISPT_NPEN" in names:
        lengths = [parse_number(x)[0] if is_number(x) else 0 for x in column_of(rows, names.index("ISPT_NPEN"))]
        meant[key] = [
            "R" if 0 < length < max(_WHOLE_DRIVES) and length not in _WHOLE_DRIVES else count
            for count, length in zip(cells[key], lengths, strict=True)
        ]
    return meant
