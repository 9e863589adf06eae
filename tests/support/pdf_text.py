"""PDFs that have only text, drawn glyph for glyph as a test says."""

import re

SIZE = 10
WIDTH = 5  # Of most glyphs, at that size.
PAGE = 300
UPRIGHT, MIRRORED, DOWN, UP, INVERTED = "1 0 0 1", "-1 0 0 1", "0 -1 1 0", "0 1 -1 0", "-1 0 0 -1"
# In thousandths of the size. Any other Arabic glyph gets a width of its own, as in a real font.
WIDTHS = {"i": 280, "l": 280, ".": 280, ",": 280, "m": 830}
FINAL = "\ue000"
MARKS = re.compile("[\u0300-\u036f\u05b0-\u05c2\u064b-\u0652\u0e31\u0e34-\u0e3a\u0e47-\u0e4e]")


def glyphs_of(text):
    """Characters in braces are one glyph, as a ligature is."""
    return [each.strip("{}") for each in re.findall(r"\{.+?\}|.", text)]


def backwards(text):
    return "".join(each if len(each) == 1 else f"{{{each}}}" for each in glyphs_of(text)[::-1])


def final(letter):
    """A second glyph for the letter, as wide as its form at the end of a word."""
    return "{" + letter + FINAL + "}"


def advance(glyph):
    if glyph.endswith(FINAL):
        return advance(glyph[0]) + 400
    if MARKS.fullmatch(glyph):
        return 0
    if "\u0621" <= glyph[0] <= "\u064a":
        return 300 + 37 * (sum(map(ord, glyph)) % 17)
    return 1000 if "\u2f00" <= glyph[0] <= "\u9fff" else WIDTHS.get(glyph, 500)


def width(text, size=SIZE):
    return sum(map(advance, glyphs_of(text))) * size / 1000


def draw(text, x=20, y=30, matrix=UPRIGHT, size=SIZE, state="", font="H"):
    """y counts from the top. The font V is for vertical writing."""
    return [(f"q BT /{font} {size} Tf {state} {matrix} {x:f} {PAGE - y:f} Tm", glyphs_of(text))]


def stream(text):
    return f"<</Length {len(text)}>>\nstream\n{text}\nendstream"


def font_objects(glyphs):
    """Objects 3 to 7. A glyph's code is its place in the list, plus 256."""
    widths = " ".join(str(advance(glyph)) for glyph in glyphs)
    codes = [glyph.removesuffix(FINAL).encode("utf-16-be").hex() for glyph in glyphs]
    meanings = " ".join(f"1 beginbfchar <{256 + n:04x}> <{code}> endbfchar"
                        for n, code in enumerate(codes))
    return [
        *(f"<</Type/Font/Subtype/Type0/BaseFont/Test/Encoding/Identity-{mode}"
          "/DescendantFonts[5 0 R]/ToUnicode 7 0 R>>" for mode in "HV"),
        f"<</Type/Font/Subtype/CIDFontType2/BaseFont/Test/W[256[{widths}]]/FontDescriptor 6 0 R"
        "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>>>",
        "<</Type/FontDescriptor/FontName/Test/Flags 4/FontBBox[0 -200 1000 800]/Ascent 800"
        "/Descent -200/ItalicAngle 0/CapHeight 700/StemV 80>>",
        stream(f"begincmap 1 begincodespacerange <0000> <ffff> endcodespacerange {meanings} "
               "endcmap")]


def write(path, pages, keys=None):
    """Each page is a sum of draw()s. keys are further entries of the pages, by their index.

    The text is invisible, as OCR's is, so that no font is needed to draw the pages."""
    glyphs = sorted({glyph for page in pages for _, text in page for glyph in text})
    kids = " ".join(f"{8 + 2 * n} 0 R" for n in range(len(pages)))
    objects = ["<</Type/Catalog/Pages 2 0 R>>", f"<</Type/Pages/Count {len(pages)}/Kids[{kids}]>>",
               *font_objects(glyphs)]
    for n, page in enumerate(pages):
        content = "\n".join(
            f"{start} 3 Tr <{''.join(f'{256 + glyphs.index(each):04x}' for each in text)}> Tj ET Q"
            for start, text in page)
        entries = (keys or {}).get(n, "")
        objects += [f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 {PAGE} {PAGE}]{entries}"
                    f"/Resources<</Font<</H 3 0 R/V 4 0 R>>>>/Contents {9 + 2 * n} 0 R>>",
                    stream(content)]
    body, table = "%PDF-1.5\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, each in enumerate(objects, 1):
        table += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{each}\nendobj\n"
    path.write_text(f"{body}{table}trailer\n<</Size {len(objects) + 1}/Root 1 0 R>>\n"
                    f"startxref\n{len(body)}\n%%EOF\n")
    return path
