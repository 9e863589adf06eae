"""Decoders that hang, or run out of memory, fail their own item with the true cause."""

import os
import resource

import pytest

from support import make
from support.program import PROJECT

pytestmark = pytest.mark.embedded


def import_with_stand_in(recto, tmp_path, script):
    """Imports a PDF, whose text is read by a pdftotext that runs this shell script."""
    make.write(tmp_path / "bin/pdftotext", f"#!/bin/sh\n{script}\n").chmod(0o755)
    make.book(tmp_path / "book", "words")
    environment = {**os.environ, "PATH": f"{tmp_path}/bin:{os.environ['PATH']}"}
    pdf = PROJECT / "examples/saltmere-naturalist/terns.pdf"
    done = recto.run("import", pdf, tmp_path / "book", status=1, env=environment)
    assert recto.ids() == ["book"]
    return done.stderr


@pytest.mark.unsanitized
def test_another_program_that_hangs(recto, tmp_path):
    recto.configure("decoder-timeout = 2")
    assert "time limit of 2 s" in import_with_stand_in(recto, tmp_path, "exec sleep 600")


def test_another_program_that_is_killed(recto, tmp_path):
    assert "for want of memory" in import_with_stand_in(recto, tmp_path, "kill -KILL $$")


@pytest.mark.unsanitized
def test_a_picture_that_needs_more_memory_than_there_is(recto, tmp_path):
    """An interlaced PNG is decoded whole, so its header alone asks for 4.8 GB."""
    make.write(tmp_path / "large/1.png", make.png_header(40000, 40000, rgb_interlaced=True))

    def limit_memory():
        resource.setrlimit(resource.RLIMIT_DATA, (2 << 30, 2 << 30))

    said = recto.run("import", tmp_path / "large", status=1, preexec_fn=limit_memory).stderr
    assert "ran out of memory" in said and "scan it again" not in said, said
