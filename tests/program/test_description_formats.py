"""Records in the formats of libraries, archives, museums and repositories."""

import struct
import zlib
from xml.sax.saxutils import escape

import pytest

from support import make

LICENCE = "http://creativecommons.org/licenses/by/4.0/"
SAVED = pytest.mark.parametrize("save", [
    lambda text: text.encode(),
    lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    lambda text: text.encode("utf-16"),
])


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "in"


def pictures(folder, *names):
    """Each is wider than the one before, from 60 pixels in steps of 10."""
    for number, name in enumerate(names):
        make.picture(folder / name, (60 + 10 * number, 40))


def manifest(recto, record):
    return recto.serve().json(f"/presentation/3/{record}/manifest")


def widths(recto, record):
    return [canvas["width"] for canvas in manifest(recto, record)["items"]]


def harvest(*records):
    """Each record is an identifier and what it holds. One called "gone" has been deleted."""
    return "<OAI-PMH><ListRecords>" + "".join(
        "<record><header" + (' status="deleted"' if name == "gone" else "")
        + f"><identifier>oai:marsh.example:{name}</identifier></header>"
        f"<metadata>{content}</metadata></record>" for name, content in records
    ) + "</ListRecords></OAI-PMH>"


def search_response(*records):
    return ("<searchRetrieveResponse><records>" + "".join(
        f"<record><recordData>{record}</recordData></record>" for record in records
    ) + "</records></searchRetrieveResponse>")


def dublin_core(title):
    return (f'<dc xmlns="http://purl.org/dc/elements/1.1/"><title>{title}</title>'
            f"<identifier>urn:marsh:{title}</identifier></dc>")


def test_a_deleted_record_is_skipped(recto, folder):
    make.write(folder / "a.xml", harvest(("1", dublin_core("a")), ("gone", dublin_core("b"))))
    assert list(recto.import_(folder)) == ["marsh-example-1"]


def test_a_search_response_may_hold_its_records_as_strings(recto, folder):
    make.write(folder / "a.xml", search_response(
        dublin_core("a"), escape("<dc><title>Cut short"), escape(dublin_core("b"))))
    assert "a.xml: the record at line 1" in recto.import_error(folder)
    assert sorted(recto.ids()) == ["urn-marsh-a", "urn-marsh-b"]


GUIDE = [
    ("001", "12345678"), ("003", "UkSa"), ("008", "990802s1871    enk" + " " * 17 + "eng d"),
    ("041", "0 $aengfre"),
    ("100", "1 $aMüller, A. B.,$eauthor."),
    ("245", "14$6880-01$aThe harbour café :$ba guide /$cby A. B. Müller."),
    ("264", " 1$a[Saltmere :$bMarsh Press],$cMDCCCLXXI."), ("264", " 4$c©1902"),
    ("540", f"  $u{LICENCE}"), ("541", "0 $aBought from a widow."),
    ("650", " 0$aHarbors$zEngland$vGuidebooks."),
    ("700", "1 $aReed, Ann,$4ill"),
    ("856", "40$ub.png"), ("856", "40$ua.png"), ("856", "40$3Thumbnail$usmall.png"),
    ("880", "10$6245-01$aГавань"),
]
GUIDE_FIELDS = {
    "identifier": ["(UkSa)12345678"], "date": ["1871", "MDCCCLXXI"], "language": ["en", "fr"],
    "type": ["text"], "creator": ["Müller, A. B."], "title": ["The harbour café"],
    "subtitle": ["a guide"], "spatial": ["Saltmere"], "publisher": ["Marsh Press"],
    "rights": [LICENCE], "subject": ["Harbors -- England -- Guidebooks"],
    "contributor": ["Reed, Ann"], "link": ["b.png", "a.png", "small.png"],
    "alternative": ["Гавань"]}


def titled(number, title, *more):
    return [("001", number), ("003", "UkSa"), ("245", f"00$a{title}"), *more]


def marcxml(fields, kind="a"):
    text = f"<record>\n<leader>00000n{kind}m a2200000 a 4500</leader>\n"
    for tag, value in fields:
        if tag < "010":
            text += f'<controlfield tag="{tag}">{value}</controlfield>\n'
            continue
        text += f'<datafield tag="{tag}" ind1="{value[0]}" ind2="{value[1]}">' + "".join(
            f'<subfield code="{part[0]}">{escape(part[1:])}</subfield>'
            for part in value.split("$")[1:]) + "</datafield>\n"
    return text + "</record>"


def as_marc8(text):
    text = text.replace("é", "\xe2e").replace("ü", "\xe8u").replace("©", "\xc3")
    return text.replace("Гавань", "\x1b(NgAWANX\x1b(B").encode("latin-1")


def iso2709(fields, encode=str.encode, scheme="a", kind="a"):
    directory, data = b"", b""
    for tag, value in fields:
        field = encode(value.replace("$", "\x1f")) + b"\x1e"
        directory += f"{tag}{len(field):04}{len(data):05}".encode()
        data += field
    base = 25 + len(directory)
    leader = f"{base + len(data) + 1:05}n{kind}m {scheme}22{base:05} a 4500"
    return leader.encode() + directory + b"\x1e" + data + b"\x1d"


@pytest.mark.parametrize("content, warning", [
    (marcxml(GUIDE), None),
    (marcxml(GUIDE).replace("\n", "\r\n").encode("utf-16"), None),
    (marcxml(GUIDE).replace("é", "e\u0301").encode("utf-8-sig"), None),
    (marcxml(GUIDE).replace("<", "<mx:").replace("<mx:/", "</mx:").replace(
        "record>", 'record xmlns:mx="info:lc/xmlns/marcxchange-v2">', 1), None),
    (search_response(marcxml(GUIDE)), None),
    (iso2709(GUIDE), None),
    (iso2709(GUIDE, as_marc8, " "), None),
    (iso2709(GUIDE, as_marc8, "a"), "read as MARC-8"),
    (iso2709(GUIDE, scheme=" "), "read as UTF-8"),
    (iso2709(GUIDE, lambda text: text.replace("é", "~").encode()).replace(b"~", "é".encode()),
     "wrong directory"),
], ids=range(10))
def test_marc_in_any_form(recto, folder, content, warning):
    pictures(folder, "a.png", "b.png", "small.png")
    make.write(folder / "guide.dat", content)
    assert list(recto.import_(folder)) == ["uksa-12345678"]
    assert warning in recto.stderr if warning else "warning" not in recto.stderr
    assert recto.fields("uksa-12345678") == GUIDE_FIELDS
    assert widths(recto, "uksa-12345678") == [70, 60]


def test_marc_in_a_code_page(recto, folder):
    make.write(folder / "a.mrc", iso2709(titled("1001", "Гавань"), lambda t: t.encode("cp1251")))
    assert "--encoding" in recto.import_error(folder)
    recto.import_(folder, "--encoding", "windows-1251")
    assert recto.show("uksa-1001")["title"] == "Гавань"


def test_a_damaged_marc_record_costs_only_itself(recto, folder):
    damaged = iso2709(titled("1002", "Two")).replace(b"UkSa\x1e", b"")
    make.write(folder / "a.mrc", b"\r\n".join([
        iso2709(titled("1001", "One")), damaged, iso2709([]),
        iso2709(titled("1003", "Shelf"), kind="y"), iso2709(titled("1004", "Four")), b"\x1a"]))
    assert "a.mrc: record 2: its fields are not where" in recto.import_error(folder)
    assert "holdings" in recto.stderr
    assert sorted(recto.ids()) == ["uksa-1001", "uksa-1004"]


def test_marc_numbers_of_two_libraries_differ(recto, folder):
    make.write(folder / "all.xml", "<collection>" + "".join([
        marcxml(titled("1001", "One")), marcxml([]), marcxml(titled("1002", "Name"), kind="z"),
        marcxml([("001", "1001"), ("040", "  $aFrPa"), ("245", "00$aUn")])]) + "</collection>")
    assert list(recto.import_(folder)) == ["uksa-1001", "frpa-1001"]


def test_harvested_marc_goes_by_its_header(recto, folder):
    make.write(folder / "all.xml", harvest(("7", marcxml(titled("1001", "One")))))
    assert list(recto.import_(folder)) == ["marsh-example-7"]


def test_unimarc_is_refused_by_name(recto, folder):
    make.write(folder / "a.mrc", iso2709([("001", "1"), ("200", "1 $aLe port")]))
    assert "UNIMARC" in recto.import_error(folder)


def test_a_record_has_a_limit_on_its_values(recto, folder):
    subjects = [("650", f" 0$aTopic {number}") for number in range(3000)]
    make.write(folder / "a.xml", marcxml(titled("1001", "One", *subjects)))
    recto.import_(folder)
    assert recto.stderr.count("more values than the limit") == 1


def test_marc_inside_mets(recto, folder):
    pictures(folder, "1.png")
    make.write(folder / "mets.xml", make.mets_around(
        f'<dmdSec ID="D"><mdWrap MDTYPE="MARC"><xmlData>{marcxml(titled("1", "Tides."))}'
        "</xmlData></mdWrap></dmdSec>"
        f'<fileSec>{make.file_group("MASTER", "IMG", ["1.png"])}</fileSec>'
        '<structMap TYPE="LOGICAL"><div TYPE="monograph" DMDID="D"/></structMap>'
        + make.physical(1, ["IMG"])))
    [record] = recto.import_(folder)
    assert recto.show(record)["title"] == "Tides"


def finding_aid(components, name="papers-1"):
    return f"""<!DOCTYPE ead SYSTEM "ead.dtd" [
<!NOTATION png SYSTEM "png"><!ENTITY second SYSTEM "a.png" NDATA png>]>
<ead><eadheader><eadid mainagencycode="GB-7">{name}</eadid></eadheader>
<archdesc level="fonds"><did><unittitle>Café papers</unittitle>
<unitdate normal="1871/1902">Victorian</unitdate>
<origination><persname>Reed, Ann</persname></origination></did>
<scopecontent><head>Scope</head><p>Letters.</p><p>Bills.</p></scopecontent>
<acqinfo audience="internal"><p>Bought from a widow.</p></acqinfo>
<dsc>{components}</dsc></archdesc></ead>"""


def component(title, more="", tag="c"):
    return f"<{tag}><did><unittitle>{title}</unittitle></did>{more}</{tag}>"


LETTER = """<c02 id="letter"><did><unittitle>A letter</unittitle>
<unitdate normal="18710512">12 May</unitdate><daogrp><daoloc role="thumbnail" href="small.png"/>
<daoloc href="b.png"/><daoloc entityref="second"/></daogrp></did></c02>"""


@SAVED
def test_a_finding_aid_keeps_its_hierarchy(recto, folder, save):
    pictures(folder, "a.png", "b.png", "small.png")
    make.write(folder / "aid.xml", save(finding_aid(
        component("Letters", LETTER, "c01") + component("Bills", tag="c01") * 2)))
    results = recto.import_(folder)
    assert [(recto.show(each)["title"], results[each]["kind"]) for each in results] == [
        ("Café papers", "collection"), ("Letters", "collection"), ("A letter", "book"),
        ("Bills", "object"), ("Bills", "object")]
    top, series, letter, *bills = results
    assert (top, letter) == ("gb-7-papers-1", "gb-7-papers-1-letter")
    assert [recto.show(each)["parent"] for each in (series, letter, *bills)] == [
        top, series, top, top]
    assert recto.fields(top) == {
        "title": ["Café papers"], "date": ["1871/1902", "Victorian"], "creator": ["Reed, Ann"],
        "description": ["Letters. Bills."], "level": ["fonds"], "identifier": ["GB-7 papers-1"]}
    assert 'audience="internal" are left out' in recto.stderr
    assert recto.show(letter)["date"] == "1871-05-12"
    assert widths(recto, letter) == [70, 60]


def test_a_new_component_leaves_the_others_their_ids(recto, folder):
    make.write(folder / "aid.xml", finding_aid(component("Bills")))
    _, bills = recto.import_(folder)
    make.write(folder / "aid.xml", finding_aid(component("Accounts") + component("Bills")))
    make.write(folder / "other.xml", finding_aid(component("Bills"), "papers-2"))
    results = recto.import_(folder)
    assert len(results) == len(recto.ids()) == 5
    assert recto.show(bills)["title"] == "Bills"


def test_a_harvested_finding_aid_in_ead3(recto, folder):
    pictures(folder, "a.png", "small.png")
    make.write(folder / "all.xml", harvest(("aid", """
<ead xmlns="http://ead3.archivists.org/schema/"><control><recordid>x</recordid></control>
<archdesc><did><unittitle>Papers</unittitle></did><dsc><c><did><unitid>P/1</unitid>
<unitdatestructured><daterange><fromdate standarddate="1871"/><todate>1880</todate></daterange>
</unitdatestructured><origination><persname><part>Reed</part><part>Ann</part></persname>
</origination><daoset><dao href="small.png" localtype="thumbnail"/><dao href="a.png"/></daoset>
</did></c></dsc></archdesc></ead>""")))
    assert list(recto.import_(folder)) == ["marsh-example-aid", "marsh-example-aid-p-1"]
    assert recto.fields("marsh-example-aid-p-1") == {
        "identifier": ["P/1"], "date": ["1871/1880"], "title": ["1871/1880"],
        "creator": ["Reed, Ann"]}
    assert widths(recto, "marsh-example-aid-p-1") == [60]


def event(kind, actor, date):
    return f"""<eventSet><event><eventType>{kind}</eventType><eventActor><actorInRole><actor>
<nameActorSet><appellationValue>{actor}</appellationValue></nameActorSet></actor></actorInRole>
</eventActor><eventDate>{date}</eventDate></event></eventSet>"""


def representation(kind, link):
    return (f'<resourceRepresentation type="{kind}"><linkResource>{link}</linkResource>'
            "</resourceRepresentation>")


JUG = f"""<lido xmlns="http://www.lido-schema.org" xmlns:s="http://www.w3.org/2004/02/skos/core#"
xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><lidoRecID>museum-jug-1</lidoRecID>
<descriptiveMetadata xml:lang="de"><objectIdentificationWrap><titleWrap><titleSet>
<appellationValue pref="alternate">Kanne</appellationValue>
<appellationValue>Krüglein</appellationValue></titleSet></titleWrap></objectIdentificationWrap>
<eventWrap>{event("<term>Erwerb</term>", "Ann Reed", "<displayDate>1950</displayDate>")}
{event('<s:Concept r:about="http://terminology.lido-schema.org/lido00007"/>', "Hans Ton",
       "<date><earliestDate>1700</earliestDate><latestDate>1750</latestDate></date>")}
</eventWrap></descriptiveMetadata><administrativeMetadata><resourceWrap>
<resourceSet sortorder="2">{representation("image_thumb", "small.png")}
{representation("image_master", "a.png")}
<rightsResource><rightsType><conceptID>{LICENCE}</conceptID></rightsType></rightsResource>
</resourceSet><resourceSet sortorder="1"><resourceID>b.png</resourceID></resourceSet>
</resourceWrap></administrativeMetadata></lido>"""


@SAVED
@pytest.mark.parametrize("content", [JUG, f"<lidoWrap>{JUG}</lidoWrap>"], ids=["single", "wrap"])
def test_lido(recto, folder, save, content):
    pictures(folder, "a.png", "b.png", "small.png")
    make.write(folder / "jug.xml", save(content))
    assert list(recto.import_(folder)) == ["museum-jug-1"]
    assert recto.fields("museum-jug-1") == {
        "title@de": ["Krüglein"], "alternative@de": ["Kanne"], "creator@de": ["Hans Ton"],
        "created": ["1700/1750"], "provenance": ["Erwerb: Ann Reed, 1950"], "rights": [LICENCE],
        "identifier": ["museum-jug-1"]}
    assert widths(recto, "museum-jug-1") == [70, 60]


def dcvalues(*values, schema="dc"):
    return f'<dublin_core schema="{schema}">\n' + "".join(
        f'<dcvalue element="{element}" qualifier="{qualifier}">{text}</dcvalue>\n'
        for element, qualifier, text in values) + "</dublin_core>"


@SAVED
def test_a_dspace_item(recto, folder, save):
    item = folder / "item_1"
    pictures(item, "a.png", "b.png", "a.png.jpg")
    make.write(item / "dublin_core.xml", save(dcvalues(
        ("title", "none", "Café"), ("contributor", "author", "Reed, Ann"),
        ("date", "accessioned", "2020-01-01T00:00:00Z"), ("date", "issued", "1871"),
        ("description", "provenance", "Submitted by ann@marsh.example"),
        ("rights", "uri", LICENCE)).replace('"none"', '"none" language="fr"')))
    make.write(item / "metadata_local.xml", save(dcvalues(("box", "none", "7"), schema="local")))
    make.write(item / "contents", save(
        "b.png\tbundle:ORIGINAL\tprimary:true\na.png\nlicense.txt\tbundle:LICENSE\n"
        "a.png.jpg\tbundle:THUMBNAIL\n"))
    make.write(item / "license.txt", "You may.")
    make.write(item / "handle", save("1234/56\n"))
    assert list(recto.import_(folder)) == ["hdl-handle-net-1234-56"]
    assert recto.fields("hdl-handle-net-1234-56") == {
        "title@fr": ["Café"], "creator": ["Reed, Ann"], "issued": ["1871"], "rights": [LICENCE],
        "local.box": ["7"], "identifier": ["http://hdl.handle.net/1234/56"]}
    assert widths(recto, "hdl-handle-net-1234-56") == [70, 60]


def test_dspace_items_without_a_handle_go_by_their_folders(recto, folder):
    for name in "ferry", "quay":
        make.write(folder / name / "dublin_core.xml",
                   dcvalues(("title", "none", "A view"), ("identifier", "issn", "1234-567X")))
    (folder / "quay/handle").symlink_to(make.write(folder.parent / "outside", "1234/56"))
    assert list(recto.import_(folder)) == ["ferry", "quay"]
    assert "handle: not a regular file" in recto.stderr


@SAVED
def test_an_internet_archive_record(recto, folder, save):
    make.write(folder / "tides_meta.xml", save("""<metadata>
<identifier>tides00reed</identifier><mediatype>texts</mediatype><title>Marées</title>
<subject>Tides; Harbours</subject><year>1871</year><language>fre</language>
<description>&lt;b&gt;Tables&lt;/b&gt;&lt;br&gt;and charts</description>
<uploader>ann@marsh.example</uploader><publicdate>2016-10-21 15:01:31</publicdate></metadata>"""))
    assert list(recto.import_(folder)) == ["tides00reed"]
    assert recto.fields("tides00reed") == {
        "identifier": ["tides00reed"], "title": ["Marées"], "subject": ["Tides", "Harbours"],
        "date": ["1871"], "language": ["fr"], "description": ["Tables and charts"]}


def tei(body, prolog=""):
    return f"""{prolog}<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt>
<title type="main">Marées</title><title type="sub">Tables</title>
<author><persName><forename>Ann</forename><surname>Reed</surname><idno>7</idno></persName></author>
</titleStmt><publicationStmt><idno type="filename">tide-tables</idno><date when="2024"/>
<availability><licence target="{LICENCE}"/></availability></publicationStmt>
<sourceDesc><bibl><date when="1871-05-12">May Day</date></bibl></sourceDesc></fileDesc>
<profileDesc><langUsage><language ident="fr"/></langUsage></profileDesc></teiHeader>
<text><body>{body}</body></text></TEI>"""


@SAVED
def test_the_header_of_tei(recto, folder, save):
    make.write(folder / "a.xml", save(tei('<div type="commentary"><p>High water</p></div>')))
    recto.import_(folder)
    assert recto.fields("tide-tables") == {
        "title": ["Marées"], "subtitle": ["Tables"], "creator": ["Ann Reed"], "language": ["fr"],
        "identifier": ["tide-tables"], "rights": [LICENCE], "date": ["1871-05-12", "May Day"]}


@pytest.mark.parametrize("page, prolog, is_epidoc", [
    ("", "", True),
    ('<pb facs="#p1"/>', "", False),
    ('<pb facs="#p1"/>', '<?xml-model href="tei-epidoc.rng"?>', True),
])
def test_only_epidoc_is_read_as_epidoc(recto, folder, page, prolog, is_epidoc):
    make.write(folder / "a.xml", tei(f'<div type="edition">{page}<ab>Dis</ab></div>', prolog))
    recto.import_(folder)
    assert ("transcription" in recto.fields("tide-tables")) == is_epidoc


def export(*rows):
    """Each row is a title, subjects, a date, the uploaded file and the stored one."""
    return ("Title\tSubject (LCSH)\tDate Original\tObject File Name\tDate created\tDate modified\t"
            "Reference URL\tCONTENTdm number\tCONTENTdm file name\n") + "".join(
        "\t".join([*row[:4], "2011-01-05", "2012-03-04", f"http://cdm.example/v/{n}", str(n),
                   row[4]]) + "\n" for n, row in enumerate(rows))


VIEWS = export(
    ('"Café at night', "Cafés; Streets", "1902", "cafe.png", "1.jp2"),
    ("Front", "", "", "", "3.png"), ("Page 2", "", "", "", "2.png"),
    ("A letter", "Tides", "1871", "", "4.cpd"))


@pytest.mark.parametrize("content", [
    VIEWS.encode(), VIEWS.replace("\n", "\r\n").encode("cp1252"), VIEWS.encode("utf-8-sig"),
    VIEWS.encode("utf-16")], ids=range(4))
def test_a_contentdm_export(recto, folder, content):
    pictures(folder, "2.png", "3.png", "cafe.png")
    make.write(folder / "export.txt", content)
    assert sorted(recto.import_(folder)) == ["cdm-example-v-0", "cdm-example-v-3"]
    assert "pages are guessed" in recto.stderr
    fields = recto.fields("cdm-example-v-0")
    assert (fields["title"], fields["subject"], fields["date"]) == (
        ['"Café at night'], ["Cafés", "Streets"], ["1902"])
    assert "created" not in fields
    assert widths(recto, "cdm-example-v-0") == [80]
    assert widths(recto, "cdm-example-v-3") == [70, 60]


def test_a_cpd_file_says_which_rows_are_pages(recto, folder):
    pictures(folder, "2.png", "3.png", "cafe.png")
    make.write(folder / "export.txt", VIEWS)
    make.write(folder / "4.cpd", "<cpd><page><pageptr>2</pageptr></page>"
                                 "<page><pageptr>0</pageptr></page></cpd>")
    assert sorted(recto.import_(folder)) == ["cdm-example-v-1", "cdm-example-v-3"]
    assert "guessed" not in recto.stderr
    assert widths(recto, "cdm-example-v-3") == [60, 80]


def test_fully_described_pages_go_by_their_numbers(recto, folder):
    rows = [(title, "Tides", "1871", "", name) for title, name in [
        ("A view", ""), ("Left out", ""), ("Ebb", ""), ("Flood", ""), ("Tables", "5.cpd")]]
    lines = export(*rows).splitlines(keepends=True)
    make.write(folder / "export.txt", "".join(lines[:2] + lines[3:]))
    assert sorted(recto.import_(folder)) == ["cdm-example-v-0", "cdm-example-v-4"]


def test_a_broken_contentdm_row_costs_only_itself(recto, folder):
    make.write(folder / "export.txt", export(("A\ttab", "", "", "", ""), ("B", "", "", "", "")))
    assert "line 2: the cells do not fit" in recto.import_error(folder)
    assert recto.ids() == ["cdm-example-v-1"]


def xmp(title, more=""):
    return f"""<?xpacket begin="\ufeff"?><x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description
xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:p="http://ns.adobe.com/photoshop/1.0/"
xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmp:CreateDate="2020-01-01" p:City="Saltmere">
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">{title}</rdf:li></rdf:Alt></dc:title>{more}
</rdf:Description></rdf:RDF></x:xmpmeta><?xpacket end="w"?>""".encode()


def iptc(*datasets):
    return b"".join(struct.pack(">BBBH", 0x1c, record, number, len(value)) + value
                    for record, number, value in datasets)


def insert(path, offset, content):
    whole = path.read_bytes()
    path.write_bytes(whole[:offset] + content + whole[offset:])


def in_jpeg(path, packet, marker=0xe1, name=b"http://ns.adobe.com/xap/1.0/\0"):
    if not path.exists():
        make.picture(path, format="JPEG")
    insert(path, 2, struct.pack(">BBH", 0xff, marker, len(name + packet) + 2) + name + packet)


def caption_in_jpeg(path, datasets):
    resource = b"8BIM\x04\x04\0\0" + struct.pack(">I", len(datasets)) + datasets
    in_jpeg(path, resource, 0xed, b"Photoshop 3.0\0")


def in_png(path, packet):
    chunk = b"iTXtXML:com.adobe.xmp\0\1\0\0\0" + zlib.compress(packet)
    insert(make.picture(path), 33,
           struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)))


def in_jpeg2000(path, packet):
    box = b"uuid" + bytes.fromhex("be7acfcb97a942e89c71999491e3afac") + packet
    insert(make.picture(path), path.stat().st_size, struct.pack(">I", len(box) + 4) + box)


@pytest.mark.parametrize("name, embed", [
    ("view.jpg", in_jpeg), ("view.png", in_png), ("view.jp2", in_jpeg2000),
    ("view.tif", lambda path, packet: make.picture(path, tiffinfo={700: packet})),
    ("view.webp", lambda path, packet: make.picture(path, xmp=packet)),
])
def test_xmp_in_a_photograph(recto, folder, name, embed):
    embed(folder / name, xmp("Café", "<p:DateCreated>1902-05</p:DateCreated>"))
    [record] = recto.import_(folder)
    assert recto.fields(record) == {
        "title": ["Café"], "created": ["1902-05"], "spatial": ["Saltmere"]}


@pytest.mark.parametrize("mark, encoding", [
    (b"\x1b%G", "utf-8"), (b"", "utf-8"), (b"", "cp1252"), (b"\x1b-B", "iso-8859-2")])
def test_iptc_fills_in_what_xmp_lacks(recto, folder, mark, encoding):
    caption_in_jpeg(folder / "view.jpg", iptc(
        (1, 90, mark), (2, 5, b"Old title"), (2, 25, "Café".encode(encoding)), (2, 25, b"Night"),
        (2, 55, b"19020000")))
    in_jpeg(folder / "view.jpg", xmp("New title"))
    [record] = recto.import_(folder)
    assert recto.fields(record) == {
        "title": ["New title"], "spatial": ["Saltmere"], "subject": ["Café", "Night"],
        "created": ["1902"]}


def test_what_a_machine_wrote_is_no_description(recto, folder):
    for number, title in enumerate(["OLYMPUS DIGITAL CAMERA", "leaf-1", "IMG_0042", "<broken"]):
        in_jpeg(folder / f"leaf-{number}.jpg", xmp(title, "<dc:creator>A studio</dc:creator>"))
    [result] = recto.import_(folder).values()
    assert (result["kind"], result["pages"]) == ("book", 4)
    assert "leaf-3.jpg: its XMP" in recto.stderr
