"""Each released format opens whole on PostgreSQL too. Its sample is an SQLite file, whose rows are
put into a database that only that format's migrations have made."""

import contextlib
import shutil
import sqlite3

import pytest

from support import released
from support.program import PROJECT, Recto


def literal(value):
    if isinstance(value, bytes):
        return f"'\\x{value.hex()}'"
    return "NULL" if value is None else "'" + str(value).replace("'", "''") + "'"


def statements(sample):
    [(version,)] = sample.execute("PRAGMA user_version")
    for number in range(1, version + 1):
        yield (PROJECT / f"catalog/db/schema/postgres/{number}.sql").read_text()
    yield f"UPDATE format SET version = {version}; DELETE FROM revision;"
    # This turns the foreign keys off, so that the tables may come in any order.
    yield "SET session_replication_role = replica;"
    tables = "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite_%'"
    for (table,) in sample.execute(tables).fetchall():
        rows = sample.execute(f"SELECT * FROM {table}")
        for row in rows:
            yield f"INSERT INTO {table} VALUES ({', '.join(map(literal, row))});"
        if rows.description[0][0] == "serial":
            yield (f"SELECT setval(pg_get_serial_sequence('{table}', 'serial'), max(serial)) "
                   f"FROM {table};")


@pytest.mark.parametrize("release", released.FOLDERS, ids=lambda path: path.name)
def test_it_opens_whole_and_goes_on(recto, services, release, tmp_path):
    shutil.copytree(release / "data", recto.data)
    path = (recto.data / "catalog.sqlite").rename(tmp_path / "sample.sqlite")
    with contextlib.closing(sqlite3.connect(path)) as sample:
        services.postgres.run_script(recto.name, "\n".join(statements(sample)))
    with Recto(recto.data, ["--catalog", services.postgres.url(recto.name)]) as migrated:
        released.check(migrated, release, tmp_path)
    assert not (recto.data / "catalog.sqlite").exists()
