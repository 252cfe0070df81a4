"""How a model says that a key is a table, and how a project says which file holds it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from stesura.inputs.fields import File, Model, Word, key, schema_link


class TableFile(Model):
    """A table kept in a file: delimited text, a workbook, GEF or AGS4."""

    file: File = key("The path, relative to the file that names it.")
    sheet: Word | None = key("The sheet or the AGS group, where several could be meant.", None)
    decimal: Literal[",", "."] | None = key("The decimal mark, where the numbers do not show it.", None)
    columns: dict[str, Word] = key("For a key: its column's heading, or its number from 1.", {})
    units: dict[str, Word] = key("For a key: its column's unit. It prevails over the one in the heading.", {})
    where: dict[str, Word] = key("For a heading: the value that a row must have to be read.", {})
    ignore: tuple[Word, ...] = key("Headings of columns that are not to be read.", ())
    void: tuple[Word, ...] = key("What the file writes for a missing value, such as -9999.", ())


@dataclass(frozen=True, eq=False)
class Table:
    """Marks a list of models, or a mapping of ids to models, that may also be given as a TableFile.

    `aliases` are the other headings of each key, separated by spaces, and `groups` the AGS groups that hold such
    rows. A table of field data skips the columns that it does not know; in any other, one may be a mistyped load.
    With `has_loose_ids`, what an id may not hold becomes `_`, so that another program's `SLU 1` is `SLU_1`; the
    columns in `id_suffixes` add to it. Those in `skipped` are known, and hold no key. `bare` are the keys of a table
    of numbers that has no header. `false_friends` has, for a key, the headings that may be taken for it and why they
    are not. `rivals` has, for a heading, those beside which it means something else. `one_test` are the headings
    under which rows that differ cannot be read together, and `each_row` those under which no two may be alike.
    `doubtful` has the headings that cannot just be skipped, and why. `noted` has, for a key that an id may imply, what
    a row's note cannot say unless the id does.

    `span` are the keys that take the top and the bottom of a depth written as `3,00-3,45`. `three_in_one` is a key
    whose cell may hold `5-7-9`, and the three that take those. An `open_ended` key may be `∞`. Rows before the first
    and after the last that have `starts_with` are padding.
    """

    aliases: Mapping[str, str] = field(default_factory=dict)
    groups: tuple[str, ...] = ()
    is_field_data: bool = False
    has_loose_ids: bool = False
    id_suffixes: str = ""
    skipped: str = ""
    bare: tuple[str, ...] = ()
    false_friends: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    rivals: Mapping[str, str] = field(default_factory=dict)
    one_test: str = ""
    each_row: str = ""
    doubtful: Mapping[str, str] = field(default_factory=dict)
    noted: Mapping[str, str] = field(default_factory=dict)
    span: tuple[str, str] = ("", "")
    three_in_one: tuple[str, ...] = ()
    open_ended: tuple[str, ...] = ()
    starts_with: str = ""

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"anyOf": [handler(schema), schema_link(TableFile)]}
