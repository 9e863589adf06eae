"""OAI-PMH and Change Discovery."""

import os
import subprocess

import pytest

from support import edm, make, oai
from support.make import ISSUE
from support.program import FOR_EUROPEANA

EVERYTHING = ["harbour-post", ISSUE, f"{ISSUE}-a1", f"{ISSUE}-a2"]


@pytest.fixture
def server(recto, tmp_path):
    recto.import_(make.issue(tmp_path / "in"), *FOR_EUROPEANA)
    return recto.serve()


def table(path, numbers, title="View"):
    rows = "".join(f"{number},{title} {number},Postcard\n" for number in numbers)
    return make.write(path, "id,title,type\n" + rows)


def get_record(server, record, prefix="edm"):
    return server.get("/oai", params={
        "verb": "GetRecord", "metadataPrefix": prefix, "identifier": f"oai:127.0.0.1:{record}"})


def error_code(response):
    return oai.find(response, "error")[0].get("code")


REQUESTS = {
    "verb=Identify": None,
    "verb=ListSets": None,
    "verb=ListMetadataFormats": None,
    "verb=ListRecords&metadataPrefix=oai_dc&set=saltmere-views": None,
    "verb=ListRecords&metadataPrefix=edm&from=2001-01-01&until=2999-01-01": None,
    "verb=ListIdentifiers&metadataPrefix=edm&from=2001-01-01T00:00:00Z": None,
    "verb=GetRecord&metadataPrefix=edm&identifier=oai:127.0.0.1:saltmere-boats": None,
    "": "badVerb",
    "verb=Identify&verb=Identify": "badVerb",
    "verb=Identify&a%20%3C=b": "badArgument",
    "verb=ListRecords": "badArgument",
    "verb=ListRecords&metadataPrefix=edm&metadataPrefix=edm": "badArgument",
    "verb=ListRecords&metadataPrefix=edm&from=2001-02-30": "badArgument",
    "verb=ListRecords&metadataPrefix=edm&from=2002-01-01&until=2001-01-01": "badArgument",
    "verb=ListRecords&metadataPrefix=edm&from=2001-01-01&until=2999-01-01T00:00:00Z": "badArgument",
    "verb=ListRecords&metadataPrefix=edm&resumptionToken=a": "badArgument",
    "verb=GetRecord&metadataPrefix=edm&identifier=a%22%03": "badArgument",
    "verb=ListRecords&resumptionToken=1_0_9_0_0_0__abcdef": "badResumptionToken",
    "verb=ListSets&resumptionToken=%3Cjunk%3E": "badResumptionToken",
    "verb=ListRecords&metadataPrefix=marc": "cannotDisseminateFormat",
    "verb=GetRecord&metadataPrefix=edm&identifier=oai:127.0.0.1:absent": "idDoesNotExist",
    "verb=ListMetadataFormats&identifier=absent": "idDoesNotExist",
    "verb=ListRecords&metadataPrefix=edm&set=absent": "noRecordsMatch",
    "verb=ListRecords&metadataPrefix=edm&until=2001-01-01": "noRecordsMatch",
}


@pytest.mark.parametrize("query", REQUESTS)
def test_each_verb_and_error_by_get_and_post(examples, query):
    posted = examples.request("POST", "/oai", data=query,
                              headers={"Content-Type": "application/x-www-form-urlencoded"})
    for response in (examples.get(f"/oai?{query}"), posted):
        assert [error.get("code") for error in oai.find(response, "error")] == (
            [REQUESTS[query]] if REQUESTS[query] else [])


def test_every_response_passes_the_schemas(examples, shared, tmp_path):
    responses = {str(number): examples.get(f"/oai?{query}").content
                 for number, query in enumerate(REQUESTS)}
    assert edm.check(shared, tmp_path, responses, "--oai") == {}


def test_an_empty_repository_has_no_sets(recto):
    assert error_code(recto.serve().get("/oai?verb=ListSets")) == "noSetHierarchy"


def test_an_independent_harvester_takes_all_then_changes_then_a_deletion(server):
    def harvest(*options):
        done = subprocess.run(["oai_pmh", "--metadataPrefix", "edm", *options, server.url + "/oai"],
                              capture_output=True, text=True, check=True,
                              env={"PATH": os.environ["PATH"]})
        records = [dict(line.split(": ", 1) for line in record.split("\n\n")[0].splitlines()
                        if ": " in line) for record in done.stdout.split("\f") if record.strip()]
        return {each["identifier"].rsplit(":", 1)[1]: each["status"] for each in records}

    assert harvest() == dict.fromkeys(EVERYTHING, "")
    since = oai.next_second(server)
    server.recto.run("set", f"{ISSUE}-a1", "subject=Ships")
    assert harvest("--from", since) == {f"{ISSUE}-a1": ""}
    since = oai.next_second(server)
    server.recto.run("remove", f"{ISSUE}-a2")
    assert harvest("--from", since) == {ISSUE: "", f"{ISSUE}-a2": "deleted"}

    deleted = get_record(server, f"{ISSUE}-a2")
    assert oai.find(deleted, "datestamp")[0].text >= since and not oai.find(deleted, "metadata")


def test_a_filtered_list_loses_and_repeats_nothing_while_imports_run(server, tmp_path):
    recto = server.recto
    recto.import_(table(tmp_path / "old.csv", range(30)), "--parent", "cards")
    since = oai.next_second(server)
    recto.import_(table(tmp_path / "new.csv", range(250)), "--parent", "cards")
    recto.import_(table(tmp_path / "other.csv", range(30)))

    seen = []
    arguments = {"metadataPrefix": "oai_dc", "set": "cards", "from": since}
    for number, page in enumerate(oai.pages(server, verb="ListRecords", **arguments)):
        seen += oai.ids([page])
        assert oai.find(page, "resumptionToken")[0].get("completeListSize") == "251"
        recto.import_(table(tmp_path / "new.csv", range(250), f"Changed {number}"))
    assert seen == ["cards"] + [f"new-{number}" for number in range(250)]


def test_a_control_character_is_left_out(server, tmp_path):
    server.recto.import_(table(tmp_path / "cards.csv", [1], "Quay\x03 ]]>"), *FOR_EUROPEANA)
    for prefix in ("edm", "oai_dc"):
        assert oai.find(get_record(server, "cards-1", prefix), "title")[0].text == "Quay ]]> 1"


def test_defaults_and_inherited_values_restamp_and_withdraw(recto, tmp_path):
    recto.import_(make.issue(tmp_path / "in"))
    assert "refuse 4 records" in recto.stderr and "recto check" in recto.stderr
    server = recto.serve()
    assert oai.listed(server) == [] and oai.listed(server, prefix="oai_dc") == EVERYTHING
    assert error_code(get_record(server, ISSUE)) == "cannotDisseminateFormat"

    since = oai.next_second(server)
    recto.configure("provider = A\ndata-provider = B\nlanguage = en\n"
                    "rights = https://creativecommons.org/licenses/by/4.0")
    recto.run("list")
    assert oai.listed(server, **{"from": since}) == EVERYTHING

    since = oai.next_second(server)
    recto.run("set", ISSUE, "rights=http://rightsstatements.org/vocab/NoC-US/1.0/")
    assert oai.listed(server, "deleted", **{"from": since}) == EVERYTHING[1:]
    assert oai.listed(server, prefix="oai_dc") == EVERYTHING


def test_change_discovery(server, tmp_path):
    for number in range(500):
        make.write(tmp_path / f"many/tract {number}/1.txt", str(number))
    server.recto.import_(tmp_path / "many")
    server.recto.run("remove", f"{ISSUE}-a2")

    stream = server.json("/activity/all-changes")
    last = server.json(stream["last"]["id"])
    first = server.json(last["prev"]["id"])
    activities = first["orderedItems"] + last["orderedItems"]
    assert (first["id"], first["next"]["id"]) == (stream["first"]["id"], last["id"])
    assert len(activities) == stream["totalItems"] == 506
    times = [each["endTime"] for each in activities]
    assert times == sorted(times)
    ends = activities[:2] + activities[-2:]
    assert [(each["type"], each["object"]["type"]) for each in ends] == [
        ("Create", "Collection"), ("Create", "Manifest"), ("Update", "Manifest"),
        ("Delete", "Manifest")]
    server.get(activities[-2]["object"]["id"])
    server.get(activities[-1]["object"]["id"], 410)
