"""Which id a work gets, and whether a delivery is the work that has that id already."""

import shutil

import pytest

from support import deposits, make, works
from support.correcting import Corrector
from support.make import ISSUE
from support.program import PROJECT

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


def assert_refused(recto, folder, *options):
    error = recto.import_error(folder, *options)
    assert "--id" in error and "--replace" in error, error


@pytest.mark.parametrize("titles", [("Harbour guide", "Parish register"), (None, None),
                                    ("Register 1850", "Register 1851")])
def test_another_work_in_a_reused_folder(recto, tmp_path, titles):
    folder = works.work(tmp_path / "inbound", titles[0])
    recto.import_(folder)
    before = recto.show("inbound")
    shutil.rmtree(folder)
    works.work(tmp_path / "other", titles[1]).rename(folder)
    assert_refused(recto, folder)
    assert_refused(recto, folder, "--dry-run")
    assert recto.show("inbound") == before
    assert "text replaced on 3 pages" in recto.import_(folder, "--replace")["inbound"]["changes"]


def test_the_parts_of_another_work_of_that_name(recto, tmp_path):
    recto.import_(works.work(tmp_path / "a/atlas", "Rivers"))
    other = works.work(tmp_path / "b/atlas", "Mountains")
    for index, pattern in enumerate(["mods.xml", "*.png", "0*.xml", "0002.*"]):
        assert_refused(recto, works.copy_of(other, tmp_path / str(index), pattern))
    recto.run("remove", "atlas")
    assert "not purged" in recto.import_error(other)


def test_forms_are_not_one_work_for_their_printed_words(recto, tmp_path):
    form = "Name of the vessel and of her master\nPort from which she has come\n"
    for place in "ab":
        for number in (1, 2, 3):
            text = form + works.words((place, number), lines=1)
            works.page(tmp_path / place / "arrivals", number, (place, number), text)
    recto.import_(tmp_path / "a/arrivals")
    assert_refused(recto, tmp_path / "b/arrivals")


def test_a_delivery_that_only_fills_a_gap_is_merged_with_a_warning(recto, tmp_path):
    folder = works.work(tmp_path / "atlas", "Rivers")
    for index, pattern in enumerate(["*.png", "0*.xml", "mods.xml"]):
        recto.import_(works.copy_of(folder, tmp_path / str(index), pattern))
        assert ("only its name shows" in recto.stderr) == (index > 0)
    assert recto.import_(folder)["atlas"]["status"] == "unchanged"


def test_photographs_without_their_table_are_no_pages_of_their_collection(recto, tmp_path):
    views = PROJECT / "examples/saltmere-views"
    recto.import_(views)
    assert_refused(recto, works.copy_of(views, tmp_path, "*.jpg"))


def test_a_guess_is_told_for_the_first_ocr_of_an_issue(recto, tmp_path):
    folder = works.work(tmp_path / "Harbour Post/1871-05-12")
    for index, pattern in enumerate(["*.png", "*.xml"]):
        recto.import_(works.copy_of(folder, tmp_path / str(index), pattern, depth=2))
    assert "only its name shows" in recto.stderr


def test_a_guess_is_told_for_other_scans_under_the_same_title(recto, tmp_path):
    folder = works.work(tmp_path / "atlas", "Rivers")
    recto.import_(folder)
    other = works.copy_of(folder, tmp_path / "other", "mods.xml")
    works.scan(other / "0002.png", "another")
    recto.import_(other)
    assert "page 2: matched only by name, though the new image" in recto.stderr


def test_a_guess_is_told_for_the_scans_of_a_private_work(recto, tmp_path):
    folder = works.work(tmp_path / "atlas", "Rivers")
    recto.import_(folder, "--id", "closed", "--access", "private")
    recto.import_(works.copy_of(folder, tmp_path / "scans", "*.png"))
    assert 'also in "closed", which is not public' in recto.stderr


def test_nothing_is_doubted_where_nothing_changes(recto, tmp_path):
    folder = listed_book(tmp_path / "atlas", "mets.xml", "rivers")
    works.delete(folder, "0001.*")
    for _ in range(2):
        recto.import_(folder, "--allow-missing-images")
    assert "only its name shows" not in recto.stderr


@pytest.mark.parametrize("with_mets", [True, False])
def test_two_issues_of_one_day(recto, tmp_path, with_mets):
    def edition(place):
        folder = works.work(tmp_path / place, count=2)
        if with_mets:
            make.write(folder / "mets.xml", make.issue_mets(2))
        dated = tmp_path / "in" / place / "Harbour Post/1871-05-12"
        dated.parent.mkdir(parents=True)
        return folder.rename(dated)

    morning, evening = edition("a-morning"), edition("b-evening")
    assert "--id" in recto.import_error(tmp_path / "in")
    before = recto.show(ISSUE)
    assert_refused(recto, evening)
    shutil.rmtree(morning)
    assert_refused(recto, evening.rename(morning))
    assert recto.show(ISSUE) == before
    assert f"{ISSUE}-2" in recto.import_(morning, "--id", f"{ISSUE}-2")


def test_an_edition_that_shares_most_of_its_pages_words(recto, tmp_path):
    for place in ("morning", "evening"):
        for number in (1, 2, 3):
            text = works.words(place if number == 1 else number)
            works.page(tmp_path / place / "Harbour Post/1871-05-12", number, (place, number), text)
    recto.import_(tmp_path / "morning")
    assert_refused(recto, tmp_path / "evening")


def test_another_work_deposited_under_the_same_name(recto, tmp_path):
    ann = Corrector(recto, recto.serve())
    packages = {
        "sheet": [deposits.specimen(),
                  deposits.specimen("Ledger of the port", 5, title="Ledger", producer="L1")],
        "atlas": [deposits.folder(works.work(tmp_path / title / "atlas", title))
                  for title in ("Rivers", "Mountains")]}
    for name, (first, second) in packages.items():
        [record] = deposits.archive(ann, first, name)["records"]
        before = recto.show(record)
        message = deposits.archive(ann, second, name, status="REJECTED")["message"]
        assert "--id" in message and "--replace" in message and recto.show(record) == before
