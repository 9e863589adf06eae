"""Data folders that releases wrote, each of which every later one must open whole.

With a new format, and only then, add its folder beside the others:

    PYTHONPATH=tests /usr/bin/python3 tests/program/test_released_data.py tests/released/format-N
"""

import json
import shutil
import sys
import tempfile
from pathlib import Path

import pytest

from support import make
from support.portrait import ANN, live_in, portrait
from support.program import PROJECT, Recto
from support.search import found

pytestmark = pytest.mark.embedded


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


@pytest.mark.parametrize(
    "release", sorted(PROJECT.glob("tests/released/*")), ids=lambda path: path.name
)
def test_it_opens_whole_and_goes_on(recto, release, tmp_path):
    shutil.copytree(release / "data", recto.data)
    recto.run("verify")
    server = recto.serve()
    assert_within(json.loads((release / "answers.json").read_text()), portrait(server), "")

    recto.import_(make.book(tmp_path / "book", "More brigs"))
    line = {"body": {"value": "Sloops arrived"}}
    assert server.request("PUT", f"/annotations/{make.ISSUE}/1/1", json=line, auth=ANN).ok
    assert (found(server, "brigs"), found(server, "sloops")) == (["book/1"], [f"{make.ISSUE}-a1"])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as work, Recto(Path(work) / "data") as new:
        live_in(new, Path(work))
        answers = portrait(new.serve())
        new.servers[-1].stop()
        shutil.copytree(new.data, Path(sys.argv[1]) / "data")
        make.write(Path(sys.argv[1]) / "answers.json", json.dumps(answers, sort_keys=True) + "\n")
