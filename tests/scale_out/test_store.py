"""Files in S3."""

import os
import random
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from support import deposits, make, pictures
from support.correcting import Corrector
from support.program import Recto, wait_until
from support.stand_in import stand_in


def import_map(recto, tmp_path):
    pictures.noise((2048, 2048)).save(make.write(tmp_path / "map/1.png", b""))
    recto.import_(tmp_path / "map")


def tile(column, row):
    return f"/iiif/3/map-p1/{512 * column},{512 * row},512,512/512,512/0/default.jpg"


def test_a_cold_tile_is_one_ranged_get_and_a_warm_one_none(recto, services, tmp_path):
    def asked():
        # The gateway logs a moment after it answers, but in order.
        mark = f"{recto.name}-{time.monotonic_ns()}"
        services.ceph.request(f"recto/{mark}", "-X", "PUT", "-d", "")
        wait_until(lambda: services.ceph.requests_for(mark))
        return services.ceph.requests_for(f"{recto.name}/")

    import_map(recto, tmp_path)
    server = recto.serve()
    server.get("/iiif/3/map-p1/info.json")
    before = len(asked())
    assert server.get(tile(2, 1)).content == server.get(tile(2, 1)).content
    [request] = asked()[before:]
    assert '"GET ' in request and " 206 " in request


def test_the_cache_is_bounded(recto, tmp_path):
    import_map(recto, tmp_path)
    every = [tile(column, row) for column in range(4) for row in range(4)]
    roomy = recto.serve()
    expected = [roomy.get(each).content for each in every]
    recto.configure("file-cache-size = 512K")
    server = recto.serve()
    with ThreadPoolExecutor(6) as pool:
        found = pool.map(
            lambda each: server.get(each, session=server.new_session()).content, every * 5
        )
        assert list(found) == expected * 5
    descriptors = f"/proc/{server.process.pid}/fd"
    unnamed = [
        os.stat(entry).st_size
        for entry in os.scandir(descriptors)
        if "(deleted)" in os.readlink(entry)
    ]
    assert 0 < max(unnamed) <= 512 << 10 < sum(map(len, expected))


def test_a_stalled_store_blocks_no_cached_tile(recto, services, tmp_path):
    import_map(recto, tmp_path)
    server = recto.serve()
    warm = server.get(tile(0, 0)).content
    with services.ceph.paused(), ThreadPoolExecutor(16) as pool:
        cold = [
            pool.submit(server.request, "GET", address, server.new_session())
            for address in [tile(3, 2), "/iiif/3/map-p1/600,1100,99,99/max/0/default.jpg"] * 8
        ]
        wait_until(lambda: 'lane="store"} 16' in server.get("/metrics").text)
        for _ in range(20):
            assert server.get(tile(0, 0)).content == warm
        server.get("/iiif/3/map-p1/9,9,99,99/max/0/default.jpg")
        server.get("/presentation/3/map/manifest")
        assert not any(each.done() for each in cold)
        assert {each.result().status_code for each in cold} == {503}
    server.get(tile(3, 2))


def test_a_large_file_goes_up_in_parts_and_comes_down_in_ranges(recto, services):
    ann, content = Corrector(recto, recto.serve()), random.Random(2).randbytes(40 << 20)
    [record] = deposits.archive(ann, deposits.tar(deposits.entries({"run.root": content})))[
        "records"
    ]
    address = f"/records/{record}/representations/master/versions/1/files/run.root"
    assert ann.server.get(address).content == content
    assert (
        ann.server.get(address, 206, headers={"Range": "bytes=5000000-9000000"}).content
        == content[5000000:9000001]
    )
    assert any("partNumber=3" in line for line in services.ceph.requests_for(f"{recto.name}/files"))
    recto.run("verify")
    recto.run("remove", record)
    recto.run("purge", record, "--yes")
    assert "<Key>" not in services.ceph.request(f"recto?list-type=2&prefix={recto.name}%2F")


@pytest.mark.parametrize("completion", ["", "  \n  ", "<CompleteMultipartUploadResult><ETag>"])
def test_an_upload_that_is_not_confirmed_does_not_count(recto, tmp_path, completion):
    """Ceph cannot be made to break off at this point, so a stand-in does."""

    def answer(path, body):
        if path.endswith("?uploads="):
            return 200, {}, "<a><UploadId>1</UploadId></a>"
        if body.startswith(b"<CompleteMultipartUpload>"):
            return 200, {}, completion
        return 200 if body else 404, {}, ""

    pictures.noise((6000, 6000)).save(make.write(tmp_path / "map/1.tif", b""))
    with stand_in(answer) as store:
        environment = {**os.environ, "RECTO_S3_ENDPOINT": store.url}
        done = recto.run("import", tmp_path / "map", status=1, env=environment)
    assert "did not confirm" in done.stderr and recto.ids() == []


def test_an_import_waits_out_a_pause(recto, services, tmp_path):
    recto.run("user", "add", "ann", "--role", "reader")
    with ThreadPoolExecutor() as pool:
        with services.ceph.paused():
            importing = pool.submit(recto.import_, make.book(tmp_path / "book", "words"))
            time.sleep(4.5)
        assert importing.result()["book"]["status"] == "created"


def test_an_outage_uses_up_none_of_a_deposits_attempts(recto, services, monkeypatch):
    """The stand-in takes the package, and is then away for whoever would read it."""
    with stand_in(lambda path, body: (200 if body else 503, {}, "")) as store:
        monkeypatch.setenv("RECTO_S3_ENDPOINT", store.url)
        ann = Corrector(recto, recto.serve())
        deposits.send(ann, deposits.specimen())
        postponed = "SELECT status FROM deposits WHERE not_before > 0 AND attempts = 0"
        assert wait_until(lambda: services.postgres.ask(recto.name, postponed)) == "TRANSFER_OK"
        ann.server.stop()


def test_mistakes_in_the_settings_are_named(recto, tmp_path):
    book = make.book(tmp_path / "book", "words")
    wrong_key = {**os.environ, "RECTO_S3_SECRET_KEY": "wrong"}
    assert "SignatureDoesNotMatch" in recto.run("import", book, status=1, env=wrong_key).stderr
    assert "NoSuchBucket" in recto.run("import", book, "--files", "s3://absent", status=1).stderr
    assert "s3-endpoint" in recto.run("list", status=2, env={}).stderr
    recto.import_(book)
    assert "--files" in Recto(recto.data, recto.flags[:2]).run("list", status=2).stderr


def test_keys_that_are_refused_are_an_outage(recto, tmp_path, monkeypatch):
    import_map(recto, tmp_path)
    monkeypatch.setenv("RECTO_S3_SECRET_KEY", "expired")
    server = recto.serve()
    server.get(tile(0, 0), 503)
    assert "SignatureDoesNotMatch" in server.log()
