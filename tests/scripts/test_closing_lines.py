"""What a run of the tests says at its end."""

import os
import subprocess
import sys

import pytest

from support.program import PROJECT


@pytest.mark.parametrize("workers", ["0", "2"])
def test_the_last_line_counts_the_tests_that_lack_shared_files(tmp_path, workers):
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-n", workers, "-p", "no:cacheprovider",
         "tests/program/test_pictures.py::test_real_photographs"],
        cwd=PROJECT, env={**os.environ, "RECTO_SHARED": str(tmp_path)},
        capture_output=True, text=True)
    assert done.stdout.splitlines()[-1] == "Tests skipped for want of shared/: 1"
