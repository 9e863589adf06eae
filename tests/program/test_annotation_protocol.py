"""The W3C Web Annotation Protocol, and Annotot's routes."""

import json
from urllib.parse import quote

import pytest

from support import iiif, make
from support.correcting import Corrector, history, page_text

TYPE = 'application/ld+json; profile="http://www.w3.org/ns/anno.jsonld"'


@pytest.fixture(scope="module")
def ann(module_recto, tmp_path_factory):
    """Each test that writes has a page of its own."""
    folder = make.book(tmp_path_factory.mktemp("source") / "book",
                       *[f"one\ntwo\n{n}" for n in range(7)])
    make.write(folder / "0007.xml", make.alto("word\n" * 1199 + "end", size=(600, 40000)))
    module_recto.import_(folder)
    return Corrector(module_recto, module_recto.serve())


def test_a_container(ann):
    server = ann.server
    for method in ("GET", "HEAD", "OPTIONS"):
        headers = ann.send(method, "/annotations/book/7/").headers
        assert 'BasicContainer>; rel="type"' in headers["Link"]
        assert "constrainedBy" in headers["Link"]
        assert "POST" in headers["Allow"] and TYPE in headers["Accept-Post"]
        assert "Prefer" in headers["Vary"]
    assert "If-Match" in headers["Access-Control-Allow-Headers"]
    response = server.get("/annotations/book/7/")
    container = response.json()
    assert (response.headers["Content-Type"],
            response.headers["Content-Location"]) == (TYPE, container["id"])
    assert (container["type"], container["total"]) == (["BasicContainer", "AnnotationCollection"],
                                                       1200)

    page, items = container["first"], container["first"]["items"]
    while "next" in page:
        page = server.json(page["next"])
        assert page["startIndex"] == len(items) and page["partOf"]["id"] == container["id"]
        items = items + page["items"]
    assert page["id"] == container["last"] and "prev" in page
    assert [each["id"] for each in items] == [
        each["id"] for each in server.json("/presentation/3/book/pages/7/text")["items"]]

    def preferring(name):
        prefer = f'return=representation;include="http://www.w3.org/ns/{name}"'
        return server.json("/annotations/book/7/", headers={"Prefer": prefer})["first"]
    assert server.json(preferring("ldp#PreferMinimalContainer"))["items"] == items[:500]
    assert preferring("oa#PreferContainedIRIs")["items"][0] == items[0]["id"]


def test_the_life_of_a_line(ann):
    address = ann.add("book", 1, "added", [10, 200, 100, 20])
    response = ann.server.get(address)
    line, etag = response.json(), response.headers["ETag"]
    assert 'ldp#Resource>; rel="type"' in response.headers["Link"]
    assert "PUT" in response.headers["Allow"]
    assert (line["id"], line["creator"]["nickname"]) == (address, "ann")

    line["body"]["value"] = "changed"
    saved = ann.send("PUT", address, line, headers={"If-Match": etag})
    assert saved.json()["body"]["value"] == "changed"
    assert etag != saved.headers["ETag"] == ann.server.get(address).headers["ETag"]
    line["body"]["value"] = "too late"
    ann.send("PUT", address, line, 412, {"If-Match": etag})
    ann.send("DELETE", address, None, 412, {"If-Match": etag})
    assert "changed" in page_text(ann.server, "book")
    ann.send("DELETE", address, None, 204, {"If-Match": saved.headers["ETag"]})
    ann.server.get(address, status=410)
    assert ann.add("book", 1, "another") != address


def test_several_lines_are_one_change(ann):
    lines = f"{ann.server.url}/annotations/book/2/"
    items = [{"id": lines + "1", "body": {"value": "ONE"}}, {"id": lines + "2", "deleted": True},
             ann.line("book", 2, "more")]
    stale = {"id": lines + "3", "body": {"value": "x"}, "etag": '"old"'}
    assert "items[3]" in ann.send("PATCH", lines, {"items": [*items, stale]}, 412).text
    assert history(ann.server, record="book", page=2) == []
    ann.send("PATCH", lines, {"type": "AnnotationPage", "items": items})
    assert page_text(ann.server, "book", 2).split() == ["ONE", "1", "more"]
    [change] = {each["change"] for each in history(ann.server, record="book", page=2)}
    ann.send("POST", f"/api/corrections/{change}/revert")
    assert page_text(ann.server, "book", 2) == "one\ntwo\n1\n"


@pytest.mark.parametrize("method", ["PUT", "POST"])
@pytest.mark.parametrize("change, fault", [
    ({"body": {"value": 5}}, "body.value"), ({"body": {"value": " "}}, "body.value"),
    ({"body": {"value": "x" * 2001}}, "2000"), ({"type": "Canvas"}, "type"),
    ({"target": 5}, "target"),
    ({"target": "http://elsewhere.example/1#xywh=1,1,1,1"}, "target"),
    ({"target": "CANVAS4"}, "target"),
    ({"target": "CANVAS3#xywh=1,2,3"}, "xywh"),
    ({"target": "CANVAS3#xywh=900,0,5,5"}, "600 by 400"),
    ({"target": "CANVAS3#xywh=1,1,1e99,5"}, "xywh"), ({"body": {"value": "a\0b"}}, "not JSON"),
])
def test_a_malformed_write_changes_nothing(ann, method, change, fault):
    text = json.dumps({**ann.line("book", 3, "fine"), **change})
    sent = json.loads(text.replace("CANVAS", f"{ann.server.url}/records/book/canvas/"))
    address = "/annotations/book/3/" + ("1" if method == "PUT" else "")
    assert fault in ann.send(method, address, sent, 400).json()["error"]
    ann.send(method, address, ann.line("book", 3, "fine"), 415, {"Content-Type": "text/plain"})
    assert history(ann.server, record="book", page=3) == []


def test_comments_and_tags(ann, module_recto, iiif_schema):
    server = ann.server
    sent = {**ann.line("book", 4, "A stain", [1, 2, 3, 4], "commenting"), "id": "urn:a",
            "canonical": "urn:b"}
    note = ann.send("POST", "/annotations/book/4/", sent, 201).json()
    assert (note["via"], note["canonical"], note["target"]) == ("urn:a", "urn:b", sent["target"])
    ann.add("book", 4, "ships", motivation="tagging")
    assert page_text(server, "book", 4) == "one\ntwo\n3\n"
    manifest = server.json("/presentation/3/book/manifest")
    iiif_schema.validate(manifest)
    notes = server.json(iiif.canvases(manifest)[3]["annotations"][1]["id"])["items"]
    assert [each["body"]["value"] for each in notes] == ["A stain", "ships"]
    old = server.json("/presentation/2/book/pages/4/notes")["resources"][0]
    assert (old["resource"][0]["chars"], old["on"]) == ("A stain", sent["target"])

    Corrector(module_recto, server, "bob").send("DELETE", note["id"], status=403)
    note["body"]["value"] = "A tear"
    assert ann.send("PUT", note["id"], note).json()["body"]["value"] == "A tear"
    ann.send("DELETE", note["id"], status=204)
    server.get(note["id"], status=404)


def test_annotot(ann):
    canvas = f"{ann.server.url}/records/book/canvas/5"

    def wrap(annotation, **more):
        return {"annotation": {"uuid": annotation["id"], "data": json.dumps(annotation), **more}}

    def listed():
        return ann.server.json(f"/annotot/pages?uri={canvas}")["items"]

    selectors = [{"type": "SvgSelector", "value": "<svg/>"},
                 {"type": "FragmentSelector", "value": "xywh=9.6,10,80,20"}]
    made = {"id": "5b1f", "type": "Annotation", "motivation": "commenting",
            "body": {"type": "TextualBody", "value": "<p>Fish &amp; chips</p>"},
            "target": {"source": {"id": canvas, "type": "Canvas"}, "selector": selectors}}
    ann.send("POST", "/annotot", wrap(made, canvas=canvas), 201)
    assert listed()[3]["target"] == made["target"]
    line = listed()[0]["id"]
    ann.send("PATCH", "/annotot/" + quote(line, safe=""), wrap({**made, "id": line}))
    assert page_text(ann.server, "book", 5).startswith("Fish & chips\n")
    ann.send("DELETE", "/annotot/5b1f", status=204)
    assert len(listed()) == 3
