"""Keywords in any case, and as Italian tables write them."""

from collections.abc import Collection

_OTHER_NAMES = {
    "true": "vero, sì, si",
    "false": "falso",
    "I": "1", "II": "2", "III": "3", "IV": "4",
    "G1": "G1k, permanente strutturale", "G2": "G2k, permanente non strutturale", "Q": "Qk, variabile",
    "SLE": "SLE rara, SLE caratteristica, SLE frequente, SLE quasi permanente, SLE q.p.",
    **{letter: f"Cat. {letter}, categoria {letter}" for letter in "ABCDEFGH"},
    "wind": "vento", "temperature": "temperatura",
    "snow": "neve ≤ 1000 m, neve (quota ≤ 1000 m)", "snow_above_1000m": "neve > 1000 m, neve (quota > 1000 m)",
    "m/s2": "m/sec2, m/sec², m/sq", "cm/s2": "cm/sec2, cm/sec², cm/sq",
    "disturbed": "rimaneggiato, disturbato", "undisturbed": "indisturbato", "core": "carota, lapideo",
    "very_rough": "molto rugosa, molto scabra", "rough": "rugosa, scabra",
    "slightly_rough": "poco rugosa, leggermente rugosa, poco scabra", "smooth": "liscia", "slickensided": "levigata",
    "none": "assente, nessuno, nessuna, non alterata", "slight": "poco alterata, leggermente alterata",
    "moderate": "moderatamente alterata, mediamente alterata", "high": "molto alterata", "decomposed": "decomposta",
    "hard_thin": "duro < 5 mm, compatto < 5 mm", "hard_thick": "duro > 5 mm, compatto > 5 mm",
    "soft_thin": "soffice < 5 mm", "soft_thick": "soffice > 5 mm",
    "dry": "asciutta, assente", "damp": "umida", "wet": "bagnata",
    "dripping": "stillicidio", "flowing": "venute d’acqua",
}  # fmt: skip


def _spelling(word: str) -> str:
    return "".join(letter for letter in word.casefold() if letter not in " _-.'’")


def keyword(written: str, choices: Collection[str]) -> str:
    """The choice that is meant, or else what is written."""
    if written in choices:
        return written
    for choice in choices:
        if written and _spelling(written) in map(_spelling, (choice, *_OTHER_NAMES.get(choice, choice).split(", "))):
            return choice
    return written
