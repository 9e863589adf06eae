"""Imports that are killed or run out of room, and backups that are taken meanwhile."""

import itertools
import random
import re
import resource
import sqlite3
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from support import make
from support.correcting import Corrector, history, page_text
from support.portrait import live_in, portrait
from support.program import PROJECT, Recto
from support.search import api

pytestmark = pytest.mark.embedded
PAGES = 3


def books(folder, count):
    for book in range(count):
        for page in range(PAGES):
            make.picture(folder / f"book{book}/{page}.jpg", (900 + book, 700 + page))
            make.write(folder / f"book{book}/{page}.xml", make.alto(f"common b{book}"))
    return folder


def count_whole_records(recto):
    ids = recto.ids()
    assert recto.run("search", "common").stderr.startswith(f"{PAGES * len(ids)} hit" if ids else "")
    assert f"checked {3 * PAGES * len(ids)} " in recto.run("verify").stdout
    return len(ids)


def assert_nothing_is_left(recto, count):
    assert count_whole_records(recto) == count
    files = [path for path in recto.data.glob("*/**/*") if path.is_file()]
    assert len(files) == PAGES * count and not (recto.data / "scratch").exists()


@pytest.mark.unsanitized
def test_an_import_is_killed_fifty_times(recto, tmp_path):
    source, chance = books(tmp_path / "in", 60), random.Random(1)
    recto.run("user", "add", "ann", "--role", "reader")
    kills = 0
    while kills < 50:
        with subprocess.Popen(
            recto.command("import", source), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        ) as process:
            time.sleep(chance.uniform(0.02, 0.3))
            process.kill()
        kills += process.returncode != 0
        if count_whole_records(recto) == 60:
            recto.run("remove", *recto.ids())
            recto.run("purge", "--older-than", "0", "--yes")
    recto.import_(source)
    assert_nothing_is_left(recto, 60)


@pytest.mark.parametrize("room", ["600k", "1100k", "2m"])
def test_the_disk_fills_during_an_import(recto, tmp_path, room):
    source = books(tmp_path / "in", 40)
    recto.data.mkdir()
    if subprocess.run(["mount", "-t", "tmpfs", "tmpfs", recto.data]).returncode != 0:
        pytest.skip("needs the right to mount a small disk")
    try:
        recto.run("user", "add", "ann", "--role", "reader")
        subprocess.run(["mount", "-o", f"remount,size={room}", recto.data], check=True)
        assert re.search("No space left|disk is full", recto.run("import", source, status=1).stderr)
        assert count_whole_records(recto) < 40
        subprocess.run(["mount", "-o", "remount,size=100m", recto.data], check=True)
        recto.import_(source)
        assert_nothing_is_left(recto, 40)
    finally:
        subprocess.run(["umount", "--lazy", recto.data], check=True)


def test_a_backup_is_the_same_in_everything(recto, tmp_path):
    live_in(recto, tmp_path)
    recto.run("backup", tmp_path / "backup")
    assert " and 0 files" in recto.run("backup", tmp_path / "backup").stdout
    with Recto(tmp_path / "backup", []) as restored:
        assert portrait(restored.serve()) == portrait(recto.serve())
        dumps = [
            {
                line
                for line in sqlite3.connect(each.data / "catalog.sqlite").iterdump()
                if not re.search("sqlite_sequence|'copy'|\"repositories\"", line)
            }
            for each in (recto, restored)
        ]
        assert dumps[0] == dumps[1]
        restored.run("set", make.ISSUE, "subject=Changed")
    assert "has been changed" in recto.run("backup", tmp_path / "backup", status=1).stderr
    assert "of its own" in recto.run("backup", recto.data, status=1).stderr


def test_a_backup_leaves_the_inbox_to_the_original(recto, tmp_path):
    recto.configure(f"site-name = Harbour\nInbox = {tmp_path}/inbox\n")
    recto.import_(make.book(tmp_path / "book", "words"))
    recto.run("backup", tmp_path / "backup")
    assert (tmp_path / "backup/recto.conf").read_text() == "site-name = Harbour\n"


@pytest.mark.unsanitized
def test_a_server_recovers_from_a_lack_of_descriptors(recto, tmp_path):
    recto.import_(make.book(tmp_path / "book", "words"))
    server = recto.serve()
    server.get("/healthz")
    limits = resource.prlimit(server.process.pid, resource.RLIMIT_NOFILE)
    resource.prlimit(server.process.pid, resource.RLIMIT_NOFILE, (3, limits[1]))
    assert server.request("GET", "/api/search?q=words").status_code >= 500
    resource.prlimit(server.process.pid, resource.RLIMIT_NOFILE, limits)
    assert [api(server, "words")["total"] for _ in range(20)] == [1] * 20


def test_a_file_that_cannot_be_removed_holds_up_no_other(recto, tmp_path):
    recto.import_(make.book(tmp_path / "book", "one", "two", "three"))
    stuck = min(recto.data.glob("images/*/*.tif"))
    stuck.unlink()
    make.write(stuck / "in the way", "")
    recto.run("remove", "book")
    assert stuck.name in recto.run("purge", "book", "--yes").stderr
    assert list(recto.data.glob("images/*/*.tif")) == [stuck]


def test_a_copy_knows_every_table():
    schema = "".join(path.read_text() for path in PROJECT.glob("catalog/db/schema/sqlite/*.sql"))
    source = (PROJECT / "catalog/installation/copy.c").read_text()
    copied = re.findall(r'\{"(\w+)", (?:TRUE|FALSE)\}', source)
    assert sorted(copied) == sorted(re.findall(r"CREATE TABLE (\w+)", schema))


@pytest.mark.concurrent
def test_a_backup_is_consistent_while_others_write(recto, tmp_path):
    source = books(tmp_path / "in", 30)
    recto.import_(make.book(tmp_path / "diary", "w0"))
    ann, done = Corrector(recto, recto.serve()), []

    def correct():
        for number in itertools.takewhile(lambda _: not done, itertools.count(1)):
            ann.correct("diary", 1, 1, f"w{number}")

    def import_and_remove():
        while not done:
            recto.run("remove", *list(recto.import_(source))[::2])
            recto.run("purge", "--older-than", "0", "--yes")

    with ThreadPoolExecutor() as pool:
        writers = [pool.submit(correct), pool.submit(import_and_remove)]
        try:
            for number in range(4):
                recto.run("backup", tmp_path / f"backup{number}")
        finally:
            done.append(True)
        [writer.result() for writer in writers]
    for number in range(4):
        with Recto(tmp_path / f"backup{number}", []) as restored:
            server = restored.serve()
            word = page_text(server, "diary").strip()
            assert [each["after"]["text"] for each in history(server, rows=1)] in ([word], [])
            assert api(server, word)["total"] == 1
            assert api(server, "common")["total"] == PAGES * (len(restored.ids()) - 1)
