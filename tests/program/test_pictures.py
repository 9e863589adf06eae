"""Search by picture, in recto's JSON and through EAGLE's services."""

import base64
import io
import shutil
import subprocess

import pytest
from lxml import etree
from PIL import Image

from bench.made_pictures import photograph, picture
from support import make
from support.correcting import PASSWORD, Corrector
from support.program import PROJECT, wait_until

FMA = "/fma/services/IRServices"
NEWSPAPER = PROJECT / "examples/saltmere-courier"


def encoded(image, form="JPEG", **options):
    saved = io.BytesIO()
    image.save(saved, form, **options)
    return saved.getvalue()


def add(recto, folder, numbers):
    for number in numbers:
        make.write(folder / f"p{number}/1.jpg", encoded(picture(number), quality=90))
    recto.import_(*(folder / f"p{number}" for number in numbers))


def similar(server, photo, status=200, **parameters):
    response = server.request("POST", "/api/similar", files={"img": photo}, params=parameters)
    assert response.status_code == status, response.text
    return response.json()["hits" if status == 200 else "error"]


def recognised(server, photo):
    return [hit["record"] for hit in similar(server, photo) if hit["recognised"]]


@pytest.fixture(scope="module")
def server(module_recto, tmp_path_factory):
    module_recto.configure("visual-index = on\nregistration = reader")
    folder = tmp_path_factory.mktemp("source")
    make.write(folder / "again/1.jpg", photograph(picture(2), 1))
    module_recto.import_(folder / "again")
    add(module_recto, folder, range(5))
    module_recto.run("set", "p4", "--access", "private")
    module_recto.run("set", "p1", "identifier=EDR000023")
    return module_recto.serve()


@pytest.mark.unsanitized
def test_real_photographs(recto, shared, tmp_path):
    photos = shared / "corpus-photos"
    for path in [*photos.glob("reference/*"), *photos.glob("distractors/*")]:
        shutil.copy(path, make.write(tmp_path / "all" / f"{path.stem}-x" / path.name, b""))
    recto.import_(tmp_path / "all")
    assert "39 in all" in recto.run("index", "--visual").stdout
    server = recto.serve()
    best = {path.stem: similar(server, path.read_bytes())[0] for path in photos.glob("queries/*")}
    right = [hit for name, hit in best.items() if hit["record"] == name.split("-")[0] + "-x"]
    assert len(right) >= 11 and sum(hit["recognised"] for hit in right) >= 10, best
    for path in photos.glob("strangers/*"):
        assert recognised(server, path.read_bytes()) == [], path.name


def test_a_poor_photograph_is_recognised(server):
    assert recognised(server, photograph(picture(1), 5)) == ["p1"]
    assert recognised(server, photograph(picture(101), 5)) == []


def test_a_private_record_never_matches(server):
    admin = Corrector(server.recto, server, "root", "admin")
    for headers in ({}, admin.headers):
        answer = server.request("POST", "/api/similar", data=encoded(picture(4)), headers=headers)
        assert "p4" not in [hit["record"] for hit in answer.json()["hits"]]


@pytest.mark.unsanitized
def test_a_clipping_is_placed_in_its_page(recto):
    recto.import_(NEWSPAPER)
    recto.run("index", "--visual")
    page = Image.open(NEWSPAPER / "1871-05-12/0002.jpg")
    left, top, width, height = 100, page.height // 3, page.width // 3, page.height // 4
    clipping = page.crop((left, top, left + width, top + height)).rotate(180)
    [hit] = [hit for hit in similar(recto.serve(), encoded(clipping)) if hit["recognised"]]
    assert (hit["record"], hit["page"]) == ("saltmere-courier-18710512", 2)
    assert hit["region"] == pytest.approx([left, top, width, height], abs=15)


def test_a_picture_as_phones_save_it(server):
    sideways = Image.Exif()
    sideways[0x0112] = 6
    for photo in (encoded(picture(3).rotate(90, expand=True), exif=sideways),
                  encoded(picture(3).convert("RGBA"), "PNG"), encoded(picture(3), "WEBP")):
        assert recognised(server, photo) == ["p3"]


def test_similar_pictures(server):
    hits = server.json("/api/similar?record=p2")["hits"]
    assert (hits[0]["record"], hits[0]["recognised"]) == ("again", True)
    assert "p2" not in [hit["record"] for hit in hits]
    assert "/records/again" in server.get("/find/picture?record=p2").text
    assert "/find/picture?record=p2" in server.get("/records/p2").text


def test_what_is_refused(server):
    assert "cannot be read" in similar(server, b"words", 400)
    assert "img" in similar(server, b"", 400)
    assert "24" in server.request("POST", "/api/similar",
                                  data=(bytes(1 << 20) for _ in range(25))).json()["error"]
    assert similar(server, encoded(Image.new("L", (1, 1)))) == []


def test_the_index_grows_and_resumes(recto, tmp_path):
    server = recto.serve()
    assert "index --visual" in similar(server, encoded(picture(0)), 409)
    add(recto, tmp_path, [0])
    assert "1 new picture;" in recto.run("index", "--visual").stdout
    assert recognised(server, encoded(picture(0))) == ["p0"]

    for shade in range(20):
        make.picture(tmp_path / f"blank/{shade}.png", (60, 40), (shade, 0, 0))
    recto.import_(tmp_path / "blank")
    add(recto, tmp_path, [2, 6])
    with subprocess.Popen(recto.command("index", "--visual")) as cut_off:
        wait_until(lambda: server.request("GET", "/api/similar?record=blank").ok
                   or cut_off.poll() is not None)
        cut_off.kill()
    assert recognised(server, encoded(picture(0))) == ["p0"]
    report = recto.run("index", "--visual").stdout
    assert "23 in all" in report and "22 new" not in report
    assert recognised(server, encoded(picture(6))) == ["p6"]
    recto.run("remove", "p6")
    assert recognised(server, encoded(picture(6))) == []
    assert "0 new pictures; 22 in all" in recto.run("index", "--visual").stdout


def fma(server, service, **parts):
    response = server.request("POST", f"{FMA}/{service}", files=parts)
    assert response.status_code == 200
    return etree.fromstring(response.content)


def test_recognize(server):
    photo = encoded(picture(1))
    for part in (("img", photo), (None, base64.encodebytes(photo))):
        answer = fma(server, "recognize", img=part, correlationId=(None, '7"<'))
        assert (answer.tag, dict(answer.attrib)) == (
            "imageRecognition", {"responseCode": "200", "correlationId": '7"<'})
        assert answer.findtext("result/id") == "p1" and float(answer[0].get("score")) > 0
        assert "EDR000023" in answer.findtext("result/metadata/response//arr[@name='__result']/str")
    assert dict(fma(server, "recognize", img=encoded(picture(100))).attrib) == {
        "responseCode": "300", "correlationId": "null"}
    assert fma(server, "recognize", img=b"words").get("responseCode") == "400"


def test_search_similar_and_metadata(server):
    answer = fma(server, "searchSimilar", img=encoded(picture(2)), nResults=(None, "2"))
    assert answer.xpath("results/result/id/text()") == ["p2", "again"]
    assert make.open_picture(server.get(answer.findtext(".//thumbnail"))).width == 300
    for name, count in (("EDR000023", "1"), ("p1", "1"), ("p4", "0")):
        found = etree.fromstring(server.get(f"{FMA}/getMetadata?id={name}").content)
        assert found.find("result").get("numFound") == count


def test_accounts_and_saved_data(server):
    session = server.new_session()

    def post(service, **fields):
        return server.request("POST", f"{FMA}/{service}", session, data=fields).text

    def saved(**parameters):
        return server.json(f"{FMA}/getSavedInfo", session=session, params=parameters)

    number = post("register", username="ann", password=PASSWORD, email="ann@library.example")
    assert [post("register", username=name, password=PASSWORD, email="ANN@library.example")
            for name in ("", "Ann", "bob")] == [
        "empty_user_login", "existing_user_login", "existing_user_email"]
    server.get(f"{FMA}/login?username=ann&password=x", 405)
    assert server.request("POST", f"{FMA}/login?username=ann&password=x").status_code == 400
    assert post("login", username="ann", password="wrong") == "0"
    server.get(f"{FMA}/getSavedInfo", 401, session=session)
    assert post("login", username="ann", password=PASSWORD) == "1"
    assert saved()["ResponseCode"] == "NO SAVED DATA"

    session.headers["Origin"] = server.url
    place = Image.Exif()
    place[0x010E] = "taken at home"
    for item in ({"type": "search", "subject": "q=x"}, {"type": "record", "subject": "p1"}):
        assert server.request("POST", "/api/me/saved", session, json=item).ok
    assert server.request("POST", "/api/me/pictures", session, data={"title": "Stone"},
                          files={"img": encoded(picture(1), exif=place)}).ok
    answer = saved(UserId=number, CorrelationId="c1")
    assert (answer["ResponseCode"], answer["CorrelationId"]) == ("OK", "c1")
    photo, record, search = answer["SavedData"]
    assert (photo["query_type"], photo["title"], search["query"]) == ("Type3", "Stone", "q=x")
    assert record["resource"]["id"] == "p1" and record["user_id"] == int(number)
    kept = server.get(photo["query"], session=session)
    assert make.open_picture(kept).size == (800, 600) and b"taken at home" not in kept.content
    assert saved(UserId=int(number) + 1) == {
        "ResponseCode": "NO MATCH FOUND", "CorrelationId": None, "SavedData": []}
    server.get(photo["query"], 404, headers=Corrector(server.recto, server, "eve", "admin").headers)
