"""A delivery changes only the parts that it speaks of. The tests share a catalogue, and so each has
works of its own."""

import pytest

from support import deposits, iiif, make, works
from support.correcting import Corrector, history, page_text
from support.portrait import public_view
from support.program import PROJECT
from support.search import found
from support.works import copy_of, delete


@pytest.fixture(scope="module")
def ann(module_recto):
    module_recto.configure("naan = 12345")
    return Corrector(module_recto, module_recto.serve())


@pytest.fixture
def recto(ann):
    return ann.server.recto


class Stored:
    """A work that has been imported, corrected on its second page, and commented on there."""

    def __init__(self, ann, folder, name, depth=1):
        self.server, self.recto = ann.server, ann.server.recto
        self.folder, self.id, self.depth = folder, name, depth
        self.copies = 0
        self.recto.import_(folder)
        self.corrected = iiif.lines(self.server, name, 2)[0] + " indeed"
        ann.correct(name, 2, 1, self.corrected)
        self.note = ann.add(name, 2, "A fine page", motivation="commenting")
        self.first_view = self.view()

    def view(self):
        return public_view(self.server, self.id)

    def part(self, *patterns):
        self.copies += 1
        elsewhere = self.folder.parents[self.depth - 1] / f"copy{self.copies}"
        return copy_of(self.folder, elsewhere, *patterns, depth=self.depth)

    def changes(self, folder, *options):
        return self.recto.import_(folder, *options)[self.id]["changes"]

    def whole(self):
        return self.server.json(f"/api/records/{self.id}")

    def numbers(self):
        return [page["number"] for page in self.whole()["pages"]]

    def files(self, representation):
        return [each["name"] for each in self.whole()["files"]
                if each["representation"] == representation]

    def has_correction(self):
        return self.corrected in self.server.get(f"/records/{self.id}/text.txt").text


@pytest.fixture
def name(tmp_path):
    return tmp_path.name.replace("_", "-").replace("--", "-")


@pytest.fixture
def book(ann, tmp_path, name):
    return Stored(ann, works.work(tmp_path / name, name), name)


@pytest.fixture
def issue(ann, tmp_path, name):
    folder = make.issue(tmp_path / name / "1871-05-12", title=name)
    return Stored(ann, folder, f"{name}-18710512", depth=2)


def test_no_part_of_a_book_changes_anything(book):
    for patterns in (["mods.xml"], ["*.png"], ["0*.xml"], ["0002.*"], ["000[13].*", "mods.xml"]):
        result = book.recto.import_(book.part(*patterns))[book.id]
        assert (result["status"], result["kind"], result["pages"]) == ("unchanged", "book", 3)
        assert "warning" not in book.recto.stderr
    assert book.view() == book.first_view


def test_nor_does_any_part_of_an_issue(issue):
    for patterns in (["mets.xml"], ["*.png"], ["0*.xml"], ["*.xml"], ["mets.xml", "*.png"]):
        results = issue.recto.import_(issue.part(*patterns))
        assert {each["status"] for each in results.values()} == {"unchanged"}, patterns
        assert "warning" not in issue.recto.stderr
    assert issue.view() == issue.first_view


def test_mended_metadata(book):
    mended = book.part()
    make.write(mended / "mods.xml", make.mods(f"{book.id}, revised", "<genre>Guides</genre>"))
    assert book.changes(mended) == "description replaced, stored files updated, 1 correction kept"
    assert book.recto.fields(book.id) == {"title": [f"{book.id}, revised"], "type": ["Guides"]}
    assert book.numbers() == [1, 2, 3] and book.has_correction() and len(book.files("ocr")) == 3


def test_metadata_in_the_old_place_once_the_scans_have_gone(book):
    delete(book.folder, "0*")
    assert book.changes(book.folder) == "" and book.view() == book.first_view


def test_a_description_for_an_issue_in_its_dated_folder(issue):
    mended = issue.part()
    make.write(mended / "mods.xml", make.mods("Storm special"))
    assert issue.changes(mended).startswith("description replaced")
    whole = issue.whole()
    assert (whole["kind"], whole["title"]) == ("issue", "Storm special")
    assert whole["date"] == "1871-05-12"
    assert len(whole["children"]) == 2 and issue.files("metadata") == ["mets.xml", "mods.xml"]


def test_a_mended_table_without_its_pictures(recto, tmp_path):
    works.scan(tmp_path / "a/views/quay.png", "quay")
    make.write(tmp_path / "a/views/metadata.csv", "id,file,title,date\n1,quay.png,The quay,1900\n")
    recto.import_(tmp_path / "a/views")
    make.write(tmp_path / "b/views/metadata.csv", "id,file,title,date\n1,quay.png,Old pier,1900\n")
    result = recto.import_(tmp_path / "b/views")["views-1"]
    assert (result["kind"], result["pages"]) == ("photograph", 1)
    assert recto.show("views-1")["title"] == "Old pier"


def test_a_table_that_moves_a_closed_record_does_not_open_it(recto, tmp_path):
    works.scan(tmp_path / "album/vault.png", "vault")
    table = "id,file,title,type,parent\n{0},,{0},Collection,\n1,vault.png,The vault,,{0}\n"
    make.write(tmp_path / "album/metadata.csv", table.format("closed"))
    recto.import_(tmp_path / "album")
    recto.run("set", recto.show("album-1")["parent"], "--access", "private")
    make.write(tmp_path / "album/metadata.csv", table.format("renamed"))
    assert "parent changed" in recto.import_(tmp_path / "album")["album-1"]["changes"]
    assert recto.show("album-1")["access"] == "private" and "former parent" in recto.stderr


def test_a_journals_descriptions_without_its_pdfs(recto, tmp_path):
    journal = PROJECT / "examples/saltmere-naturalist"
    ids = list(recto.import_(journal))
    mended = copy_of(journal, tmp_path, "*.xml")
    make.write(mended / "terns.xml", (journal / "terns.xml").read_text().replace("Birds", "Terns"))
    results = recto.import_(mended)
    assert list(results) == ids
    assert [(each["kind"], each["pages"]) for each in results.values() if each["changes"]] == [
        ("article", 1)]


def test_new_ocr_under_other_names_and_in_other_units(book):
    better = book.part()
    texts = [works.misread(works.words((book.id, number)), 1) for number in (1, 2, 3)]
    for name, text in zip("cab", texts):
        alto = make.alto(text, size=(1200, 800), unit="mm10")
        make.write(better / f"{name}.xml", alto)
    dry_run = book.recto.run("import", better, "--dry-run").stdout
    changes = "text replaced on 3 pages, stored files updated, 1 correction kept"
    assert f"would update  {book.id} (book, 3 pages): {changes}\n" in dry_run
    assert book.view() == book.first_view

    assert book.changes(better) == changes
    assert book.recto.results[0]["change_counts"] == {
        "text_replaced": 3, "files_updated": 1, "corrections_kept": 1}
    assert book.numbers() == [1, 2, 3] and book.has_correction()
    page = book.server.json(f"/presentation/3/{book.id}/pages/3/text")
    assert iiif.annotations(page)[0] == (texts[2].split("\n")[0], [5, 5, 220, 10])
    book.server.get(f"/iiif/3/{book.id}-p3/info.json")


def test_ocr_that_resembles_nothing_goes_by_its_position_among_the_rest(book):
    better = book.part()
    for name, seed in zip("abc", [(book.id, 1), "legible at last", (book.id, 3)]):
        make.write(better / f"{name}.xml", make.alto(works.words(seed)))
    assert book.changes(better).startswith("text replaced on 1 page,")
    assert book.numbers() == [1, 2, 3] and "page 2: matched only by position" in book.recto.stderr


def test_new_ocr_stays_in_its_articles(issue):
    better = issue.part()
    lines = [make.alto_line(text, row) for row, text in
             enumerate(["Ships arrived today", "from the north", "A storm broke"])]
    halves = [f'<TextLine {make.place([left, 100, 80, 20])}><String CONTENT="{word}"/></TextLine>'
              for left, word in ((10, "over"), (190, "jetties"))]
    make.write(better / "0001.xml",
               make.alto_around(f"<TextBlock>{''.join(lines + halves)}</TextBlock>"))
    assert issue.changes(better).startswith("text replaced on 1 page,")
    assert found(issue.server, "jetties") == [f"{issue.id}-a2"]
    assert issue.files("ocr") == ["0001.xml", "0002.xml"]


def test_larger_scans_keep_text_corrections_and_articles(issue):
    larger = issue.part()
    for number in (1, 2):
        picture = make.Image.open(issue.folder / f"000{number}.png")
        picture.resize((1200, 800)).save(larger / f"000{number}.png")
    before = issue.server.json(f"/api/records/{issue.id}-a1")["regions"][0]["box"]
    assert issue.changes(larger) == "images replaced on 2 pages, 1 correction kept"
    assert "page 2: the new image has another size, and comments" in issue.recto.stderr
    page = issue.server.json(f"/presentation/3/{issue.id}/pages/2/text")
    assert iiif.annotations(page)[0] == (issue.corrected, [20, 20, 700, 40])
    after = issue.server.json(f"/api/records/{issue.id}-a1")["regions"][0]["box"]
    assert after == [2 * each for each in before]
    issue.changes(issue.folder)
    assert issue.view() == issue.first_view


def test_a_mets_files_coordinates_follow_larger_scans(recto, tmp_path):
    folder = PROJECT / "examples/saltmere-courier/1871-05-12"
    recto.import_(folder)
    larger = copy_of(folder, tmp_path / "scans", depth=2)
    for path in folder.glob("*.jpg"):
        picture = make.Image.open(path)
        picture.resize((2 * picture.width, 2 * picture.height)).save(larger / path.name)
    recto.import_(larger)
    before = recto.show("saltmere-courier-18710512-a2")["regions"]
    recto.import_(copy_of(folder, tmp_path / "mets", "mets.xml", depth=2))
    assert recto.show("saltmere-courier-18710512-a2")["regions"] == before
    assert "on the earlier scans" in recto.stderr


def test_a_mets_file_alone_can_move_an_article(issue, name):
    mended = issue.part()
    articles = make.article("A1", "Shipping", (1, "B1"), (2, "B2")) + make.article(
        "A3", "Losses", (2, "B1"))
    make.write(mended / "mets.xml", make.issue_mets(2, articles, name))
    assert issue.changes(mended).startswith(
        "1 article added, 1 article changed, 1 article withdrawn")
    assert issue.server.get(f"/records/{issue.id}-a3/text.txt").text == issue.corrected + "\n"
    assert "Printed on" in issue.server.get(f"/records/{issue.id}-a1/text.txt").text
    issue.server.get(f"/records/{issue.id}-a2", 410)


def test_an_article_that_returns_has_its_values(issue, name):
    issue.recto.run("set", f"{issue.id}-a2", "subject=Storms")
    without = issue.part()
    make.write(without / "mets.xml", make.issue_mets(2, make.article("A1", "S", (1, "B1")), name))
    issue.changes(without)
    assert "1 article restored" in issue.changes(issue.folder)
    assert issue.recto.fields(f"{issue.id}-a2")["subject"] == ["Storms"]


@pytest.mark.parametrize("way_back", ["restore", "patch"])
def test_a_page_missing_from_the_same_place_is_withdrawn(book, way_back):
    second = book.part("0002.*")
    rare_word = works.words((book.id, 2)).split()[-1]
    delete(book.folder, "0002.*")
    said = book.recto.run("import", book.folder)
    assert "(book, 2 pages): 1 page withdrawn, stored files updated, 1 correction un" in said.stdout
    assert f"warning: {book.id}: page 2: withdrawn" in said.stderr
    for address in (book.note, f"/iiif/3/{book.id}-p2/info.json", f"/annotations/{book.id}/2/1",
                    f"/records/{book.id}/pages/2/text.txt"):
        book.server.get(address, 404)
    assert f"{book.id}/2" not in found(book.server, rare_word)
    assert f"{book.id}  page 2" in book.recto.run("list", "--removed", book.id).stdout

    if way_back == "restore":
        assert book.recto.run("restore", book.id).stdout == "restored 1 page\n"
    else:
        assert book.changes(second).startswith("1 page restored")
    assert book.view() == book.first_view and f"{book.id}/2" in found(book.server, rare_word)
    assert history(book.server, record=book.id, unplaced=1) == []


def test_articles_go_and_come_with_their_pages(issue):
    first = issue.part("0001.*")
    delete(issue.folder, "mets.xml")
    delete(issue.folder, "0001.*")
    assert issue.changes(issue.folder).startswith("1 page withdrawn, 1 article withdrawn")
    issue.server.get(f"/records/{issue.id}-a1", 410)
    assert "canvas/1" not in issue.server.get(f"/presentation/3/{issue.id}/manifest").text
    issue.recto.run("set", f"{issue.id}-a2", "subject=")
    assert "restore" in issue.recto.run("restore", f"{issue.id}-a1", status=1).stderr
    issue.changes(first)
    assert issue.view() == issue.first_view


def test_a_purged_page_is_gone_and_its_number_is_not_reused(book):
    second = book.part("0002.*", "mods.xml")
    delete(book.folder, "0002.*")
    book.changes(book.folder)
    assert book.recto.run("purge", book.id, "--yes").stdout == (
        "purged 1 page, 1 correction, 1 comment\n")
    book.changes(second)
    assert book.numbers() == [1, 4, 3] and not book.has_correction()


def test_a_guess_is_told_when_a_part_undoes_a_removal(book):
    book.recto.run("remove", book.id)
    assert book.changes(book.part("0*.xml")).startswith("restored")
    assert "it had been removed" in book.recto.stderr


def test_a_list_of_pages_is_complete_from_anywhere(issue, name):
    shorter = issue.part("0001.*")
    make.write(shorter / "mets.xml", make.issue_mets(1, title=name))
    assert issue.changes(shorter).startswith("1 page withdrawn")
    assert issue.numbers() == [1]


def test_patches_from_one_place_stay_patches(book):
    patch = book.part("0001.*")
    book.changes(patch)
    delete(patch, "0001.*")
    works.page(patch, "0002a", "a leaf that was missed")
    assert book.changes(patch, "--id", book.id).startswith("1 page added")
    assert [(page["number"], page["label"]) for page in book.whole()["pages"]] == [
        (1, "1"), (2, "2"), (4, "3"), (3, "4")]


def test_the_first_place_stays_complete_after_a_copy_was_imported(book):
    copy = book.part("*")
    works.page(copy, "0004", "a leaf of another book")
    assert book.changes(copy).startswith("1 page added")
    assert book.changes(book.folder).startswith("1 page withdrawn")


def test_a_rescan_with_a_cover_moves_no_correction(book):
    for number in (1, 2, 3):
        text = works.misread(works.words((book.id, number)), 2)
        works.page(book.folder, f"{number + 1:04}", None, text, picture=("rescan", number))
    works.page(book.folder, "0001", "cover")
    book.changes(book.folder)
    assert book.numbers() == [4, 1, 2, 3]
    assert page_text(book.server, book.id, 2).startswith(book.corrected)


@pytest.mark.parametrize("is_corrected, numbers", [(False, [1, 4, 2, 3]), (True, [1, 2, 4, 3])])
def test_a_page_that_another_leaf_took_by_its_name(ann, book, is_corrected, numbers):
    works.page(book.folder, "0002", "a stray leaf")
    book.changes(book.folder)
    assert "page 2: matched only by name" in book.recto.stderr and not book.has_correction()
    if is_corrected:
        address = book.server.json(f"/annotations/{book.id}/2/")["first"]["items"][0]["id"]
        ann.send("PUT", address, {"body": {"value": "The stray leaf, corrected"}})
    works.page(book.folder, "0002a", (book.id, 2))
    book.changes(book.folder)
    assert book.numbers() == numbers and book.has_correction() != is_corrected


def test_scans_are_recognised_in_another_format_and_order(book):
    converted = book.part()
    for number, name in zip((1, 2, 3), "bca"):
        picture = make.Image.open(book.folder / f"000{number}.png")
        picture.resize((450, 300)).save(converted / f"{name}.jpg", quality=60)
    assert book.changes(converted).startswith("images replaced on 3 pages, pages reordered")
    assert book.numbers() == [3, 1, 2] and book.has_correction()


def test_replace_keeps_no_part_but_destroys_nothing(book):
    make.write(book.folder / "mods.xml", make.mods(book.id, "<genre>Guides</genre>"))
    book.changes(book.folder)
    before = book.view()
    assert book.changes(book.part("000[12].png"), "--replace") == (
        "description replaced, text removed from 2 pages, 1 page withdrawn, stored files updated, "
        "1 correction unplaced")
    whole = book.whole()
    assert [page["has_text"] for page in whole["pages"]] == [False, False] and not whole["files"]
    assert book.changes(book.part("mods.xml"), "--replace").count("2 pages withdrawn") == 1
    book.changes(book.folder)
    assert book.view() == before


def test_a_pdf_keeps_the_description(recto, tmp_path):
    pdf = (PROJECT / "examples/saltmere-naturalist/terns.pdf").read_bytes()
    make.write(tmp_path / "a/terns.pdf", pdf)
    make.write(tmp_path / "a/terns.xml", make.mods("Sea swallows"))
    recto.import_(tmp_path / "a")
    assert recto.import_(make.write(tmp_path / "b/terns.pdf", pdf))["terns"]["changes"] == ""
    assert recto.show("terns")["title"] == "Sea swallows"


@pytest.mark.unsanitized
def test_tesseract_does_not_replace_delivered_text(book):
    assert book.changes(book.part("0001.png"), "--ocr", "eng") == ""


def test_a_deposits_identifier_and_masters_outlive_imports(ann, recto, tmp_path):
    folder = works.work(tmp_path / "deposited", "Deposited")
    deposits.archive(ann, deposits.folder(folder), "deposited")

    def archived():
        whole = recto.show("deposited")
        return ([each["value"] for each in whole["fields"] if each["name"] == "identifier"],
                [each["sha256"] for each in whole["files"] if each["representation"] == "master"])

    before = archived()
    assert before[0][0].startswith("ark:/12345/") and len(before[1]) == 3
    assert recto.import_(folder)["deposited"]["status"] == "unchanged"
    recto.import_(copy_of(folder, tmp_path / "b", "0001.*"), "--replace")
    recto.import_(folder)
    assert archived() == before
    ann.server.get(f"/{before[0][0]}", 302)

    patch = copy_of(folder, tmp_path / "c", "0002.*")
    works.scan(patch / "0002.png", "again")
    deposits.archive(ann, deposits.folder(patch), "patch")
    after = archived()
    assert [old == new for old, new in zip(before[1], after[1])] == [True, False, True]
    assert after[0] == before[0]


@pytest.mark.parametrize("step", ["restore", "import", "purge"])
def test_a_pages_files_come_back_or_go_with_it(ann, recto, tmp_path, step):
    name = f"leaves-to-{step}"
    folder = works.work(tmp_path / name, name)
    second = copy_of(folder, tmp_path / "patch", "0002.*")
    deposits.archive(ann, deposits.folder(folder), name)
    delete(folder, "0002.*")
    assert "1 page withdrawn" in deposits.archive(ann, deposits.folder(folder), name)["message"]
    if step == "purge":
        assert "1 master" in recto.run("purge", name, "--yes").stdout
    else:
        recto.run(step, name if step == "restore" else second)
    listed = {each["name"] for each in recto.show(name)["files"]}
    for representation, file in (("master", "0002.png"), ("ocr", "0002.xml")):
        first_version = f"/records/{name}/representations/{representation}/versions/1/files"
        ann.server.get(f"{first_version}/{file}", 404 if step == "purge" else 200)
        ann.server.get(f"{first_version}/{file.replace('2', '3')}")
        assert (file in listed) == (step != "purge")
