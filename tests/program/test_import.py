"""`recto import` with METS and with plain folders, and the commands around it."""

import os
import pty
import shutil
import sqlite3
import subprocess

import pytest

from support import iiif, make
from support.make import ISSUE
from support.program import PUBLIC_DOMAIN


def statuses(results):
    return {result["status"] for result in results.values()}


def test_mets_gives_a_title_an_issue_and_articles(recto, tmp_path):
    results = recto.import_(make.issue(tmp_path / "in"))
    assert [(each["id"], each["kind"], each["pages"]) for each in results.values()] == [
        ("harbour-post", "title", 0), (ISSUE, "issue", 2),
        (f"{ISSUE}-a1", "article", 1), (f"{ISSUE}-a2", "article", 2)]
    assert statuses(results) == {"created"}
    assert results[ISSUE]["source"] == str(tmp_path / "in/mets.xml")
    assert "1 created" in recto.stderr


@pytest.mark.embedded
def test_importing_again_changes_nothing_even_from_elsewhere(recto, tmp_path):
    recto.import_(make.issue(tmp_path / "in"), "--set", "language=en")
    before = recto.show(ISSUE)
    pyramids = {path: path.stat().st_mtime_ns for path in recto.data.glob("images/*/*")}
    shutil.move(tmp_path / "in", tmp_path / "elsewhere")

    assert statuses(recto.import_(tmp_path / "elsewhere")) == {"unchanged"}
    assert recto.show(ISSUE) == before
    assert len(pyramids) == 2
    assert {path: path.stat().st_mtime_ns for path in pyramids} == pyramids


def test_a_changed_source_updates_only_what_changed(recto, tmp_path):
    folder = make.issue(tmp_path / "in")
    recto.import_(folder)
    make.write(folder / "0002.xml", make.alto("and sank six boats", "Printed"))
    results = recto.import_(folder)
    assert [each["status"] for each in results.values()] == [
        "unchanged", "updated", "unchanged", "updated"]

    make.write(folder / "mets.xml", make.issue_mets(2, make.article("A1", "Shipping", (1, "B1"))))
    recto.import_(folder)
    assert recto.ids() == ["harbour-post", ISSUE, f"{ISSUE}-a1"]


def test_the_server_shows_an_import_without_a_restart(recto, tmp_path):
    server = recto.serve()
    assert server.json("/presentation/3/collection")["items"] == []
    recto.import_(make.issue(tmp_path / "in"))
    assert len(server.json("/presentation/3/collection")["items"]) == 1


def test_an_inserted_leaf_moves_no_address(recto, tmp_path):
    folder = make.book(tmp_path / "atlas", "one", "three")
    recto.import_(folder)
    for extension in ("png", "xml"):
        (folder / f"0002.{extension}").rename(folder / f"0003.{extension}")
    make.picture(folder / "0002.png", colour=(1, 2, 3))
    recto.import_(folder)
    assert [page["number"] for page in recto.show("atlas")["pages"]] == [1, 3, 2]
    assert iiif.lines(recto.serve(), "atlas", 2) == ["three"]


def test_lines_keep_their_ids_and_ids_are_not_reused(recto, tmp_path):
    folder = make.book(tmp_path / "atlas", "one\ntwo")
    server = recto.serve()

    def ids_after(*rows):
        lines = "".join(make.alto_line("word", row) for row in rows)
        make.write(folder / "0001.xml", make.alto_around(f"<TextBlock>{lines}</TextBlock>"))
        recto.import_(folder)
        page = server.json("/presentation/3/atlas/pages/1/text")
        return [each["id"].rsplit("/", 1)[1] for each in page["items"]]

    assert ids_after(0, 1) == ["1", "2"]
    assert ids_after(5, 1) == ["3", "2"]
    assert ids_after(0, 1) == ["4", "2"]


def test_pages_follow_their_order_as_numbers(recto, tmp_path):
    folder = make.book(tmp_path / "atlas", "ten", "two", "one")
    make.write(folder / "mets.xml",
               make.mets_around(make.file_section(3) + make.physical(3, order=[10, 2, 1])))
    recto.import_(folder)
    assert recto.serve().get("/records/atlas/text.txt").text.split() == ["one", "two", "ten"]


def test_the_richest_of_several_mets_wins(recto, tmp_path):
    folder = make.issue(tmp_path / "in")
    make.write(folder / "a.xml", make.issue_mets(2))
    make.write(folder / "z.xml", make.issue_mets(2))
    assert len(recto.import_(folder)) == 4 == len(recto.results)


def test_an_image_of_the_same_stem_stands_in(recto, tmp_path):
    folder = make.issue(tmp_path / "in")
    (folder / "0002.png").unlink()
    make.picture(folder / "0002.jpg", (300, 200))
    recto.import_(folder)
    assert "0002.png is not on disk; using" in recto.stderr
    assert recto.show(ISSUE)["pages"][1]["width"] == 300


@pytest.mark.parametrize("path, record", [
    ("Harbour Post/1871-05-12", ISSUE),
    ("Harbour_Post_18710512", ISSUE),
    ("Harbour Post/1871/05/12/images", ISSUE),
    ("Harbour Post/1871/12.05.1871", ISSUE),
    ("Harbour Post/00271744A/1871051202", f"{ISSUE}-2"),
])
def test_title_and_date_come_from_folder_names(recto, tmp_path, path, record):
    make.book(tmp_path / "in" / path, "news")
    assert list(recto.import_(tmp_path / "in")) == ["harbour-post", record]
    assert recto.fields("harbour-post")["title"] == ["Harbour Post"]
    assert recto.show(record)["date"] == "1871-05-12"


def test_a_title_is_found_in_a_label(recto, tmp_path):
    folder = make.book(tmp_path / "in", "news")
    make.write(folder / "mets.xml", make.mets_around(
        make.file_section(1) + make.physical(1),
        'TYPE="Newspaper" LABEL="Harbour post. (Saltmere, Kent), 1871-05-12"'))
    assert ISSUE in recto.import_(folder)
    assert recto.fields("harbour-post")["title"] == ["Harbour post"]


@pytest.mark.parametrize("name, content, expected", [
    ("0002.png", None, ["mets.xml: line", "0002.png", "--allow-missing-images"]),
    ("0002.png", b"", ["0002.png", "not a JPEG"]),
    ("mets.xml", "<mets xmlns='x'>\n<fileSec>", ["mets.xml: line 2"]),
])
def test_a_bad_item_is_named_and_the_others_import(recto, tmp_path, name, content, expected):
    bad = make.issue(tmp_path / "in/a")
    make.issue(tmp_path / "in/b", date="1871-05-19")
    (bad / name).unlink() if content is None else make.write(bad / name, content)

    error = recto.import_error(tmp_path / "in")
    assert all(part in error for part in expected), error
    assert error in recto.stderr
    assert [each for each in recto.ids() if "0519" not in each] == ["harbour-post"]


def test_what_the_operator_sets_persists_and_is_inherited(recto, tmp_path):
    folder = make.issue(tmp_path / "in")
    recto.configure("provider = Default Aggregator\nlanguage = fr\n")
    recto.import_(folder, "--set", "rights=https://creativecommons.org/publicdomain/mark/1.0",
                  "--set", "language=German", "--set", "subject=Ships")
    recto.run("set", ISSUE, "title@de=Hafenpost")
    recto.import_(folder)

    assert recto.fields(ISSUE)["title@de"] == ["Hafenpost"]
    assert recto.fields(f"{ISSUE}-a1") == {
        "title": ["Shipping"], "rights": [PUBLIC_DOMAIN], "language": ["de"],
        "provider": ["Default Aggregator"]}
    recto.run("set", ISSUE, "title=")
    assert recto.fields(ISSUE)["title"] == ["Harbour Post, 1871-05-12"]


def test_two_works_never_share_an_id(recto, tmp_path):
    recto.import_(make.book(tmp_path / "a/atlas", "rivers"))
    other = make.book(tmp_path / "b/atlas", "mountains")
    assert "--id" in recto.import_error(other)
    assert list(recto.import_(other, "--id", "second-atlas")) == ["second-atlas"]
    assert iiif.lines(recto.serve(), "atlas") == ["rivers"]


def test_a_parent_is_made_and_kept(recto, tmp_path):
    folder = make.book(tmp_path / "atlas", "rivers")
    assert recto.import_(folder, "--parent", "maps")["maps"]["kind"] == "collection"
    assert statuses(recto.import_(folder)) == {"unchanged"}
    assert recto.show("atlas")["parent"] == "maps"
    assert "inside itself" in recto.import_error(folder, "--parent", "atlas")


@pytest.mark.embedded
def test_remove_withdraws_a_record_and_purge_frees_its_files(recto, tmp_path):
    recto.import_(make.issue(tmp_path / "in"))
    server = recto.serve()
    recto.run("remove", ISSUE, "mistyped", status=1)
    server.get(f"/presentation/3/{ISSUE}/manifest")

    assert "3 records" in recto.run("remove", ISSUE).stdout
    server.get(f"/presentation/3/{ISSUE}/manifest", 410)
    server.get(f"/iiif/3/{ISSUE}-p1/info.json", 404)
    assert len(list(recto.data.glob("images/*/*"))) == 2
    recto.run("purge", ISSUE, "--yes")
    assert list(recto.data.glob("images/*/*")) == []
    assert recto.import_(tmp_path / "in")[ISSUE]["status"] == "created"


@pytest.mark.parametrize("arguments, expected", [
    ([], "too few"),
    (["x", "--set", "rights=CC BY"], "not a URI"),
    (["x", "--set", "language"], "FIELD=VALUE"),
    (["x", "--set", "date=01/02/1882"], "YYYY-MM-DD"),
    (["x", "--id", "My Book"], "my-book"),
    (["x", "--base-url", "library.example"], "base URL"),
    (["x", "--frob"], "--frob"),
])
def test_wrong_usage_is_status_2(recto, arguments, expected):
    assert expected in recto.run("import", *arguments, status=2).stderr
    assert not recto.data.exists()


def test_a_mistake_in_the_settings_names_its_line(recto):
    recto.configure("\ufeff# Ours\r\nprovidor = Example\r\n")
    assert 'line 2: there is no setting "providor"' in recto.run("list", status=1).stderr


@pytest.mark.embedded
def test_a_newer_catalogue_is_refused(recto, tmp_path):
    recto.import_(make.book(tmp_path / "atlas", "rivers"))
    database = sqlite3.connect(recto.data / "catalog.sqlite")
    database.execute("PRAGMA user_version = 999")
    database.close()
    assert "upgrade recto" in recto.run("list", status=1).stderr


def test_a_terminal_shows_progress_with_time_remaining(recto, tmp_path):
    for number in range(os.cpu_count() * 20):
        make.picture(tmp_path / f"scans/{number}.jpg", (3000, 3000 + number))
    screen, terminal = pty.openpty()
    subprocess.run(recto.command("import", tmp_path / "scans"), stderr=terminal, check=True)
    shown = os.read(screen, 65536).decode()
    os.close(screen)
    os.close(terminal)
    assert "remaining" in shown and "1 created" in shown
