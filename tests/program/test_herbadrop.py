"""The OCR search of CINES, with the requests that its guide shows."""

import pytest

from support import deposits
from support.correcting import PASSWORD, Corrector

API = "/herbadrop-api/rest"
STILL = [{"field": "aip.dc.type", "operator": "CONTAINS", "not": "false", "values": ["StillImage"]}]
BOTH = {"searchTextInAdditionalData": True, "searchTextInMetadata": True, "page": 1, "size": 20}
TAGS = {"preTag": "<em>", "postTag": "</em>", "fragmentSize": 10, "fragmentsCount": 2}
SPECIMENS = {
    "P01742198": ("Herbarium Paris sheet\nfound near Paris", "Salicornia europaea", "2002-09-08",
                  "PreservedSpecimen|StillImage"),
    "P2": ("Herbariun of Berlin", "Atriplex", "1950-01-31", "PreservedSpecimen"),
    "P3": ("a bare label", "Herbarium index", "2017-06-01", "StillImage"),
    "P4": ("long", "a" * 200 + "!", "1800", "Text"),
}


@pytest.fixture(scope="module")
def server(module_recto):
    user = Corrector(module_recto, module_recto.serve(), "agencyftp")
    for shade, (name, (text, title, date, kind)) in enumerate(SPECIMENS.items()):
        dc = f'<startDate>{date}</startDate><type language="eng">{kind}</type>'
        deposits.archive(user, deposits.specimen(text, shade, title=title, dc=dc), name)
    deposits.archive(user, deposits.specimen("long", 3, title="a" * 200 + "!"), "P4")
    return user.server


def search(server, body, status=200):
    response = server.request("POST", f"{API}/data/search", json=body, auth=("agencyftp", PASSWORD))
    assert response.status_code == status, response.text
    return response.json()


def names(server, body):
    return " ".join(sorted(each["depositId"] for each in search(server, body)["result"]))


@pytest.mark.parametrize("body, expected", [
    ({**BOTH, "text": "Herbarium", "strictCharacterSearch": False, "searchTextInMetadata": False},
     "P01742198 P2"),
    ({**BOTH, "text": "Herbarium", "language": "eng"}, "P01742198 P2 P3"),
    ({**BOTH, "text": "Herbarium", "strictCharacterSearch": True}, "P01742198 P3"),
    ({**BOTH, "text": "Herbarium", "searchTextInAdditionalData": False}, "P3"),
    ({**BOTH, "language": "", "metadataCriteria": STILL}, "P01742198 P3"),
    ({**BOTH, "text": "Herbarium", "metadataCriteria": STILL}, "P01742198 P3"),
    ({**BOTH, "searchTextInAdditionalData": False, "language": "fra", "highlight": TAGS,
      "metadataCriteria": STILL}, "P01742198 P3"),
    ({**BOTH, "text": "Paris", "language": "fra", "highlight": TAGS, "metadataCriteria": STILL},
     "P01742198"),
    ({"text": "Berlin", "transferringAgency": "agencyftp"}, "P2"),
    ({"text": "Berlin", "transferringAgency": "other"}, ""),
    ({"size": 1, "page": 2}, "P2"),
])
def test_examples(server, body, expected):
    assert names(server, body) == expected


@pytest.mark.parametrize("field, operator, values, expected", [
    ("aip.dc.title", "EQUALS", ["Atriplex"], "P2"),
    ("aip.dc.title", "CONTAINS", ["cornia"], "P01742198"),
    ("aip.dc.title", "MATCHES", ["europaea salicornia"], "P01742198"),
    ("aip.dc.title", "MATCHES_REGEX", ["A.*x"], "P2"),
    ("aip.dc.title", "STARTS_WITH", ["Herb"], "P3"),
    ("aip.dc.startDate", "AFTER", ["2002-09-08"], "P3"),
    ("aip.dc.endDate", "BEFORE", ["2000-01-01T00:00:00+0200"], "P2"),
    ("aip.dc.startDate", "BETWEEN", "2017-01-01|2017-12-31", "P3"),
    ("aip.meta.version", "EQUALS", ["2"], "P4"),
    ("aip.files.name", "EQUALS", ["sheet.tif"], "P01742198 P2 P3 P4"),
    ("aip.meta.archivingDate", "AFTER", ["2017-01-01"], "P01742198 P2 P3 P4"),
])
def test_operators(server, field, operator, values, expected):
    criterion = {"field": field, "operator": operator, "values": values}
    others = " ".join(name for name in SPECIMENS if name not in expected.split())
    for inverted, wanted in [(False, expected), ("false", expected), (True, others),
                             ("true", others)]:
        assert names(server, {"metadataCriteria": [{**criterion, "not": inverted}]}) == wanted


@pytest.mark.parametrize("change, said", [
    ({"field": "aip.nothing"}, "aip.nothing"),
    ({"operator": "AFTER"}, "does not apply"),
    ({"operator": "MATCHES_REGEX", "values": ["("]}, "("),
    ({"operator": "MATCHES_REGEX", "values": ["(a|aa)+$"], "field": "aip.dc.title"}, "limit"),
    ({"not": "perhaps"}, "not:"),
])
def test_bad_criteria(server, change, said):
    assert said in search(server, {"metadataCriteria": [{**STILL[0], **change}]}, 400)["error"]


def test_a_result(server):
    answer = search(server, {"text": "Paris", "searchTextInMetadata": False, "size": 3,
                             "language": "fra", "highlight": {**TAGS, "preTag": "<em class=a>"}})
    [result] = answer["result"]
    assert answer["total"] == 1 and answer["maxScore"] == pytest.approx(result["score"])
    assert "found near Paris" in result["contentOcr"]["fra"]
    assert ["<em class=a>Paris</em>" in each for each in result["highlight"]["contentOcr.fra"]] == [
        True, True]
    assert result["transferringAgency"] == "Marsh Herbarium"
    assert result["image"] == {"fileName": "sheet.tif", "fileFormat": "TIF"}
    metadata = result["metadata"]
    assert metadata["aip.dc.title"] == {"lat": "Salicornia europaea"}
    assert metadata["aip.dc.type"] == {"eng": "PreservedSpecimen|StillImage"}
    assert metadata["aip.files"][0]["originalChecksumType"] == "MD5"


def test_data_and_image(server):
    assert server.json(f"{API}/data/agencyftp/P01742198")["depositIdentifier"] == "P01742198"
    assert server.get(f"{API}/image/agencyftp/P01742198").content == deposits.scan(0)
    server.get(f"{API}/data/other/P01742198", 404)
