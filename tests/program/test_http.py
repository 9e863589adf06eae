"""What every route shares."""

import http.client
import signal
import socket

import pytest

from support import make
from support.make import ISSUE

MANIFEST = f"/presentation/3/{ISSUE}/manifest"
TILE = f"/iiif/3/{ISSUE}-p1/0,0,512,400/512,400/0/default.jpg"
every_kind = pytest.mark.parametrize("path", [
    MANIFEST, TILE, f"/iiif/3/{ISSUE}-p1/full/99,/0/default.png", f"/iiif/2/{ISSUE}-p1/info.json",
    f"/records/{ISSUE}/edm.xml", f"/records/{ISSUE}/text.txt", f"/records/{ISSUE}", "/"])


@pytest.fixture(scope="module")
def server(module_recto, tmp_path_factory):
    module_recto.import_(make.issue(tmp_path_factory.mktemp("in")))
    return module_recto.serve()


@every_kind
def test_head_etag_and_cors_on_one_connection(server, path):
    connection = http.client.HTTPConnection("127.0.0.1", server.port)

    def ask(method, **headers):
        connection.request(method, path, headers=headers)
        response = connection.getresponse()
        assert not response.will_close
        return response, response.read()

    whole, body = ask("GET")
    head, nothing = ask("HEAD")
    assert (whole.status, head.status, nothing) == (200, 200, b"")
    assert head.headers["Content-Length"] == str(len(body))
    assert whole.headers["Access-Control-Allow-Origin"] == "*"

    unchanged, _ = ask("GET", **{"If-None-Match": f'"other", W/{whole.headers["ETag"]}'})
    assert unchanged.status == 304 and unchanged.headers["ETag"] == whole.headers["ETag"]
    assert unchanged.headers["Content-Length"] in (None, str(len(body)))
    assert ask("GET", **{"If-None-Match": '"other"'})[1] == body
    connection.close()


@pytest.mark.parametrize("path", [
    MANIFEST, TILE, f"/iiif/3/{ISSUE}-p1/full/98,/0/default.jpg"])
def test_nothing_follows_the_head_of_a_304(server, module_recto, path):
    whole = server.get(path, headers={"Accept-Encoding": "identity", "Host": "library.example"})
    # The second has rendered nothing, and so does not know the picture's length.
    for port in server.port, module_recto.serve().port:
        with socket.create_connection(("127.0.0.1", port)) as raw:
            raw.sendall(f"GET {path} HTTP/1.1\r\nHost: library.example\r\nConnection: close\r\n"
                        f"If-None-Match: {whole.headers['ETag']}\r\n\r\n".encode())
            with raw.makefile("rb") as answer:
                assert answer.readline().startswith(b"HTTP/1.1 304 ")
                headers = http.client.parse_headers(answer)
                assert answer.read() == b""
        assert "Transfer-Encoding" not in headers
        assert headers["Content-Length"] in (None, str(len(whole.content)))


def test_text_is_gzipped_for_those_who_accept_it(server):
    packed = server.get(MANIFEST)
    plain = server.get(MANIFEST, headers={"Accept-Encoding": "gzip;q=0, identity"})
    assert packed.headers["Content-Encoding"] == "gzip" and "Content-Encoding" not in plain.headers
    assert packed.content == plain.content and packed.headers["ETag"] != plain.headers["ETag"]
    assert "Accept-Encoding" in plain.headers["Vary"]
    assert "Content-Encoding" not in server.get(TILE).headers


def test_json_ld_is_negotiated(server):
    def media_type(path, accept):
        return server.get(path, headers={"Accept": accept}).headers["Content-Type"]

    assert media_type(MANIFEST, "*/*").startswith('application/ld+json;profile="http://iiif.io/')
    assert media_type(MANIFEST, "application/json") == "application/json"
    assert media_type(f"/iiif/2/{ISSUE}-p1/info.json", "*/*") == "application/json"
    assert "ld+json" in media_type(f"/iiif/2/{ISSUE}-p1/info.json", "application/ld+json")


def test_preflight_and_wrong_methods(server):
    preflight = server.request("OPTIONS", MANIFEST)
    assert preflight.status_code == 200
    assert "If-None-Match" in preflight.headers["Access-Control-Allow-Headers"]
    refused = server.request("DELETE", MANIFEST)
    assert (refused.status_code, refused.headers["Allow"]) == (405, "GET, HEAD, OPTIONS")


@pytest.mark.parametrize("path, status, expected", [
    ("/presentation/3/absent/manifest", 404, '"absent"'),
    (f"/presentation/3/{ISSUE}/pages/9/text", 404, "page 9"),
    ("/presentation/3/harbour-post/manifest", 404, "collection"),
    ("/nowhere", 404, "nothing at this address"),
    ("/records/%FF", 400, "UTF-8"),
    ("/records/a%00b", 400, "UTF-8"),
])
def test_errors_say_what_is_wrong(server, path, status, expected):
    assert expected in server.get(path, status).json()["error"]


def test_a_body_past_the_limit_is_refused(server):
    with socket.create_connection(("127.0.0.1", server.port)) as connection:
        connection.sendall(b"POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 1048577\r\n\r\n")
        assert connection.recv(4096).startswith(b"HTTP/1.1 413")


def test_a_base_url_replaces_the_listening_address(server):
    public = "https://library.example:8443/iiif"
    proxied = server.recto.serve("--base-url", public + "/")
    for prefix in ("", "/iiif"):
        for path in (MANIFEST, f"/records/{ISSUE}/edm.ttl", f"/iiif/3/{ISSUE}-p1/info.json", "/"):
            text = proxied.get(prefix + path).text
            assert public in text and "127.0.0.1" not in text
    redirect = proxied.get(f"/iiif/3/{ISSUE}-p1", 303)
    assert redirect.headers["Location"] == f"{public}/iiif/3/{ISSUE}-p1/info.json"


def test_markup_in_a_host_header_is_not_used(server):
    assert server.json(MANIFEST, headers={"Host": 'a"><b>'})["id"] == server.url + MANIFEST


def test_sigterm_stops_cleanly_and_the_log_is_whole(server):
    own = server.recto.serve()
    assert own.get("/healthz").text == "ok\n"
    own.get("/nowhere?a=%22", 404)
    own.process.send_signal(signal.SIGTERM)
    assert own.process.wait(30) == 0
    assert '"GET /healthz HTTP/1.1" 200 3 ' in own.log()
    assert '"GET /nowhere?a=%22 HTTP/1.1" 404 ' in own.log()


def test_a_port_in_use_is_explained(server):
    done = server.recto.run("serve", "--listen", f"127.0.0.1:{server.port}", status=1)
    assert "--listen" in done.stderr
