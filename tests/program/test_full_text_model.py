"""The full-text model of Europeana Cloud D4.4: a SPARQL question for each requirement."""

import pytest
from lxml import etree

from support import edm, make
from support.make import ISSUE
from support.program import FOR_EUROPEANA

RDF = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}"


@pytest.fixture(scope="module")
def server(module_recto, tmp_path_factory):
    folder = make.issue(tmp_path_factory.mktemp("in"))
    make.write(folder / "0001.xml", make.alto("𝔖hips <arrived> today\nfrom the north", "A storm"))
    module_recto.import_(folder, *FOR_EUROPEANA)
    return module_recto.serve()


@pytest.fixture(scope="module")
def graph(server):
    return edm.load(server, f"/records/{ISSUE}/graph.ttl")


def test_every_syntax_has_the_same_triples_and_the_ingest_record(server, graph):
    for extension in ("xml", "nt"):
        assert set(edm.load(server, f"/records/{ISSUE}/graph.{extension}")) == set(graph)
    assert set(edm.load(server, f"/records/{ISSUE}/edm.xml")) < set(graph)


def test_r1_full_text_is_stated(server, graph):
    found = sorted(edm.ask(graph, """SELECT ?text ?image { [] a oa:Annotation; oa:hasBody ?text;
        oa:hasTarget ?image . ?text a edm:FullTextResource . ?image a edm:WebResource }"""))
    assert len(found) == 2 and "sank" in server.get(found[1][0]).text
    assert server.get(found[1][1]).headers["Content-Type"] == "image/jpeg"


def test_r2_the_structure_is_there(server, graph):
    [(title, kind)] = edm.ask(graph, """SELECT ?title ?kind { [] a edm:ProvidedCHO;
        dcterms:isPartOf ?title; dc:type/skos:prefLabel ?kind }""")
    above = edm.load(server, title + "/edm.nt")
    assert (kind, edm.ask(above, "SELECT ?kind { [] dc:type/skos:prefLabel ?kind }")) == (
        "issues", ["serials"])


def test_r3_every_view_has_an_address(server, graph):
    views = edm.ask(graph, """SELECT ?view { [] a ore:Aggregation; edm:isShownBy|edm:hasView ?view .
        ?view a edm:WebResource }""")
    assert len(views) == 5 and all(server.get(view).content for view in views)


def test_r4_each_text_is_a_file(server, graph):
    texts = edm.ask(graph, "SELECT ?text { ?text a edm:FullTextResource }")
    assert len(texts) == 5
    assert all(server.get(text).headers["Content-Type"].startswith("text/plain") for text in texts)


def test_r5_the_protocol_is_named(server, graph):
    found = edm.ask(graph, """SELECT ?service ?manifest { [] svcs:has_service ?service;
        wdrs:describedby ?manifest . ?service a svcs:Service; dcterms:conformsTo
        <http://iiif.io/api/image>, <http://iiif.io/api/image/2/level2.json> }""")
    assert len(found) == 2
    for service, manifest in found:
        assert server.json(service + "/info.json")["width"] == 600
        assert server.json(manifest)["type"] == "Manifest"


def test_r6_parts_and_wholes(server, graph):
    wholes = edm.ask(graph, f"""SELECT ?whole {{ ?whole dcterms:hasPart ?part .
        ?part dcterms:isPartOf ?whole .
        FILTER (?part = <{server.url}/records/{ISSUE}-a2/text.txt>) }}""")
    assert sorted(whole.split(ISSUE)[1] for whole in wholes) == [
        "/pages/1/text.txt", "/pages/2/text.txt", "/text.txt"]


def test_r7_sequence(server, graph):
    pairs = edm.ask(graph, """SELECT ?later ?earlier { ?later a edm:FullTextResource;
        edm:isNextInSequence ?earlier }""")
    assert sorted((later.split(ISSUE)[1], earlier.split(ISSUE)[1]) for later, earlier in pairs) == [
        ("-a2/text.txt", "-a1/text.txt"), ("/pages/2/text.txt", "/pages/1/text.txt")]


def test_r8_a_fragment_is_found_in_the_text(server, graph):
    found = edm.ask(graph, """SELECT ?value ?text ?start ?end { [] oa:hasBody [
        a oa:SpecificResource; rdf:value ?value; oa:hasSource ?text;
        oa:hasSelector [ a oa:TextPositionSelector; oa:start ?start; oa:end ?end ] ] }""")
    assert len(found) == 5
    for value, text, start, end in found:
        assert server.get(text).text[int(start):int(end)] == value


def test_r9_a_fragment_is_found_on_the_image(server, graph):
    [(image, fragment)] = edm.ask(graph, """SELECT ?image ?fragment {
        [] oa:hasBody/rdf:value "from the north"; oa:hasTarget [ oa:hasSource ?image;
        oa:hasSelector [ a oa:FragmentSelector; rdf:value ?fragment ] ] }""")
    assert fragment == "xywh=10,40,260,20" and make.open_picture(server.get(image)).width == 600


def test_simple_selectors_make_the_region_a_web_resource(server):
    simple = edm.load(server, f"/records/{ISSUE}/graph.nt?selectors=simple")
    [region] = edm.ask(simple, """SELECT ?region { [] oa:hasBody/rdf:value "from the north";
        oa:hasTarget ?region . ?region a edm:WebResource; dcterms:conformsTo [] }""")
    assert make.open_picture(server.get(region)).size == (260, 20)
    assert edm.ask(simple, "SELECT ?any { ?any a oa:FragmentSelector }") == []


def test_an_articles_graph_has_only_its_lines(server):
    own = edm.load(server, f"/records/{ISSUE}-a2/graph.nt")
    assert sorted(edm.ask(own, "SELECT ?line { [] oa:hasBody/rdf:value ?line }")) == [
        "A storm", "and sank two boats"]


def test_the_page_document_counts_in_utf16(server):
    root = etree.fromstring(server.get(f"/records/{ISSUE}/pages/1/fulltext.xml").content)
    text = root.find(f".//{RDF}value").text.encode("utf-16-le")
    words = []
    for annotation in root.findall("{*}Annotation[{*}type='Word']"):
        start, end = annotation.find("{*}hasBody").get(RDF + "resource").split("=")[1].split(",")
        words.append(text[2 * int(start):2 * int(end)].decode("utf-16-le"))
        assert annotation.get(RDF + "ID") and "#xywh=" in annotation[-1].get(RDF + "resource")
    assert words == "𝔖hips <arrived> today from the north A storm".split()


@pytest.mark.parametrize("accept, expected", [
    ("*/*", "text/html"), ("text/turtle", "text/turtle"), ("application/ld+json", "ld+json"),
    ("text/html;q=0.1, application/rdf+xml", "application/rdf+xml")])
def test_a_records_address_negotiates(server, accept, expected):
    response = server.get(f"/records/{ISSUE}", headers={"Accept": accept})
    assert expected in response.headers["Content-Type"] and "Accept" in response.headers["Vary"]


def test_a_graph_too_large_to_hold_is_whole(recto, tmp_path):
    make.write(tmp_path / "tome.txt", "\f".join("a line of text\n" * 100 for _ in range(60)))
    recto.import_(tmp_path / "tome.txt")
    server = recto.serve()
    packed = server.get("/records/tome/graph.nt")
    plain = server.get("/records/tome/graph.nt", headers={"Accept-Encoding": "identity"})
    assert packed.content == plain.content and len(plain.content) > 4 * 2**20
    assert plain.text.count("oa#TextPositionSelector") == 6000
