"""What an operator has beside the server: figures, help, a manual, completion, an installation."""

import os
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest
from prometheus_client.parser import text_string_to_metric_families

from support import deposits, make
from support.correcting import Corrector
from support.program import PROGRAM, PROJECT


def output(*command, **options):
    return subprocess.run(command, capture_output=True, text=True, check=True, **options).stdout


def commands():
    return re.findall(r"^  (\w+)  ", output(PROGRAM, "--help"), re.M)


def test_metrics(recto):
    server = recto.serve()
    for name in ("secret", "other"):
        server.get(f"/api/records/{name}", 404)
    text = server.get("/metrics").text
    samples = {
        (name, labels.get("route"), labels.get("status")): value
        for family in text_string_to_metric_families(text)
        for name, labels, value, *_ in family.samples
    }
    assert samples["recto_requests_total", "/api/records/{id}", "404"] == 2
    assert samples["recto_request_seconds_count", "/api/records/{id}", None] == 2
    assert samples["recto_catalog_up", None, None] == 1
    assert samples["process_resident_memory_bytes", None, None] > 1e6 and "secret" not in text


def test_every_command_has_help_and_a_place_in_the_manual():
    assert re.fullmatch(r"recto \d+\.\d+\.\d+\n", output(PROGRAM, "--version"))
    manual = (PROGRAM.parent / "packaging/recto.1").read_text().replace("\\-", "-")
    listed = (PROJECT / "docs/commands.md").read_text()
    assert len(commands()) > 10
    for name in commands():
        help_text = output(PROGRAM, name, "--help")
        assert f"Example:\n  recto {name}" in help_text and f"`{name}" in listed
        assert all(flag in manual for flag in re.findall(r"--[-a-z]+", help_text)), name


def test_every_setting_is_in_the_docs():
    names = re.findall(r'\{"([-\w]+)", offsetof', (PROJECT / "server/app/settings.c").read_text())
    listed = (PROJECT / "docs/commands.md").read_text()
    assert len(names) > 20 and [name for name in names if f"`{name}`" not in listed] == []


@pytest.mark.parametrize(
    "typed, offered",
    [
        ("re", ["remove", "repository", "restore"]),
        ("import --dr", ["--dry-run"]),
        ("user t", ["token"]),
        ("set x --access pr", ["preview", "private"]),
    ],
)
def test_completion(typed, offered):
    script = (
        'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1));'
        '_recto "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}"'
    )
    found = output("bash", "-c", script, PROJECT / "packaging/recto.bash", PROGRAM, *typed.split())
    assert sorted(found.split()) == offered


@pytest.mark.unsanitized
@pytest.mark.embedded
def test_an_installed_program_needs_nothing_of_its_checkout(tmp_path):
    output("meson", "install", "-C", PROGRAM.parent, "--no-rebuild", "--destdir", tmp_path)
    [program] = tmp_path.glob("**/bin/recto")
    assert list(tmp_path.glob("**/man1/recto.1")) and list(tmp_path.glob("**/completions/recto"))
    make.book(tmp_path / "book", "words")
    output(
        "strace",
        "-f",
        "-e",
        "trace=file",
        "-o",
        "calls",
        program,
        "import",
        "book",
        cwd=tmp_path,
        env={"PATH": os.defpath},
    )
    calls = (tmp_path / "calls").read_text()
    assert "catalog.sqlite" in calls and f"{PROJECT}/" not in calls


@pytest.mark.concurrent
def test_every_kind_of_request_at_once(recto, tmp_path):
    recto.import_(make.issue(tmp_path / "issue"))
    recto.import_(make.book(tmp_path / "small", "words"), "--access", "preview")
    recto.run("index", "--visual")
    server = recto.serve()
    ann, item = Corrector(recto, server), make.ISSUE
    recto.run("repository", "add", server.url)
    reads = [
        f"/iiif/3/{item}-p1/0,0,512,400/512,400/0/default.jpg",
        f"/iiif/3/{item}-p1/full/NUMBER,/0/default.jpg",
        "/iiif/2/small-p1/full/NUMBER,/90/gray.png",
        f"/presentation/3/{item}/manifest",
        f"/records/{item}",
        f"/records/{item}/edm.xml",
        f"/records/{item}/graph.ttl",
        "/find?q=storm",
        "/api/search?q=sto*&stem=en",
        "/api/search?q=storm&repository=all",
        "/solr/records/select?q=storm&hl=true",
        "/metrics",
        "/oai?verb=ListRecords&metadataPrefix=edm",
        f"/search/2/{item}?q=quay",
        "/api/similar?record=small",
    ]

    def visit(number):
        with server.new_session() as session:
            for address in reads[number % len(reads):] + reads:
                server.get(address.replace("NUMBER", str(100 + number)), session=session)
            for method, address, content in (
                ("PUT", f"/annotations/{item}/1/1", {"json": {"body": {"value": f"w{number}"}}}),
                ("POST", "/api/similar", {"data": deposits.scan(number)}),
                ("POST", "/api/deposits", {"data": deposits.specimen(shade=number)}),
            ):
                assert server.request(method, address, session, headers=ann.headers, **content).ok

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(visit, range(16)))
    assert deposits.outcome(ann, "/api/deposits/16")["status"] == "REPLICA_OK"


def test_serving_the_wrong_folder_is_noticed(recto, tmp_path):
    assert "has no records yet" in recto.serve().log()
    recto.import_(make.book(tmp_path / "book", "words"))
    assert "has no records yet" not in recto.serve().log()


def test_access_that_a_parent_overrules_is_noticed(recto, tmp_path):
    recto.import_(make.book(tmp_path / "book", "words"), "--parent", "vault", "--access", "private")
    assert "stays private, as vault is" in recto.run("set", "book", "--access", "public").stderr
    assert re.search("^access +private$", recto.run("show", "book").stdout, re.M)
