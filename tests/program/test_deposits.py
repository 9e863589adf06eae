"""Packages, from their arrival to their records."""

import hashlib
import io
import os
import re
import stat
import tarfile
import time
import zipfile

import pytest

from support import deposits, make
from support.correcting import PASSWORD, Corrector, page_text
from support.deposits import archive, entries, specimen, specimen_files, tar
from support.program import PROJECT, wait_until


@pytest.fixture(scope="module")
def ann(module_recto):
    module_recto.configure("naan = 12345\ndeposit-size = 8M")
    return Corrector(module_recto, module_recto.serve())


def master(server, record, name, version=1):
    return server.get(f"/records/{record}/representations/master/versions/{version}/files/{name}")


def zipped(folder):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as each:
        for path in sorted(folder.rglob("*")):
            each.write(path, path.relative_to(folder))
    return packed.getvalue()


@pytest.mark.parametrize("checksum", ["MD5", "SHA-256"])
def test_a_package_becomes_a_record(ann, checksum):
    files = {**specimen_files(), "data/run 1.root": os.urandom(3000), "notes.txt": b"wet"}
    [record] = archive(ann, tar(entries(files, checksum=checksum)), f"{checksum}.tar")["records"]
    server = ann.server
    assert page_text(server, record) == "Herbarium of the marsh\n"
    assert master(server, record, "sheet.tif").content == files["sheet.tif"]
    assert master(server, record, "data%2Frun%201.root").content == files["data/run 1.root"]
    assert (
        hashlib.sha256(b"wet").hexdigest()
        in server.get(f"/records/{record}/representations/master").text
    )
    ark = server.recto.fields(record)["identifier"][-1]
    assert re.fullmatch(r"ark:/12345/\w+", ark)
    assert server.get(f"/{ark}", 302).headers["Location"].endswith(f"/records/{record}")


def test_a_package_without_pictures(ann):
    files = {"test1.root": b"\0" * 1000, "test2.root": b"\1" * 1000}
    package = tar(entries(files, dc="<date>2011/2013</date><rights>CC0 1.0</rights>"))
    [record] = archive(ann, package, "MyTarFile.tar")["records"]
    assert master(ann.server, record, "test2.root").content == files["test2.root"]


def test_a_second_deposit_is_a_new_version(ann):
    [record] = archive(ann, specimen("first", 10), "twice")["records"]
    identifiers = ann.server.recto.fields(record)["identifier"]
    assert archive(ann, specimen("second", 20), "TWICE.tar")["records"] == [record]
    assert ann.server.recto.fields(record)["identifier"] == identifiers
    assert page_text(ann.server, record) == "second\n"
    assert [master(ann.server, record, "sheet.tif", version).content for version in (1, 2)] == [
        deposits.scan(10),
        deposits.scan(20),
    ]


def test_any_delivery_in_a_form_with_a_password(ann, tmp_path):
    make.issue(tmp_path / "issue")
    response = ann.server.request(
        "POST",
        "/api/deposits",
        auth=("ann", PASSWORD),
        files={"file": ("post.zip", zipped(tmp_path))},
        data={"access": "preview"},
    )
    assert response.status_code == 202, response.text
    deposit = deposits.outcome(ann, response.headers["Location"])
    assert (deposit["name"], deposit["records"]) == ("post", [make.ISSUE])
    assert ann.server.recto.show(make.ISSUE)["access"] == "preview"

    bob = Corrector(ann.server.recto, ann.server, "bob")
    assert archive(bob, zipped(tmp_path), "post", status="REJECTED")["code"] == "E4002"


def link(kind):
    entry = tarfile.TarInfo("MyDir/DEPOT/link")
    entry.type, entry.linkname = kind, "MyDir/sip.xml"
    return {"link": entry}


GOOD = entries(specimen_files())
FAULTS = {
    "no archive": (b"words", "E1001", ""),
    "cut in a file": (tar(GOOD)[:9000], "E1001", ""),
    "cut between files": (
        tar({"a.tif": deposits.scan().ljust(1 << 20, b"\0")})[: 512 + (1 << 20)],
        "E1001",
        "",
    ),
    "climbing": (tar({**GOOD, "../up": b"x"}), "E1002", "../up"),
    "absolute": (tar({**GOOD, "/nowhere/abs": b"x"}), "E1002", "/nowhere/abs"),
    "symbolic link": (tar({**GOOD, **link(tarfile.SYMTYPE)}), "E1003", "link"),
    "hard link": (tar({**GOOD, **link(tarfile.LNKTYPE)}), "E1003", "link"),
    "bad sip": (tar({**GOOD, "MyDir/sip.xml": b"<pac>\n<DocDC>"}), "E2001", "line 2"),
    "no sip": (tar({"DEPOT/a.tif": deposits.scan()}), "E2001", "sip.xml"),
    "missing": (tar(dict(list(GOOD.items())[:2])), "E2002", "sheet.xml"),
    "unlisted": (tar({**GOOD, "MyDir/DEPOT/more.txt": b"x"}), "E2003", "more.txt"),
    "mismatch": (tar({**GOOD, "MyDir/DEPOT/sheet.tif": deposits.scan(1)}), "E3001", "sheet.tif"),
    "mismatch in a list": (
        tar({"a.tif": deposits.scan(), "MD5SUMS": b"0" * 32 + b"  a.tif\n"}),
        "E3001",
        "a.tif",
    ),
    "broken OCR of a volume": (
        tar({"a/1.tif": deposits.scan(3), "a/2.tif": deposits.scan(4), "a/all.xml": b"<DjVuXML>"}),
        "E4001",
        "OCR file beside it is broken",
    ),
    "one bad item": (
        tar(
            {
                "a/1.tif": deposits.scan(3),
                "b/1.tif": deposits.scan(4),
                "b/1.xml": make.alto("cut").encode()[:400],
            }
        ),
        "E4001",
        "b/1.xml",
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_rejects_the_whole(ann, fault):
    package, code, subject = FAULTS[fault]
    before = ann.server.recto.ids()
    deposit = archive(ann, package, fault, status="REJECTED")
    assert deposit["code"] == code and subject in deposit["message"], deposit
    assert str(ann.server.recto.data) not in deposit["message"]
    assert ann.server.recto.ids() == before
    assert ann.send("GET", deposit["address"] + "/package").content == package


def test_a_bomb(ann):
    bomb = tar({"zeros": bytes(300 << 20)}, "w:gz")
    assert archive(ann, bomb, status="REJECTED")["code"] == "E1004"


def test_the_limit_on_size(ann):
    pieces = (bytes(1 << 20) for _ in range(9))
    response = ann.server.request("POST", "/api/deposits", data=pieces, headers=ann.headers)
    assert response.status_code == 413 and "8" in response.json()["error"]


def test_monitoring(recto):
    server = recto.serve()
    ann, bob = Corrector(recto, server), Corrector(recto, server, "bob")
    for name in ("P03016561", "P2", "P3"):
        archive(ann, FAULTS["mismatch"][0], name, status="REJECTED")
    archive(ann, specimen(), "P03016561")
    archive(bob, b"words", "bobs", status="REJECTED")

    def get(address, status=200, **headers):
        return server.get(
            f"/monitoring/rest/packages/{address}", status, auth=("ann", PASSWORD), headers=headers
        )

    assert get("status/ERROR").json() == []
    first = get("status/rejected?limit=1", 206)
    assert (first.headers["Content-Range"], first.headers["Accept-Range"]) == (
        "0-0/2",
        "package 1000",
    )
    [package] = first.json()
    assert (package["depositIdentifier"], package["resultError"]["errorCode"]) == ("P2", "E3001")
    assert "empreinte" in package["resultError"]["message"]
    [package] = get("status/REJECTED?offset=1", 206, **{"Accept-Language": "en-US"}).json()
    assert package["depositIdentifier"] == "P3" and "checksum" in package["resultError"]["message"]
    today = package["submissionDate"][:10]
    assert (
        len(get(f"status/REJECTED?submissionStartDate=2017-08-29&submissionEndDate={today}").json())
        == 2
    )
    assert get("status/REJECTED?submissionEndDate=2017-09-05").json() == []
    get("status/REJECTED?submissionStartDate=29.8.2017", 400)

    package = get("p03016561").json()
    assert package["status"] == "REPLICA_OK"
    assert [each["result"]["errorCode"] for each in package["deposits"]] == ["E3001", None]
    get("bobs", 404)
    assert "Basic" in server.get("/monitoring/rest/packages/P2", 401).headers["WWW-Authenticate"]


@pytest.mark.concurrent
def test_the_inbox_leaves_a_file_that_is_being_written(recto):
    recto.configure("inbox = inbox")
    ann = Corrector(recto, recto.serve())
    inbox, package = recto.data / "inbox", specimen()
    make.write(inbox / "paused.tar", package[:2000])
    make.write(inbox / ".hidden.tar.Xy12", package)
    with open(inbox / "slow.tar", "wb") as slow:
        slow.write(package)
        slow.flush()
        time.sleep(0.1)
        make.write(inbox / "ann/done.tar", package)
        wait_until(lambda: recto.ids() == ["ann-done"])
        assert (inbox / "slow.tar").exists()
    wait_until(lambda: "inbox-slow" in recto.ids())
    assert sorted(each.name for each in inbox.rglob("*.tar*")) == [".hidden.tar.Xy12", "paused.tar"]
    assert [each["name"] for each in ann.send("GET", "/api/deposits").json()["deposits"]] == [
        "done"
    ]


def test_what_cannot_be_opened_in_the_inbox_is_reported_once(recto):
    recto.configure("inbox = inbox")
    server = recto.serve()
    # A socket, since no permission keeps root from opening a file.
    os.mknod(recto.data / "inbox/locked.tar", stat.S_IFSOCK)
    make.write(recto.data / "inbox/open.tar", specimen())
    wait_until(lambda: recto.ids() == ["inbox-open"])
    assert server.log().count("locked.tar is left in the inbox") == 1


def test_a_crash_loses_nothing_and_publishes_no_half(recto):
    server = recto.serve()
    ann = Corrector(recto, server)
    for round_, delay in enumerate([0, 0.05, 0.15, 0.3]):
        books = {
            f"book{round_}{book}/{page}.tif": deposits.scan(40 * round_ + 9 * book + page)
            for book in range(3)
            for page in range(6)
        }
        address = deposits.send(ann, tar(books), f"books{round_}").removeprefix(server.url)
        time.sleep(delay)
        server.kill()
        assert len(recto.ids()) in (3 * round_, 3 * round_ + 3)
        server = ann.server = recto.serve()
        assert deposits.outcome(ann, address)["status"] == "REPLICA_OK"
    assert len(recto.ids()) == 12
    recto.run("verify")


def test_ocr_if_configured(recto):
    recto.configure("deposit-ocr = eng")
    ann = Corrector(recto, recto.serve())
    scan = (PROJECT / "examples/saltmere-courier/1871-05-19/0001.jpg").read_bytes()
    [record] = archive(ann, tar(entries({"page.jpg": scan})))["records"]
    assert "saltmere" in page_text(ann.server, record).lower()
    assert recto.fields(record)["identifier"][-1].startswith("urn:uuid:")


@pytest.mark.embedded
def test_verify_names_what_is_wrong(recto, tmp_path):
    make.write(
        tmp_path / "post/post.pdf",
        (PROJECT / "examples/saltmere-naturalist/terns.pdf").read_bytes(),
    )
    recto.import_(tmp_path / "post", make.book(tmp_path / "book", "one", "two"))
    assert ": 0 damaged or missing" in recto.run("verify").stdout

    def stored(path):
        [found] = recto.data.glob(
            f"*/??/{hashlib.sha256(path.read_bytes()).hexdigest()}*"
            if path.suffix == ".png"
            else "files/??/" + "?" * 64
        )
        return found

    stored(tmp_path / "book/0001.png").unlink()
    for path in (stored(tmp_path / "book/0002.png"), stored(tmp_path / "post/post.pdf")):
        content = bytearray(path.read_bytes())
        content[len(content) // 2] ^= 1
        path.write_bytes(content)
    report = recto.run("verify", status=1).stdout
    assert "book: the image of page 1: missing" in report
    assert "book: the image of page 2: damaged" in report
    assert "post.pdf: damaged" in report and ": 3 damaged or missing" in report


def test_a_form_whose_type_names_a_charset(recto):
    ann = Corrector(recto, recto.serve())
    head = b'--edge\r\nContent-Disposition: form-data; name="file"; filename="a.tar"\r\n\r\n'
    headers = {**ann.headers, "Content-Type": "multipart/form-data;boundary=edge;charset=UTF-8"}
    response = ann.server.request(
        "POST", "/api/deposits", headers=headers, data=head + specimen() + b"\r\n--edge--\r\n"
    )
    assert deposits.outcome(ann, response.headers["Location"])["records"] == ["ann-a"]


def test_what_was_imported_can_be_deposited_and_imported_again(recto):
    journal = PROJECT / "examples/saltmere-naturalist"
    recto.import_(journal)
    ids = recto.ids()
    package = tar({f"{journal.name}/{path.name}": path.read_bytes() for path in journal.iterdir()})
    archive(Corrector(recto, recto.serve(), role="admin"), package)
    recto.import_(journal)
    assert recto.ids() == ids
