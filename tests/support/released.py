"""The samples of each released format, and what must hold once one has been opened."""

import json

import pytest

from support import make
from support.portrait import ANN, portrait
from support.program import PROJECT
from support.search import found

FOLDERS = sorted(PROJECT.glob("tests/released/*"))


def assert_within(then, now, place):
    """An answer may gain keys, but must keep all that it had."""
    if isinstance(then, dict):
        for key in then:
            assert key in now, f"{place}: {key}"
            assert_within(then[key], now[key], f"{place}: {key}")
    elif isinstance(then, list):
        assert len(then) == len(now), place
        for one, other in zip(then, now):
            assert_within(one, other, place)
    else:
        assert now == (pytest.approx(then, rel=1e-4) if isinstance(then, float) else then), place


def check(recto, release, tmp_path):
    recto.run("verify")
    server = recto.serve()
    assert_within(json.loads((release / "answers.json").read_text()), portrait(server), "")

    recto.import_(make.book(tmp_path / "book", "More brigs"))
    line = {"body": {"value": "Sloops arrived"}}
    assert server.request("PUT", f"/annotations/{make.ISSUE}/1/1", json=line, auth=ANN).ok
    assert (found(server, "brigs"), found(server, "sloops")) == (["book/1"], [f"{make.ISSUE}-a1"])
