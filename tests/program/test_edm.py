"""The record that Europeana ingests."""

from support import edm

ISSUE = "saltmere-courier-18710512"


def test_every_syntax_has_the_same_triples(examples):
    graphs = [set(edm.load(examples, f"/records/{ISSUE}/edm.{extension}"))
              for extension in ("xml", "ttl", "nt", "jsonld")]
    assert len(graphs[0]) > 50 and all(graph == graphs[0] for graph in graphs)


def test_pages_have_a_service_a_manifest_text_and_an_order(examples):
    graph = edm.load(examples, f"/records/{ISSUE}/edm.xml")
    [(first, second, service, manifest, text)] = edm.ask(graph, """
        SELECT ?first ?second ?service ?manifest ?text {
            ?aggregation edm:isShownBy ?first; edm:hasView ?second, ?text .
            ?second edm:isNextInSequence ?first; svcs:has_service ?service;
                dcterms:isReferencedBy ?manifest .
            ?service dcterms:conformsTo <http://iiif.io/api/image> .
            ?text a edm:FullTextResource; dcterms:isFormatOf ?second }""")
    assert "-p1/" in first and "-p2/" in second
    examples.get(f"{service}/full/!400,400/0/default.jpg")
    assert examples.json(manifest)["type"] == "Manifest"
    assert "MARKETS" in examples.get(text).text


def test_wholes_parts_and_sequence(examples):
    graph = edm.load(examples, "/records/saltmere-courier-18710519/edm.xml")
    assert edm.ask(graph, """SELECT ?whole ?previous (COUNT(?part) AS ?parts) {
        ?issue a edm:ProvidedCHO; dcterms:isPartOf ?whole; edm:isNextInSequence ?previous;
            dcterms:hasPart ?part . FILTER isIRI(?whole) } GROUP BY ?whole ?previous""") == [
        (f"{examples.url}/records/saltmere-courier", f"{examples.url}/records/{ISSUE}", "4")]


def test_an_article_shows_its_own_region_and_text(examples):
    graph = edm.load(examples, f"/records/{ISSUE}-a2/edm.xml")
    [(image, text)] = edm.ask(graph, """SELECT ?image ?text {
        ?aggregation edm:isShownBy ?image; edm:hasView ?text . ?text a edm:FullTextResource }""")
    assert "/full/max" not in image
    examples.get(image)
    assert examples.get(text).text.startswith("SHIPPING")
