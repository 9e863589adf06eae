"""scripts/build, on a project of one file about which the compiler warns."""

import shutil
import subprocess

import pytest

from support.program import PROJECT


@pytest.fixture
def build(tmp_path):
    (tmp_path / "scripts").mkdir()
    shutil.copy(PROJECT / "scripts/build", tmp_path / "scripts")
    (tmp_path / "meson.build").write_text("project('p', 'c')\nexecutable('p', 'p.c')\n")
    (tmp_path / "p.c").write_text("int main(void) { int unused; return 0; }\n")
    return lambda *options: subprocess.run(
        [tmp_path / "scripts/build", *options, "out"], capture_output=True, text=True)


def test_a_warning_stops_the_checks_and_never_a_user(build):
    for _ in range(2):
        assert build().returncode == 0
        checked = build("--strict")
        assert checked.returncode != 0 and "unused" in checked.stderr


def test_an_error_stops_everybody(build, tmp_path):
    (tmp_path / "p.c").write_text("not C")
    assert build("--strict").returncode != 0
    assert build().returncode != 0
