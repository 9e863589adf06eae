"""Which files of a delivery make one item."""

import gzip
import shutil

import pytest
from PIL import Image

from support import iiif, make, works


def pages_by_id(results):
    return {record: result["pages"] for record, result in results.items() if result["pages"]}


def scans(folder, *names, size=(600, 400)):
    for name in names:
        works.scan(folder / name, (folder.name, name), size)
    return folder


def texts(folder, *stems):
    for stem in stems:
        make.write(folder / f"{stem}.xml", make.alto(f"text of {stem}"))
    return folder


def zip_away(folder):
    shutil.make_archive(folder, "zip", folder.parent, folder.name)
    shutil.rmtree(folder)


def canvas_widths(server, record):
    return [each["width"] for each in server.json(f"/presentation/3/{record}/manifest")["items"]]


@pytest.mark.parametrize("is_zipped", [False, True])
def test_companions_of_several_works_in_one_folder(recto, tmp_path, is_zipped):
    for name in "atlas", "herbal":
        images = scans(tmp_path / f"in/{name}_tif", "0001.tif", "0002.tif")
        for stem in "0001", "0002":
            make.write(tmp_path / f"in/{name}_alto/{stem}.xml", make.alto(f"{name} {stem}"))
            make.write(tmp_path / f"in/{name}_txt/{stem}.txt", "worse")
        make.write(tmp_path / f"in/{name}.xml", make.mods(name.title()))
        if is_zipped:
            zip_away(images)
    assert pages_by_id(recto.import_(tmp_path / "in", "--strict")) == {"atlas": 2, "herbal": 2}
    server = recto.serve()
    assert iiif.page_lines(server, "herbal") == [["herbal 0001"], ["herbal 0002"]]
    server.get("/iiif/3/herbal-p2/full/max/0/default.jpg")


def test_mets_finds_its_files_in_the_zip_beside_it(recto, tmp_path):
    folder = make.issue(tmp_path / "in/39015")
    (folder / "mets.xml").rename(tmp_path / "in/39015.mets.xml")
    zip_away(folder)
    assert recto.import_(tmp_path / "in", "--strict")[make.ISSUE]["pages"] == 2


def test_a_zip_of_several_works_is_no_companion(recto, tmp_path):
    for name in "atlas", "herbal":
        works.work(tmp_path / "in/scans" / name, name.title())
    zip_away(tmp_path / "in/scans")
    make.write(tmp_path / "in/job.xml", "<job/>")
    assert pages_by_id(recto.import_(tmp_path / "in")) == {"atlas": 3, "herbal": 3}


def test_a_compressed_scan_is_looked_through(recto, tmp_path):
    folder = works.work(tmp_path / "atlas", "Atlas")
    make.write(folder / "0002.png.gz", gzip.compress((folder / "0002.png").read_bytes()))
    (folder / "0002.png").unlink()
    assert recto.import_(folder, "--strict")["atlas"]["pages"] == 3
    recto.serve().get("/iiif/3/atlas-p2/full/max/0/default.jpg")


@pytest.mark.parametrize("large, small", [
    ("{}.png", "{}_thumb.png"), ("{}_large.png", "{}-300x200.png"),
    ("large/{}.png", "medium/{}.png")])
def test_several_sizes_of_a_picture_are_one_page(recto, tmp_path, large, small):
    folder = tmp_path / "views"
    scans(folder, large.format("a"), large.format("b"))
    scans(folder, small.format("a"), small.format("b"), size=(300, 200))
    assert pages_by_id(recto.import_(folder)) == {"views": 2}
    assert canvas_widths(recto.serve(), "views") == [600, 600]


def test_ocr_at_any_depth_finds_the_image_that_it_names(recto, tmp_path):
    scans(tmp_path / "guide/img", "front.png", "verso.png")
    for stem, image in ("a", "verso"), ("b", "front"):
        make.write(tmp_path / f"guide/xml/checked/final/{stem}.xml",
                   make.alto(image, image=f"C:\\scans\\{image}.tif"))
    assert pages_by_id(recto.import_(tmp_path / "guide")) == {"guide": 2}
    assert iiif.page_lines(recto.serve(), "guide") == [["front"], ["verso"]]


def test_parallel_trees_of_any_names_are_paired_work_by_work(recto, tmp_path):
    for name in "atlas", "herbal":
        scans(tmp_path / "in/camera two" / name, "0001.png")
        make.write(tmp_path / "in/recognised" / name / "0001.xml", make.alto(name))
    assert pages_by_id(recto.import_(tmp_path / "in")) == {"atlas": 1, "herbal": 1}
    assert iiif.page_lines(recto.serve(), "herbal") == [["herbal"]]


def test_one_folder_of_ocr_serves_several_volumes(recto, tmp_path):
    for name in "atlas", "herbal":
        scans(tmp_path / "in" / name, f"{name}-leaf-1.png")
        texts(tmp_path / "in/ocr", f"{name}-leaf-1")
    assert pages_by_id(recto.import_(tmp_path / "in")) == {"atlas": 1, "herbal": 1}
    assert iiif.page_lines(recto.serve(), "atlas") == [["text of atlas-leaf-1"]]


def test_the_ocr_of_one_day_never_joins_the_scans_of_another(recto, tmp_path):
    scans(tmp_path / "Post/1871/05/12", "0001.png")
    make.write(tmp_path / "Post/1871/06/12/0001.xml", make.alto("June", image="0001.png"))
    assert pages_by_id(recto.import_(tmp_path / "Post")) == {"post-18710512": 1, "post-18710612": 1}


@pytest.mark.parametrize("table", ["id,title\nbook1,Atlas\nbook2,Herbal\n",
                                   "id,title,file\nbook1,Atlas,book1/\nbook2,Herbal,Book2\n"])
def test_a_row_names_its_folder_of_pages(recto, tmp_path, table):
    scans(tmp_path / "shelf/book1", "1.png", "2.png")
    scans(tmp_path / "shelf/book2", "1.png")
    make.write(tmp_path / "shelf/metadata.csv", table)
    results = recto.import_(tmp_path / "shelf", "--strict")
    assert pages_by_id(results) == {"shelf-book1": 2, "shelf-book2": 1}


def pdf(path, pages=1):
    first, *rest = [Image.new("L", (600, 400), 100 + 10 * n) for n in range(pages)]
    path.parent.mkdir(parents=True, exist_ok=True)
    first.save(path, save_all=True, append_images=rest)


@pytest.mark.parametrize("name, record", [
    ("1807/06/23/Res/PDF/Pg000{0}_s_000{0}.pdf", "gazette-18070623"),
    ("gazette_1807-06-23_0{}.pdf", "gazette-18070623"),
    ("letter-page-{}.pdf", "gazette"),
    ("scan_00{}.pdf", "gazette")])
def test_one_pdf_a_page_is_one_item(recto, tmp_path, name, record):
    for number in 1, 2, 3:
        pdf(tmp_path / "Gazette" / name.format(number))
    assert pages_by_id(recto.import_(tmp_path / "Gazette")) == {record: 3}


def test_numbered_pdfs_of_several_pages_stay_apart(recto, tmp_path):
    for number in 1, 2:
        pdf(tmp_path / f"in/report_{number}.pdf", pages=2)
    assert pages_by_id(recto.import_(tmp_path / "in")) == {"report-1": 2, "report-2": 2}


def test_a_pdf_takes_the_ocr_of_its_pages(recto, tmp_path):
    pdf(tmp_path / "in/atlas.pdf", pages=3)
    texts(tmp_path / "in", "job_page_1", "job_page_3")
    assert pages_by_id(recto.import_(tmp_path / "in")) == {"atlas": 3}
    assert iiif.page_lines(recto.serve(), "atlas") == [
        ["text of job_page_1"], [], ["text of job_page_3"]]


@pytest.mark.parametrize("path, record", [
    ("Post/1871/05/12/output/0001.png", "post-18710512"),
    ("Post/1871/05-12/0001.png", "post-18710512"),
    ("1871-05-12/Post/0001.png", "post-18710512"),
    ("2024-03-01/Atlas/0001.png", "atlas"),
    ("1953-02-01 flood/Harbour/0001.png", "harbour")])
def test_a_date_anywhere_in_the_path(recto, tmp_path, path, record):
    scans(tmp_path / "in", path)
    assert pages_by_id(recto.import_(tmp_path / "in")) == {record: 1}


def test_pages_named_for_their_days_make_an_issue_a_day(recto, tmp_path):
    scans(tmp_path / "reel 7", "post_1871-05-12_001.png", "post_1871-05-12_002.png",
          "post_1871-05-13_001.png")
    results = recto.import_(tmp_path / "reel 7")
    assert pages_by_id(results) == {"post-18710512": 2, "post-18710513": 1}


def test_every_location_of_a_mets_file_is_tried(recto, tmp_path):
    folder = make.issue(tmp_path / "issue")
    mets = (folder / "mets.xml").read_text()
    make.write(folder / "mets.xml",
               mets.replace("<FLocat ", '<FLocat xlink:href="urn:example:1"/><FLocat '))
    assert recto.import_(folder, "--strict")[make.ISSUE]["pages"] == 2


def test_a_broken_link_to_ocr_falls_back_on_the_name_of_the_image(recto, tmp_path):
    folder = make.book(tmp_path / "guide", "one")
    files = (make.file_group("IMG", "IMG", ["0001.png"])
             + make.file_group("ALTO", "OCR", ["alto/Get?id=7&type=.xml"]))
    make.write(folder / "mets.xml", make.mets_around(
        f"<fileSec>{files}</fileSec>{make.physical(1)}", 'LABEL="Guide"'))
    recto.import_(folder, "--strict")
    assert iiif.page_lines(recto.serve(), "guide") == [["one"]]


def logical_mets(prefix=""):
    files = make.file_group("OCR", "OCR", [f"{prefix}000{n}.xml" for n in (1, 2)])
    articles = (make.article("A1", "Shipping", (1, "B1"))
                + make.article("A2", "The storm", (1, "B2"), (2, "B1")))
    description = make.dmd("ISSUE", make.mods_title("Harbour Post") + "<mods:originInfo>"
                           "<mods:dateIssued>1871-05-12</mods:dateIssued></mods:originInfo>")
    return make.mets_around(f'{description}<fileSec>{files}</fileSec><structMap TYPE="logical">'
                            f'<div TYPE="issue" DMDID="ISSUE">{articles}</div></structMap>')


@pytest.mark.parametrize("name, prefix", [("articles.xml", ""), ("toc.xml", ""),
                                          ("toc/articles.xml", "../")])
def test_a_physical_and_a_logical_mets_are_one_issue(recto, tmp_path, name, prefix):
    folder = make.issue(tmp_path / "4600")
    make.write(folder / "mets.xml", make.mets_around(make.file_section(2) + make.physical(2)))
    make.write(folder / name, logical_mets(prefix))
    assert pages_by_id(recto.import_(folder, "--strict")) == {
        make.ISSUE: 2, f"{make.ISSUE}-a1": 1, f"{make.ISSUE}-a2": 2}
    recto.serve().get(f"/iiif/3/{make.ISSUE}-p2/info.json")


def test_a_logical_map_is_never_a_list_of_pages(recto, tmp_path):
    folder = make.issue(tmp_path / "4600")
    works.delete(folder, "*.png")
    make.write(folder / "mets.xml", logical_mets())
    recto.import_(folder)
    assert [page[0] for page in iiif.page_lines(recto.serve(), make.ISSUE)] == [
        "Ships arrived today", "and sank two boats"]


def tei(body, title="Log book"):
    return ('<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt>'
            f"<title>{title}</title></titleStmt></fileDesc></teiHeader>"
            f"<text><body>{body}</body></text></TEI>")


def test_a_tei_file_orders_the_scans_that_it_names(recto, tmp_path):
    scans(tmp_path / "log/images", "z.png")
    scans(tmp_path / "log/images", "a.png", size=(500, 400))
    make.write(tmp_path / "log/log.xml", tei('<pb n="1r" facs="z.tif"/><p>front</p>'
                                             '<pb n="1v" facs="images/a.png"/><p>back</p>'))
    assert pages_by_id(recto.import_(tmp_path / "log", "--strict")) == {"log": 2}
    server = recto.serve()
    assert iiif.page_lines(server, "log") == [["front"], ["back"]]
    assert canvas_widths(server, "log") == [600, 500]


def test_a_tei_file_for_each_scan_is_one_work(recto, tmp_path):
    for stem in "0001", "0002":
        make.write(scans(tmp_path / "log", f"{stem}.png") / f"{stem}.xml", tei(f"<p>{stem}</p>"))
    [(record, pages)] = pages_by_id(recto.import_(tmp_path / "log", "--strict")).items()
    assert iiif.page_lines(recto.serve(), record) == [["0001"], ["0002"]]


def test_one_record_in_two_formats_is_one_book(recto, tmp_path):
    folder = works.work(tmp_path / "atlas", "Atlas")
    make.write(folder / "dc.xml", '<dc xmlns:dc="http://purl.org/dc/elements/1.1/">'
                                  "<dc:title>Atlas</dc:title><dc:creator>Survey</dc:creator></dc>")
    assert list(recto.import_(folder, "--strict")) == ["atlas"]
    assert recto.results[0]["pages"] == 3
    assert recto.fields("atlas")["creator"] == ["Survey"]


def captioned(path, title):
    packet = ('<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:dc="http://purl.org/dc/elements/'
              '1.1/" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description>'
              f"<dc:title><rdf:Alt><rdf:li>{title}</rdf:li></rdf:Alt></dc:title></rdf:Description>"
              "</rdf:RDF></x:xmpmeta>")
    make.picture(path, colour=(sum(path.name.encode()) % 256, 0, 0),
                 tiffinfo={700: packet.encode()})


@pytest.mark.parametrize("titles, expected", [
    (["Quay", "Pier"], {"quay": 1, "south": 1}),
    (["Album", "Album"], {"views": 2}),
    (["Page 1", "Page 2"], {"views": 2})])
def test_pictures_are_apart_only_if_their_descriptions_differ(recto, tmp_path, titles, expected):
    for name, title in zip(["quay", "south"], titles):
        captioned(tmp_path / f"views/{name}.tif", title)
    assert pages_by_id(recto.import_(tmp_path / "views")) == expected


def test_an_item_of_the_internet_archive(recto, tmp_path):
    folder, name = tmp_path / "download", "tidetables00port"
    zip_away(scans(folder / f"{name}_jp2", *[f"{name}_000{n}.png" for n in range(3)]))
    scans(folder, "__ia_thumb.jpg", f"{name}.gif")
    pdf(folder / f"{name}.pdf", pages=2)
    pdf(folder / f"{name}_bw.pdf", pages=2)
    pages = "".join(f'<OBJECT width="600" height="400"><PARAM name="PAGE" value="{name}_000{n}'
                    f'.djvu"/><LINE><WORD coords="1,30,90,10">leaf{n}</WORD></LINE></OBJECT>'
                    for n in (1, 2))
    for suffix, content in {
        "meta.xml": f"<metadata><identifier>{name}</identifier><title>Tide tables</title>"
                    "<mediatype>texts</mediatype></metadata>",
        "dc.xml": '<dc xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>Tides</dc:title>'
                  "<dc:creator>Port</dc:creator></dc>",
        "scandata.xml": '<book><pageData><page leafNum="0"><addToAccessFormats>false'
                        '</addToAccessFormats></page><page leafNum="1"><pageNumber>iv'
                        "</pageNumber></page></pageData></book>",
        "djvu.xml": f"<DjVuXML><BODY>{pages}</BODY></DjVuXML>",
        "djvu.txt": "leaf1 leaf2", "files.xml": "<files/>", "page_numbers.json": '{"pages": []}',
    }.items():
        make.write(folder / f"{name}_{suffix}", content)

    assert pages_by_id(recto.import_(folder, "--strict")) == {name: 2}
    assert recto.ids() == [name]
    assert recto.fields(name)["title"] == ["Tide tables"]
    server = recto.serve()
    assert iiif.page_lines(server, name) == [["leaf1"], ["leaf2"]]
    assert iiif.label(server.json(f"/presentation/3/{name}/manifest")["items"][0]) == "iv"


def test_a_records_zip_of_data_is_no_item_of_its_own(recto, tmp_path):
    zip_away(scans(tmp_path / "in/survey", "figure.png"))
    make.write(tmp_path / "in/contents", "survey.zip\tbundle:ORIGINAL\n")
    make.write(tmp_path / "in/dublin_core.xml",
               '<dublin_core><dcvalue element="title">Soundings</dcvalue></dublin_core>')
    [result] = recto.import_(tmp_path / "in").values()
    assert "survey.zip: is not imported" in result["warnings"][0]


def test_a_dao_that_is_only_a_shelf_mark_fails_nothing(recto, tmp_path):
    make.write(tmp_path / "in/aid.xml", "<ead><archdesc><did><unittitle>Papers</unittitle>"
                                        '<dao href="MSS_9"/></did></archdesc></ead>')
    [result] = recto.import_(tmp_path / "in").values()
    assert '"MSS_9" names no file' in result["warnings"][0]


def test_text_that_mets_names_too_is_no_substitute(recto, tmp_path):
    make.write(tmp_path / "log/1.txt", "tide")
    files = make.file_group("HTML", "A", ["1.html"]) + make.file_group("TEXT", "B", ["1.txt"])
    make.write(tmp_path / "log/mets.xml", make.mets_around(
        f"<fileSec>{files}</fileSec>{make.physical(1, 'AB')}", 'LABEL="Log"'))
    recto.import_(tmp_path / "log", "--strict")


@pytest.mark.parametrize("names", [("John Page", "John Low"), ("harbour", "harbour_images")])
def test_whole_works_with_like_names_stay_apart(recto, tmp_path, names):
    for name in names:
        works.work(tmp_path / "in" / name, name)
    assert list(pages_by_id(recto.import_(tmp_path / "in", "--strict")).values()) == [3, 3]


def test_names_that_only_sound_like_sizes(recto, tmp_path):
    scans(tmp_path / "plans", "sheet_10w.png", "sheet_11w.png", "hall_small.png", "hall_large.png")
    assert pages_by_id(recto.import_(tmp_path / "plans")) == {"plans": 4}


def test_a_rows_id_wins_over_a_word_for_a_size(recto, tmp_path):
    scans(tmp_path / "in", "vase_large.png")
    scans(tmp_path / "in", "vase_small.png", size=(100, 200))
    make.write(tmp_path / "in/list.csv", "id,title\nvase_small,Cup\nvase_large,Urn\n")
    assert pages_by_id(recto.import_(tmp_path / "in")) == {"vase-small": 1, "vase-large": 1}


def test_bitonal_pages_with_one_plate_in_colour(recto, tmp_path):
    scans(tmp_path / "guide", "bitonal/1.png", "bitonal/3.png", "jpg/2.jpg")
    assert pages_by_id(recto.import_(tmp_path / "guide")) == {"guide": 3}


@pytest.mark.parametrize("paths, records", [
    (["1871/05/12/morning/1.png", "1871/05/12/evening/1.png"], ["18710512", "18710512-2"]),
    (["images/1871/05/12/1.png", "jpg/1871/05/12/1.txt"], ["18710512"]),
    ([f"post_1871-05-1{day}_{n}.png" for day in (2, 3) for n in ("001", "002")] + ["target.png"],
     ["18710512", "18710513"])])
def test_further_layouts_of_dates(recto, tmp_path, paths, records):
    for path in paths:
        if path.endswith(".txt"):
            make.write(tmp_path / "Post" / path, "tide")
        else:
            scans(tmp_path / "Post", path)
    results = recto.import_(tmp_path / "Post")
    issues = [record for record, result in results.items() if result["kind"] == "issue"]
    assert sorted(issues) == [f"post-{record}" for record in records]


def test_a_stored_book_is_not_made_an_issue_by_a_guess(recto, tmp_path):
    folder = scans(tmp_path / "guide", "ms_18710512_0001.png", "ms_18710512_0002.png", "cover.png")
    recto.import_(folder)
    works.delete(folder, "cover.png")
    assert [(row["id"], row["kind"]) for row in recto.import_(folder).values()] == [
        ("guide", "book")]
    assert recto.fields("guide")["title"] == ["guide"]
