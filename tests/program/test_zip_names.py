"""Names in a zip without the flag for UTF-8."""

import io
import os
import struct
import zipfile
import zlib
from urllib.parse import quote

import pytest

from support import deposits, make
from support.correcting import Corrector

PICTURE = deposits.scan(form="PNG")


class Unflagged(zipfile.ZipInfo):
    def __init__(self, raw, extra=b""):
        super().__init__("x")
        self.raw, self.extra, self.create_system = raw, extra, 0

    def _encodeFilenameFlags(self):
        return self.raw, self.flag_bits


def unicode_path(raw, name):
    data = struct.pack("<BI", 1, zlib.crc32(raw)) + name.encode()
    return struct.pack("<HH", 0x7075, len(data)) + data


def pack(files, code_page, with_unicode_path=False):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for n, (name, content) in enumerate(files.items()):
            raw = name.encode(code_page, "replace")
            entry = Unflagged(raw, unicode_path(raw, name) if with_unicode_path else b"")
            entry.filename = str(n)
            archive.writestr(entry, content)
    return packed.getvalue()


GUESSED = [
    ("cp437", "Mühle am Fluß"), ("cp437", "Écluse du château"), ("cp437", "Año nuevo"),
    ("cp437", "Gävle hamn på våren"), ("cp850", "København"), ("cp850", "São João"),
    ("cp852", "Łódź wiosną"), ("cp852", "Příbram náměstí"), ("cp857", "Kadıköy çarşısı"),
    ("cp866", "Пристань"), ("cp866", "ОТЧЕТ ЗА ГОД"), ("cp737", "Λιμάνι του Πειραιά"),
    ("cp862", "נמל חיפה"), ("cp932", "港の地図"), ("cp932", "ソウルの表紙"), ("gbk", "上海港口"),
    ("cp950", "臺灣港口地圖"), ("cp949", "부산항 전경 사진"), ("cp1251", "Старая пристань"),
    ("cp1252", "Mühle am Fluß"),
]


def titles(recto):
    return [recto.fields(result["id"])["title"][0] for result in recto.results]


def test_the_code_page_is_guessed_with_a_warning(recto, tmp_path):
    for n, (code_page, name) in enumerate(GUESSED):
        make.write(tmp_path / f"in/box{n:02}.zip",
                   pack({f"{name} {n}/p1.txt": f"page {n}"}, code_page))
    warnings = recto.run("import", tmp_path / "in", env={**os.environ, "LC_ALL": "C"}).stderr
    assert [row for n, row in enumerate(GUESSED) if f'"{row[1]} {n}/p1.txt"' not in warnings] == []


def table(name):
    return {"list.csv": f"id,title,file\na,Quay,{name}\n".encode()}


def mets(link):
    return {"mets.xml": make.mets_around(
        make.dmd("D", make.mods_title("Quay")) + "<fileSec>"
        + make.file_group("MASTER", "IMG", [link]) + "</fileSec>"
        + make.physical(1, ["IMG"])).encode("ascii", "xmlcharrefreplace")}


@pytest.mark.parametrize("name, code_page, cite, with_unicode_path, flags", [
    ("Mühle 港.png", "utf-8", table, False, []),
    ("Пристань.png", "cp437", table, True, []),
    ("Győr.png", "cp852", table, False, []),
    ("ø1.png", "cp850", mets, False, []),
    ("図/表.png", "cp932", lambda name: mets(quote(name)), False, []),
    ("照片/码头.png", "gbk", table, False, []),
    ("Győr.png", "cp852", lambda name: {"list.csv": b"title\nQuay\n"}, False,
     ["--encoding", "cp852"]),
    ("Mühle.png", "cp850", lambda name: {"list.csv": f"title,file\nQuay,{name}".encode("cp1252")},
     False, ["--encoding", "windows-1252"]),
])
def test_evidence_settles_it(recto, tmp_path, name, code_page, cite, with_unicode_path, flags):
    path = make.write(tmp_path / "box.zip",
                      pack({**cite(name), name: PICTURE}, code_page, with_unicode_path))
    [result] = recto.import_(path, *flags).values()
    assert (result["pages"], titles(recto)) == (1, ["Quay"])
    assert "its names are not UTF-8" not in recto.stderr


def test_a_folder_that_is_utf8_by_chance_is_not_split(recto, tmp_path):
    files = {"目录/1.png": PICTURE, "目录/2 封面.png": deposits.scan(30, form="PNG"),
             "目录/mods.xml": make.mods("Quay")}
    [result] = recto.import_(make.write(tmp_path / "box.zip", pack(files, "gbk"))).values()
    assert result["pages"] == 2


def test_a_deposit_has_the_names_that_it_lists(recto):
    ann = Corrector(recto, recto.serve())
    package = pack(deposits.entries({"Győr.png": PICTURE}), "cp852")
    [record] = deposits.archive(ann, package, "sheet.zip")["records"]
    address = f"/records/{record}/representations/master/versions/1/files/{quote('Győr.png')}"
    assert ann.server.get(address).content == PICTURE
