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


def test_the_warning_gives_the_line_and_the_cause(recto, tmp_path):
    make.write(guide(tmp_path) / "0002.xml", "<alto>\n<Layout>\n</alto>")
    warning = only_warning(recto.import_(tmp_path / "guide"))
    assert "0002.xml: line 3" in warning and "mismatch" in warning


def test_what_mets_calls_ocr_is_identified_like_any_file(recto, tmp_path):
    folder = make.issue(tmp_path / "issue")
    make.write(folder / "mets.xml", make.issue_mets(2))
    make.write(folder / "0002.xml", "<recognised><w>tide</w></recognised>")
    assert "0002.xml: not in an OCR format" in only_warning(recto.import_(folder))


def test_an_item_of_nothing_but_broken_ocr_fails(recto, tmp_path):
    make.write(tmp_path / "guide/0001.xml", make.alto("one")[:-30])
    assert "0001.xml: line" in recto.import_error(tmp_path / "guide")


def test_an_unread_file_beside_a_page_without_text(recto, tmp_path):
    folder = guide(tmp_path)
    for stem in "0001", "0003":
        make.write(folder / f"{stem}.xml", "<recognised><w>tide</w></recognised>")
    assert "--strict" in recto.import_error(folder, "--strict")
    assert "0001.xml and 1 more: not in a format" in only_warning(recto.import_(folder))


@pytest.mark.parametrize("name, content", [("job.xml", "<job/>"), ("job.json", '{"a": 1}')])
def test_unread_data_among_scans(recto, tmp_path, name, content):
    make.write(guide(tmp_path) / name, content)
    make.write(tmp_path / "guide/premis.xml", "<premis/>")
    assert f"{name}: XML or JSON" in only_warning(recto.import_(tmp_path / "guide"))


def test_images_and_ocr_that_become_separate_items(recto, tmp_path):
    make.picture(tmp_path / "in/camera/left.png")
    make.write(tmp_path / "in/typed/verso.xml", make.alto("tide"))
    results = recto.import_(tmp_path / "in")
    assert f"the OCR in {tmp_path}/in/typed become separate" in results["camera"]["warnings"][0]
    assert f"the images in {tmp_path}/in/camera" in results["typed"]["warnings"][0]


def test_a_scan_that_mets_does_not_name(recto, tmp_path):
    make.picture(make.issue(tmp_path / "issue") / "0003.png")
    assert "0003.png: in no item" in only_warning(recto.import_(tmp_path / "issue"))


def test_strict_ends_with_1_for_files_that_became_no_item(recto, tmp_path):
    make.write(tmp_path / "in/views.csv", "id,title,file\n1,Quay,a.png\n2,Pier,b.png\n")
    for name in "abc":
        make.picture(tmp_path / f"in/{name}.png")
    recto.import_(tmp_path / "in", "--strict", status=1)
    assert "c.png: in no item" in recto.stderr


def test_a_guessed_title_is_told_until_it_is_stored_or_given(recto, tmp_path):
    folder = make.book(tmp_path / "box_7", "one")
    recto.import_(folder, "--strict", "--dry-run", "--set", "title=Letters")
    assert '"box 7" is guessed' in only_warning(recto.import_(folder))
    recto.import_(folder, "--strict")


def test_a_guessed_newspaper_is_told_once(recto, tmp_path):
    for day in 12, 13:
        make.book(tmp_path / f"Post/1871-05-{day}", f"news of {day}")
    results = recto.import_(tmp_path / "Post")
    assert "and the dates of its issues are guessed" in results["post-18710513"]["warnings"][0]
    assert recto.stderr.count("guessed") == 1


def test_a_guessed_date(recto, tmp_path):
    folder = make.issue(tmp_path / "1871-05-12", date="")
    assert "1871-05-12 is guessed" in only_warning(recto.import_(folder))


def test_ocr_of_another_shape_than_its_scan(recto, tmp_path):
    folder = guide(tmp_path)
    make.picture(folder / "0001.png", size=(300, 200))
    make.picture(folder / "0002.png", size=(400, 600))
    assert "0002.png: the OCR describes a page of another" in only_warning(recto.import_(folder))


@pytest.mark.parametrize("name, content, format_name", [
    ("TOC.xml", "<Xmd_toc/>", "Olive"),
    ("didl.xml", '<didl:DIDL xmlns:didl="urn:mpeg:mpeg21:2002:02-DIDL-NS"/>', "MPEG-21 DIDL")])
def test_a_package_that_is_not_read_is_refused_by_name(recto, tmp_path, name, content, format_name):
    make.book(tmp_path / "issue/Document/1", "one")
    make.write(tmp_path / "issue" / name, content)
    assert f"does not read the format {format_name};" in recto.import_error(tmp_path / "issue")
    assert recto.ids() == []


def test_a_document_that_is_not_read_is_named(recto, tmp_path):
    make.write(tmp_path / "shelf/atlas.djvu", b"AT&TFORM\0\0\0\4DJVM")
    assert "the format DjVu" in recto.import_error(tmp_path / "shelf")
    (tmp_path / "shelf/atlas.djvu").rename(guide(tmp_path) / "atlas.djvu")
    assert "the format DjVu" in only_warning(recto.import_(tmp_path / "guide"))


def test_copies_of_scans_under_other_names(recto, tmp_path):
    for number in 1, 2:
        works.scan(tmp_path / f"guide/master/m_{number}.png", number)
        works.scan(tmp_path / f"guide/access/a_{number}.png", number, (300, 200))
    results = recto.import_(tmp_path / "guide", "--set", "title=Guide")
    assert "become separate pages" in only_warning(results)


def test_plain_text_that_fits_no_page(recto, tmp_path):
    folder = guide(tmp_path)
    works.delete(folder, "000?.xml")
    make.write(folder / "txt/page1.txt", "one")
    make.write(folder / "readme.txt", "Scanned in spring")
    assert "page1.txt: not used, though pages" in only_warning(recto.import_(folder))


def test_broken_ocr_of_a_whole_volume_spares_its_scans_and_stored_text(recto, tmp_path):
    folder = works.work(tmp_path / "guide", "Harbour Guide")
    recto.import_(folder)
    server = recto.serve()
    before = page_lines(server, "guide")
    works.delete(folder, "000?.xml")
    make.write(folder / "all_djvu.xml", "<DjVuXML><BODY><OBJECT>")
    assert "all_djvu.xml: line 1" in only_warning(recto.import_(folder, "--replace"))
    assert page_lines(server, "guide") == before
