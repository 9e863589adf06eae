"""docs/architecture.md leads a newcomer through the code by path, so each must exist."""

import re

from support.program import PROJECT

ARCHITECTURE = (PROJECT / "docs/architecture.md").read_text()


def test_every_path_exists():
    paths = re.findall(r"`([a-z]+/[-\w./]*)`", ARCHITECTURE)
    assert len(paths) > 50
    assert [path for path in paths if not (PROJECT / path).exists()] == []
