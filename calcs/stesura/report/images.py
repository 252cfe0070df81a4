"""Images as data URIs: a path in the HTML would make the PDF's bytes depend on the folder."""

import math
import re
import warnings
from base64 import b64encode
from contextlib import suppress
from io import BytesIO
from typing import Any

from lxml import etree
from PIL import Image

from stesura.core import limits
from stesura.core.diagnostic import Diagnostic, InputError, Position
from stesura.inputs.files import SourceFile
from stesura.report.fonts import TEXT_STACK

SVG = "image/svg+xml"
_DEEPEST_SVG = 300


def data_uri(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{b64encode(content).decode()}"


def svg_uri(content: bytes) -> str:
    return data_uri(in_report_fonts(content), SVG)


def _readable(drawing: SourceFile) -> bytes:
    """An editor that changes the encoding leaves the usual declaration as it was. Any other is believed."""
    if re.match(rb"(?i)<\?xml [^<>]*encoding=.(?!utf)", drawing.content):
        return drawing.content
    return re.sub(r"^<\?xml [^<>]*>", "", drawing.text).encode()


def in_report_fonts(content: bytes) -> bytes:
    """The drawing, with its text in the report's own fonts."""
    root = etree.fromstring(content, etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True))
    family = re.compile(r"font(-family)?\s*:[^;}]*")

    def keep_size(declaration: re.Match[str]) -> str:
        size = re.search(r"[\d.]+(px|pt|mm|em)", declaration[0]) if not declaration[1] else None
        return f"font-size:{size[0]}" if size else ""

    for element in root.iter(etree.Element):
        element.attrib.pop("font-family", None)
        if style := element.get("style"):
            element.set("style", family.sub(keep_size, style))
        if etree.QName(element).localname == "style" and element.text:
            element.text = family.sub(keep_size, element.text)
    root.set("font-family", TEXT_STACK.replace("'", ""))
    return bytes(etree.tostring(root))


def check_image_size(file: SourceFile, at: Position | None = None) -> None:
    """Before it is unpacked. Whatever is no image passes."""
    at = at or Position(file.name)
    with suppress(OSError, ValueError, SyntaxError), warnings.catch_warnings(action="ignore"):
        if file.name.lower().endswith(".svg"):
            root = etree.fromstring(_readable(file), etree.XMLParser(resolve_entities=False, no_network=True))
            targets = {f"#{element.get('id')}": element for element in root.iterfind(".//*[@id]")}
            limits.SVG_ELEMENTS.check(_drawn_elements(root, targets, {}), at)
            return
        try:
            with Image.open(BytesIO(file.content)) as image:
                limits.MEGAPIXELS.check(image.width * image.height / 1e6, at)
        except Image.DecompressionBombError:
            limits.MEGAPIXELS.check(math.inf, at)


def _drawn_elements(element: Any, targets: dict[str, Any], known: dict[str, float], depth: int = 0) -> float:
    """Infinite for a `use` inside what it repeats, or a chain of them too long to follow."""
    if depth > _DEEPEST_SVG:
        return math.inf
    count: float = 1
    link = element.get("href") or element.get("{http://www.w3.org/1999/xlink}href")
    if link in targets and etree.QName(element).localname == "use":
        if link not in known:
            known[link] = math.inf
            known[link] = _drawn_elements(targets[link], targets, known, depth + 1)
        count += known[link]
    for child in element.iterchildren(etree.Element):
        count += _drawn_elements(child, targets, known, depth + 1)
    return count


def image_uri(file: SourceFile, at: Position | None = None) -> str:
    check_image_size(file, at)
    try:
        if file.name.lower().endswith(".svg"):
            _refuse_unprintable(file, at)
            return svg_uri(_readable(file))
        with Image.open(BytesIO(file.content), formats=["PNG", "JPEG"]) as image:
            image.load()
            converted = BytesIO()
            if image.mode.startswith("I"):  # grey, in 16 bits
                image.convert("I").point(lambda grey: grey / 257).convert("L").save(converted, "PNG")
                return data_uri(converted.getvalue(), "image/png")
            if image.mode != "CMYK":  # PDF/A with an sRGB output intent admits no CMYK
                return data_uri(file.content, Image.MIME[image.format or ""])
            image.convert("RGB").save(converted, "JPEG", quality=92)
            return data_uri(converted.getvalue(), "image/jpeg")
    except (OSError, ValueError, SyntaxError):
        message, hint = f"'{file.name}' is not a whole SVG, PNG or JPEG image", "its name may hide another format"
        raise InputError(Diagnostic("bad-image", message, at, hint)) from None


def _refuse_unprintable(file: SourceFile, at: Position | None) -> None:
    if re.search(r"<(?:\w+:)?flowPara\b[^>/]*>(?!\s*</)", file.text):
        message = f"'{file.name}' has flowed text, which only Inkscape draws"
        raise InputError(Diagnostic("bad-image", message, at, "there, use Text > Convert to Text"))
    if linked := re.search(r"""<(?:\w+:)?image\b[^<>]*?href=["'](?!data:)([^"']*)""", file.text):
        message = f"'{file.name}' only links to the image '{linked[1]}'"
        raise InputError(Diagnostic("bad-image", message, at, "embed it in the drawing"))
