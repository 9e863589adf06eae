"""A workbook's cells are read as the sheet shows them, and a damaged workbook is refused."""

import io
import zipfile
from xml.sax.saxutils import escape, quoteattr

import pytest

from support import make

MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
SHEET, STRINGS, STYLES = "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/styles.xml"
DAY = 4488  # 14 April 1912.


class Raw(str):
    """The rest of a cell's element, from its type on."""


def relations(*targets):
    return "<Relationships>" + "".join(
        f'<Relationship Id="r{n}" Type="{RELATION}/{kind}" Target="{target}"/>'
        for n, (kind, target) in enumerate(targets)) + "</Relationships>"


def parts_of(rows, from_1904=False):
    """A cell is a value, or a value and its format's code or built-in number."""
    formats, strings = [0], []

    def cell(value, code=0):
        formats.append(code)
        start = f'<c s="{len(formats) - 1}" '
        if isinstance(value, Raw):
            return f"{start}{value}</c>"
        if isinstance(value, str):
            strings.append(value if value.startswith("<r>") else f"<t>{escape(value)}</t>")
            return f'{start}t="s"><v>{len(strings) - 1}</v></c>'
        return f"{start}><v>{value!r}</v></c>"

    data = "".join("<row>" + "".join(cell(*each) if isinstance(each, tuple) else cell(each)
                                     for each in row) + "</row>" for row in rows)
    custom = "".join(f'<numFmt numFmtId="{164 + n}" formatCode={quoteattr(code)}/>'
                     for n, code in enumerate(formats) if isinstance(code, str))
    styles = "".join(f'<xf numFmtId="{164 + n if isinstance(code, str) else code}"/>'
                     for n, code in enumerate(formats))
    return {
        "_rels/.rels": relations(("officeDocument", "xl/workbook.xml")),
        "xl/workbook.xml":
            f'<workbook {MAIN} xmlns:r="{RELATION}"><workbookPr date1904="{from_1904:d}"/><sheets>'
            '<sheet name="List" r:id="r0"/><sheet name="Codes" state="veryHidden" r:id="r1"/>'
            "</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": relations(
            ("worksheet", "worksheets/sheet1.xml"), ("worksheet", "/xl/worksheets/Sheet2.xml"),
            ("sharedStrings", "sharedStrings.xml"), ("styles", "../xl/styles.xml")),
        SHEET: f"<worksheet {MAIN}><sheetData>{data}</sheetData></worksheet>",
        "xl/worksheets/sheet2.xml":
            f"<worksheet {MAIN}><sheetData>{'<row><c><v>1</v></c></row>' * 200}</sheetData>"
            "</worksheet>",
        STRINGS: f"<sst {MAIN}>{''.join(f'<si>{each}</si>' for each in strings)}</sst>",
        STYLES: f"<styleSheet {MAIN}><numFmts>{custom}</numFmts><cellXfs>{styles}</cellXfs>"
                "</styleSheet>",
        "xl/media/Gemälde.png": "a picture that no cell needs",
    }


def pack(parts):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return packed.getvalue()


def save(path, rows, **options):
    return make.write(path, pack(parts_of(rows, **options)))


CELLS = [
    (42, "00000", "00042"), (123456, "000", "123456"), (-42, "0000", "-0042"),
    (42, '"INV-"0000', "INV-0042"), (42, r"\M\S\ 000", "MS 042"), (42, "MS-0000", "MS-0042"),
    (19120042, r"0000\.0000", "1912.0042"), (191207, "0000/00", "1912/07"),
    (5551234, "[<=9999999]###-####;(###) ###-####", "555-1234"),
    (2125551234, "[<=9999999]###-####;(###) ###-####", "(212) 555-1234"),
    (1995.1, "0.00", "1995.10"), (1.005, 2, "1.01"), (2.5, 1, "3"), (999.999, 4, "1,000.00"),
    (0.5, "#.##", ".5"), (12.5, ".00", "12.50"), (-0.001, "0.0", "0.0"), (0.004, "0.000", "0.004"),
    (1234567, 3, "1,234,567"), (12, "0,000", "0,012"), (1234567, '0.0,," M"', "1.2 M"),
    (0.256, 9, "26%"), (0.07, 10, "7.00%"), (12345, 11, "1.23E+04"), (0.00999999, 11, "1.00E-02"),
    (12345, 48, "12.3E+3"), (5.25, 12, "5 1/4"), (0.3125, 13, "5/16"), (3, 12, "3"),
    (2.3, "# ?/8", "2 2/8"), (1.5, "?/?", "3/2"), (-1234, 37, "(1,234)"),
    (-5, '0;0" BC"', "5 BC"), (0, '0;-0;"none"', "none"), (7, "[Red]0.0_)", "7.0"),
    (9.5, "#,##0.00\\ [$€-407]", "9.50 €"), (-9.5, '"£"0.00', "-£9.50"), (7, '0*-" cm"', "7 cm"),
    (7, 'General" cm"', "7 cm"), (7, '0" days; or so"', "7 days; or so"), (7, ";;;", None),
    (42, 49, "42"), (0.1 + 0.2, 0, "0.3"), (1995.1231000000001, 0, "1995.1231"),
    (0.00001, 0, "0.00001"), (31234000123456, 0, "31234000123456"), (1e16, 0, "1" + "0" * 16),
    (1e300, 0, "1E+300"), (7, 163, "7"),
    (DAY, 14, "1912-04-14"), (DAY, "dd/mm/yy", "1912-04-14"), (DAY, 31, "1912-04-14"),
    (DAY, "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", "1912-04-14"), (DAY, 17, "1912-04"),
    (DAY, 'yyyy"年"m"月"', "1912-04"), (DAY, "yyyy", "1912"), (DAY, "YY", "1912"),
    (DAY, '"ca. "yyyy', "ca. 1912"), (DAY, 16, "14-Apr"), (DAY, "mmmm", "April"),
    (DAY, "dddd", "Sunday"), (DAY + 0.986111111, 22, "1912-04-14 23:40"),
    (DAY + 0.9999999999, "yyyy-mm-dd hh:mm:ss", "1912-04-15 00:00:00"),
    (DAY + 0.75, "d.m.yyyy", "1912-04-14"), (0.0972222222, 20, "2:20"), (0.5, 18, "12:00 PM"),
    (0.75, 19, "6:00:00 PM"), (1.5, 46, "36:00:00"), (83.45 / 86400, "mm:ss.00", "01:23.45"),
    (1, 14, "1900-01-01"), (59, 14, "1900-02-28"), (61, 14, "1900-03-01"),
    (-10459, "yyyy-mm-dd", "1871-05-12"), (1e9, 14, "1000000000"),
    (Raw('t="d"><v>1871-05-12T00:00:00Z</v>'), 14, "1871-05-12"),
    (Raw('t="d"><v>1900-02-01T09:30:00</v>'), 22, "1900-02-01 9:30"),
    (Raw('t="d"><v>1871-05-12</v>'), "yyyy", "1871"), (Raw('t="d"><v>14:05:00</v>'), 20, "14:05"),
    (Raw('t="b"><v>1</v>'), 0, "TRUE"), (Raw('t="b"><v>0</v>'), 0, "FALSE"),
    (Raw('t="e"><f>1/0</f><v>#DIV/0!</v>'), 0, "#DIV/0!"), (Raw("><f>A1</f><v/>"), 0, None),
    (Raw("><f>6*7</f><v>42</v>"), "000", "042"), (Raw('t="str"><f>A1</f><v>007</v>'), 1, "007"),
    (Raw('t="inlineStr"><is><r><t>one_x000D_</t></r><r><t>two</t></r></is>'), 0, "one\ntwo"),
    ("<r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh>", 0, "東京"),
    ("a_x005F_x000D_b_x0009_c_xD83D__xDE00_", 0, "a_x000D_b c😀"),
    ("12", '"Box "@', "Box 12"), ("quay", "0.00", "quay"), ("quay", '0;0;0;"["@"]"', "[quay]"),
]


def values(server, record, name):
    fields = server.json(f"/api/records/{record}")["fields"]
    return [field["value"] for field in fields if field["name"] == name]


def test_cells_are_read_as_they_are_shown(recto, tmp_path):
    rows = [(f"c{n}", "Cell", (value, code)) for n, (value, code, _) in enumerate(CELLS)]
    recto.import_(save(tmp_path / "in/list.xlsx", [("id", "title", "cell"), *rows]))
    assert "an error such as #N/A" in recto.stderr and "has no saved result" in recto.stderr
    assert "worksheets" not in recto.stderr
    server = recto.serve()
    read = [(value, code, *(values(server, f"list-c{n}", "cell") or [None]))
            for n, (value, code, _) in enumerate(CELLS)]
    assert read == CELLS


def test_a_format_spoils_no_year_and_no_place(recto, tmp_path):
    recto.import_(save(tmp_path / "in/list.xlsx", [
        ("id", "title", "date", "created", "latitude", "longitude"),
        ("a", "Quay", (1896, 4), (DAY - 1462, 14), (46.51234, 2), (-7.25678, 2))], from_1904=True))
    fields = recto.fields("list-a")
    assert (fields["date"], fields["created"]) == (["1896"], ["1912-04-14"])
    assert fields["coordinates"] == ["46.51234,-7.25678"]


def test_pictures_are_found_with_or_without_the_zeros(recto, tmp_path):
    for name in "00042", "43":
        make.picture(tmp_path / f"in/{name}.png", (40, 30))
    save(tmp_path / "in/list.xlsx", [
        ("id", "title"), ((42, "00000"), "Quay"), ((43, "00000"), "Mole"),
        ((7, '"A"0'), "Buoy"), ((7, '"B"0'), "Bell")])
    results = recto.import_(tmp_path / "in")
    assert {id: result.get("pages", 0) for id, result in results.items()} == {
        "list-00042": 1, "list-00043": 1, "list-a7": 0, "list-b7": 0}


@pytest.mark.parametrize("parent", ["", 1])
def test_a_stored_record_keeps_its_id_when_its_number_gains_zeros(recto, tmp_path, parent):
    for code in "General", "000":
        results = recto.import_(save(tmp_path / "in/list.xlsx", [
            ("id", "title", "parent"), ((1, code), "Album"), ((2, code), "Quay", parent)]))
        assert sorted(results) == sorted(recto.ids()) == ["list-1", "list-2"]
    assert recto.fields("list-2")["identifier"] == ["002"]


def test_it_keeps_it_under_a_given_id_too(recto, tmp_path):
    for code in "General", "000":
        path = save(tmp_path / "list.xlsx", [("id", "title"), ((1, code), "A"), ((2, code), "B")])
        recto.import_(path, "--id", "box")
    assert sorted(recto.ids()) == ["box-1", "box-2"]


def damaged_workbooks():
    parts = parts_of([("id", "title"), ("a", "Quay"), ("b", "Mole")])
    whole = pack(parts)
    yield whole[:len(whole) // 2]
    for name, content in parts.items():
        at = whole.index(content.encode()) + len(content) // 2
        yield whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1:]
        if not name.endswith(".png"):
            yield pack({**parts, name: content[:-12]})
            yield pack({**parts, name: ""})
        if name.startswith("xl/") and not name.endswith(".png"):
            yield pack({other: parts[other] for other in parts if other != name})
    yield pack({**parts, STRINGS: parts[STRINGS].replace("<si><t>Mole</t></si>", "")})
    yield pack({**parts, "xl/workbook.xml": parts["xl/workbook.xml"].replace('"r1"', '"r9"')})


def test_any_damaged_part_refuses_the_workbook(recto, tmp_path):
    paths = [make.write(tmp_path / f"in/{n:02}/list{n}.xlsx", content)
             for n, content in enumerate(damaged_workbooks())]
    recto.import_(tmp_path / "in", status=1)
    assert [result["status"] for result in recto.results] == ["failed"] * len(paths)
    assert all(f"{path.name}: " in result["error"] for path, result in zip(paths, recto.results))
    assert recto.ids() == []


def test_a_table_without_rows_warns(recto, tmp_path):
    tables = {"header.csv": "id,title\n", "blank.csv": "id;title\n;\n\n", "commas.csv": ",,\n",
              "twice.tsv": "id\ttitle\nid\ttitle\n", "empty.xlsx": pack(parts_of([])),
              "header.xlsx": pack(parts_of([("id", "title")]))}
    for name, content in tables.items():
        make.write(tmp_path / "in" / name, content)
    make.picture(tmp_path / "in/quay.png", (40, 30))
    recto.import_(tmp_path / "in")
    assert [name for name in tables if f"{name}: the table has no rows" not in recto.stderr] == []
