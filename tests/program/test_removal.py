"""`recto remove` hides, `restore` undoes that, and only `purge` destroys."""

import json

import pytest

from support import deposits, make, oai
from support.correcting import Corrector, history
from support.make import ISSUE
from support.portrait import public_view
from support.program import FOR_EUROPEANA
from support.search import found

SECOND = "harbour-post-18710519"


def removed(recto, *arguments):
    lines = recto.run("list", "--removed", "--json", *arguments).stdout.splitlines()
    return [(each["id"], each.get("page")) for each in map(json.loads, lines)]


@pytest.fixture
def ann(recto, tmp_path):
    """Has corrected an issue and commented on it."""
    recto.import_(make.issue(tmp_path / "in"), *FOR_EUROPEANA)
    recto.run("set", f"{ISSUE}-a2", "subject=Storms")
    ann = Corrector(recto, recto.serve())
    ann.correct(ISSUE, 1, 1, "Brigs arrived today")
    ann.note = ann.add(ISSUE, 2, "A sad day", motivation="commenting")
    return ann


@pytest.mark.parametrize("way_back", ["restore", "import"])
def test_a_removed_record_is_hidden_and_comes_back_whole(recto, ann, tmp_path, way_back):
    server = ann.server
    before = public_view(server, ISSUE), recto.fields(f"{ISSUE}-a2")
    assert recto.run("remove", "harbour-post").stdout == "removed 4 records\n"
    for address in [*before[0], ann.note]:
        assert server.request("GET", address).status_code in (404, 410), address
    assert found(server, "brigs") == [] == history(server)
    assert removed(recto) == [(each, None) for each in
                              ("harbour-post", ISSUE, f"{ISSUE}-a1", f"{ISSUE}-a2")]

    if way_back == "restore":
        assert recto.run("restore", "harbour-post").stdout == "restored 4 records\n"
    else:
        assert recto.import_(tmp_path / "in")[ISSUE]["status"] == "created"
    assert (public_view(server, ISSUE), recto.fields(f"{ISSUE}-a2")) == before
    assert found(server, "brigs") == [f"{ISSUE}-a1"] and removed(recto) == []
    harvest = list(oai.pages(server, verb="ListIdentifiers", metadataPrefix="edm"))
    assert ISSUE in oai.ids(harvest)
    assert "deleted" not in server.get("/oai?verb=ListIdentifiers&metadataPrefix=edm").text


def test_a_dry_run_removes_nothing(recto, tmp_path):
    recto.import_(make.issue(tmp_path / "in"))
    shown = recto.run("remove", ISSUE, "--dry-run").stdout
    assert f"{ISSUE}-a2  article  The storm" in shown and shown.endswith("would remove 3 records\n")
    assert len(recto.ids()) == 4


def test_restoring_brings_back_what_went_together(recto, tmp_path):
    recto.import_(make.issue(tmp_path / "a"), make.issue(tmp_path / "b", date="1871-05-19"))
    recto.run("remove", f"{ISSUE}-a1")
    recto.run("remove", "harbour-post")
    assert f"{ISSUE}-a1  article  Shipping  (removed 2" in recto.run("list", "--removed").stdout
    assert "no record" in recto.run("restore", ISSUE, "mistyped", status=1).stderr
    assert recto.ids() == []

    recto.run("restore", ISSUE)
    assert recto.ids() == ["harbour-post", ISSUE, f"{ISSUE}-a2"]
    assert [each for each, _ in removed(recto, SECOND)] == [SECOND, f"{SECOND}-a1", f"{SECOND}-a2"]
    recto.run("restore", "harbour-post")
    assert removed(recto) == [(f"{ISSUE}-a1", None)]
    assert "is not removed" in recto.run("restore", "harbour-post", status=1).stderr


def test_a_record_comes_back_under_the_level_that_its_parent_now_has(recto, tmp_path):
    recto.import_(make.book(tmp_path / "atlas", "rivers"), "--parent", "maps")
    recto.run("remove", "atlas")
    recto.run("set", "maps", "title=Maps", "--access", "private")
    recto.run("remove", "maps")
    recto.import_(tmp_path / "atlas")
    assert (recto.show("atlas")["access"], recto.show("maps")["title"]) == ("private", "Maps")
    recto.serve().get("/iiif/3/atlas-p1/info.json", 404)


def test_purge_says_what_will_go_and_asks(recto, ann, tmp_path):
    assert "is not removed" in recto.run("purge", ISSUE, "--yes", status=1).stderr
    recto.run("remove", ISSUE)
    for answer in ("", "no\n"):
        refused = recto.run("purge", ISSUE, input=answer, status=1)
        assert "3 records, 2 pages, 1 correction, 1 comment" in refused.stdout
        assert "--yes" in refused.stderr
    assert recto.run("purge", "--older-than", "1").stdout == "purged nothing\n"
    assert len(removed(recto)) == 3 and recto.stored_images()

    assert "purged 3 records" in recto.run("purge", ISSUE, input="yes\n").stdout
    assert removed(recto) == [] and not recto.stored_images()
    assert "has been purged" in recto.run("restore", ISSUE, status=1).stderr
    ann.server.get(f"/records/{ISSUE}", 410)
    recto.import_(tmp_path / "in")
    assert found(ann.server, "ships") == [f"{ISSUE}-a1"] and history(ann.server) == []
    assert [page["number"] for page in recto.show(ISSUE)["pages"]] == [1, 2]
    recto.run("verify")


@pytest.mark.parametrize("arguments", [[], ["atlas", "--older-than", "3"], ["--older-than", "-1"]])
def test_purge_must_be_told_what(recto, arguments):
    recto.run("purge", *arguments, "--yes", status=2)


def test_masters_stay_until_they_are_purged(recto):
    recto.configure("naan = 12345")
    ann = Corrector(recto, recto.serve())
    for name in ("one", "two"):
        deposits.archive(ann, deposits.specimen(), name)
    identifiers = recto.fields("ann-one")["identifier"]
    recto.run("remove", "ann-one", "ann-two")
    deposits.archive(ann, deposits.specimen(shade=1), "one")
    assert recto.fields("ann-one")["identifier"] == identifiers
    master = "/records/ann-one/representations/master/versions/1/files/sheet.tif"
    assert ann.server.get(master).content == deposits.scan()

    assert "master" not in recto.run("purge", "ann-two", "--yes").stdout
    recto.run("remove", "ann-one")
    assert "the only copy here of 3 masters" in recto.run("purge", "ann-one", "--yes").stdout


@pytest.mark.parametrize("closed", ["atlas", "maps"])
def test_a_purged_private_record_is_still_private(recto, tmp_path, closed):
    recto.import_(make.book(tmp_path / "atlas", "rivers"), "--parent", "maps")
    recto.run("set", closed, "--access", "private")
    recto.run("remove", "maps")
    recto.run("purge", "maps", "--yes")
    recto.import_(tmp_path / "atlas")
    assert recto.show("atlas")["access"] == "private"
    recto.import_(tmp_path / "atlas", "--access", "public")
    assert recto.show("atlas")["access"] == "public"
