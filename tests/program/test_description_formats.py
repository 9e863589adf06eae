"""Records in the formats of libraries, archives, museums and repositories."""

from xml.sax.saxutils import escape

import pytest

from support import make

LICENCE = "http://creativecommons.org/licenses/by/4.0/"
SAVED = pytest.mark.parametrize("save", [
    lambda text: text.encode(),
    lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    lambda text: text.encode("utf-16"),
])


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "in"


def pictures(folder, *names):
    """Each is wider than the one before, from 60 pixels in steps of 10."""
    for number, name in enumerate(names):
        make.picture(folder / name, (60 + 10 * number, 40))


def manifest(recto, record):
    return recto.serve().json(f"/presentation/3/{record}/manifest")


def widths(recto, record):
    return [canvas["width"] for canvas in manifest(recto, record)["items"]]


def harvest(*records):
    """Each record is an identifier and what it holds. One called "gone" has been deleted."""
    return "<OAI-PMH><ListRecords>" + "".join(
        "<record><header" + (' status="deleted"' if name == "gone" else "")
        + f"><identifier>oai:marsh.example:{name}</identifier></header>"
        f"<metadata>{content}</metadata></record>" for name, content in records
    ) + "</ListRecords></OAI-PMH>"


def search_response(*records):
    return ("<searchRetrieveResponse><records>" + "".join(
        f"<record><recordData>{record}</recordData></record>" for record in records
    ) + "</records></searchRetrieveResponse>")


def dublin_core(title):
    return (f'<dc xmlns="http://purl.org/dc/elements/1.1/"><title>{title}</title>'
            f"<identifier>urn:marsh:{title}</identifier></dc>")


def test_a_deleted_record_is_skipped(recto, folder):
    make.write(folder / "a.xml", harvest(("1", dublin_core("a")), ("gone", dublin_core("b"))))
    assert list(recto.import_(folder)) == ["marsh-example-1"]


def test_a_search_response_may_hold_its_records_as_strings(recto, folder):
    make.write(folder / "a.xml", search_response(
        dublin_core("a"), escape("<dc><title>Cut short"), escape(dublin_core("b"))))
    assert "a.xml: the record at line 1" in recto.import_error(folder)
    assert sorted(recto.ids()) == ["urn-marsh-a", "urn-marsh-b"]
