"""Markdown by someone who does not know it, and images as programs save them."""

from base64 import b64decode
from io import BytesIO

import pytest
from PIL import Image

import stesura
from stesura.inputs.files import SourceFile
from stesura.report.compose import Composition
from stesura.report.images import image_uri
from stesura.report.standing import Standing
from support import calculate

SVG = '<svg xmlns="http://www.w3.org/2000/svg">{}</svg>'
FILES = {
    "img à/_pianta 1.svg": SVG.format(""),
    "flowed.svg": SVG.format("<flowRoot><flowPara>Sabbia</flowPara></flowRoot>"),
    "linked.svg": SVG.format('<image href="a.png"/>'),
}


def chapter(folder, text):
    project = {
        "format": 1,
        "materials": {"M": {"cohesion": 5}},
        "reports": {"R": {"kind": "verifiche", "outline": ["T.MD"]}},
    }
    results = calculate(folder, project, {"t.md": f"# Testo\n\n{text}", **FILES})
    return next(html for html in Composition.of_report("R", results, Standing()).bodies if "Testo" in html)


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("Elenco:\n•\tprimo\n·\tsecondo", "<li>primo</li>\n<li>secondo</li>"),
        ("Vale 2*3*4, B*(L+1)*2 e *non* **più**.", "2*3*4, B*(L+1)*2 e <em>non</em> <strong>più</strong>"),
        ("$k_h$*$W$ e $k_v$*$W$", "</span>*<span"),
        ("a**2 + b**2, *V*s30 e **Tab**2", "a**2 + b**2, <em>V</em>s30 e <strong>Tab</strong>2"),
        ("Elenco:\n\t•\tuno\n\t•due\n\n\tPoi.", "<li>uno</li>\n<li>due</li>\n</ul>\n<p>Poi."),
        ("\t1.\tuno\n\t2.\tdue", "<li>uno</li>\n<li>due</li>"),
        ("- uno\n    - sotto\n- due", "<li>uno\n<ul>\n<li>sotto</li>\n</ul>\n</li>\n<li>due"),
        ("•\tuno\no\tsotto", "<li>uno\n<ul>\n<li>sotto"),
        ("[1]\tHansen\n[2]\tVesic", "[1] Hansen<br>\n[2] Vesic"),
        ("`![a](b c.png)`", "<code>![a](b c.png)</code>"),
        ("\tVale {{ materials.M.cohesion }}.", "<p>Vale <span"),
        (r"a\_b in C:\dati 1\_prove\.a", r"a_b in C:\dati 1\_prove\.a"),
        (r"Con ogni segno protetto, C:\\dati\\\_prove", r"C:\dati\_prove"),
        (r"\\server\2026\_archivio\(bozze)", r"\\server\2026\_archivio\(bozze)"),
        (">50 colpi, 25 (*) e 30 (*)", "<p>&gt;50 colpi, 25 (*) e 30 (*)"),
        ("```\n>50\n```", "<code>&gt;50"),
        ("l`argilla e l`acqua, `codice`", "l`argilla e l`acqua, <code>codice</code>"),
        ("[2](2018)\n\n[1]: Lancellotta", "<p>[2](2018)</p>\n<p>[1]: Lancellotta</p>"),
        ("3. tre\n7. sette\n8. otto", 'list-item 6"><li>sette</li>\n<li>otto'),
        ("1. uno\n1. due", "<li>uno</li>\n<li>due"),
        ("Casi:\na) primo\nb) secondo", "Casi:<br>\na) primo<br>\nb) secondo"),
        ("Un inciso\n– come questo – prosegue", "inciso\n– come"),
        ("Strati:\n- 3 m di sabbia\n- 2 m di limo", "<li>3 m di sabbia</li>"),
        (r"![Pianta [m]](img à\_pianta 1.svg){width=3 cm}", "width: 3cm"),
        (r'![Pianta]("img à\_pianta 1.svg" "titolo"){width="2in" height="1in"}', "width: 5.08cm"),
        (r"![Pianta](img à\_pianta 1.svg){width=“37,5%”}", "width: 37.5%"),
        ("| A | B |\n|—|–:|\n| — | — |", "—</td>"),
        ("![Pianta][p]\n\n" r"[p]: img à\_pianta 1.svg", "<figure"),
    ],
)
def test_it_is_printed_as_it_was_meant(tmp_path, text, printed):
    assert printed in chapter(tmp_path, text)


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("Strato\tSpessore\nsabbia\t2,5", r":3:7: .*tabs between"),
        ("Falda a\n- 3,50 m dal p.c.", r":4:1: .*printed as a bullet"),
        ("| A | B |\n|---|---|\n| 1 | 2 |\n| 1 | 2 | 3 |", r":6:1: .*more cells"),
        ("![Pianta](la pianta.bmp)", r":3:1: .*image cannot be read"),
        ("![Pianta](flowed.svg)", r":3:11: .*flowed text"),
        ("![Pianta](linked.svg)", r":3:11: .*only links"),
    ],
)
def test_what_would_be_lost_is_an_error(tmp_path, text, error):
    with pytest.raises(stesura.InputError, match=rf"t\.md{error}"):
        chapter(tmp_path, text)


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16"])
def test_a_drawing_saved_in_another_encoding(encoding):
    drawing = '<?xml version="1.0" encoding="UTF-8"?>' + SVG.format("<text>più</text>")
    uri = image_uri(SourceFile("a.svg", drawing.encode(encoding)))
    assert b"pi&#249;" in b64decode(uri.partition(",")[2])


def test_a_style_sheet_pasted_from_word(tmp_path):
    css = 'p\u00a0{ content:\u00a0“però” "a\u00a0“b”" }'
    results = calculate(tmp_path, {"format": 1, "reports": {"R": {"kind": "verifiche"}}}, {"templates/custom.css": css})
    sheet = Composition.of_report("R", results, Standing()).style_sheets()[-1]
    assert sheet.text == "p { content: 'però' \"a\u00a0“b”\" }"


def test_a_scan_in_sixteen_bits_keeps_its_greys():
    Image.new("I;16", (1, 1), 100 * 257).save(scan := BytesIO(), "PNG")
    uri = image_uri(SourceFile("a.png", scan.getvalue()))
    assert Image.open(BytesIO(b64decode(uri.partition(",")[2]))).getpixel((0, 0)) == 100
