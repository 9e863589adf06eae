"""Deliveries without METS: pairing, archives, PDF, OCR on import, and what may not be read."""

import io
import os
import signal
import subprocess
import tarfile
import time
import zipfile
from pathlib import Path

import pytest
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from support import iiif, make, pictures
from support.make import ISSUE
from support.program import PROJECT


def texts(recto, record):
    server = recto.serve()
    pages = recto.show(record)["pages"]
    return [" ".join(iiif.lines(server, record, page["number"])) for page in pages]


def hocr(*pages):
    """Each page is (image name, text)."""
    body = "".join(f"""<div class='ocr_page' title='image "{image}"; bbox 0 0 600 400'>
        <span class='ocr_line' title='bbox 9 9 99 29'>{text}</span></div>"""
                   for image, text in pages)
    return f"<html><body>{body}</body></html>"


@pytest.mark.parametrize("image, text", [
    ("page{}.PNG", "Page{}.XML"),
    ("images/{}.png", "ALTO/{}.alto.xml"),
    ("camera/{}.png", "engine output/{}.xml"),
    ("{}.png", "engine/{}_ocr.xml"),
    ("scan-{}.png", "export {}.xml"),
])
def test_images_and_ocr_are_paired_in_natural_order(recto, tmp_path, image, text):
    for number in (10, 2, 1):
        name = image.format(number)
        make.picture(tmp_path / "atlas" / name, (600 + number, 400), format="PNG")
        make.write(tmp_path / "atlas" / text.format(number),
                   make.alto(f"leaf{number}", image="C:\\scans\\" + Path(name).name))
    assert list(recto.import_(tmp_path / "atlas")) == ["atlas"]
    assert texts(recto, "atlas") == ["leaf1", "leaf2", "leaf10"]
    assert [page["width"] for page in recto.show("atlas")["pages"]] == [601, 602, 610]


def test_parallel_trees_of_images_and_ocr(recto, tmp_path):
    for name in ("north", "south"):
        make.picture(tmp_path / f"in/images/{name}/1.png")
        make.write(tmp_path / f"in/text/{name}/1.txt", f"{name}\r\nbound")
    assert list(recto.import_(tmp_path / "in")) == ["north", "south"]
    assert texts(recto, "south") == ["south bound"]


def test_one_hocr_file_for_several_images(recto, tmp_path):
    for name in "ab":
        make.picture(tmp_path / f"atlas/{name}.png")
    make.write(tmp_path / "atlas/all.html", hocr(("x/b.png", "second"), ("x/a.png", "first")))
    recto.import_(tmp_path / "atlas")
    assert texts(recto, "atlas") == ["first", "second"]


def test_litter_is_ignored_and_other_files_are_counted(recto, tmp_path):
    folder = make.book(tmp_path / "atlas", "rivers")
    for name in (".DS_Store", "._0001.png", "Thumbs.db", "__MACOSX/0002.png", "README.txt",
                 "a.doc"):
        make.write(folder / name, "x")
    make.picture(folder / "thumbs/0001_small.jpg")
    assert recto.import_(folder)["atlas"]["pages"] == 1
    assert "3 unused files" in recto.stderr


def test_missing_images_need_the_flag_but_bare_ocr_does_not(recto, tmp_path):
    folder = make.book(tmp_path / "atlas", "one", "two")
    (folder / "0002.png").unlink()
    assert "--allow-missing-images" in recto.import_error(folder)
    recto.import_(folder, "--allow-missing-images")
    assert [page["image"] for page in recto.show("atlas")["pages"]] == ["atlas-p1", None]

    (folder / "0001.png").unlink()
    recto.import_(folder, "--id", "bare")
    assert "text only" in recto.stderr and texts(recto, "bare") == ["one", "two"]


@pytest.mark.parametrize("save", [
    lambda text: text.encode("utf-8-sig"),
    lambda text: text.encode("utf-16"),
    lambda text: text.replace("UTF-8", "windows-1252").encode("cp1252"),
    lambda text: text.encode("cp1252"),
    lambda text: ("\n\n" + text).replace("\n", "\r\n").encode(),
    lambda text: text.replace(' xmlns="http://www.loc.gov/standards/alto/ns-v3#"', "").encode(),
    lambda text: text.replace("alto/ns-v3#", "alto/v3/alto.xsd").encode(),
])
def test_ocr_as_people_save_it(recto, tmp_path, save):
    folder = make.book(tmp_path / "atlas", "first", "second")
    make.write(folder / "0002.xml", save(make.alto("Café “Müller”")))
    recto.import_(folder)
    assert texts(recto, "atlas") == ["first", "Café “Müller”"]


def test_another_code_page_is_asked_for(recto, tmp_path):
    path = make.write(tmp_path / "letter.txt", "Правда".encode("cp1251"))
    assert "--encoding" in recto.import_error(path)
    recto.import_(path, "--encoding", "windows-1251")
    assert texts(recto, "letter") == ["Правда"]


def test_the_best_image_group_is_chosen(recto, tmp_path):
    make.picture(tmp_path / "atlas/a/1.png", (60, 40))
    make.picture(tmp_path / "atlas/b/1.png", (600, 400))
    groups = "".join(make.file_group(use, use, [link]) for use, link in [
        ("THUMBS", "a/1.png"), ("DEFAULT", "file://./b/1.png"), ("MASTER", "c/1.tif")])
    make.write(tmp_path / "atlas/mets.xml", make.mets_around(
        f"<fileSec>{groups}</fileSec>" + make.physical(1, ["THUMBS", "MASTER", "DEFAULT"])))
    assert list(recto.import_(tmp_path / "atlas")) == ["atlas"]
    assert recto.show("atlas")["pages"][0]["width"] == 600


def test_articles_by_link_groups_and_runs_of_lines(recto, tmp_path):
    folder = make.book(tmp_path / "in", "one\ntwo\n\nthree\nfour")
    mets = make.issue_mets(1, '<div ID="A1" TYPE="ARTICLE"/>').replace(
        '<fptr FILEID="OCR1"/>', '<fptr FILEID="OCR1"/><div ID="PA1" TYPE="pagearea"><fptr>'
        '<area FILEID="OCR1" BEGIN="L2" END="L3"/></fptr></div>').replace("</mets>", """
        <structLink><smLinkGrp><smLocatorLink xlink:href="#A1" xlink:label="a"/>
        <smLocatorLink xlink:href="#PA1" xlink:label="b"/><smArcLink xlink:from="a" xlink:to="b"/>
        </smLinkGrp></structLink></mets>""")
    make.write(folder / "mets.xml", mets)
    recto.import_(folder)
    assert recto.serve().get(f"/records/{ISSUE}-a1/text.txt").text.split() == ["two", "three"]
    assert recto.show(f"{ISSUE}-a1")["title"] == "Harbour Post, 1871-05-12, article 1"


@pytest.mark.parametrize("name", ["delivery.zip", "delivery.tar", "delivery.TAR.GZ"])
def test_an_archive_gives_what_its_folder_does(recto, tmp_path, name):
    folder = make.issue(tmp_path / "Zürich")
    if name.endswith("zip"):
        with zipfile.ZipFile(tmp_path / name, "w") as archive:
            for path in folder.iterdir():
                archive.write(path, f"Zürich/{path.name}")
    else:
        with tarfile.open(tmp_path / name, "w:gz" if name.endswith("GZ") else "w") as archive:
            archive.add(folder, "Zürich")
    assert recto.import_(tmp_path / name)[ISSUE]["source"] == f"{tmp_path / name}/Zürich/mets.xml"
    assert {each["status"] for each in recto.import_(folder).values()} == {"unchanged"}
    assert not (recto.data / "scratch").exists()


def test_no_archive_entry_leads_out(recto, tmp_path):
    make.picture(tmp_path / "outside/secret.png")
    with tarfile.open(tmp_path / "climbs.tar", "w") as archive:
        archive.addfile(tarfile.TarInfo("../../../escaped.txt"), io.BytesIO())
    with tarfile.open(tmp_path / "links.tar", "w") as archive:
        link = tarfile.TarInfo("door")
        link.type, link.linkname = tarfile.SYMTYPE, str(tmp_path / "outside")
        archive.addfile(link)
        archive.addfile(tarfile.TarInfo("door/planted.bin"), io.BytesIO())
    assert "leads out" in recto.import_error(tmp_path / "climbs.tar")
    assert "nothing to import" in recto.import_error(tmp_path / "links.tar")
    assert os.listdir(tmp_path / "outside") == ["secret.png"]
    assert list(tmp_path.rglob("escaped.txt")) == []


def test_an_archive_that_swells_is_refused(recto, tmp_path):
    with zipfile.ZipFile(tmp_path / "bomb.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("zeros.bin", bytes(256 * 2**20 + 1))
    assert "limit of 200 times" in recto.import_error(tmp_path / "bomb.zip")


@pytest.mark.parametrize("link", ["../outside/secret.png", "{}/outside/secret.png",
                                  "file://{}/outside/secret.png", "alias.png"])
def test_no_link_leads_out(recto, tmp_path, link):
    secret = make.picture(tmp_path / "outside/secret.png")
    files = make.file_group("MASTER", "IMG", [link.format(tmp_path)])
    make.write(tmp_path / "in/mets.xml",
               make.mets_around(f"<fileSec>{files}</fileSec>" + make.physical(1, ["IMG"])))
    (tmp_path / "in/alias.png").symlink_to(secret)
    assert "not in the delivery" in recto.import_error(tmp_path / "in")


def write_pdf(path):
    pdf = Canvas(str(path), (300, 400))
    for number in (1, 2, 3):
        pdf.drawImage(ImageReader(pictures.squares((900, 1200), seed=number)), 0, 0, 300, 400)
        layer = pdf.beginText(50, 300)
        layer.setTextRenderMode(3)
        layer.textLines(f"Leaf number {number}\nof the atlas")
        pdf.drawText(layer)
        pdf.bookmarkPage(str(number))
        pdf.addOutlineEntry(f"Part {number}", str(number), level=int(number == 2))
        pdf.showPage()
    pdf.save()
    return path


def test_a_pdf(recto, tmp_path):
    path = write_pdf(tmp_path / "atlas.PDF")
    recto.import_(path)
    server = recto.serve()
    picture = make.open_picture(server.get("/iiif/3/atlas-p2/full/max/0/default.png"))
    assert pictures.difference(picture, pictures.squares((900, 1200), seed=2)) < 3
    assert iiif.lines(server, "atlas", 2) == ["Leaf number 2", "of the atlas"]
    word, (x, y, _, height) = iiif.page_text(server, "atlas", 2, "word")[0]
    assert word == "Leaf" and abs(x - 150) <= 2 and y < 295 < y + height

    manifest = server.json("/presentation/3/atlas/manifest")
    first, last = manifest["structures"][0]["items"]
    assert [item["type"] for item in first["items"]] == ["Canvas", "Range"]
    assert [iiif.page_number(each) for each in iiif.range_canvases(last)] == [3]
    assert server.get(manifest["rendering"][-1]["id"]).content == path.read_bytes()

    path.write_bytes(path.read_bytes()[:-2000])
    assert "cut short" in recto.import_error(path)


def test_ocr_on_import_outlasts_later_imports(recto, tmp_path):
    scan = PROJECT / "examples/saltmere-courier/1871-05-19/0001.jpg"
    folder = make.book(tmp_path / "atlas", "given")
    make.write(folder / "0002.jpg", scan.read_bytes())
    recto.import_(folder, "--ocr", "eng")
    given, recognised = texts(recto, "atlas")
    assert given == "given" and "Harbour Commissioners" in recognised
    assert recto.import_(folder)["atlas"]["status"] == "unchanged"


def test_a_missing_tesseract_or_language_is_explained(recto, tmp_path):
    assert "apt install tesseract-ocr-xyz" in recto.run(
        "import", tmp_path, "--ocr", "eng+xyz", status=1).stderr
    assert "apt install tesseract-ocr" in recto.run(
        "import", tmp_path, "--ocr", "eng", status=1, env={"PATH": str(tmp_path)}).stderr


@pytest.mark.embedded
def test_a_dry_run_shows_the_plan_and_stores_nothing(recto, tmp_path):
    shown = recto.run("import", make.issue(tmp_path / "in"), "--dry-run").stdout
    assert f"would create  {ISSUE} (issue, 2 pages, 2 articles)" in shown
    assert all(name in shown for name in ("mets.xml", "0002.png", "0002.xml"))
    assert not recto.data.exists()


def start_long_import(recto, tmp_path):
    for number in range(12):
        make.picture(tmp_path / f"in/work {number:02}/1.jpg", (4000, 3000 + number))
    process = subprocess.Popen(recto.command("import", tmp_path / "in"), text=True,
                               stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    while not list(recto.data.glob("images/*/*")):
        assert process.poll() is None
        time.sleep(0.002)
    return process


@pytest.mark.embedded
def test_an_interrupted_import_resumes(recto, tmp_path):
    with start_long_import(recto, tmp_path) as process:
        process.kill()
    done = {path: path.stat().st_ino for path in recto.data.glob("images/*/*")}
    assert len(recto.import_(tmp_path / "in")) == 12 > len(done)
    assert {path: path.stat().st_ino for path in done} == done
    assert not (recto.data / "scratch").exists()


@pytest.mark.embedded
def test_a_decoder_that_dies_fails_only_its_item(recto, tmp_path):
    with start_long_import(recto, tmp_path) as process:
        tasks = Path(f"/proc/{process.pid}/task")
        workers = [int(pid) for path in tasks.glob("*/children")
                   for pid in path.read_text().split()]
        # Stopped first, so that it is sure to have been given a file when it dies.
        os.kill(workers[0], signal.SIGSTOP)
        time.sleep(0.5)
        os.kill(workers[0], signal.SIGKILL)
        said = process.stderr.read()
    assert "the decoder stopped on this file" in said
    assert "memory" in said and "damaged" not in said
    assert process.returncode == 1 and len(recto.ids()) == 11


def test_a_tar_that_was_given_a_file_twice(recto, tmp_path):
    make.book(tmp_path / "book", "words")
    names = [f"book/{path.name}" for path in (tmp_path / "book").iterdir()]
    subprocess.run(["tar", "cf", "twice.tar", *names, *names], cwd=tmp_path, check=True)
    assert [each["pages"] for each in recto.import_(tmp_path / "twice.tar").values()] == [1]
