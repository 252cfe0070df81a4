"""Lines and polygons: `[[x, z], …]` in the project, or the same from a table or a drawing."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal, TypeAlias

from pydantic import Field

from stesura.core.value import Quantity, Real, Value
from stesura.inputs.fields import Model, Number, Word, key, schema_link
from stesura.inputs.table_file import Table, TableFile

Abscissa = Annotated[Real, Quantity("x", "m", "Ascissa")]
Level = Annotated[Real, Quantity("z", "m", "Quota")]


@dataclass(frozen=True)
class _Coordinate(Number):
    def is_real(self, number: float) -> bool:
        """Programs write zero as 1e-15."""
        return abs(number) <= 1e8


AbscissaInput = Annotated[Value, _Coordinate(Abscissa)]
LevelInput = Annotated[Value, _Coordinate(Level)]


class Point(Model):
    """Usually written as the pair `[x, z]`."""

    x: AbscissaInput = key("Horizontal.")
    z: LevelInput = key("Upward.")


class PointFile(TableFile):
    """Points in a table, or one polyline of a DXF drawing. A table of just two columns needs no header."""

    layer: Word | None = key("In a drawing: the layer, where there are several.", None)
    unit: Literal["m", "cm", "mm"] | None = key("Of a drawing that is not in metres, or says so wrongly.", None)


class PointTable(Table):
    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        rows = handler(schema)
        pair = {"type": "array", "items": {"type": ["number", "string"]}, "minItems": 2, "maxItems": 2}
        return {"anyOf": [rows | {"items": {"anyOf": [rows["items"], pair]}}, schema_link(PointFile)]}


_POINTS = PointTable(
    {
        "x": "ascissa progressiva progressive progr distanza_progressiva distanze_progressive distanza dist distance "
        "dist_progressiva dist_progr station",
        "z": "y quota quote quota_terreno quote_terreno quota_assoluta altitudine ordinata elevation elev level",
    },
    is_field_data=True,
    bare=("x", "z"),
    false_friends={"x": ("parzial", "its distances are each from the point before")},
)
Polyline: TypeAlias = Annotated[tuple[Point, ...], Field(min_length=2), _POINTS]
Polygon: TypeAlias = Annotated[tuple[Point, ...], Field(min_length=3), _POINTS]


def pairs(points: tuple[Point, ...]) -> list[tuple[float, float]]:
    return [(float(point.x), float(point.z)) for point in points]


def traced_points(points: tuple[Point, ...]) -> list[Value]:
    """For `explain`, which needs only the ends of a survey to show where it is."""
    return [x for point in (points if len(points) <= 12 else (points[0], points[-1])) for x in (point.x, point.z)]
