"""The loads on a footing: already combined, or characteristic actions for the product to combine."""

from collections.abc import Iterator
from typing import Annotated, Literal

from stesura.codes.ntc_tables import SeismicState
from stesura.core.value import Value
from stesura.foundations import quantities as q
from stesura.inputs.fields import Id, Inputs, Model, Number, Problem, Text, key
from stesura.inputs.table_file import Table
from stesura.mechanics.inputs import COMBINATION_HEADINGS, LIMIT_STATE_HEADINGS, SEISMIC_NOTE, state_named_by

COMPONENTS = {"N": q.Axial, "H": q.ShearB, "M": q.MomentB, "H_L": q.ShearL, "M_L": q.MomentL}
LOAD_TABLE = Table(
    {
        "id": COMBINATION_HEADINGS,
        "limit_state": LIMIT_STATE_HEADINGS,
        "N": "NEd Nsd sforzo_normale",
        "H": "HEd VEd Vsd Tsd T HB taglio",
        "M": "MEd Msd MB momento momento_flettente",
    },
    noted=SEISMIC_NOTE,
    has_loose_ids=True,
)
ACTION_TABLE = Table(
    {
        "id": "azione",
        "name": "nome descrizione description",
        "type": "tipo",
        "category": "categoria",
        "limit_state": LIMIT_STATE_HEADINGS,
        "reversible": "reversibile",
        "group": "gruppo",
    },
    has_loose_ids=True,
)

AxialInput = Annotated[Value, Number(q.Axial, per_metre=True)]
PsiInput = Annotated[Value, Number(q.Psi, at_least=0, at_most=1)]
Category = Literal["A", "B", "C", "D", "E", "F", "G", "H", "wind", "snow", "snow_above_1000m", "temperature"]


class Forces(Model):
    N: AxialInput | None = key("Vertical force, positive downward; per metre on a strip, as are the others.", None)
    H: Annotated[Value, Number(q.ShearB, per_metre=True)] | None = key("Horizontal force along `width`.", None)
    M: Annotated[Value, Number(q.MomentB, per_metre=True)] | None = key(
        "Moment that moves the resultant along `width`, positive in the direction of a positive `H`.", None
    )
    H_L: Annotated[Value, Number(q.ShearL)] | None = key("Horizontal force along `length`.", None)
    M_L: Annotated[Value, Number(q.MomentL)] | None = key("Moment that moves the resultant along `length`.", None)

    @property
    def given(self) -> dict[str, Value]:
        return {name: value for name in COMPONENTS if (value := getattr(self, name)) is not None}


class DesignLoad(Forces):
    """One combination, already factored, at the centre of the base."""

    N: AxialInput = key("Vertical force, positive downward. It includes the footing and its backfill, net of uplift.")
    limit_state: Literal["SLU", "SLE", SeismicState] | None = key(
        "Which factors apply. Absent: the one that the id names. SLE loads are not checked for strength.", None
    )
    action_set: Literal["A1", "A2"] | None = key("Under approach 1, the set with which an SLU load was factored.", None)

    def state(self, name: str) -> str | None:
        return self.limit_state or state_named_by(name)


class Action(Forces):
    """One characteristic action."""

    name: Text | None = key("A description for the report.", None)
    type: Literal["G1", "G2", "Q", "E"] = key("Structural permanent, non-structural permanent, variable or seismic.")
    category: Category | None = key("For Q: its row in Tab. 2.5.I.", None)
    psi: tuple[PsiInput, ...] | None = key("For Q, instead of `category`: [ψ0, ψ1, ψ2].", None)
    limit_state: SeismicState | None = key("For E: its limit state.", None)
    reversible: bool = key("For Q: it also acts with the opposite sign. E always does.", False)
    group: Id | None = key(
        "Q or E actions of one group exclude each other. G1 or G2 actions of one group share their partial factor.",
        None,
    )

    def problems(self, inputs: Inputs) -> Iterator[Problem]:
        if not self.given:
            yield Problem("", "an action needs at least one of N, H, M, H_L and M_L", code="missing-key")
        if self.type == "Q" and (self.category is None) == (self.psi is None):
            yield Problem("type", "a variable action needs either `category` or `psi`", code="missing-key")
        if self.psi is not None and (len(self.psi) != 3 or not self.psi[0] >= self.psi[1] >= self.psi[2]):
            yield Problem("psi", "`psi` is three numbers, ψ0 ≥ ψ1 ≥ ψ2")
        if self.type == "E" and self.limit_state is None:
            yield Problem("type", "a seismic action needs its `limit_state`", code="missing-key")
        for name, owner in (("category", "Q"), ("psi", "Q"), ("reversible", "Q"), ("limit_state", "E")):
            if getattr(self, name) and self.type != owner:
                yield Problem(name, f"`{name}` belongs to actions of type {owner}")
