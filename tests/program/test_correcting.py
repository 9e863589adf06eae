"""What a correction does to the text, and what an import does to a correction."""

import time
import zipfile

import rdflib
from lxml import etree

from support import edm, iiif, make, oai
from support.correcting import Corrector, history, page_text
from support.make import ISSUE, word_box
from support.program import FOR_EUROPEANA
from support.search import found, occurrences

PREFIXES = {"oa": "http://www.w3.org/ns/oa#", "rdf": rdflib.RDF, "skos": rdflib.SKOS,
            "dcterms": rdflib.DCTERMS}


def open_book(recto, tmp_path, *pages):
    recto.import_(make.book(tmp_path / "book", *pages))
    server = recto.serve()
    return server, Corrector(recto, server)


def words(server, record="book", page=1):
    listed = server.json(f"/presentation/3/{record}/pages/{page}/text?granularity=word")
    return [(text, list(box)) for text, box in iiif.annotations(listed)]


def test_words_get_their_boxes_by_alignment(recto, tmp_path):
    server, ann = open_book(recto, tmp_path, "tlie ship sa iled\nto sea\nonland\n東京都")
    ann.correct("book", 1, 1, "the ship sailed")
    ann.correct("book", 1, 2, "to the sea")
    ann.correct("book", 1, 3, "on land")
    ann.correct("book", 1, 4, "東亰都")
    assert words(server) == [
        ("the", word_box(0, 0)), ("ship", word_box(0, 1)), ("sailed", [190, 10, 170, 20]),
        ("to", word_box(1, 0)), ("the", [90, 40, 10, 20]), ("sea", word_box(1, 1)),
        ("on", [10, 70, 22, 20]), ("land", [44, 70, 46, 20]),
        ("東", [10, 100, 26, 20]), ("亰", [36, 100, 27, 20]), ("都", [63, 100, 27, 20])]
    ann.correct("book", 1, 2, "to the sea", [300, 200, 200, 20])
    assert [box[:2] for _, box in words(server)[3:6]] == [[300, 200], [360, 200], [440, 200]]


def test_a_broken_word_can_be_corrected_in_either_half(recto, tmp_path):
    marks = 'SUBS_CONTENT="bccause" SUBS_TYPE="HypPart'
    alto = make.alto("it is bc\ncanse of").replace('CONTENT="bc"', f'CONTENT="bc" {marks}1"')
    alto = alto.replace('CONTENT="canse"', f'CONTENT="canse" {marks}2"')
    make.write(tmp_path / "book/1.xml",
               alto.replace("</TextLine>", '<HYP CONTENT="-"/></TextLine>', 1))
    recto.import_(tmp_path / "book")
    server = recto.serve()
    ann = Corrector(recto, server)
    ann.correct("book", 1, 2, "cause of")
    ann.correct("book", 1, 1, "it is be-")
    assert page_text(server, "book") == "it is because of\n"
    assert [len(spots) for spots in occurrences(server, "book", "because")] == [2]
    ann.correct("book", 1, 1, "it is be")
    assert page_text(server, "book") == "it is be\ncause of\n"


def test_it_shows_everywhere_at_once(recto, tmp_path):
    recto.import_(make.issue(tmp_path / "issue"), *FOR_EUROPEANA)
    server = recto.serve()
    ann = Corrector(recto, server)
    page = f"/records/{ISSUE}/pages/1"
    addresses = [f"/presentation/{version}/{ISSUE}/pages/1/text?granularity={granularity}"
                 for version in (2, 3) for granularity in ("page", "block", "line", "word")]
    addresses += [f"{page}/{name}"
                  for name in ("text.txt", "alto.xml", "hocr.html", "fulltext.xml")]
    addresses += [f"/records/{ISSUE}-a2/text.txt", f"/records/{ISSUE}/graph.ttl",
                  f"/annotations/{ISSUE}/1/", "/api/search?q=gale+broke"]
    etags = {address: server.get(address).headers["ETag"] for address in addresses}
    activities = server.json("/activity/all-changes")["totalItems"]
    time.sleep(1.1)
    since = time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime())

    ann.correct(ISSUE, 1, 3, "A gale broke")
    for address, etag in etags.items():
        assert "gale" in server.get(address, headers={"If-None-Match": etag}).text, address
    assert found(server, '"storm broke"') == []
    assert "A storm broke" in server.get(f"{page}/original.txt").text
    harvest = oai.pages(server, verb="ListIdentifiers", metadataPrefix="edm", **{"from": since})
    assert sorted(oai.ids(list(harvest))) == [ISSUE, f"{ISSUE}-a2"]
    assert server.json("/activity/all-changes")["totalItems"] == activities + 2

    [row] = edm.load(server, f"/records/{ISSUE}/graph.nt").query("""
        SELECT ?text ?author ?region ?source ?start ?end WHERE {
            ?edit oa:motivatedBy oa:editing ; oa:hasBody/rdf:value ?text ;
                  dcterms:creator/skos:prefLabel ?author ; oa:hasTarget ?scan, ?passage .
            ?scan oa:hasSelector [ a oa:FragmentSelector ; rdf:value ?region ] .
            ?passage oa:hasSource ?source ; oa:hasSelector [ oa:start ?start ; oa:end ?end ] }
        """, initNs=PREFIXES)
    assert list(map(str, row[:3])) == ["A gale broke", "ann", "xywh=10,70,260,20"]
    assert server.get(str(row.source)).text[int(row.start):int(row.end)] == "A storm broke"


def test_an_added_line_joins_the_article_around_it(recto, tmp_path):
    recto.import_(make.issue(tmp_path / "issue"))
    server = recto.serve()
    ann = Corrector(recto, server)
    ann.add(ISSUE, 1, "at midnight", [10, 91, 200, 8])
    ann.add(ISSUE, 1, "a footnote", [10, 350, 200, 20])
    ann.delete(ISSUE, 1, 4)
    ann.delete(ISSUE, 1, 3)
    assert found(server, "midnight") == [f"{ISSUE}-a2"]
    assert found(server, "footnote") == [f"{ISSUE}/1"]
    ann.send("POST", "/api/corrections/4/revert")
    article = server.get(f"/records/{ISSUE}-a2/text.txt").text
    assert article.startswith("A storm broke\nat midnight\n\nand")


def test_transcribing_a_page_without_text(recto, tmp_path):
    make.picture(tmp_path / "letter/1.png")
    recto.import_(tmp_path / "letter")
    server = recto.serve()
    ann = Corrector(recto, server)
    ann.add("letter", 1, "Dear Sir,\r\n\r\nI write", [10, 10, 300, 60])
    ann.add("letter", 1, "in haste")
    assert page_text(server, "letter").split() == "Dear Sir, I write in haste".split()
    [canvas] = iiif.canvases(server.json("/presentation/3/letter/manifest"))
    assert list(iiif.canvas_text(server, canvas)[1][1]) == [10, 40, 300, 30]

    make.picture(tmp_path / "letter/1.png", (1200, 800))
    recto.import_(tmp_path / "letter")
    assert occurrences(server, "letter", "write")[0][0].box[1] == 80


def test_markup_stays_text_and_exports_import_again(recto, tmp_path):
    server, ann = open_book(recto, tmp_path, "one two\nthree\n\nfour")
    typed = "<script>alert('&amp;')</script> ]]> \"x\""
    ann.correct("book", 1, 2, typed + "\x07")
    lines = iiif.annotations(server.json("/presentation/3/book/pages/1/text"))
    assert lines[1][0] == typed
    assert "<script>" not in server.get("/records/book/pages/1/hocr.html").text
    for name in ("pages/1/fulltext.xml", "graph.xml"):
        document = etree.fromstring(server.get(f"/records/book/{name}").content)
        assert typed in "".join(document.itertext())
    for name, file in [("alto", "alto.xml"), ("hocr", "hocr.html")]:
        make.write(tmp_path / name / file, server.get(f"/records/book/pages/1/{file}").content)
        recto.import_(tmp_path / name, "--id", name)
        assert iiif.annotations(server.json(f"/presentation/3/{name}/pages/1/text")) == lines


def test_history_and_reverting(recto, tmp_path):
    server, ann = open_book(recto, tmp_path, "one\ntwo\nthree\nfour")
    original = server.get("/records/book/pages/1/alto.xml").text
    bob, boss = Corrector(recto, server, "bob"), Corrector(recto, server, "boss", "admin")
    ann.correct("book", 1, 1, "One")
    ann.correct("book", 1, 1, "One")
    bob.correct("book", 1, 1, "spam")
    bob.correct("book", 1, 1, "more spam", [0, 0, 300, 30])
    bob.delete("book", 1, 2)
    bob.add("book", 1, "buy now")
    bob.correct("book", 1, 3, "thre")
    ann.correct("book", 1, 3, "three")
    assert [(each["user"], each["after"]["text"])
            for each in history(server, record="book", page=1, line=1)] == [
        ("bob", "more spam"), ("bob", "spam"), ("ann", "One")]
    assert len(history(server, user="bob")) == 5
    assert history(server, rows=1, before=2)[0]["before"] == {"text": "one", "box": word_box(0, 0)}

    ann.send("POST", "/api/corrections/1/revert", status=409)
    ann.send("POST", "/api/corrections/99/revert", status=404)
    assert boss.send("POST", "/api/users/bob/revert").json() == {
        "change": 8, "reverted": 4, "passed_over": 1}
    assert page_text(server, "book") == "One\ntwo\nthree\nfour\n"
    ann.send("POST", "/api/corrections/1/revert")
    assert server.get("/records/book/pages/1/alto.xml").text == original

    # What was taken back no longer stands in the way of better OCR.
    make.write(tmp_path / "book/0001.xml", make.alto("1\n2\n3\n4"))
    recto.import_(tmp_path / "book")
    assert page_text(server, "book") == "1\n2\n3\n4\n"


def test_new_ocr_keeps_the_corrections(recto, tmp_path):
    server, ann = open_book(recto, tmp_path, "frst line\n~~ ..\nthrd line\nlst line", "a lfa")
    ann.correct("book", 1, 1, "first line")
    ann.delete("book", 1, 2)
    ann.correct("book", 1, 3, "third line")
    ann.correct("book", 1, 4, "last line")
    ann.correct("book", 2, 1, "a leaf")
    ann.add("book", 1, "missed line", [10, 160, 170, 20])
    assert recto.import_(tmp_path / "book")["book"]["status"] == "unchanged"

    # Other ids and another order; the third line is now part of a far larger one; the last is gone.
    large = f'<TextLine {make.place([10, 62, 580, 36])}><String CONTENT="merged"/></TextLine>'
    lines = [make.alto_line("misscd line", 5), large, make.alto_line(",, --", 1),
             make.alto_line("firsl line", 0)]
    make.write(tmp_path / "book/0001.xml",
               make.alto_around(f"<TextBlock>{''.join(lines)}</TextBlock>"))
    for name in ("0002.xml", "0002.png"):
        (tmp_path / "book" / name).unlink()
    recto.import_(tmp_path / "book")
    assert sorted(filter(None, page_text(server, "book").splitlines())) == [
        "first line", "merged", "missed line"]
    assert server.json("/annotations/book/1/1")["body"]["value"] == "first line"
    assert all(f'"{text}"' in recto.stderr for text in ("third line", "last line", "a leaf"))
    assert unplaced(server) == ["a leaf", "last line", "third line"]

    make.write(tmp_path / "book/0001.xml", make.alto("first lime\n..\nthird lime\nlast lime"))
    recto.import_(tmp_path / "book")
    assert page_text(server, "book") == "first line\nthird line\nlast line\nmissed line\n"
    assert found(server, "third") == ["book/1"]


def unplaced(server):
    return [each["after"]["text"] for each in history(server, unplaced=1)]


def test_a_correction_does_not_land_on_other_words_in_its_place(recto, tmp_path):
    original = "The pilot boat\nwent ont at dawn\nblot here\nand came back"
    server, ann = open_book(recto, tmp_path, original)
    ann.correct("book", 1, 2, "went out at dawn")
    ann.correct("book", 1, 2, "went out at first light")
    ann.delete("book", 1, 3)
    other = "The pilot boat\nSubscriptions are due\nfrom every member\nand came back"
    make.write(tmp_path / "book/0001.xml", make.alto(other))
    recto.import_(tmp_path / "book")
    assert page_text(server, "book") == other + "\n"
    assert len(history(server, unplaced=1)) == 2

    make.write(tmp_path / "book/0001.xml", make.alto(original))
    recto.import_(tmp_path / "book")
    assert page_text(server, "book") == "The pilot boat\nwent out at first light\nand came back\n"
    assert server.json("/annotations/book/1/2")["body"]["value"] == "went out at first light"
    assert unplaced(server) == []


def test_corrections_follow_their_lines_when_a_scan_is_shifted(recto, tmp_path):
    rows = ["high water 4 am", "high watcr 5 am", "ditto", "high water 7 am", "ditto"]
    server, ann = open_book(recto, tmp_path, "\n".join(rows))
    ann.correct("book", 1, 2, "high water 5 am")
    ann.correct("book", 1, 3, "ditto (6 am)")
    make.write(tmp_path / "book/0001.xml", make.alto("\n".join(["Tides", *rows])))
    recto.import_(tmp_path / "book")
    assert page_text(server, "book").splitlines() == [
        "Tides", "high water 4 am", "high water 5 am", "ditto (6 am)", "high water 7 am", "ditto"]
    assert server.json("/annotations/book/1/4")["body"]["value"] == "high water 7 am"


def test_training_pairs(recto, tmp_path):
    server, ann = open_book(recto, tmp_path, "tlie ship\nsound\nnoise")
    ann.correct("book", 1, 1, "the ship")
    ann.delete("book", 1, 3)
    recto.run("export", "training", "--output", tmp_path / "pairs.zip")
    with zipfile.ZipFile(tmp_path / "pairs.zip") as pairs:
        assert pairs.namelist() == ["book-p1-l1.png", "book-p1-l1.gt.txt"]
        assert pairs.read("book-p1-l1.gt.txt") == b"the ship\n"
        assert make.Image.open(pairs.open("book-p1-l1.png")).size == (170, 20)
