"""The two databases have migrations of their own, which must lead to the same catalogue."""

import contextlib
import sqlite3

import pytest

from support.program import Recto

SQLITE_TYPES = {"bigint": "INTEGER", "text": "TEXT", "bytea": "BLOB"}


@pytest.fixture
def ask_postgres(recto, services):
    recto.run("user", "add", "ann", "--role", "reader")
    return lambda sql: [
        tuple(row.split("|")) for row in services.postgres.ask(recto.name, sql).splitlines()]


@pytest.fixture
def ask_sqlite(tmp_path):
    embedded = Recto(tmp_path / "embedded", [])
    embedded.run("user", "add", "ann", "--role", "reader")
    with contextlib.closing(sqlite3.connect(embedded.data / "catalog.sqlite")) as database:
        yield lambda sql: database.execute(sql).fetchall()


def test_both_have_the_same_tables_and_columns(ask_postgres, ask_sqlite):
    """In the same order too, since statements insert whole rows."""
    in_sqlite = ask_sqlite("""
        SELECT t.name, c.name, c.type, c."notnull" OR c.pk > 0
        FROM sqlite_schema t, pragma_table_info(t.name) c
        WHERE t.type = 'table' AND t.name NOT LIKE 'sqlite_%' ORDER BY t.name, c.cid""")
    in_postgres = ask_postgres("""
        SELECT relname, attname, atttypid::regtype, attnotnull
        FROM pg_class t JOIN pg_attribute ON attrelid = t.oid
        WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'p')
            AND NOT relispartition AND relname <> 'format' AND attnum > 0 AND NOT attisdropped
        ORDER BY relname, attnum""")
    assert ("records", "id", "TEXT", True) in in_sqlite
    assert in_sqlite == [(table, column, SQLITE_TYPES[kind], is_required == "t")
                         for table, column, kind, is_required in in_postgres]


def test_postgres_has_every_index_that_sqlite_names(ask_postgres, ask_sqlite):
    in_sqlite = ask_sqlite(
        "SELECT tbl_name, name FROM sqlite_schema WHERE type = 'index' AND sql IS NOT NULL")
    assert ("pages", "pages_in_order") in in_sqlite
    assert set(in_sqlite) <= set(ask_postgres("SELECT tablename, indexname FROM pg_indexes"))


def test_both_are_in_the_same_format(ask_postgres, ask_sqlite):
    [(version,)] = ask_sqlite("PRAGMA user_version")
    assert ask_postgres("SELECT version FROM format") == [(str(version),)]
