"""A stored catalogue gains today's reading of dates and words without a new import."""

import contextlib
import json
import shutil
import sqlite3

import pytest

from support import make
from support.program import PROJECT, wait_until
from support.search import api, found

pytestmark = pytest.mark.embedded

# What an earlier format stored: the description as it was written, and the year that it took.
STORED = {"stele": ("1200 BC", 1200), "album": ("1900/1912", 1900)}


def open_database(recto):
    return contextlib.closing(sqlite3.connect(recto.data / "catalog.sqlite", isolation_level=None))


def store(database, name, date, year, withdrawn=0):
    described = [{"name": "title", "value": f"The {name}"}, {"name": "date", "value": date}]
    database.execute(
        "INSERT INTO records (id, kind, parent, position, is_part, year, is_implied, source, "
        "described, overrides, withdrawn) VALUES (?, 'object', '', 0, 0, ?, 0, '', ?, '[]', ?)",
        (name, year, json.dumps(described), withdrawn))


def years(recto):
    with open_database(recto) as database:
        return dict(database.execute("SELECT id, year FROM records"))


@pytest.fixture
def old(recto):
    shutil.copytree(PROJECT / "tests/released/format-2/data", recto.data)
    with open_database(recto) as database:
        for name, (date, year) in STORED.items():
            store(database, name, date, year)
    return recto


@pytest.fixture
def half_renewed(old):
    """As a large catalogue is after its first batch."""
    with open_database(old) as database:
        database.executescript((PROJECT / "catalog/db/schema/sqlite/3.sql").read_text())
        database.execute("UPDATE settings SET value = '1' WHERE name = 'reindexed-up-to'")
        database.execute("PRAGMA user_version = 3")
    return old


def test_a_small_catalogue_is_renewed_by_the_first_command(old):
    with open_database(old) as database:
        store(database, "removed", "300 BC", 300, withdrawn=2)
    done = old.run("search", "", "--filter", "date:[* TO 0001]", "--json")
    assert [hit["record"] for hit in json.loads(done.stdout)["hits"]] == ["stele"]
    assert done.stderr == ""
    assert (years(old)["stele"], years(old)["removed"]) == (-1200, -300)


def test_only_a_record_whose_date_has_changed_is_harvested_again(old):
    with open_database(old) as database:
        database.execute("UPDATE records SET changed = 1")
    old.run("list")
    with open_database(old) as database:
        assert {name for name, in database.execute(
            "SELECT id FROM records WHERE changed > 1")} == set(STORED)


def test_the_old_index_answers_until_it_is_renewed(half_renewed):
    def search():
        done = half_renewed.run("search", "", "--filter", "date:1871", "--facet", "year",
                                "--sort", "date,title", "--json")
        answer = json.loads(done.stdout)
        return {hit["record"] for hit in answer["hits"]}, answer["facets"], done.stderr

    *before, note = search()
    assert make.ISSUE in before[0] and "recto index --outdated" in note
    assert years(half_renewed)["stele"] == 1200
    half_renewed.run("index", "--outdated")
    assert search() == (*before, "")
    assert years(half_renewed)["stele"] == -1200
    assert half_renewed.run("index", "--outdated").stdout == "indexed 0 records\n"


def test_a_server_renews_it_by_itself(half_renewed):
    server = half_renewed.serve()
    wait_until(lambda: "the search index is up to date" in server.log())
    assert found(server, filter="year:1905") == ["album"]
    assert api(server, "stele")["hits"][0]["date"] == "-1199"


def test_a_catalogue_of_several_batches_is_renewed_whole(old):
    with open_database(old) as database:
        database.execute("BEGIN")
        for number in range(1100):
            store(database, f"sherd-{number}", "500-400 BC", 0)
        database.execute("COMMIT")

    def count():
        done = old.run("search", "", "--filter", "date:450 BC", "--json")
        return json.loads(done.stdout)["total"]

    assert 0 < count() < 1100
    old.run("index", "--outdated")
    assert count() == 1100
