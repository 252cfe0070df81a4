"""The kinds of ground that a log tells apart."""

from typing import Annotated, Any, Literal, TypeAlias

from pydantic import BeforeValidator

LITHOLOGIES = {
    "topsoil": "Terreno vegetale", "fill": "Riporto", "peat": "Torba", "clay": "Argilla", "silt": "Limo",
    "sand": "Sabbia", "gravel": "Ghiaia", "debris": "Detrito", "claystone": "Argillite", "marl": "Marna",
    "sandstone": "Arenaria", "limestone": "Calcare", "rock": "Roccia", "concrete": "Calcestruzzo",
}  # fmt: skip
_OTHER_NAMES = {
    "Terreno di riporto": "fill", "Riporti": "fill", "Torbe": "peat", "Argille": "clay", "Limi": "silt",
    "Sabbie": "sand", "Ghiaie": "gravel", "Detriti": "debris", "Argilliti": "claystone", "Marne": "marl",
    "Arenarie": "sandstone", "Calcari": "limestone",
}  # fmt: skip
_BY_NAME = {name: key for key, name in LITHOLOGIES.items()} | _OTHER_NAMES


def from_italian(raw: Any) -> Any:
    """An Italian name starts with its main fraction, as in "sabbia limosa"."""
    words = f"{raw.lower().replace(',', ' ')} " if isinstance(raw, str) else ""
    return next((key for name, key in _BY_NAME.items() if words.startswith(f"{name.lower()} ")), raw)


Lithology: TypeAlias = Annotated[
    Literal[
        "topsoil", "fill", "peat", "clay", "silt", "sand", "gravel", "debris",
        "claystone", "marl", "sandstone", "limestone", "rock", "concrete",
    ],
    BeforeValidator(from_italian),
]  # fmt: skip
