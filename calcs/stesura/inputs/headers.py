"""Finds a table's header under its titles, and which column holds each key, in which unit."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import zip_longest

from stesura.core import units
from stesura.inputs.numbers import ends_of, is_number
from stesura.inputs.sheets import Row, Sheet, cell_of

_MOST_TITLE_ROWS, _LONGEST_HEADING = 200, 200
_BRACKETED = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]][ *.:]*")
_SUFFIXED = (re.compile(r"(.+?)(?: in)?[ _](\S+)"), re.compile(r"(.+)_(\S+)"), re.compile(r"(.+?) ?/ ?(\S+)"))
# A corrected count, or a submerged weight.
_DERIVED = re.compile(r"(?i)^(?:\w|gamma|nspt)['′’]|[(\[] ?(?:corr|norm|equiv|immers|sommers)")
ABOVE_SEA = re.compile(r"(?i)(?:(?<![^\W_])|(?<=\bm))(?:s\.? ?l\.? ?m(?:\.? ?m)?|s\. ?m|a\.?s\.?l)(?![^\W_])\.?")
BELOW_GROUND = re.compile(r"(?i)(?<![^\W_])(?:dal? p\.? ?c|p\.c|dal piano (?:di )?campagna|b\.?g\.?l)(?![^\W_])\.?")


@dataclass(frozen=True)
class Column:
    """A key of the table's rows. `unit` is None for one that is not a number, and `choices` are its keywords.

    `rivals` are pairs of one of its names and a heading beside which that name is not its own.
    """

    key: str
    unit: str | None
    is_required: bool = False
    aliases: tuple[str, ...] = ()
    choices: tuple[str, ...] = ()
    is_level: bool = False
    is_depth: bool = False
    rivals: tuple[tuple[str, str], ...] = ()

    @property
    def names(self) -> set[str]:
        return {plain(name) for name in (self.key, *self.aliases)}


@dataclass(frozen=True)
class Header:
    """`row` is None in a table that has none. `places` are the columns found for each key, from 0."""

    sheet: Sheet
    row: Row | None
    places: dict[str, list[int]]
    body: list[Row]


@lru_cache(maxsize=4096)
def plain(heading: str) -> str:
    """Without case, accents, spaces and punctuation. Greek letters stay."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", heading.casefold()))


def without_datum(text: str) -> str:
    """`m s.l.m.` and `m da p.c.` are both `m`."""
    return BELOW_GROUND.sub("", ABOVE_SEA.sub("", text)).strip(" _")


@lru_cache(maxsize=4096)
def split_heading(heading: str, unit: str | None) -> tuple[str, str]:
    """The name and the unit in `qc (MPa)`, `qc [MPa]`, `qc in MPa`, `qc/MPa` or `qc_mpa`."""
    if len(heading) > _LONGEST_HEADING:
        return heading, ""
    heading = without_datum(heading)
    if match := _BRACKETED.fullmatch(heading):
        return match[1], match[2].strip()
    for pattern in _SUFFIXED:
        if (match := pattern.fullmatch(heading)) and unit and units.fits(match[2], unit):
            return match[1], match[2]
    return heading, ""


def _is_place(name: str) -> bool:
    return re.fullmatch(r"[1-9]\d{0,3}", name) is not None


def is_numbered(mapping: Mapping[str, str]) -> bool:
    return bool(mapping) and all(map(_is_place, mapping.values()))


def places_of(name: str, row: Row) -> list[int]:
    """The columns with this heading, or the one with this number."""
    if _is_place(name) and name not in row.cells:
        return [int(name) - 1] if int(name) <= len(row.cells) else []
    whole = [index for index, cell in enumerate(row.cells) if plain(cell) == plain(name)]
    return whole or [
        index for index, cell in enumerate(row.cells) if plain(split_heading(cell, None)[0]) == plain(name)
    ]


def places_of_all(names: Iterable[str], row: Row) -> list[int]:
    return [place for name in names for place in places_of(name, row)]


def find_header(sheet: Sheet, columns: Sequence[Column], mapping: Mapping[str, str]) -> Header | None:
    """The first row that names every key that is needed or, failing that, the one that names most keys."""
    if is_numbered(mapping):
        return _numbered(sheet, columns, mapping)
    candidates = []
    rows = sheet.rows[:_MOST_TITLE_ROWS]
    joined = dict(enumerate(map(_two_rows, rows, rows[1:]), 1))
    for index, row in [*enumerate(rows), *joined.items()]:
        if not cell_of(row, 0) and cell_of(joined.get(index, row), 0):
            continue  # its first heading spans both rows
        header = Header(sheet, row, _places(row, columns, mapping), sheet.rows[index + 1 :])
        if len(header.places) >= min(2, len(columns)) and not lacking(header, columns, mapping):
            return _with_lower_row(header, columns, mapping)
        candidates += [header] if header.places else []
    return max(candidates, key=lambda header: len(header.places), default=None)


def _with_lower_row(header: Header, columns: Sequence[Column], mapping: Mapping[str, str]) -> Header:
    """As where `da` and `a` stand under `Profondità`."""
    if header.row is None or not header.body or not _places(lower := header.body[0], columns, mapping):
        return header
    numeric = ((cell_of(lower, header.places[c.key][0]), c.unit) for c in columns if c.unit and c.key in header.places)
    row = _two_rows(header.row, lower)
    both = Header(header.sheet, row, _places(row, columns, mapping), header.body[1:])
    has_units = any(units.fits(cell.strip("()[]"), unit) for cell, unit in numeric)
    is_better = len(both.places) > len(header.places) or (len(both.places) == len(header.places) and not has_units)
    return both if is_better and not lacking(both, columns, mapping) else header


def _two_rows(upper: Row, lower: Row) -> Row:
    """The headings of a header in two rows, of which the lower has a unit or a more exact name."""
    if any(map(is_number, lower.cells)) or sum(map(bool, upper.cells)) < 2:
        return Row(lower.line, [])
    pairs = zip_longest(upper.cells, lower.cells, fillvalue="")
    return Row(lower.line, [f"{above} {x}".strip() if x[:1] in "([" else x for above, x in pairs])


def lacking(header: Header, columns: Sequence[Column], mapping: Mapping[str, str]) -> list[str]:
    return [c.key for c in columns if (c.is_required or c.key in mapping) and c.key not in header.places]


def _places(row: Row, columns: Sequence[Column], mapping: Mapping[str, str]) -> dict[str, list[int]]:
    places = {key: places_of(name, row) for key, name in mapping.items()}
    taken = {index for found in places.values() for index in found}
    for column in (column for column in columns if column.key not in mapping):
        names = column.names - {plain(name) for name, rival in column.rivals if places_of(rival, row)}
        places[column.key] = [
            index
            for index, cell in enumerate(row.cells)
            if index not in taken
            and names & {plain(cell), plain(split_heading(cell, column.unit)[0])}
            and not (column.unit in ("", "kN/m3") and _DERIVED.search(cell))
        ]
    return {key: found for key, found in places.items() if found}


def _numbered(sheet: Sheet, columns: Sequence[Column], mapping: Mapping[str, str]) -> Header | None:
    """The data start at the first row with a number in one of the given columns; the row above may be a header."""
    places = {key: [int(name) - 1] for key, name in mapping.items()}
    numeric = [places[column.key][0] for column in columns if column.key in places and column.unit is not None]
    width = max(found[0] for found in places.values()) + 1
    for index, row in enumerate(sheet.rows):
        if any(is_number(cell := cell_of(row, place)) or ends_of(cell) for place in numeric or range(len(row.cells))):
            for above in sheet.rows[max(0, index - 2) : index]:
                if sum(map(bool, above.cells)) >= width:
                    named = _places(above, columns, mapping)
                    return Header(sheet, above, named, sheet.rows[sheet.rows.index(above) + 1 :])
            return Header(sheet, None, places, sheet.rows[index:]) if len(row.cells) >= width else None
    return None
