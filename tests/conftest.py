"""Fixtures for the tests that drive the real program."""

import json
import os
from pathlib import Path

import jsonschema
import pytest

from support.program import PROJECT, Recto

NEEDS_SHARED = "needs the real library files; name their folder in RECTO_SHARED"


def pytest_unconfigure(config):
    """The run's last line, since tests that were skipped would otherwise look like a pass."""
    terminal = config.pluginmanager.get_plugin("terminalreporter")
    if terminal is not None and not hasattr(config, "workerinput"):
        skipped = terminal.stats.get("skipped", [])
        count = sum(NEEDS_SHARED in str(report.longrepr) for report in skipped)
        terminal.write_line(f"Tests skipped for want of shared/: {count}")


@pytest.fixture
def recto(tmp_path, request):
    """The program, with an empty catalogue of its own."""
    flags = [] if request.node.get_closest_marker("embedded") else None
    with Recto(tmp_path / "data", flags) as program:
        yield program


@pytest.fixture(scope="module")
def module_recto(tmp_path_factory):
    """The same, shared by the tests of one file."""
    with Recto(tmp_path_factory.mktemp("recto") / "data") as program:
        yield program


@pytest.fixture(scope="session")
def examples(tmp_path_factory):
    """A server with examples/ in it. Tests must not change it."""
    with Recto(tmp_path_factory.mktemp("examples") / "data") as program:
        program.import_(PROJECT / "examples")
        yield program.serve()


@pytest.fixture(scope="session")
def shared():
    """The folder of real library files and schemas, which are not part of the project."""
    folder = Path(os.environ.get("RECTO_SHARED", PROJECT.parent / "shared")).resolve()
    if not (folder / "corpus").is_dir():
        pytest.skip(NEEDS_SHARED)
    return folder


@pytest.fixture(scope="session")
def iiif_schema(shared):
    schema = json.loads((shared / "schemas/iiif/iiif_3_0.json").read_text())
    return jsonschema.Draft7Validator(schema)
