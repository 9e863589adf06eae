"""Reading and checking RDF."""

import subprocess

import rdflib

PREFIXES = {
    "dc": "http://purl.org/dc/elements/1.1/",
    "dcterms": "http://purl.org/dc/terms/",
    "doap": "http://usefulinc.com/ns/doap#",
    "edm": "http://www.europeana.eu/schemas/edm/",
    "oa": "http://www.w3.org/ns/oa#",
    "ore": "http://www.openarchives.org/ore/terms/",
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "svcs": "http://rdfs.org/sioc/services#",
    "wdrs": "http://www.w3.org/2007/05/powder-s#",
    "wgs84_pos": "http://www.w3.org/2003/01/geo/wgs84_pos#",
}
FORMATS = {"xml": "xml", "ttl": "turtle", "nt": "nt", "jsonld": "json-ld"}


def load(server, address):
    extension = address.split("?")[0].rsplit(".", 1)[1]
    return rdflib.Graph().parse(data=server.get(address).content, format=FORMATS[extension])


def ask(graph, query):
    """The rows of a SPARQL SELECT as strings; single values if it has one column."""
    rows = [tuple(map(str, row)) for row in graph.query(query, initNs=PREFIXES)]
    return [row[0] if len(row) == 1 else row for row in rows]


def check(shared, folder, documents, *options):
    """What Europeana's schemas find wrong, by name, with those of the documents that fail."""
    for name, content in documents.items():
        (folder / name).write_bytes(content)
    done = subprocess.run(["/usr/bin/python3", shared / "tools/check-edm", *options, *documents],
                          cwd=folder, capture_output=True, text=True)
    assert done.returncode in (0, 1) and not done.stderr, done.stderr
    faults = {}
    for line in done.stdout.splitlines():
        faults.setdefault(line.split(":")[0], []).append(line)
    assert bool(faults) == bool(done.returncode)
    return faults


def own_addresses(server, graph):
    return {str(term).split("#")[0] for triple in graph for term in triple
            if isinstance(term, rdflib.URIRef) and term.startswith(server.url)}
