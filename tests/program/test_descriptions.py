"""Records from tables and from metadata files."""

import datetime
import json

import openpyxl
import pytest

from support import iiif, make
from support.program import PROJECT

TABLE = """id,image,title,title_de,date,language,rights,latitude,longitude,Shelf
1,/pictures/a.png,"Café, at night",Café bei Nacht,1882-02-08,de,{rights},46.5,-117.25,A 1
2,b.png,"The ""Two"" Sisters",,ca. 1900,,,,,
""".format(rights="http://creativecommons.org/licenses/by/4.0/")
FIRST = {
    "identifier": ["1"], "image": ["/pictures/a.png"], "title": ["Café, at night"],
    "title@de": ["Café bei Nacht"], "date": ["1882-02-08"], "language": ["de"], "Shelf": ["A 1"],
    "rights": ["http://creativecommons.org/licenses/by/4.0/"], "coordinates": ["46.5,-117.25"]}


@pytest.fixture
def folder(tmp_path):
    make.picture(tmp_path / "in/pictures/a.png", (60, 40))
    make.picture(tmp_path / "in/pictures/b.png", (70, 40))
    return tmp_path / "in"


def with_semicolons(text):
    text = text.replace(",", ";").replace("Café; at", "Café, at")
    return text.replace("46.5;-117.", "46,5;-117,")


@pytest.mark.parametrize("save", [
    lambda text: text.encode(),
    lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    lambda text: text.replace("\n", "\r").encode("cp1252"),
    lambda text: text.replace(",", "\t").replace("é\t at", "é, at").encode("utf-16"),
    lambda text: with_semicolons(text).encode(),
    lambda text: ("sep=;\n" + with_semicolons(text)).encode(),
    lambda text: ("Our photographs,,,\n\n" + text.replace("\n2", "\n,,,\n\n2")).encode(),
    lambda text: text.replace("title,title_de", " Title , dc:title@ger ").encode(),
    lambda text: text.replace("1882-02-08,de", "08.02.1882,German").encode(),
    lambda text: text.replace("1882-02-08,de", "8 February 1882,deu").encode(),
    lambda text: text.replace("http:", "https:").replace("4.0/", "4.0").encode(),
])
def test_a_table_as_people_save_it(recto, folder, save):
    make.write(folder / "views.CSV", save(TABLE))
    results = recto.import_(folder)
    assert [(each["id"], each["kind"], each["pages"]) for each in results.values()] == [
        ("views-1", "photograph", 1), ("views-2", "photograph", 1)]
    assert recto.fields("views-1") == FIRST
    second = recto.show("views-2")
    assert (second["title"], second["date"]) == ('The "Two" Sisters', "1900")


def test_a_workbook(recto, folder):
    workbook = openpyxl.Workbook()
    workbook.active.append(["About this list"])
    sheet = workbook.create_sheet()
    sheet.append(["id", "title", None, "date", "accession", "image"])
    sheet.append([1, "Café & bar", None, datetime.date(1912, 2, 8), 1995.1231, "a.png"])
    workbook.save(folder / "views.xlsx")
    recto.import_(folder)
    assert recto.fields("views-1") == {
        "identifier": ["1"], "title": ["Café & bar"], "date": ["1912-02-08"],
        "accession": ["1995.1231"], "image": ["a.png"]}


def test_an_ambiguous_date_is_kept_and_named(recto, tmp_path):
    recto.import_(make.write(tmp_path / "views.csv", "id,title,date\n1,Quay,01/02/1882\n"))
    assert "views.csv: line 2" in recto.stderr and "could be the month" in recto.stderr
    assert recto.fields("views-1")["date"] == ["01/02/1882"]
    assert recto.show("views-1")["date"] == "1882"


@pytest.mark.parametrize("row, expected", [
    ("2,Quay, at night,,", "line 3: has 3 cells"), ("1,Pier", "also that of a different work")])
def test_a_bad_row_fails_alone(recto, tmp_path, row, expected):
    path = make.write(tmp_path / "views.csv", f"id,title\n1,Quay\n{row}\n3,Boats\n")
    assert expected in recto.import_error(path)
    assert recto.ids() == ["views-1", "views-3"]


def test_an_unclosed_quotation_mark_is_named(recto, tmp_path):
    path = make.write(tmp_path / "views.csv", 'id,title\n1,"Two\nlines"\n2,"Quay\n3,Boats\n')
    assert "line 4: a quotation mark" in recto.import_error(path)


def test_a_missing_picture_fails_its_row(recto, folder):
    make.write(folder / "views.csv", "id,title,image\n1,Quay,c.png\n2,Pier,a.png\n")
    assert "line 2: the file c.png" in recto.import_error(folder)
    assert recto.import_(folder, "--allow-missing-images")["views-1"]["status"] == "created"


def test_parent_rows_in_any_order(recto, folder):
    make.write(folder / "views.csv", "id,parent,title,image\n2,1,,a.png\n1,,Album,\n3,9,Lost,\n")
    assert 'its parent "9"' in recto.import_error(folder)
    assert recto.show("views-2")["title"] == "Album, part 1"
    [member] = recto.serve().json("/presentation/3/views-1/collection")["items"]
    assert member["type"] == "Manifest"


def test_only_a_changed_row_is_updated(recto, folder):
    make.write(folder / "views.csv", TABLE)
    recto.import_(folder)
    make.write(folder / "views.csv", TABLE.replace("ca. 1900", "1901"))
    assert [each["status"] for each in recto.import_(folder).values()] == ["unchanged", "updated"]


DC = '<dc xmlns:dc="http://purl.org/dc/elements/1.1/">{}</dc>'


def test_a_description_goes_with_its_picture_or_its_folder(recto, tmp_path):
    for name in ("quay", "pier"):
        make.picture(tmp_path / f"in/views/{name}.png")
        make.write(tmp_path / f"in/views/{name}.xml", DC.format(f"<dc:title>A {name}</dc:title>"))
    make.book(tmp_path / "in/atlas", "one", "two")
    make.write(tmp_path / "in/atlas/metadata.xml", DC.format("<dc:title>Rivers</dc:title>"))
    results = recto.import_(tmp_path / "in")
    assert [(each["id"], each["kind"], each["pages"]) for each in results.values()] == [
        ("atlas", "book", 2), ("pier", "photograph", 1), ("quay", "photograph", 1)]
    assert recto.show("atlas")["title"] == "Rivers"


def test_our_own_edm_imports_again(recto, examples, tmp_path):
    make.write(tmp_path / "record.xml", examples.get("/records/saltmere-boats/edm.xml").content)
    [record] = recto.import_(tmp_path / "record.xml")
    fields = recto.fields(record)
    assert (fields["title@de"], fields["created"]) == (["Fischerboote"], ["1889-06"])
    assert fields["data-provider"] == ["Saltmere Public Library"]
    assert fields["rights"] == ["http://creativecommons.org/publicdomain/zero/1.0/"]


def test_a_journal_of_linked_records(examples):
    issue = "saltmere-naturalist-18841001"
    record = examples.json(f"/api/records/{issue}")
    assert (record["kind"], record["parent"]) == ("issue", "saltmere-naturalist")
    assert record["children"] == [f"{issue}-terns", f"{issue}-marsh-plants"]

    manifest = examples.json(f"/presentation/3/{issue}/manifest")
    assert [iiif.label(each) for each in manifest["structures"][0]["items"]] == [
        "The Terns of the Outer Sands", "Plants of the Railway Marshes"]
    assert "samphire" in json.dumps(iiif.canvas_text(examples, manifest["items"][1]))
    files = examples.json(f"/api/records/{issue}-terns")["files"]
    assert [file["representation"] for file in files] == ["fulltext", "metadata", "presentation"]


def test_a_journal_without_a_record_of_its_own_is_named_by_its_folder(recto, tmp_path):
    for path in (PROJECT / "examples/saltmere-naturalist").iterdir():
        # Each record in a folder of its own, the articles before their issue.
        if path.stem != "saltmere-naturalist":
            content = path.read_bytes().replace(b">saltmere-naturalist<", b"><")
            folder = "" if path.stem == "number-1" else f"{path.stem}/"
            make.write(tmp_path / f"Field Notes/{folder}{path.name}", content)
    assert list(recto.import_(tmp_path / "Field Notes")) == [
        "field-notes", "field-notes-18841001", "field-notes-18841001-terns",
        "field-notes-18841001-marsh-plants"]


def test_what_a_spreadsheet_adds_is_no_record(recto, tmp_path):
    recto.import_(make.write(tmp_path / "views.csv",
                             "id,title,date\n,,(year)\n1.0,Quay,12345\nTotal,,1\n"))
    assert recto.ids() == ["views-1"]
    assert "line 4: not a record" in recto.stderr and "count of days" in recto.stderr


def test_an_empty_xml_file_is_not_passed_over(recto, tmp_path):
    folder = make.book(tmp_path / "atlas", "rivers")
    make.write(folder / "mets.xml", "")
    assert "mets.xml: the file is empty" in recto.import_error(folder)
    assert recto.ids() == []
