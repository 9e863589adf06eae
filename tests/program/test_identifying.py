"""Telling what each file of a delivery is."""

import bz2
import gzip
import lzma

import pytest

from support import make
from support.iiif import page_lines

COMPRESSORS = {"gz": gzip.compress, "bz2": bz2.compress, "xz": lzma.compress}
DC = 'xmlns:dc="http://purl.org/dc/elements/1.1/"'


def compress(path, extension="gz"):
    packed = COMPRESSORS[extension](path.read_bytes())
    path.unlink()
    return make.write(path.with_name(f"{path.name}.{extension}"), packed)


def test_formats_lists_what_is_read_and_what_is_refused(recto):
    lines = recto.run("formats").stdout.splitlines()
    uses = {line[:46].strip(): line[46:].strip() for line in lines}
    assert uses["ALTO"] == "text, boxes"
    assert uses["METS"] == "description, structure"
    assert uses["Olive"].startswith("refused: ")


@pytest.mark.parametrize("extension", COMPRESSORS)
def test_compressed_mets_and_ocr_give_the_same_issue(recto, tmp_path, extension):
    recto.import_(make.issue(tmp_path / "plain"))
    for path in make.issue(tmp_path / "packed").glob("*.xml"):
        compress(path, extension)
    assert recto.import_(tmp_path / "packed", "--replace")[make.ISSUE]["status"] == "unchanged"
    assert page_lines(recto.serve(), make.ISSUE)[1][0] == "and sank two boats"


def test_a_compressed_file_that_swells_is_refused(recto, tmp_path):
    start = bz2.compress(make.issue_mets(1).encode())
    make.write(tmp_path / "in/mets.xml.bz2", start + bz2.compress(b" " * 2**20) * 300)
    assert "more than the limit of 256 MiB" in recto.import_error(tmp_path / "in")


def test_a_container_is_not_mined_for_dublin_core(recto, tmp_path):
    folder = make.book(tmp_path / "guide", "one", "two")
    make.write(folder / "job.xml", f"<job {DC}><step><tool><licence><dc:title>GPL</dc:title>"
                                   "</licence></tool></step></job>")
    assert list(recto.import_(folder)) == ["guide"]
    assert recto.fields("guide")["title"] == ["guide"]


def test_dublin_core_in_a_list_of_any_name_is_read(recto, tmp_path):
    make.write(tmp_path / "in/all.xml",
               '<shelf xmlns:e="http://purl.org/dc/elements/1.1/"><work><e:title>Tides</e:title>'
               "</work><work><e:title>Winds</e:title></work></shelf>")
    assert list(recto.import_(tmp_path / "in")) == ["all-tides", "all-winds"]


def test_a_contentdm_export_with_no_break_spaces(recto, tmp_path):
    text = "Title\tCONTENTdm number\tCONTENTdm file name\nQuay\t7\t8.png\n".replace(" ", "\u00a0")
    make.picture(tmp_path / "views/8.png")
    make.write(tmp_path / "views/export.txt", text)
    [(record, result)] = recto.import_(tmp_path / "views").items()
    assert record.endswith("-7") and result["pages"] == 1
