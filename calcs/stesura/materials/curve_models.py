"""How a material's stiffness and damping change with strain."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, Literal

from stesura.core.value import Value
from stesura.inputs.fields import Inputs, Model, Number, Problem, Text, assumed, key
from stesura.inputs.table_file import Table
from stesura.materials import quantities as q
from stesura.mechanics.quantities import Damping, ModulusRatio, Overconsolidation, ShearStrain

StrainInput = Annotated[Value, Number(ShearStrain, above=0, at_most=100)]
RatioInput = Annotated[Value, Number(ModulusRatio, above=0, at_most=1.05)]
CurveDampingInput = Annotated[Value, Number(Damping, at_least=0, below=50)]

_NEEDED = {"table": (), "darendeli": ("plasticity_index",), "menq": ("uniformity", "d50")}
_ALLOWED = {
    "table": ("strain", "modulus_ratio", "damping", "damping_strain", "points"),
    "darendeli": ("plasticity_index", "overconsolidation_ratio", "at_rest"),
    "menq": ("uniformity", "d50", "at_rest"),
}


class StrainPoint(Model):
    """One row of a table of curves."""

    strain: StrainInput = key("Shear strain.")
    modulus_ratio: RatioInput = key("G/G0.")
    damping: CurveDampingInput = key("Damping ratio.")


class Curves(Model):
    """A table, linear in the logarithm of strain and constant beyond its ends; or a published model."""

    type: Literal["table", "darendeli", "menq"] = key("Darendeli 2001 is for any soil, Menq 2003 for gravel.", "table")
    source: Text = key("Where a table comes from, in Italian.", "")
    strain: tuple[StrainInput, ...] = key("In increasing order.", ())
    modulus_ratio: tuple[RatioInput, ...] = key("G/G0 at each strain.", ())
    damping: tuple[CurveDampingInput, ...] = key("At each strain.", ())
    damping_strain: tuple[StrainInput, ...] = key("The strains of `damping`, if they are others.", ())
    points: Annotated[
        tuple[StrainPoint, ...],
        Table({"strain": "γ gamma deformazione", "modulus_ratio": "GG0 GGo GGmax", "damping": "D ξ smorzamento"}),
    ] = key("Instead of the three lists.", ())
    plasticity_index: Annotated[Value, Number(q.Plasticity, at_least=0, at_most=200)] | None = key(
        "For Darendeli.", None
    )
    overconsolidation_ratio: Annotated[Value, Number(Overconsolidation, at_least=1, at_most=100)] = assumed(
        "For Darendeli. The material's own prevails over this default.", 1
    )
    uniformity: Annotated[Value, Number(q.Uniformity, at_least=1, at_most=1000)] | None = key(
        "For Menq: D60/D10.", None
    )
    d50: Annotated[Value, Number(q.MedianGrain, above=0, at_most=1000)] | None = key("For Menq.", None)
    at_rest: Annotated[Value, Number(q.AtRest, above=0, at_most=4)] = assumed("K0, for the mean stress.", 0.5)

    @property
    def moduli(self) -> list[tuple[Value, Value]]:
        return [(p.strain, p.modulus_ratio) for p in self.points] or list(
            zip(self.strain, self.modulus_ratio, strict=False)
        )

    @property
    def dampings(self) -> list[tuple[Value, Value]]:
        listed = zip(self.damping_strain or self.strain, self.damping, strict=False)
        return [(p.strain, p.damping) for p in self.points] or list(listed)

    def problems(self, inputs: Inputs) -> Iterator[Problem]:
        for name in sorted(self.model_fields_set - {"type", "source", *_ALLOWED[self.type]}):
            yield Problem(name, f"`{name}` does not belong to curves of type {self.type}", "check `type`")
        for name in (name for name in _NEEDED[self.type] if getattr(self, name) is None):
            yield Problem("", f"{self.type} curves need `{name}`", code="missing-key")
        if self.type == "table":
            yield from self._table_problems()

    def _table_problems(self) -> Iterator[Problem]:
        if self.points and (self.strain or self.modulus_ratio or self.damping or self.damping_strain):
            yield Problem("points", "give `points` or the lists, not both")
        elif not (self.points or self.strain):
            yield Problem(
                "", "give `strain`, `modulus_ratio` and `damping`, or `points`, or a `type`", code="missing-key"
            )
        for name, strains in (("modulus_ratio", self.strain), ("damping", self.damping_strain or self.strain)):
            if len(getattr(self, name)) != len(strains):
                yield Problem(name, f"there are {len(getattr(self, name))} values for {len(strains)} strains")
        if any(later[0] <= earlier[0] for curve in (self.moduli, self.dampings) for earlier, later in pairwise(curve)):
            yield Problem("strain", "the strains must increase")
        elif any(later[1] > earlier[1] + 0.02 for earlier, later in pairwise(self.moduli)):
            yield Problem("modulus_ratio", "G/G0 grows with strain", "are the columns swapped?")
