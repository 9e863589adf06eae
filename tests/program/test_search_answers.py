"""Filters, facets, order and paging; Content Search; and the index as records come and go."""

import json
import sqlite3
import subprocess

import pytest

from support import make
from support.search import api, found, occurrences

TABLE = """id,title,date,subject,language,Height,latitude,longitude
a,Old mill,1871-05-12,Mills,en,9,51.5,-0.1
b,Älterer mill,1871,Mills,de,10,48.1,11.6
c,New mill,1905-01,Rivers,en,100.5,51.6,-0.2
d,Zoo mill,,,en,,,
"""


@pytest.fixture(scope="module")
def server(module_recto, tmp_path_factory):
    folder = tmp_path_factory.mktemp("source")
    module_recto.import_(make.write(folder / "views/views.csv", TABLE), "--parent", "views")
    module_recto.import_(make.book(folder / "log", *["rain " * 5 + "rainbow"] * 45),
                         "--parent", "logs", "--set", "creator=Ann Keeper")
    return module_recto.serve()


def letters(server, query="mill", **parameters):
    return "".join(hit[-1] for hit in found(server, query, **parameters))


@pytest.mark.parametrize("condition, expected", [
    ("subject:Mills", "ab"), ("subject:mills", "ab"), ("language:de", "b"), ("date:1871", "ab"),
    ("date:[1871-06 TO 1905]", "bc"), ("year:{1871 TO *]", "c"), ("height:[9.5 TO 101]", "bc"),
    ("collection:views", "abcd"), ("collection:logs", ""), ("kind:book", ""),
])
def test_a_filter_and_the_same_in_a_query(server, condition, expected):
    assert letters(server, filter=condition, sort="id") == expected
    assert letters(server, f"mill {condition}", sort="id") == expected


def test_distance(server):
    assert letters(server, near="51.5,-0.1,13", sort="id") == "a"
    assert letters(server, near="51.5,-0.1,14", sort="id") == "ac"


@pytest.mark.parametrize("order, expected", [
    ("date", "bacd"), ("-date", "cabd"), ("date desc", "cabd"), ("title", "bcad"),
    ("Height", "abcd"),
])
def test_sorting(server, order, expected):
    assert letters(server, sort=order) == expected


def test_facets_count_every_hit(server):
    answer = api(server, "mill OR rainbow", facet=["year", "collection", "creator"], rows=1)
    assert answer["total"] == 49
    assert {name: [tuple(each.values()) for each in counts]
            for name, counts in answer["facets"].items()} == {
        "year": [("1871", 2), ("1905", 1)], "collection": [("logs", 45), ("views", 4)],
        "creator": [("Ann Keeper", 45)]}


def test_grouping(server):
    answer = api(server, "mill", group="subject", sort="-date")
    assert (answer["total"], answer["groups"]) == (4, 3)
    assert [(hit["record"][-1], *hit["group"].values()) for hit in answer["hits"]] == [
        ("c", "Rivers", 1), ("a", "Mills", 2), ("d", None, 1)]


def test_a_field_holds_for_the_pages_too(server):
    assert found(server, "creator:keeper") == ["log"]
    assert len(found(server, "creator:keeper rainbow")) == 45
    [snippet] = api(server, "keeper")["hits"][0]["snippets"]
    assert (snippet["field"], snippet["match"], snippet["boxes"]) == ("creator", "Keeper", [])


def test_paging_through_equal_scores(server):
    pages = [hit["page"] for start in range(0, 49, 7)
             for hit in api(server, "rain", start=start, rows=7)["hits"]]
    assert pages == list(range(1, 46))


@pytest.mark.parametrize("parameter", ["facet=nope", "sort=nope", "group=nope", "filter=nope:1",
                                       "filter=nope", "rows=nope", "near=nope", "start=-1"])
def test_a_bad_parameter_is_named(server, parameter):
    name, value = parameter.split("=")
    error = server.get(f"/api/search?{parameter}", status=400).json()["error"]
    assert error.startswith(name) and value.split(":")[0] in error


def test_content_search_1(server):
    services = server.json("/presentation/2/log/manifest")["service"]
    answer = server.json(services["@id"] + "?q=rain&user=x")
    assert answer["@type"] == "sc:AnnotationList"
    assert (answer["within"]["total"], answer["within"]["ignored"]) == (225, ["user"])
    # Universal Viewer reads only this, and needs a string.
    assert answer["resources"][1]["on"] == f"{server.url}/records/log/canvas/1#xywh=100,10,80,20"
    assert answer["hits"][1]["before"] == "rain "
    for scope in ("log", "logs", "_all"):
        assert len(set(occurrences(server, scope, "rain"))) == 225
    assert occurrences(server, "views", "rain") == occurrences(server, "log", "") == []

    terms = server.json(services["service"]["@id"] + "?q=heavy+RAI")["terms"]
    assert [(term["match"], term["count"]) for term in terms] == [
        ("heavy rain", 225), ("heavy rainbow", 45)]
    assert server.json("/search/1/views/autocomplete?q=rai")["terms"] == []


def test_content_search_2(server):
    for document in ("log/manifest", "logs/collection", "collection"):
        service = server.json(f"/presentation/3/{document}")["service"][0]
        assert service["type"] == "SearchService2"
        answer = server.json(service["id"] + "?q=rainbow&date=x")
        target = answer["annotations"][0]["items"][0]["target"]
        assert target["source"] == answer["items"][0]["id"]
        assert target["selector"][0]["exact"] == answer["items"][0]["body"]["value"] == "rainbow"
        assert answer["ignored"] == ["date"]
        terms = server.json(service["service"][0]["id"] + "?q=rai&min=50")["items"]
        assert [(term["value"], term["total"]) for term in terms] == [("rain", 225)]
    assert answer["items"][0]["target"]["partOf"][0]["id"].endswith("/log/manifest")


def test_the_command(server, module_recto):
    done = module_recto.run("search", "old", "mill", "--facet", "year")
    assert "[Old] mill" in done.stdout and "year:1871  1" in done.stdout
    done = module_recto.run("search", "rain", "--json", "--base-url", server.url)
    assert json.loads(done.stdout)["hits"] == api(server, "rain")["hits"]


def test_changes_are_found_at_once(recto, tmp_path):
    recto.import_(make.book(tmp_path / "kept", "steady"))
    server = recto.serve()
    for number in range(20):
        recto.import_(make.book(tmp_path / f"book{number}", f"first{number} common"))
        recto.import_(make.book(tmp_path / "changing", f"word{number} common"))
        assert found(server, "word*") == found(server, f"word{number}") == ["changing/1"]
        assert api(server, "common")["total"] == number + 2
    recto.run("set", "kept", "subject=Tides")
    assert found(server, "steady", filter="subject:Tides") == ["kept/1"]
    recto.run("remove", "kept")
    assert found(server, "steady OR tides") == []


def test_the_server_answers_while_the_index_is_made_again(server, module_recto):
    before = api(server, "rain OR mill", rows=100)
    with subprocess.Popen(module_recto.command("index"), stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            assert api(server, "rain OR mill", rows=100) == before
    assert process.returncode == 0
    assert api(server, "rain OR mill", rows=100) == before


@pytest.mark.embedded
def test_a_damaged_index_is_reported_and_mended(recto, tmp_path):
    recto.import_(make.book(tmp_path / "book", "some words"))
    with sqlite3.connect(recto.data / "catalog.sqlite") as database:
        database.execute("DELETE FROM segment_chunks")
    database.close()
    assert "`recto index`" in recto.run("search", "words", status=1).stderr
    recto.run("index")
    assert "some [words]" in recto.run("search", "words").stdout
