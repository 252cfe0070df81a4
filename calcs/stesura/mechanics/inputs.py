"""Numbers that several sections read, with the limits of what is physically possible."""

import re
from collections.abc import Iterator
from typing import Annotated

from stesura.core.value import Value
from stesura.inputs.fields import DepthNumber, Number, Problem
from stesura.mechanics import quantities as q

# No soil or rock is heavier; the bound also stops a density typed in kg/m³.
UNIT_WEIGHT = Number(q.UnitWeight, above=0, at_most=60)
SATURATED_UNIT_WEIGHT = Number(q.SaturatedUnitWeight, above=0, at_most=60)
SHEAR_VELOCITY = Number(q.ShearVelocity, above=0, at_most=6000)
COMPRESSION_VELOCITY = Number(q.CompressionVelocity, above=0, at_most=10_000)
POISSON = Number(q.Poisson, at_least=0, below=0.5)
ROCK_STRENGTH = Number(q.RockStrength, above=0, at_most=1e6)
FINES = Number(q.Fines, at_least=0, at_most=100)

UnitWeightInput = Annotated[Value, UNIT_WEIGHT]
DampingInput = Annotated[Value, Number(q.Damping, at_least=0, below=100)]
VelocityInput = Annotated[Value, Number(q.ShearWaveVelocity, above=0, at_most=6000)]
DepthInput = Annotated[Value, DepthNumber(q.Depth, at_least=0, at_most=5000)]
WaterDepthInput = Annotated[Value, Number(q.WaterDepth, at_least=0)]


def impossible_speeds(vp: float, vs: float) -> str:
    """The cause, if no elastic ground has these two speeds."""
    if vp**2 >= 2 * vs**2:
        return ""
    return f"Vp = {vp:g} m/s is under √2 times Vs = {vs:g} m/s, so Poisson's ratio would be negative"


# In a table of loads.
COMBINATION_HEADINGS = "combinazione comb cmb combo combination caso case load loadcase outputcase loadcasecombo"
LIMIT_STATE_HEADINGS = "statolimite sl"
SEISMIC_NOTE = {"limit_state": r"(?i)(?<![a-z])S[. _]?L[. _]?[ODVC]|(?<!non )\b(?:sism|seism)"}
_STATE = re.compile(r"(?<![A-Z])S_?L_?([UEODVC])")
_EARTHQUAKE = re.compile(r"(?<!NON_)(?:SIS|SEISM)|EQ(?!U)|SPETTR|(?<![A-Z])[ES][XYZ](?![A-Z])")


def state_named_by(load_id: str) -> str | None:
    """None unless the id names exactly one. `SLU_sisma` and `SLU_Ex` name a seismic state too, without saying which."""
    states = {f"SL{letter}" for letter in _STATE.findall(load_id.upper())}
    is_in_doubt = states & {"SLU", "SLE"} and _EARTHQUAKE.search(load_id.upper())
    return states.pop() if len(states) == 1 and not is_in_doubt else None


def lacking_limit_state(load_id: str, state: str | None) -> Iterator[Problem]:
    if state is None:
        cause = ", and the id may mean more than one" if _STATE.search(load_id.upper()) else ""
        hint = "give `limit_state`, or name it in the id: SLU, SLE, SLV, ..."
        yield Problem(f"design_loads.{load_id}", f"the limit state is not given{cause}", hint, "missing-key")
