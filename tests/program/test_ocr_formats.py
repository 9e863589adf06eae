"""OCR in the formats of engines, cloud services and editions, imported beside its scans."""

import itertools
import json
import subprocess

import pytest
from PIL import Image, ImageDraw, ImageFont

from support import iiif, make

BOOK_NUMBERS = itertools.count(1)
HIGH, TIDE, NOON = [30, 20, 90, 20], [150, 20, 60, 20], [30, 60, 120, 20]
WORDS = [("High", HIGH), ("tide", TIDE), ("noon", NOON)]
LINES = [("High tide", [30, 20, 180, 20]), ("noon", NOON)]


class Book:
    """One OCR file and its scans, of 600 by 400 pixels, as a record of their own."""

    def __init__(self, server, folder):
        self.server = server
        self.id = f"book{next(BOOK_NUMBERS)}"
        self.folder = folder / self.id

    def write(self, extension, content, pages=1, images=()):
        if isinstance(content, (dict, list)):
            content = json.dumps(content)
        make.write(self.folder / f"scan.{extension}", content)
        for number, name in enumerate(images):
            make.picture(self.folder / name, colour=(number, 9, 9))
        if not images:
            more = [Image.new("RGB", (600, 400), (number, 9, 9)) for number in range(1, pages)]
            make.picture(self.folder / "scan.tif", save_all=True, append_images=more)
        return self.folder

    def load(self, *arguments, **options):
        self.server.recto.import_(self.write(*arguments, **options))

    def complaint(self, *arguments):
        """What is said of a broken file, whether as an error or as a warning."""
        done = self.server.recto.run("import", "--json", self.write(*arguments), status=None)
        assert done.returncode in (0, 1)
        return done.stdout + done.stderr

    def words(self, page=1):
        return iiif.page_text(self.server, self.id, page, "word")

    def lines(self, page=1):
        return iiif.page_text(self.server, self.id, page)

    def texts(self):
        """The lines of each page, without their boxes."""
        manifest = self.server.json(f"/presentation/3/{self.id}/manifest")
        lists = [canvas.get("annotations", []) for canvas in iiif.canvases(manifest)]
        return [[line["body"]["value"] for each in page
                 for line in self.server.json(each["id"])["items"]] for page in lists]

    def finds(self, word):
        return bool(self.server.json(f"/search/2/{self.id}", params={"q": word})["items"])


@pytest.fixture(scope="module")
def server(module_recto):
    return module_recto.serve()


@pytest.fixture
def book(server, tmp_path):
    return Book(server, tmp_path)


@pytest.fixture(params=[("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r")], ids=repr)
def saved(request):
    """Saves text as each of three systems would."""
    encoding, line_end = request.param
    return lambda text: text.replace("\n", line_end).encode(encoding)


def corners(box, scale=1):
    left, top, width, height = (number * scale for number in box)
    return [(left, top), (left + width, top), (left + width, top + height), (left, top + height)]


def djvu_page(content, name="scan.djvu"):
    return f"""<OBJECT width="1200" height="800" usemap="{name}">
        <PARAM name="DPI" value="300"/>
        <HIDDENTEXT><PAGECOLUMN><REGION>{content}</REGION></PAGECOLUMN></HIDDENTEXT></OBJECT>"""


def djvu(*pages):
    return f"<!DOCTYPE DjVuXML>\n<DjVuXML><BODY>{''.join(pages)}</BODY></DjVuXML>"


def test_djvu_gives_words_with_or_without_a_baseline(book, saved):
    book.load("xml", saved(djvu(djvu_page("""<PARAGRAPH>
        <LINE><WORD coords="60,80,240,40,76">High </WORD><WORD coords="300,80,420,40">tide</WORD>
        </LINE><LINE><WORD coords="60,160,300,120">
            <CHARACTER>n</CHARACTER> <CHARACTER>o</CHARACTER>
            <CHARACTER>o</CHARACTER> <CHARACTER>n</CHARACTER>
        </WORD></LINE></PARAGRAPH>"""))))
    assert (book.words(), book.lines()) == (WORDS, LINES)


def test_djvu_pages_go_to_the_images_they_name_and_may_be_blank(book):
    pages = [djvu_page("<PARAGRAPH>last\npage</PARAGRAPH>", "c.djvu"), djvu_page("", "b.djvu"),
             djvu_page('<PARAM name="PAGE" value="a.djvu"/><LINE>first page</LINE>')]
    book.load("xml", djvu(*pages), images=["a.png", "b.png", "c.png"])
    assert book.texts() == [["first page"], [], ["last", "page"]]


def abbyy_place(left, top, width, height):
    return f'l="{left}" t="{top}" r="{left + width}" b="{top + height}"'


def abbyy_characters(text, left, top, inside=""):
    return "\n".join(
        f'<charParams {abbyy_place(left + 30 * i, top, 30, 20)} charConfidence="80">'
        f"{inside}{letter}</charParams>" for i, letter in enumerate(text))


def abbyy_line(content, box=(0, 0, 0, 0)):
    return (f"<line {abbyy_place(*box)}>"
            f'<formatting lang="EnglishUnitedStates">{content}</formatting></line>')


def abbyy_page(*lines, around="{}"):
    text = around.format(f"<text><par>{''.join(lines)}</par></text>")
    return f'<page width="600" height="400" resolution="300"><block>{text}</block></page>'


def abbyy(*pages):
    namespace = "http://www.abbyy.com/FineReader_xml/FineReader10-schema-v1.xml"
    return f'<document xmlns="{namespace}">{"".join(pages)}</document>'


def test_abbyy_characters_make_words_without_their_variants(book, saved):
    letter = "\n<charRecVariants><charRecVariant>x</charRecVariant></charRecVariants>\n"
    word = ("<wordRecVariants><wordRecVariant><variantText>moon"
            f"{abbyy_characters('moon', 0, 0)}</variantText></wordRecVariant></wordRecVariants>")
    book.load("xml", saved(abbyy(abbyy_page(
        abbyy_line(abbyy_characters("Ebb é", 30, 20, letter)),
        abbyy_line(word + abbyy_characters("noon", 30, 60))))))
    assert book.words() == [("Ebb", HIGH), ("é", [150, 20, 30, 20]), ("noon", NOON)]


def test_abbyy_reads_a_bare_page_a_table_and_text_without_characters(book):
    line = abbyy_line('High ti</formatting><formatting bold="1">de', LINES[0][1])
    book.load("xml", abbyy_page(line, around="<row><cell>{}</cell></row>"))
    assert book.lines() == LINES[:1]


def test_abbyy_joins_a_word_at_its_optional_hyphen(book):
    lines = [abbyy_line(abbyy_characters(text, 30, 20)) for text in ("har¬", "bour")]
    book.load("xml", abbyy(abbyy_page(), abbyy_page(*lines)), images=["1.png", "2.png"])
    assert book.texts() == [[], ["har-", "bour"]]
    assert book.finds("harbour")


def vision_polygon(box):
    """Zeros are left out, as Vision does."""
    return {"vertices": [{key: value for key, value in zip("xy", point) if value}
                         for point in corners(box)]}


def vision_word(text, box, ending=None):
    symbols = [{"text": letter} for letter in text]
    if ending:
        symbols[-1]["property"] = {"detectedBreak": {"type": ending}}
    return {"boundingBox": vision_polygon(box), "symbols": symbols}


def vision(*words):
    page = {"width": 600, "height": 400, "blocks": [{"paragraphs": [{"words": words}]}]}
    return {"fullTextAnnotation": {"pages": [page]}}


def test_vision_breaks_give_words_and_lines(book, saved):
    response = vision(
        vision_word("High", [0, 0, 90, 20], "SPACE"), vision_word("tide", TIDE),
        vision_word(",", [210, 20, 10, 20], "EOL_SURE_SPACE"),
        vision_word("har", NOON, "HYPHEN"), vision_word("bour", NOON, "LINE_BREAK"))
    book.load("json", saved(json.dumps({"responses": [response]}, indent=1)))
    assert book.words()[:2] == [("High", [0, 0, 90, 20]), ("tide,", [150, 20, 70, 20])]
    assert book.texts() == [["High tide,", "har-", "bour"]]
    assert book.finds("harbour")


def test_vision_as_python_saves_the_pages_of_a_pdf(book):
    def word(text, box, ending):
        ratios = [{"x": x / 600, "y": y / 400} for x, y in corners(box)]
        return {"bounding_box": {"vertices": [], "normalized_vertices": ratios},
                "symbols": [{"text": text, "property": {"detected_break": {"type_": ending}}}]}

    words = [word("High", HIGH, 1), word("tide", TIDE, 3), word("noon", NOON, 5)]
    page = {"width": 432, "height": 288, "blocks": [{"paragraphs": [{"words": words}]}]}
    responses = [{}, {"full_text_annotation": {"pages": [page]}}]
    book.load("json", {"responses": [{"responses": responses}]}, pages=2)
    assert (book.words(2), book.lines(2)) == (WORDS, LINES)


def test_vision_falls_back_on_text_annotations(book):
    words = [{"description": text, "boundingPoly": vision_polygon(box)} for text, box in WORDS]
    book.load("json", {"textAnnotations": [{"description": "High tide\nnoon"}, *words]})
    assert (book.words(), book.lines()) == (WORDS, LINES)


def test_vision_may_find_nothing(book):
    book.load("json", {"responses": [{}]})
    assert book.texts() == [[]]


@pytest.mark.parametrize("content, message", [
    ({"responses": [{"error": {"message": "Bad image data."}}]}, "Bad image data."),
    ('{"textAnnotations": [\r{"description"', "scan.json: line 2"),
])
def test_vision_without_a_result_is_reported(book, content, message):
    assert message in book.complaint("json", content)


def test_json_that_would_fill_the_memory_is_refused(book):
    content = '{"textAnnotations": [' + "0," * 10_000_000 + "0]}"
    assert "past the limit of 10000000 values" in book.complaint("json", content)


def textract_block(kind, name, box=None, children=()):
    block = {"BlockType": kind, "Id": name, "Relationships": [{"Type": "CHILD", "Ids": children}]}
    if box:
        ratios = [number / side for number, side in zip(box, [600, 400] * 2)]
        block["Geometry"] = {"BoundingBox": dict(zip(["Left", "Top", "Width", "Height"], ratios))}
        block["Text"] = name.strip()
    return block


TEXTRACT_TEXT = [
    textract_block("LINE", "High tide", LINES[0][1], ["tide", "High"]),
    textract_block("LINE", "noon ", NOON, ["noon"]),
    *(textract_block("WORD", text, box) for text, box in WORDS)]


def test_textract_ratios_are_fitted_to_the_scan(book, saved):
    page = textract_block("PAGE", "1", children=["High tide", "noon "])
    book.load("json", saved(json.dumps({"Blocks": [page, *TEXTRACT_TEXT]}, indent=1)))
    assert (book.words(), book.lines()) == (WORDS, LINES)


def test_textract_pages_run_across_responses(book):
    blocks = [textract_block("PAGE", "1"), textract_block("PAGE", "2", children=["High tide"]),
              *TEXTRACT_TEXT]
    book.load("json", [{"Blocks": blocks[:3], "NextToken": "a"}, {"Blocks": blocks[3:]}], pages=2)
    assert book.words(2) == WORDS


def test_textract_layout_gives_the_order_and_links_repeat_nothing(book):
    page = textract_block("PAGE", "1", children=["High tide", "noon ", "noon ", "1", "column"])
    column = textract_block("LAYOUT_TEXT", "column", children=["column", "noon "])
    book.load("json", {"Blocks": [page, column, *TEXTRACT_TEXT]})
    assert book.texts() == [["noon", "High tide"]]


def test_textract_that_has_not_finished_is_reported(book):
    assert "IN_PROGRESS" in book.complaint("json", {"JobStatus": "IN_PROGRESS", "Blocks": []})


def azure_lines(key, outline):
    words = [{"text": text, key: outline(box)} for text, box in WORDS]
    return [{"text": text, key: outline(box), "words": some}
            for (text, box), some in zip(LINES, [words[:2], words[2:]])]


def flat(box, scale=1):
    return [number for point in corners(box, scale) for number in point]


def azure_read_page():
    return {"width": 600, "height": 400, "unit": "pixel", "lines": azure_lines("boundingBox", flat)}


def azure_document():
    def part(text, box):
        span = {"offset": "High tide\nnoon".index(text), "length": len(text)}
        return {"content": text, "polygon": flat(box, 0.01)}, span

    words = [{**word, "span": span} for word, span in itertools.starmap(part, WORDS)]
    lines = [{**line, "spans": [span]} for line, span in itertools.starmap(part, LINES)]
    page = {"width": 6, "height": 4, "unit": "inch", "words": words[::-1], "lines": lines}
    return {"analyzeResult": {"pages": [page]}}


AZURE = {
    "read-3": {"status": "succeeded", "analyzeResult": {"readResults": [azure_read_page()]}},
    "read-2": {"status": "Succeeded", "recognitionResults": [azure_read_page()]},
    "document-intelligence": azure_document(),
    "image-analysis": {
        "modelVersion": "2023-10-01", "metadata": {"width": 1200, "height": 800},
        "readResult": {"blocks": [{"lines": azure_lines(
            "boundingPolygon", lambda box: [{"x": x, "y": y} for x, y in corners(box, 2)])}]}},
    "ocr": {"language": "en", "textAngle": 0, "orientation": "Up", "regions": [
        {"lines": azure_lines("boundingBox", lambda box: ",".join(map(str, box)))}]},
}


@pytest.mark.parametrize("service", AZURE)
def test_azure_services_give_the_same_words(book, service):
    book.load("json", AZURE[service])
    assert (book.words(), book.lines()) == (WORDS, LINES)


def test_azure_pages_may_be_blank(book, saved):
    response = {"analyzeResult": {"readResults": [{"lines": []}, azure_read_page()]}}
    book.load("json", saved(json.dumps(response, indent=1)), pages=2)
    assert book.texts() == [[], ["High tide", "noon"]]


def test_azure_that_has_failed_is_reported(book):
    assert "Azure answered" in book.complaint("json", {"status": "failed", "analyzeResult": None})


def tsv(*rows):
    header = "level page_num block_num par_num line_num word_num left top width height conf text"
    return "".join(row.replace(" ", "\t") + "\n" for row in (header, *rows))


def test_tsv_has_pages_and_keeps_quotation_marks(book, saved):
    book.load("tsv", saved(tsv(
        "1 1 0 0 0 0 0 0 1200 800 -1 ", "1 2 0 0 0 0 0 0 1200 800 -1",
        '5 2 1 1 1 1 60 40 180 40 96.5 "High', '5 2 1 1 1 2 300 40 120 40 91 tide"',
        '5 2 1 1 2 1 60 120 240 40 90 "nöon"')), pages=2)
    assert book.words(2) == [('"High', HIGH), ('tide"', TIDE), ('"nöon"', NOON)]
    assert book.texts() == [[], ['"High tide"', '"nöon"']]


def test_tsv_from_tesseract_itself(book, tmp_path):
    scan = Image.new("L", (600, 400), 255)
    font = ImageFont.truetype("DejaVuSerif.ttf", 40)
    ImageDraw.Draw(scan).multiline_text((40, 60), "The harbour light\nwas seen", font=font)
    scan.save(tmp_path / "print.png")
    done = subprocess.run(["tesseract", tmp_path / "print.png", "-", "tsv"], check=True,
                          capture_output=True)
    book.load("tsv", done.stdout)
    assert book.texts() == [["The harbour light", "was seen"]]
    assert book.words()[0][1][:2] == pytest.approx([40, 66], abs=5)


def test_tsv_with_a_broken_row_is_reported(book):
    complaint = book.complaint("tsv", tsv("1 1 0 0 0 0 0 0 600 400 -1", "5 1 1 1 1 1 30 twenty"))
    assert "scan.tsv: line 3: column 8 (top) is not a number" in complaint


def tei(body, before=""):
    return f"""<TEI xmlns="http://www.tei-c.org/ns/1.0">
        <teiHeader><fileDesc><sourceDesc><p>Not on the page</p></sourceDesc></fileDesc></teiHeader>
        {before}<text><body>{body}</body></text></TEI>"""


def test_tei_lines_take_the_boxes_of_their_zones(book, saved):
    facsimile = """<facsimile><surface xml:id="s" ulx="100" uly="100" lrx="1300" lry="900">
        <zone xml:id="block" points="160,140 520,260">
            <zone xml:id="one" points="160,140 520,140 520,180 160,180"/>
            <zone xml:id="two" ulx="160" uly="220" lrx="400" lry="260"/>
        </zone></surface></facsimile>"""
    book.load("xml", saved(tei("""<pb facs="#s"/><ab facs="#block">
        <lb facs="#one"/>High
        ti<hi>de</hi></ab><l facs="#two">noon</l>""", facsimile)))
    assert book.lines() == LINES


def test_tei_source_doc_is_read_in_place_of_the_edited_text(book):
    source = """<sourceDoc><surface xml:id="s"><graphic url="scan.tif" width="600px" height="400"/>
        <zone><line><zone points="30,20 120,40">High</zone><zone points="150,20 210,40">tide</zone>
        </line><zone points="30,60 150,80"><line>noon</line></zone></zone></surface></sourceDoc>"""
    book.load("xml", tei('<pb facs="#s"/><p>High tide at noon</p>', source))
    assert (book.words(), book.lines()) == (WORDS, LINES)


@pytest.mark.parametrize("facsimile, first, second, step", [
    ("", 'facs="scans/b.png"', 'facs="a.png"', 1),
    ('<graphic xml:id="a" url="a.png"/><graphic xml:id="b" url="b.png"/>',
     'facs="#b" n="1"', 'facs="#a"', -1),
    ('<surface n="2"><graphic url="a.png"/></surface>'
     '<surface n="1"><graphic url="b.png"/></surface>', 'n="1"', 'n="2"', -1),
    ('<surface><graphic url="b.png"/></surface><surface><graphic url="a.png"/></surface>',
     "", "", 1),
])
def test_tei_without_zones_gives_text_by_page(book, facsimile, first, second, step):
    """Pages are in the order of the facsimile, if there is one."""
    body = f'<head>Tides</head><pb {first}/><p>one<lb/>t<pb ed="reprint"/>wo<pb {second}/>three</p>'
    book.load("xml", tei(body, f"<facsimile>{facsimile}</facsimile>"), images=["a.png", "b.png"])
    assert book.texts() == [["Tides", "one", "two"], ["three"]][::step]


def test_tei_gives_one_reading_and_keeps_notes_out_of_sentences(book):
    book.load("xml", tei("""<p>The <choice> <reg>tide</reg> <orig>tyde</orig> </choice>
        r<subst> <del>i</del> <add>o</add> </subst>se<note place="foot">In May.</note>
        <app><rdg>by</rdg><lem>in</lem></app> the har
        <lb break="no"/>bour<gap><desc>a stain</desc></gap>.</p>
        <l><w>Ebb</w><w>tide</w><pc>!</pc></l>"""))
    assert book.texts() == [["The tyde rose in the har", "bour.", "Ebb tide!", "In May."]]
    assert book.finds("harbour")


def test_tei_may_have_its_lines_in_the_facsimile(book):
    book.load("xml", tei("", """<facsimile><surface lrx="600" lry="400"><label>Front</label>
        <zone points="30,60 150,80"><line>noon</line></zone></surface></facsimile>"""))
    assert book.lines() == LINES[1:]


def test_tei_may_be_one_surface(book):
    book.load("xml", """<surface xmlns="http://www.tei-c.org/ns/1.0" lrx="60" lry="40">
        <line ulx="3" uly="6" lrx="15" lry="8"><metamark>^</metamark>noon</line></surface>""")
    assert book.lines() == LINES[1:]


def test_tei_with_endless_pages_is_refused(book):
    assert "past the limit of 100000 pages" in book.complaint("xml", tei("<pb/>" * 200_000))
