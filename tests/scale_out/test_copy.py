"""Moving an installation between backends."""

import shutil
import subprocess

from support import make
from support.portrait import live_in, portrait
from support.program import Recto, wait_until
from support.search import found


def to(recto):
    return ["--to-data", recto.data, *(each.replace("--", "--to-") for each in recto.flags)]


def test_there_and_back(recto, tmp_path):
    with Recto(tmp_path / "first/data", []) as first, Recto(tmp_path / "last/data", []) as last:
        first.data.parent.mkdir()
        live_in(first, tmp_path)
        expected = portrait(first.serve())
        for source, destination in ((first, recto), (recto, last)):
            assert "0 damaged" in source.run("copy", *to(destination)).stdout
            shutil.copytree(first.data / "mirror", destination.data / "mirror")
            assert portrait(destination.serve()) == expected
        assert Recto(recto.data, []).ids() == first.ids(), "its recto.conf says where it is"
        for each in (recto, last):
            each.import_(make.book(tmp_path / "book", "More brigs"))
            assert found(each.servers[0], "more") == ["book/1"]
        assert "has been changed" in first.run("copy", *to(recto), status=1).stderr


def test_a_copy_that_is_cut_off_goes_on(recto, services, tmp_path):
    with Recto(tmp_path / "first", []) as first:
        first.import_(make.book(tmp_path / "book", *(f"page {number}" for number in range(100))))
        with subprocess.Popen(first.command("copy", *to(recto))) as process:
            wait_until(
                lambda: sum('"PUT ' in line for line in services.ceph.requests_for(recto.name)) > 2
            )
            process.kill()
        assert recto.ids() == []
        assert "; 0 were there" not in first.run("copy", *to(recto)).stdout
        assert len(recto.show("book")["pages"]) == 100


def test_a_command_from_an_empty_folder_keeps_the_defaults(recto, tmp_path):
    recto.configure("provider = Harbour")
    recto.import_(make.book(tmp_path / "book", "words"))
    server = recto.serve()
    Recto(tmp_path / "elsewhere", recto.flags).run("list")
    assert "Harbour" in server.get("/records/book/edm.xml").text
