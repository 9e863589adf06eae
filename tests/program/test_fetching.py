"""Importing from web addresses. Every server here is one that the test starts, on loopback."""

import io
import json
import random
import re
import subprocess
import threading
import time
from urllib.parse import parse_qs, urlsplit

import pytest
from PIL import Image, ImageChops, ImageStat

from support import iiif, make, manifests
from support.program import Recto, wait_until
from support.stand_in import stand_in

ATLAS = "library-example-atlas"


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    for name in "http_proxy", "https_proxy", "all_proxy", "no_proxy":
        monkeypatch.delenv(name, raising=False)
        monkeypatch.delenv(name.upper(), raising=False)


def original(seed, size=(600, 400)):
    shades = Image.frombytes("RGB", (12, 8), random.Random(seed).randbytes(288))
    return shades.resize(size, Image.BICUBIC)


def jpeg(picture):
    saved = io.BytesIO()
    picture.save(saved, "JPEG", quality=95)
    return saved.getvalue()


def site(files):
    """A value is a body, JSON, a whole answer, or a function that gives one of those."""
    def answer(path, _):
        found = files.get(urlsplit(path).path, (404, {}, "no such file"))
        found = found(path) if callable(found) else found
        found = json.dumps(found) if isinstance(found, dict) else found
        return found if isinstance(found, tuple) else (200, {}, found)
    return stand_in(answer)


def atlas(count=2, name="atlas"):
    canvases = [manifests.canvas(3, n, f"{name}{n}.jpg") for n in range(1, count + 1)]
    pictures = {f"/{name}{n}.jpg": jpeg(original(f"{name}{n}")) for n in range(1, count + 1)}
    return {f"/{name}.json": manifests.manifest(3, name, canvases), **pictures}


def asked(server, ending):
    return sum(path.endswith(ending) for path, _ in server.seen)


def kept_downloads(recto):
    return [path for path in recto.data.glob("downloads/**/*") if path.is_file()]


@pytest.mark.parametrize("version", [2, 3])
def test_moving_a_newspaper_from_a_second_recto(recto, examples, version):
    issue, address = "saltmere-courier-18710512", f"/presentation/{version}/saltmere-courier"
    results = recto.import_(f"{examples.url}{address}/collection", "--strict")
    assert (results[issue]["parent"], results[issue]["pages"]) == ("saltmere-courier", 2)
    server = recto.serve()
    assert iiif.page_text(server, issue, 2, "word") == iiif.page_text(examples, issue, 2, "word")
    article = f"/records/{issue}-a1/text.txt"
    assert server.get(article).text == examples.get(article).text
    assert not kept_downloads(recto)
    again = recto.import_(f"{examples.url}{address}/collection")
    assert {result["status"] for result in again.values()} == {"unchanged"}


def test_harvesting_a_second_recto(recto, examples):
    results = recto.import_(examples.url + "/oai?set=saltmere-courier", "--strict")
    kinds = [result["kind"] for result in results.values()]
    assert [kinds.count(kind) for kind in ("title", "issue", "article")] == [1, 3, 14]
    issue = next(record for record in results if record.endswith("18710512"))
    assert iiif.lines(recto.serve(), issue) == iiif.lines(examples, "saltmere-courier-18710512")


def oai(content):
    return f'<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">{content}</OAI-PMH>'


def mets_record(name):
    mets = make.mets_around("<fileSec>" + make.file_group("MAX", "IMG", [f"{name}1.jpg"])
                            + "</fileSec>" + make.physical(1, ["IMG"]), f'LABEL="{name}"')
    return (f"<record><header><identifier>oai:library.example:{name}</identifier></header>"
            f"<metadata>{mets.split('?>')[1]}</metadata></record>")


def endpoint(second_page):
    def answer(path):
        query = {name: value for name, [value] in parse_qs(urlsplit(path).query).items()}
        if query.get("verb") == "ListMetadataFormats":
            return oai("<ListMetadataFormats>" + "".join(
                f"<metadataFormat><metadataPrefix>{prefix}</metadataPrefix></metadataFormat>"
                for prefix in ("oai_dc", "mets")) + "</ListMetadataFormats>")
        if query == {"verb": "ListRecords", "metadataPrefix": "mets"}:
            return oai(f"<ListRecords>{mets_record('atlas')}{mets_record('charts')}"
                       "<resumptionToken>a&amp;b c</resumptionToken></ListRecords>")
        if query == {"verb": "ListRecords", "resumptionToken": "a&b c"}:
            return oai(second_page)
        return 400, {}, oai('<error code="badVerb"/>')
    return site({"/oai": answer, **atlas(1), **atlas(1, "charts"), **atlas(1, "tides")})


def test_a_harvest_takes_the_richest_format_page_by_page(recto):
    with endpoint(f"<ListRecords>{mets_record('tides')}<resumptionToken/></ListRecords>") as server:
        results = recto.import_(server.url + "/oai", "--strict")
    assert {record: result["pages"] for record, result in results.items()} == {
        ATLAS: 1, "library-example-charts": 1, "library-example-tides": 1}


@pytest.mark.parametrize("second_page, cause", [
    ('<error code="badResumptionToken">expired</error>', "badResumptionToken: expired"),
    ("<ListRecords><resumptionToken>a&amp;b c</resumptionToken></ListRecords>", "same page")])
def test_a_harvest_that_stops_short_says_so(recto, second_page, cause):
    with endpoint(second_page) as server:
        assert cause in recto.import_error(server.url + "/oai")
    assert len(recto.ids()) == 2


def test_mets_by_its_address_after_a_redirect(recto, tmp_path):
    files = {f"/vault/{path.name}": path.read_bytes() for path in make.issue(tmp_path).glob("*.*")}
    with site({"/latest": (302, {"Location": "/vault/mets.xml"}, ""), **files}) as server:
        assert len(recto.import_(server.url + "/latest", "--strict")) == 4
    assert iiif.lines(recto.serve(), make.ISSUE, 2)[0] == "and sank two boats"


def test_a_fetched_document_cannot_name_a_local_file(recto, tmp_path):
    local = make.picture(tmp_path / "private.png")
    canvases = [manifests.canvas(3, 1, local.as_uri()), manifests.canvas(3, 2, str(local))]
    with site({"/atlas.json": manifests.manifest(3, "atlas", canvases)}) as server:
        recto.import_(server.url + "/atlas.json", "--allow-missing-images")
    assert recto.stored_images() == b""


def test_local_files_fetch_only_with_download(recto, tmp_path):
    with site(atlas()) as server:
        table = make.write(tmp_path / "views.csv", f"id,title,file\n1,Quay,{server.url}/atlas1.jpg")
        assert "--download" in recto.import_(table)["views-1"]["warnings"][0]
        recto.import_(table, "--download", "--dry-run")
        assert server.seen == []
        assert recto.import_(table, "--download", "--strict")["views-1"]["pages"] == 1


def image_service(picture, info, largest):
    """It answers for nothing larger than `largest`, and scales the whole down to that."""
    def answer(path, _):
        if path == "/atlas.json":
            canvas = manifests.canvas(3, 1, "scan/full/100,/0/default.jpg", "scan")
            return 200, {}, json.dumps(manifests.manifest(3, "atlas", [canvas]))
        if path == "/scan/info.json":
            return 200, {}, json.dumps({"width": picture.width, "height": picture.height, **info})
        region, size = re.fullmatch(r"/scan/(.+)/(.+)/0/default\.jpg", path).groups()
        left, top, width, height = map(int, region.split(",")) if "," in region else (
            0, 0, *picture.size)
        part = picture.crop((left, top, left + width, top + height))
        wanted = int(size.split(",")[0]) if "," in size else min(width, largest)
        if wanted > largest:
            return 400, {}, ""
        return 200, {}, jpeg(part.resize((wanted, round(height * wanted / width))))
    return stand_in(answer)


V2 = {"@context": "http://iiif.io/api/image/2/context.json"}
V3 = {"@context": "http://iiif.io/api/image/3/context.json"}


@pytest.mark.parametrize("info, largest, requests", [
    ({**V3, "profile": "level1"}, 9999, 1),
    ({**V3, "profile": "level1", "maxWidth": 256}, 256, 6),
    ({**V2, "profile": ["level1", {"maxArea": 300 * 300}]}, 300, 6),
    ({**V2, "profile": "level0", "tiles": [{"width": 256, "scaleFactors": [2, 1]}]}, 256, 7)],
    ids=["whole", "width", "area", "unstated"])
def test_the_best_size_that_a_server_allows(recto, info, largest, requests):
    picture = original("tiles", (700, 500))
    with image_service(picture, info, largest) as server:
        recto.import_(server.url + "/atlas.json", "--strict")
        assert asked(server, "default.jpg") == requests
    stored = make.open_picture(recto.serve().get(f"/iiif/3/{ATLAS}-p1/full/max/0/default.png"))
    assert stored.size == picture.size
    assert max(ImageStat.Stat(ImageChops.difference(stored, picture)).mean) < 3


def test_less_than_the_full_size_is_a_warning(recto):
    with image_service(original("small"), {**V3, "profile": "level0"}, 300) as server:
        [warning] = recto.import_(server.url + "/atlas.json")[ATLAS]["warnings"]
    assert "only 300 of its 600 pixels" in warning


def test_retry_after_is_waited_for(recto):
    files, times = atlas(1), []
    picture = files["/atlas1.jpg"]

    def busy_at_first(_):
        times.append(time.monotonic())
        return (429, {"Retry-After": "1"}, "") if len(times) == 1 else picture

    with site({**files, "/atlas1.jpg": busy_at_first}) as server:
        recto.import_(server.url + "/atlas.json", "--strict")
    assert times[1] - times[0] >= 1


def test_two_connections_to_a_host(recto):
    files, both = atlas(12), threading.Barrier(2)

    def when_both_wait(path):
        both.wait(600)
        return files[path]

    with site({**files, "/atlas1.jpg": when_both_wait, "/atlas2.jpg": when_both_wait}) as server:
        recto.import_(server.url + "/atlas.json", "--strict")
        assert server.most_connections == 2


def test_the_proxy_variables(recto, monkeypatch):
    with site(atlas()) as proxy, site(atlas()) as server:
        monkeypatch.setenv("http_proxy", proxy.url)
        recto.import_(server.url + "/atlas.json")
        assert (len(proxy.seen), len(server.seen)) == (3, 0)
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        recto.import_(server.url + "/atlas.json")
        assert (len(proxy.seen), len(server.seen)) == (3, 3)


@pytest.mark.parametrize("answer, cause", [
    ((404, {}, ""), "status 404"), ("<html>Please sign in</html>", "no picture")])
def test_the_same_command_fetches_only_what_failed(recto, answer, cause):
    files = {**atlas(), **atlas(2, "charts"),
             "/maps.json": manifests.collection(3, "maps", ["charts.json", "atlas.json"])}
    picture, files["/atlas2.jpg"] = files["/atlas2.jpg"], answer
    with site(files) as server:
        assert cause in recto.import_error(server.url + "/maps.json")
        files["/atlas2.jpg"] = picture
        results = recto.import_(server.url + "/maps.json", "--strict")
        assert (asked(server, "/atlas2.jpg"), asked(server, ".jpg")) == (2, 5)
    assert results["library-example-charts"]["status"] == "unchanged"
    assert not kept_downloads(recto)


def test_an_import_that_was_killed_goes_on(recto):
    files, may_go_on = atlas(), threading.Event()
    picture = files["/atlas2.jpg"]
    with site({**files, "/atlas2.jpg": lambda _: may_go_on.wait(600) and picture}) as server:
        with subprocess.Popen(recto.command("import", server.url + "/atlas.json")) as process:
            wait_until(lambda: list(recto.data.glob("downloads/*/*/atlas1.jpg")))
            process.kill()
        may_go_on.set()
        assert recto.import_(server.url + "/atlas.json")[ATLAS]["pages"] == 2
        assert asked(server, "/atlas1.jpg") == 1


def test_a_file_that_is_cut_short_is_continued(recto, tmp_path):
    files = atlas(1)
    picture = files["/atlas1.jpg"]
    answers = iter([
        (200, {"Content-Length": len(picture), "ETag": '"a"', "Connection": "close"},
         picture[:900]),
        (206, {"Content-Range": f"bytes 900-{len(picture) - 1}/{len(picture)}"}, picture[900:])])
    with site({**files, "/atlas1.jpg": lambda _: next(answers)}) as server:
        recto.import_(server.url + "/atlas.json", "--strict")
        last = server.headers[-1]
        assert (last["Range"], last["If-Range"]) == ("bytes=900-", '"a"')
    with Recto(tmp_path / "other", []) as other:
        other.import_(make.write(tmp_path / "whole.jpg", picture))
        assert other.stored_images() == recto.stored_images()


@pytest.mark.parametrize("answer, cause", [
    ("<html><body>A viewer</body></html>", "not of the web page"),
    ((302, {"Location": "/start"}, ""), "limit of 10 times"),
    ((503, {"Retry-After": "4000"}, ""), "limit of 3600 seconds")])
def test_an_address_that_leads_to_no_document(recto, answer, cause):
    with site({"/start": answer}) as server:
        assert cause in recto.import_error(server.url + "/start")


def test_a_password_in_the_address_is_not_kept(recto):
    with site(atlas(1)) as server:
        recto.import_(server.url.replace("://", "://ann:secret@") + "/atlas.json")
        assert all(headers["Authorization"] for headers in server.headers)
    assert "secret" not in json.dumps(recto.results) + recto.stderr
