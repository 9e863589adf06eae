"""Which id a work gets, and whether a delivery is the work that has that id already."""

from support import deposits, make
from support.correcting import Corrector

GND = "http://d-nb.info/gnd/1234567-8"


def tei(title, shelfmark):
    return f"""<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc>
<titleStmt><title>{title}</title></titleStmt>
<publicationStmt><publisher><orgName>Marsh Press</orgName>
<idno>https://presses.example/marsh</idno></publisher></publicationStmt>
<sourceDesc><msDesc><msIdentifier><repository><idno>https://houses.example/7</idno></repository>
<idno>{shelfmark}</idno></msIdentifier></msDesc></sourceDesc></fileDesc></teiHeader></TEI>"""


def dublin_core(title, identifier):
    return ('<dc xmlns:dc="http://purl.org/dc/elements/1.1/">'
            f"<dc:title>{title}</dc:title><dc:identifier>{identifier}</dc:identifier></dc>")


def test_somebody_elses_identifier_is_no_id(recto, tmp_path):
    make.write(tmp_path / "in/a.xml", tei("Psalter", "Psalms 1"))
    make.write(tmp_path / "in/b.xml", tei("Gradual", "Graduals 2"))
    make.write(tmp_path / "in/ferry.xml", dublin_core("The ferry", GND))
    make.write(tmp_path / "in/quay.xml", make.mods("The quay", f'<identifier type="uri">{GND}'
                                                               "</identifier>"))
    assert list(recto.import_(tmp_path / "in")) == ["psalms-1", "graduals-2", "ferry", "quay"]


def listed_book(folder, name, *pages):
    make.book(folder, *pages)
    count = len(pages)
    make.write(folder / name, make.mets_around(make.file_section(count) + make.physical(count)))
    return folder


def test_a_generic_file_name_is_no_id(recto, tmp_path):
    listed_book(tmp_path / "in/atlas", "manifest.xml", "rivers")
    listed_book(tmp_path / "in/Almanac/4600", "manifest.xml", "tides")
    assert list(recto.import_(tmp_path / "in")) == ["almanac-4600", "atlas"]
    assert recto.fields("atlas")["title"] == ["atlas"]


def test_a_record_that_was_named_after_such_a_file_keeps_its_address(recto, tmp_path):
    folder = listed_book(tmp_path / "atlas", "manifest.xml", "rivers")
    recto.import_(folder, "--id", "manifest")
    assert list(recto.import_(folder)) == ["manifest"]
    assert list(recto.import_(listed_book(tmp_path / "almanac", "manifest.xml", "tides"))) == [
        "almanac"]


def test_a_depositors_name_is_no_id(recto, tmp_path):
    ann = Corrector(recto, recto.serve())
    described = make.described_book(tmp_path / "scans", "Harbour guide", "quays")
    assert deposits.archive(ann, deposits.folder(described), "scans")["records"] == [
        "harbour-guide"]
    deposits.archive(ann, deposits.folder(make.book(tmp_path / "1871-05-12", "news")), "1871-05-12")
    assert not [each for each in recto.ids() if "ann" in each]
