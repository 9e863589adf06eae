"""An import says what it did not understand."""

import pytest

from support import make, works
from support.iiif import page_lines


def guide(tmp_path):
    return make.described_book(tmp_path / "guide", "Harbour Guide", "one", "two", "three")


def only_warning(results):
    [warning] = [each for result in results.values() for each in result["warnings"]]
    return warning


def test_a_delivery_that_is_understood_has_no_warning(recto, tmp_path):
    results = recto.import_(guide(tmp_path), make.issue(tmp_path / "issue"), "--strict")
    assert [result["warnings"] for result in results.values()] == [[]] * 5
    assert "warning" not in recto.stderr


def test_a_warning_is_listed_under_its_own_row_and_counted(recto, tmp_path):
    table = make.write(tmp_path / "views.csv", "id,title,date\n1,Quay,1882\n2,Pier,01/02/1882\n")
    results = recto.import_(table)
    assert results["views-1"]["warnings"] == []
    assert "line 3" in only_warning(results)
    assert "\n1 warning, shown above." in recto.stderr


def test_strict_fails_only_the_items_with_a_warning(recto, tmp_path):
    table = make.write(tmp_path / "views.csv", "id,title,date\n1,Quay,1882\n2,Pier,01/02/1882\n")
    assert "--strict" in recto.import_error(table, "--strict")
    assert recto.ids() == ["views-1"]


def test_a_warning_about_a_whole_file_is_shown_once(recto, tmp_path):
    table = make.write(tmp_path / "views.csv", "id,title\n1,Café one\n2,Pier\n".encode("cp1252"))
    results = recto.import_(table)
    assert all("Windows-1252" in result["warnings"][0] for result in results.values())
    assert recto.stderr.count("Windows-1252") == 1


def test_strict_rolls_back_a_merge_that_warns(recto, tmp_path):
    folder = make.issue(tmp_path / "issue")
    recto.import_(folder)
    before = recto.ids()
    make.write(folder / "mets.xml", make.issue_mets(2, make.article("A1", "Shipping", (1, "B1"))))
    assert "--strict" in recto.import_error(folder, "--strict")
    assert "articles withdrawn" in recto.results[0]["warnings"][0]
    assert recto.ids() == before


@pytest.mark.parametrize("content", ["", make.alto("two")[:-30]], ids=["empty", "cut"])
@pytest.mark.parametrize("has_mets", [False, True])
def test_a_broken_ocr_file_costs_only_its_page(recto, tmp_path, content, has_mets):
    folder = guide(tmp_path)
    if has_mets:
        make.write(folder / "mets.xml", make.mets_around(make.file_section(3) + make.physical(3),
                                                         'LABEL="Harbour Guide"'))
    make.write(folder / "0002.xml", content)
    assert "0002.xml" in only_warning(recto.import_(folder))
    assert page_lines(recto.serve(), "guide") == [["one"], [], ["three"]]


@pytest.mark.parametrize("flags", [[], ["--replace"]])
def test_a_broken_ocr_file_never_replaces_stored_text(recto, tmp_path, flags):
    folder = works.work(tmp_path / "guide", "Harbour Guide")
    recto.import_(folder)
    server = recto.serve()
    before = page_lines(server, "guide")
    make.write(folder / "0002.xml", "")
    assert "0002.xml" in only_warning(recto.import_(folder, *flags))
    assert page_lines(server, "guide") == before


def test_what_mets_calls_ocr_is_identified_like_any_file(recto, tmp_path):
    folder = make.issue(tmp_path / "issue")
    make.write(folder / "mets.xml", make.issue_mets(2))
    make.write(folder / "0002.xml", "<recognised><w>tide</w></recognised>")
    assert "0002.xml: not in an OCR format" in only_warning(recto.import_(folder))


def test_an_item_of_nothing_but_broken_ocr_fails(recto, tmp_path):
    make.write(tmp_path / "guide/0001.xml", make.alto("one")[:-30])
    assert "0001.xml: line" in recto.import_error(tmp_path / "guide")
