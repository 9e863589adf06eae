"""scripts/check_includes.py, on small trees with one fault each."""

import subprocess
import sys

import pytest

from support import make
from support.program import PROJECT


def check(folder, files):
    for name, header in files.items():
        make.write(folder / name, f"#include {header}\n" if header else "")
    return subprocess.run([sys.executable, PROJECT / "scripts/check_includes.py", *files],
                          cwd=folder, capture_output=True, text=True)


def test_includes_that_run_down_pass(tmp_path):
    done = check(tmp_path, {"server/web/a.c": '"server/web/a.h"',
                            "server/web/a.h": '"server/http/b.h"',
                            "server/http/b.h": "<microhttpd.h>"})
    assert (done.returncode, done.stdout) == (0, "")


@pytest.mark.parametrize("files, fault", [
    ({"base/a.h": '"catalog/b.h"'}, "base/a.h:1: base/ may not include catalog/b.h"),
    ({"base/a.h": "<catalog/b.h>"}, "base/ may not include catalog/b.h"),
    ({"server/http/a.h": '"server/web/b.h"'}, "server/http/ may not include server/web/b.h"),
    ({"edm/a.h": '"iiif/b.h"'}, "edm/ may not include iiif/b.h"),
    ({"server/a.h": '"catalog/db/db.h"'}, "only catalog/ may include"),
    ({"catalog/a.h": "<sqlite3.h>"}, "only catalog/db/sqlite/ may include"),
    ({"base/a.c": '"base/b.h"', "base/a.h": None, "base/b.h": '"base/a.h"'}, "each other"),
    ({"base/a.c": None}, "declare its functions in a.h"),
    ({"base/new/a.h": None}, "add base/new/ to FOLDERS"),
])
def test_each_fault_is_named(tmp_path, files, fault):
    done = check(tmp_path, files)
    assert done.returncode == 1 and fault in done.stdout
