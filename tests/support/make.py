"""Small made-up source files."""

import io
import struct
import zlib
from xml.sax.saxutils import escape, quoteattr

from PIL import Image

WORD_WIDTH, WORD_STEP, LINE_HEIGHT, LINE_STEP, MARGIN = 80, 90, 20, 30, 10


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def picture(path, size=(600, 400), colour=(200, 190, 170), mode="RGB", **options):
    path.parent.mkdir(parents=True, exist_ok=True)
    Image.new(mode, size, colour).save(path, **options)
    return path


def open_picture(response):
    return Image.open(io.BytesIO(response.content))


def word_box(line, word):
    """Where alto() puts a word; both count from 0."""
    return [MARGIN + word * WORD_STEP, MARGIN + line * LINE_STEP, WORD_WIDTH, LINE_HEIGHT]


def place(box):
    return 'HPOS="%s" VPOS="%s" WIDTH="%s" HEIGHT="%s"' % tuple(box)


def alto_line(text, row):
    words = text.split()
    strings = "".join(f"<String CONTENT={quoteattr(word)} {place(word_box(row, index))}/>"
                      for index, word in enumerate(words))
    box = word_box(row, 0)
    box[2] += (len(words) - 1) * WORD_STEP
    return f'<TextLine ID="L{row + 1}" {place(box)}>{strings}</TextLine>'


def alto_around(layout, size=(600, 400), unit="pixel", image=""):
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
<Description><MeasurementUnit>{unit}</MeasurementUnit>
<sourceImageInformation><fileName>{escape(image)}</fileName></sourceImageInformation></Description>
<Layout><Page ID="P" WIDTH="{size[0]}" HEIGHT="{size[1]}"><PrintSpace>
{layout}
</PrintSpace></Page></Layout></alto>
"""


def alto(*blocks, **options):
    """Each block, B1 and so on, is a text with a line to a line."""
    layout, row = "", 0
    for number, block in enumerate(blocks, 1):
        lines = block.split("\n")
        content = "\n".join(alto_line(line, row + index) for index, line in enumerate(lines))
        layout += f'<TextBlock ID="B{number}">{content}</TextBlock>\n'
        row += len(lines)
    return alto_around(layout, **options)


def book(folder, *pages):
    """A folder with an image and an ALTO file for each text."""
    for number, text in enumerate(pages, 1):
        shade = sum(text.encode()) % 100
        picture(folder / f"{number:04}.png", colour=(150 + shade, 255 - number % 100, 200))
        write(folder / f"{number:04}.xml", alto(*text.split("\n\n")))
    return folder


def mods(title, more=""):
    return (f'<mods xmlns="http://www.loc.gov/mods/v3"><titleInfo><title>{escape(title)}</title>'
            f"</titleInfo>{more}</mods>")


def described_book(folder, title, *pages):
    write(folder / "mods.xml", mods(title))
    return book(folder, *pages)


def mets_around(content, attributes=""):
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink"
      xmlns:mods="http://www.loc.gov/mods/v3" {attributes}>
{content}
</mets>
"""


def dmd(identifier, mods):
    return (f'<dmdSec ID="{identifier}"><mdWrap MDTYPE="MODS"><xmlData><mods:mods>{mods}'
            "</mods:mods></xmlData></mdWrap></dmdSec>\n")


def mods_title(title):
    return f"<mods:titleInfo><mods:title>{escape(title)}</mods:title></mods:titleInfo>"


def file_group(use, prefix, links):
    files = "\n".join(f'<file ID="{prefix}{n}"><FLocat xlink:href={quoteattr(link)}/></file>'
                      for n, link in enumerate(links, 1))
    return f'<fileGrp USE="{use}">\n{files}</fileGrp>'


def physical(count, prefixes=("IMG", "OCR"), order=None):
    pages = "".join(
        f'<div ID="PHYS{n}" TYPE="page" ORDER="{order[n - 1] if order else n}">'
        + "".join(f'<fptr FILEID="{prefix}{n}"/>' for prefix in prefixes) + "</div>\n"
        for n in range(1, count + 1))
    return f'<structMap TYPE="PHYSICAL"><div TYPE="physSequence">{pages}</div></structMap>'


def file_section(count):
    stems = [f"{n:04}" for n in range(1, count + 1)]
    return ("<fileSec>" + file_group("MASTER", "IMG", [stem + ".png" for stem in stems])
            + file_group("FULLTEXT", "OCR", [stem + ".xml" for stem in stems]) + "</fileSec>")


def article(identifier, title, *areas):
    """Each area is (page, block id)."""
    pointers = "".join(f'<fptr><area FILEID="OCR{page}" BETYPE="IDREF" BEGIN="{block}"/></fptr>'
                       for page, block in areas)
    return f'<div ID="{identifier}" TYPE="article" LABEL={quoteattr(title)}>{pointers}</div>'


def issue_mets(count, articles="", title="Harbour Post", date="1871-05-12"):
    mods = (f'<mods:relatedItem type="host">{mods_title(title)}</mods:relatedItem>'
            f"<mods:originInfo><mods:dateIssued>{date}</mods:dateIssued></mods:originInfo>")
    logical = f'<div TYPE="issue" DMDID="ISSUE">{articles}</div>'
    return mets_around(dmd("ISSUE", mods) + file_section(count) + physical(count)
                       + f'<structMap TYPE="LOGICAL">{logical}</structMap>')


ISSUE = "harbour-post-18710512"


def issue(folder, date="1871-05-12", title="Harbour Post"):
    """Two pages; the article a2 goes on from the first to the second."""
    book(folder, "Ships arrived today\nfrom the north\n\nA storm broke\nover the quay",
         f"and sank two boats\n\nPrinted on {date}")
    articles = (article("A1", "Shipping", (1, "B1"))
                + article("A2", "The storm", (1, "B2"), (2, "B1")))
    write(folder / "mets.xml", issue_mets(2, articles, title, date))
    return folder


def png_header(width, height, rgb_interlaced=False):
    def chunk(kind, data):
        checksum = struct.pack(">I", zlib.crc32(kind + data))
        return struct.pack(">I", len(data)) + kind + data + checksum
    form = (2, 0, 0, 1) if rgb_interlaced else (0, 0, 0, 0)
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">II5B", width, height, 8, *form))
            + chunk(b"IDAT", zlib.compress(bytes(99))) + chunk(b"IEND", b""))
