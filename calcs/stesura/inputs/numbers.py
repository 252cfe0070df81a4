"""Numbers as people type them: a point or a comma, an exponent, an optional unit."""

import math
import re
import unicodedata

from stesura.core import limits

_NUMBER = re.compile(r"(?P<digits>[+-]?(?:\d[\d.,]*|[.,]\d+))(?P<exponent>[eE][+-]?\d+)?\s*(?P<unit>.*)", re.ASCII)
_SPACED_THOUSANDS = re.compile(r"^[+-]?[1-9]\d{0,2}(?:[ '’]\d{3})+(?!\d)")
_TYPOGRAPHIC = str.maketrans(dict.fromkeys("−–—‐‑‒", "-") | dict.fromkeys("\u00a0\u2007\u2009\u202f", " "))
_SPAN = re.compile(r"(?i)(?:da )?(-?[\d.,]{1,30}) ?([a-z]{0,3}) ?(?:[-÷/]| a ) ?(-?[\d.,]{1,30}) ?([a-z]{0,3})")
_POWER_OF_TEN = re.compile(r"(?<=\d) ?[x×·*] ?10\^")
_OTHER_MARK = {".": ",", ",": "."}


def as_typed(text: str) -> str:
    """With a keyboard's minus sign and space, where a word processor put its own."""
    return text if text.isascii() else text.translate(_TYPOGRAPHIC)


def parse_number(text: str, decimal_mark: str | None = None) -> tuple[float, str]:
    """The number and the unit written after it. Raises ValueError with the cause.

    With `decimal_mark`, the other mark can only group thousands. Without it, the last mark is the decimal one,
    unless it is one of several alike.
    """
    if len(text) > limits.NUMBER_CHARACTERS.most:
        raise ValueError(limits.NUMBER_CHARACTERS.message)
    cleaned = _SPACED_THOUSANDS.sub(lambda whole: re.sub("[ '’]", "", whole[0]), as_typed(text).strip())
    cleaned = _in_keyboard_form(cleaned) if not cleaned.isascii() or cleaned[1:2] == " " else cleaned
    if not cleaned:
        raise ValueError("the value is missing")
    match = _NUMBER.fullmatch(_POWER_OF_TEN.sub("e", cleaned) if "^" in cleaned else cleaned)
    if not match or re.match(r"[\d:._+/÷-]|x[0-9a-fA-F]", match["unit"]) or re.search(r"[°º]\s*\d", cleaned):
        hint = " (write an angle in decimal degrees)" if re.search(r"\d[:°º]\s*\d", cleaned) else ""
        if re.fullmatch(r"(?:\d{4}-\d\d-\d\d|(?:.*[ T])?\d\d?:\d\d:\d\d(?:\.\d+)?)", cleaned):
            hint = " (a spreadsheet may have turned what was typed into a date or a time)"
        elif _SPAN.fullmatch(cleaned):
            hint = " (this key takes one value, not a range)"
        raise ValueError(f"'{text}' is not a number{hint}")
    digits = match["digits"]
    has_comma_last = digits.rfind(",") > digits.rfind(".") and digits.count(",") == 1
    mark = decimal_mark or ("," if has_comma_last or digits.count(".") > 1 else ".")
    whole, _, fraction = digits.partition(mark)
    grouped = rf"[+-]?[1-9]\d{{0,2}}({re.escape(_OTHER_MARK[mark])}\d{{3}})+"
    if not re.fullmatch(r"\d*", fraction) or not re.fullmatch(rf"[+-]?\d*|{grouped}", whole):
        convention = f" where the decimal mark is '{decimal_mark}'" if decimal_mark else ""
        raise ValueError(f"'{text}' is not a number{convention}")
    number = float(f"{whole.replace(_OTHER_MARK[mark], '')}.{fraction}0{match['exponent'] or ''}")
    if not math.isfinite(number):
        raise ValueError(f"'{text}' is too large")
    return number, match["unit"].strip()


def _in_keyboard_form(text: str) -> str:
    """An accountant's `- 38`, a surveyor's `±0,00`, and `3·10⁴`."""
    text = re.sub(r"^± ?(?=0(?:[.,]0+)?(?![\d.,]))", "", re.sub(r"^([-+]) +(?=\d)", r"\1", text))
    return re.sub(r"(?<=10)⁻?[⁰¹²³⁴-⁹]+", lambda power: f"^{as_typed(unicodedata.normalize('NFKC', power[0]))}", text)


def decimal_mark_shown(text: str) -> str | None:
    """The decimal mark that a number proves, if it proves one: `5,6` does, while `2.644` may be 2644."""
    readable = [mark for mark in ".," if _reads(text, mark)]
    return readable[0] if len(readable) == 1 else None


def is_ambiguous(text: str) -> bool:
    """Whether the number is another one under the other decimal mark."""
    return _reads(text, ".") and _reads(text, ",") and parse_number(text, ".") != parse_number(text, ",")


def _reads(text: str, mark: str) -> bool:
    try:
        parse_number(text, mark)
    except ValueError:
        return False
    return True


def is_number(text: str) -> bool:
    return _reads(text, ".") or _reads(text, ",")


def ends_of(text: str) -> tuple[str, str] | None:
    """The two numbers in `3,00-3,45 m`, each with the unit, if the second is the farther from zero."""
    span = _SPAN.fullmatch(as_typed(text))
    if not (span and is_number(span[1]) and is_number(span[3])) or span[2] not in ("", span[4]):
        return None
    first, second = (f"{end} {span[4]}".rstrip() for end in (span[1], span[3]))
    return (first, second) if abs(parse_number(first)[0]) < abs(parse_number(second)[0]) else None


def has_unit(text: str) -> bool:
    """Whether anything follows the digits of a number, or of a range such as `1-3`."""
    return re.search(r"[^\d\s.,'’+\-<>÷eE]", as_typed(text)) is not None


def same_number(first: str, second: str) -> bool:
    """Whether two texts are the same, or write the same number: `9` and `9,00`."""
    try:
        return first == second or parse_number(first) == parse_number(second)
    except ValueError:
        return False
