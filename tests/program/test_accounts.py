"""Users, passwords, tokens, cookies and TLS."""

import subprocess

import pytest

from support import make
from support.correcting import PASSWORD, Corrector

LINE = "/annotations/book/1/1"


@pytest.fixture
def ann(recto, tmp_path):
    recto.import_(make.book(tmp_path / "book", "one"))
    return Corrector(recto, recto.serve())


def write(server, **options):
    return server.request("PUT", LINE, json={"body": {"value": "two"}}, **options).status_code


def sign_in(server, name="ann", password=PASSWORD, form="sign-in", **options):
    return server.request("POST", f"/{form}", data={"name": name, "password": password}, **options)


def test_tokens_and_passwords(recto, ann):
    server = ann.server
    assert "Basic" in server.request("DELETE", LINE).headers["WWW-Authenticate"]
    for _ in range(2):
        assert write(server, auth=("Ann", PASSWORD)) == write(server,
                                                              auth=("ann", ann.token)) == 200
        assert write(server, auth=("ann", "wrong")) == write(server, auth=("bob", PASSWORD)) == 401
    recto.run("user", "password", "ann", "--password-stdin", input="another one\r\n")
    assert (write(server, auth=("ann", PASSWORD)),
            write(server, auth=("ann", "another one"))) == (401, 200)
    recto.run("user", "role", "ann", "--role", "reader")
    assert write(server, headers=ann.headers) == 403
    recto.run("user", "revoke", "ann")
    assert write(server, headers=ann.headers) == 401
    recto.run("user", "remove", "ann")
    assert write(server, auth=("ann", "another one")) == 401
    assert recto.run("user", "list").stdout == ""
    assert "is or was" in recto.run("user", "add", "ANN", "--role", "admin", status=1,
                                    input="").stderr


@pytest.mark.embedded
def test_no_secret_is_stored_or_logged(recto, ann):
    write(ann.server, auth=("ann", PASSWORD))
    session = sign_in(ann.server).cookies["recto_session"]
    stored = b"".join(path.read_bytes() for path in recto.data.glob("catalog*"))
    ann.server.stop()
    assert b"$argon2id$" in stored and "/sign-in" in ann.server.log()
    for secret in (PASSWORD, ann.token, session):
        assert secret.encode() not in stored and secret not in ann.server.log()


def test_a_cookie_works_only_from_our_own_pages(ann):
    server = ann.server
    assert sign_in(server, headers={"Origin": "http://other.example"}).status_code == 403
    response = sign_in(server)
    assert "HttpOnly; SameSite=Lax" in response.headers["Set-Cookie"]
    assert write(server, headers={"Origin": server.url}) == 200
    assert write(server, headers={"Origin": "http://other.example"}) == 403
    assert write(server, headers={"Sec-Fetch-Site": "same-site"}) == 403
    assert write(server, headers={"Origin": "http://other.example", **ann.headers}) == 200
    server.request("POST", "/sign-out")
    assert write(server, cookies=response.cookies) == 401


def test_guessing_is_slowed(ann):
    assert [sign_in(ann.server, password="guess").status_code
            for _ in range(11)] == [401] * 10 + [429]
    assert sign_in(ann.server).headers["Retry-After"] == "300"
    assert write(ann.server, auth=("ann", PASSWORD)) == 429
    assert write(ann.server, headers=ann.headers) == 200


def test_registering_is_the_operators_choice(recto, ann):
    assert sign_in(ann.server, "bob", form="register").status_code == 403
    recto.configure("registration = editor")
    server = recto.serve()
    assert sign_in(server, "bob", "short", "register").status_code == 400
    assert sign_in(server, "ann", form="register").status_code == 409
    assert sign_in(server, "bob", form="register").status_code == 303
    assert write(server) == 200


def test_tls(recto, ann):
    subprocess.run(["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=test",
                    "-addext", "subjectAltName=IP:127.0.0.1", "-keyout", "key.pem", "-out",
                    "ours.pem"],
                   cwd=recto.data, check=True, capture_output=True)
    recto.configure("tls-certificate = ours.pem\ntls-key = key.pem")
    server = recto.serve()
    server.session.verify = str(recto.data / "ours.pem")
    assert server.json("/presentation/3/book/manifest")["id"].startswith("https://")
    assert sign_in(server).headers["Set-Cookie"].endswith("; Secure")
    recto.configure("tls-certificate = key.pem\ntls-key = key.pem")
    assert "PEM" in recto.run("serve", "--listen", "127.0.0.1:0", status=1).stderr
