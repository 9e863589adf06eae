"""Real deliveries, against answers that were worked out from the files without recto."""

import json

import pytest

from support import edm, iiif, oai, search
from support.program import FOR_EUROPEANA, Recto

SETS = [
    "newspaper-beaver-county", "newspaper-landbote", "newspaper-gaulois", "newspaper-luxembourg",
    "ndnp-omaha-bee", "book-dfg-halle", "book-dfg-chapters", "page-xml-kant", "alto2-prefixed",
    "alto1-half-size-image", "alto3-halle-newspaper", "alto3-persian", "alto4-lines-only",
    "alto4-hebrew", "hocr-tesseract-greek", "hocr-ocropy", "hocr-japanese", "hocr-multipage",
    "pdf-landbote", "scans-chicopee", "records-dc-mods", "records-epidoc", "records-csv",
    "photos-idaho",
]
TOLERANCE = 3


class Imported:
    def __init__(self, recto, expected):
        self.recto = recto
        self.expected = expected
        self.server = recto.serve()
        self.items = [result for result in recto.results if result["status"] == "created"
                      and result["kind"] not in ("title", "collection", "article")]
        self.articles = [result for result in recto.results if result["kind"] == "article"]

    def manifest(self, item, version=3):
        return self.server.json(f"/presentation/{version}/{item['id']}/manifest")

    def pages(self, version=3):
        """Each expected page with its canvas."""
        canvases = [canvas for item in self.items if item["pages"]
                    for canvas in iiif.canvases(self.manifest(item, version))]
        assert len(canvases) == len(self.expected["pages"])
        return zip(self.expected["pages"], canvases)


@pytest.fixture(scope="module", params=SETS)
def imported(request, shared, tmp_path_factory):
    expected = json.loads((shared / "corpus/expected.json").read_text())[request.param]
    with Recto(tmp_path_factory.mktemp("corpus") / "data") as recto:
        recto.import_(shared / "corpus" / expected["import"], "--allow-missing-images",
                      *FOR_EUROPEANA)
        yield Imported(recto, expected)


def is_near(box, expected, tolerance=TOLERANCE):
    return all(abs(a - b) <= tolerance for a, b in zip(box, expected))


def check_found_whole(imported, canvas, hyphenated):
    hits = search.occurrences(imported.server, "_all", hyphenated["word"])
    assert any(len(spots) == 2 and all(
        spot.canvas == canvas["id"] and is_near(spot.box, part["xywh"])
        for spot, part in zip(spots, hyphenated["parts"])) for spots in hits), hyphenated


def same_text(a, b):
    return a.split() == b.split()


def check_records(imported):
    expected = imported.expected
    assert len(imported.items) == expected["items"]
    assert len(imported.articles) == (expected["articles"] or 0)
    first = imported.server.json(f"/api/records/{imported.items[0]['id']}")
    if expected["date"]:
        assert first["date"] == expected["date"]
    if expected.get("year"):
        assert first["date"] == str(expected["year"])
    if expected["title"] and first["kind"] == "issue":
        title = imported.server.json(f"/presentation/3/{first['parent']}/collection")
        assert iiif.label(title) == expected["title"]
        assert len(title["items"]) == expected["items"]
    elif expected["title"]:
        assert first["title"] == expected["title"]


def check_lines(imported, version):
    for page, canvas in imported.pages(version):
        if page["width"]:
            assert (canvas["width"], canvas["height"]) == (page["width"], page["height"])
        if page.get("label"):
            assert iiif.label(canvas) == page["label"]
        lines = iiif.canvas_text(imported.server, canvas)
        assert len(lines) == page["lines"]
        for probe in page["probes"]:
            text, box = lines[probe["line"] - 1]
            assert same_text(text, probe["text"]) and is_near(box, probe["xywh"]), probe


def check_words(imported):
    for page, canvas in imported.pages():
        words = iiif.canvas_text(imported.server, canvas, "word")
        assert len(words) == page["words"]
        if page.get("hyphenated"):
            for part in page["hyphenated"]["parts"]:
                assert any(text == part["text"] and is_near(box, part["xywh"])
                           for text, box in words), part
            running = imported.server.get(canvas["rendering"][0]["id"]).text
            assert page["hyphenated"]["word"] in running
            check_found_whole(imported, canvas, page["hyphenated"])


def check_article(imported, a_range, probe):
    if probe["title"]:
        # The answers leave out a title's nonSort, the "LA" of "LA CONFÉRENCE".
        assert iiif.label(a_range).endswith(probe["title"])
    pages = sorted({iiif.page_number(each) for each in iiif.range_canvases(a_range)})
    assert pages == probe["pages"]
    lines = [line for each in a_range.get("annotations", [])
             for line in iiif.annotations(imported.server.json(each["id"]))]
    assert len(lines) == probe["lines"]
    if lines:
        assert same_text(lines[0][0], probe["first_line"])


def check_articles(imported):
    for item, details in zip(imported.items, imported.expected.get("item_details", [])):
        assert item["pages"] == details["pages"]
        if details["articles"]:
            ranges = imported.manifest(item)["structures"][0]["items"]
            assert len(ranges) == details["articles"]
            for probe in details["article_probes"]:
                check_article(imported, ranges[probe["n"] - 1], probe)


def flatten(ranges, depth):
    for a_range in ranges:
        if a_range["type"] == "Range":
            pages = [iiif.page_number(each) for each in iiif.range_canvases(a_range)]
            yield iiif.label(a_range), depth, [min(pages), max(pages)]
            yield from flatten(a_range["items"], depth + 1)


def check_contents(imported):
    """The answers may begin with the volume itself, which is the manifest and not a range."""
    wanted = [entry for entry in imported.expected.get("contents", []) if entry["pages"]]
    if wanted:
        top = imported.manifest(imported.items[0])["structures"][0]
        found = list(flatten(top["items"], wanted[0]["depth"]))
        assert len(found) == len(wanted)
        for (label, depth, pages), entry in zip(found, wanted):
            assert (depth, pages) == (entry["depth"], entry["pages"])
            assert entry["label"] in (None, label)


def check_descriptions(imported):
    for file in imported.expected.get("files", []):
        records = [imported.server.json(f"/api/records/{item['id']}") for item in imported.items
                   if item["source"].endswith(file["file"])]
        assert len(records) == file["records"]
        assert records[0]["title"] == file["first_title"]
        assert file.get("last_title") in (None, "", records[-1]["title"])
        top_level = [record for record in records if record["parent"] is None]
        assert file.get("top_level_records") in (None, len(top_level))

        values = {field["name"]: field["value"] for field in reversed(records[0]["fields"])}
        assert file.get("first_date") in (None, values.get("date"), values.get("created"))
        if "edition_lines" in file:
            assert values["created"] == f"{file['not_before']}/{file['not_after']}"
            assert len(values["transcription"].splitlines()) == file["edition_lines"]


def check_text_layer(imported):
    """The answers are another extractor's, which divides lines and spaced words otherwise."""
    for page, canvas in imported.pages():
        assert (canvas["width"], canvas["height"]) == (page["width"], page["height"])
        words = iiif.canvas_text(imported.server, canvas, "word")
        lines = iiif.canvas_text(imported.server, canvas)
        assert len(words) == pytest.approx(page["words"], rel=0.15)
        assert len(lines) == pytest.approx(page["lines"], rel=0.15)
        for probe in page["probes"]:
            letters = probe["text"].replace(" ", "")
            assert any(text.replace(" ", "") == letters and is_near(box, probe["xywh"], 12)
                       for text, box in lines), probe


def test_every_set_is_in_the_table(shared):
    assert set(SETS) == set(json.loads((shared / "corpus/expected.json").read_text()))


def test_the_answers_are_met(imported):
    check_records(imported)
    if imported.expected.get("approximate"):
        check_text_layer(imported)
        return
    check_lines(imported, 2)
    check_lines(imported, 3)
    check_words(imported)
    check_articles(imported)
    check_contents(imported)
    check_descriptions(imported)


def test_version_3_documents_pass_the_schema(imported, iiif_schema):
    server = imported.server
    iiif_schema.validate(server.json("/presentation/3/collection"))
    for result in imported.recto.results:
        if result["kind"] in ("title", "collection"):
            iiif_schema.validate(server.json(f"/presentation/3/{result['id']}/collection"))
    for result in imported.items[:2] + imported.articles[:1] + imported.articles[-1:]:
        if result["pages"]:
            manifest = imported.manifest(result)
            iiif_schema.validate(manifest)
            for reference in manifest["items"][-1].get("annotations", []):
                page = server.json(reference["id"])
                iiif_schema.validate({**page, "items": page["items"][:20]})


def test_europeanas_schema_refuses_just_what_check_does(imported, shared, tmp_path):
    documents = {result["id"]: imported.server.get(f"/records/{result['id']}/edm.xml").content
                 for result in imported.recto.results}
    faults = edm.check(shared, tmp_path, documents)
    report = map(json.loads, imported.recto.run("check", "--json", status=None).stdout.splitlines())
    refused = {line["id"]: line["findings"][0]["code"] for line in report if not line["accepted"]}
    assert set(refused) == set(faults)
    for record, code in refused.items():
        assert code == "no-subject" and "needs a non-blank dc:subject" in faults[record][0]

    pages = list(oai.pages(imported.server, verb="ListRecords", metadataPrefix="edm"))
    assert set(oai.ids(pages)) == set(documents) - set(refused)
    responses = {f"oai-{number}": page.content for number, page in enumerate(pages)}
    assert edm.check(shared, tmp_path, responses, "--oai") == {}


def test_the_addresses_in_a_record_answer(imported):
    results = imported.recto.results
    for record in {results[0]["id"], imported.items[0]["id"], results[-1]["id"]}:
        graph = edm.load(imported.server, f"/records/{record}/edm.nt")
        addresses = edm.own_addresses(imported.server, graph)
        # Whole pages take long to render, and differ only in their number.
        for address in addresses - set(sorted(a for a in addresses if "/full/max/" in a)[1:]):
            assert imported.server.request("HEAD", address).status_code in (200, 303), address
