"""Several servers and importers on one catalogue."""

import contextlib
import itertools
import re
import subprocess
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import requests

from support import deposits, make
from support.correcting import Corrector, page_text
from support.program import Recto, wait_until
from support.search import api, found
from support.services import Postgres, free_port


def test_a_change_on_one_server_holds_on_the_other_at_once(recto, elsewhere, tmp_path):
    recto.import_(make.book(tmp_path / "book", "old words"))
    ann, other = Corrector(recto, recto.serve()), elsewhere.serve()
    for number in range(20):
        ann.correct("book", 1, 1, f"w{number}")
        assert (page_text(other, "book"), found(other, f"w{number}")) == (
            f"w{number}\n",
            ["book/1"],
        )
    other.get("/iiif/3/book-p1/full/max/0/default.jpg")
    recto.run("set", "book", "--access", "private")
    other.get("/iiif/3/book-p1/full/max/0/default.jpg", 404)
    other.get("/records/book/text.txt", headers=ann.headers)
    recto.run("user", "revoke", "ann")
    other.get("/records/book/text.txt", 401, headers=ann.headers)
    recto.run("set", "book", "--access", "public")
    recto.run("remove", "book")
    other.get("/presentation/3/book/manifest", 410)


def test_both_back_ends_find_the_same_on_a_very_long_page(recto, services, tmp_path):
    words = [word for number in range(20000) for word in ("the", f"w{number}")]
    lines = "\n".join(" ".join(words[start:start + 10]) for start in range(0, len(words), 10))
    make.picture(tmp_path / "long/1.png")
    make.write(tmp_path / "long/1.txt", lines)
    with Recto(tmp_path / "embedded", []) as embedded:
        servers = [each.import_(tmp_path / "long") and each.serve() for each in (recto, embedded)]
        for query, total in (
            ('"w19998 the w19999"', 1),
            ('"w19999 the w19998"', 0),
            ('"w9000 w9002"~3', 1),
            ("w1999*", 1),
        ):
            answers = [str(api(each, query)).replace(each.url, "") for each in servers]
            assert answers[0] == answers[1] and f"'total': {total}" in answers[0]
    partitioned = services.postgres.ask(
        recto.name, "SELECT relname FROM pg_class WHERE relkind = 'p' ORDER BY 1"
    )
    assert partitioned.split() == ["page_texts", "picture_words", "segment_chunks", "segment_keys"]


def test_a_harvest_misses_nothing_of_writers_that_overtake_each_other(recto, elsewhere, tmp_path):
    server, seen, since = recto.serve(), set(), ""

    def add(number):
        rows = "".join(f"{row},View\n" for row in range(1 if number % 2 else 90))
        (recto, elsewhere)[number % 2].run(
            "import", make.write(tmp_path / f"list{number}.csv", "id,title\n" + rows)
        )

    with ThreadPoolExecutor(4) as pool:
        writers = [pool.submit(add, number) for number in range(12)]
        is_over = False
        while not is_over:
            is_over = all(each.done() for each in writers)
            text = server.get(f"/oai?verb=ListIdentifiers&metadataPrefix=oai_dc{since}").text
            seen.update(re.findall(r"<identifier>oai:[^:]*:(.*?)<", text))
            since = "&from=" + re.search("<responseDate>(.*?)<", text)[1]
        [each.result() for each in writers]
    assert seen == set(recto.ids()) and len(seen) > 500


def test_writers_take_turns_whatever_the_default_isolation(recto, elsewhere, services, tmp_path):
    services.postgres.ask(
        "postgres",
        f"ALTER DATABASE {recto.name} SET default_transaction_isolation = 'repeatable read'",
    )
    recto.import_(make.book(tmp_path / "book", "old\nold"))
    writers = [
        Corrector(recto, recto.serve(), "ann"),
        Corrector(elsewhere, elsewhere.serve(), "bob"),
    ]

    def keep_correcting(writer, line):
        for number in range(30):
            writer.correct("book", 1, line, f"{writer.name}{number}")

    with ThreadPoolExecutor() as pool:
        list(pool.map(keep_correcting, writers, (1, 2)))
    assert found(writers[0].server, '"ann29 bob29"') == ["book/1"]


def test_importers_share_the_work_and_take_over(recto, elsewhere, services, tmp_path):
    for number in range(16):
        make.picture(tmp_path / f"in/work{number}/1.jpg", (3000, 2000 + number))
    recto.run("user", "add", "ann", "--role", "reader")

    def uploads():
        return [
            line for line in services.ceph.requests_for(f"{recto.name}/images") if '"PUT ' in line
        ]

    with ThreadPoolExecutor() as pool, subprocess.Popen(
        recto.command("import", tmp_path / "in")
    ) as doomed:
        others = [pool.submit(each.run, "import", tmp_path / "in") for each in (recto, elsewhere)]
        wait_until(lambda: len(uploads()) >= 3)
        doomed.kill()
        [each.result() for each in others]
    assert (
        len(recto.ids()) == 16 and wait_until(lambda: len(uploads()) >= 16) and len(uploads()) <= 18
    )
    recto.run("verify")


def test_a_deposit_is_taken_over(recto, elsewhere):
    ann = Corrector(recto, recto.serve())
    package = deposits.tar({f"book/{page}.tif": deposits.scan(page) for page in range(60)})
    address = deposits.send(ann, package).removeprefix(ann.server.url)
    wait_until(lambda: ann.server.json(address, headers=ann.headers)["stage"] != "QUEUE")
    ann.server.kill()
    assert recto.ids() == []
    ann.server = elsewhere.serve()
    assert deposits.outcome(ann, address)["records"] == ["book"]


def test_reads_go_to_a_replica_but_are_never_stale(recto, services, tmp_path):
    recto.import_(make.book(tmp_path / "book", "old words"))
    replica = Postgres(services.folder / recto.name, free_port()).create(services.postgres)
    try:
        recto.configure(f"catalog-replica = {replica.url(recto.name)}")
        server = recto.serve()
        ann = Corrector(recto, server)
        wait_until(
            lambda: found(server, "old")
            and replica.ask(
                recto.name,
                "SELECT 1 FROM pg_stat_activity "
                "WHERE application_name = 'recto' AND query = 'ROLLBACK'",
            )
        )
        replica.ask(recto.name, "SELECT pg_wal_replay_pause()")
        ann.correct("book", 1, 1, "newer")
        assert found(server, "newer") == ["book/1"]
    finally:
        replica.control("stop", "immediate")
    assert found(server, "newer") == ["book/1"]


@contextlib.contextmanager
def nginx(folder, servers):
    port = free_port()
    upstream = "".join(f"server 127.0.0.1:{each.port} max_fails=0;" for each in servers)
    temporary = "".join(
        f"{name}_temp_path {folder};"
        for name in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    )
    settings = make.write(
        folder / "nginx.conf",
        f"""
        daemon off; master_process off; pid {folder}/pid; events {{}}
        http {{ access_log off; {temporary} upstream recto {{ {upstream} }}
                server {{ listen 127.0.0.1:{port};
                          location / {{ proxy_pass http://recto; }} }} }}""",
    )
    with subprocess.Popen(["/usr/sbin/nginx", "-e", folder / "errors", "-c", settings]) as process:
        try:
            wait_until(lambda: (folder / "pid").exists())
            yield f"http://127.0.0.1:{port}"
        finally:
            process.terminate()


def test_two_servers_survive_a_kill_a_restart_and_a_pause(recto, elsewhere, services, tmp_path):
    recto.import_(make.book(tmp_path / "book", "w0\nw0"))
    for each in (recto, elsewhere):
        each.configure("file-cache-size = 0")
    servers = [recto.serve(), elsewhere.serve()]
    ann, over, numbers = Corrector(recto, servers[0]), threading.Event(), itertools.count(1)
    kinds = {
        "read": ("GET", "/api/search?q=w*"),
        "tile": ("GET", "/iiif/3/book-p1/0,0,512,400/max/0/default.jpg"),
        "line 1": ("PUT", "/annotations/book/1/1"),
        "line 2": ("PUT", "/annotations/book/1/2"),
    }
    statuses, acknowledged = {name: [] for name in kinds}, set()

    def keep_asking(base, name):
        method, address = kinds[name]
        with servers[0].new_session() as session:
            while not over.wait(0.01):
                word = f"w{next(numbers)}"
                try:
                    status = session.request(
                        method,
                        base + address,
                        headers=ann.headers,
                        timeout=60,
                        json={"body": {"value": word}} if method == "PUT" else None,
                    ).status_code
                except requests.exceptions.ChunkedEncodingError:
                    continue  # The kill fell in the middle of an answer.
                statuses[name].append(status)
                if method == "PUT" and status == 200:
                    acknowledged.add(word)

    def wait_for(status, names=kinds):
        start = {name: len(statuses[name]) for name in names}
        wait_until(lambda: all(status in statuses[name][start[name]:] for name in names))

    with nginx(tmp_path / "nginx", servers) as base, ThreadPoolExecutor() as pool:
        clients = [pool.submit(keep_asking, base, name) for name in kinds]
        try:
            wait_for(200)
            services.postgres.control("stop", "immediate")
            try:
                wait_for(503)
            finally:
                services.postgres.control("start")
            wait_for(200)
            with services.ceph.paused():
                wait_for(503, ["tile"])
                wait_for(200, ["read", "line 1"])
            wait_for(200)
            servers[0].kill()
            time.sleep(1)
            wait_for(200)
        finally:
            over.set()
        [each.result() for each in clients]

    assert {status for each in statuses.values() for status in each} == {200, 503}
    stored = services.postgres.ask(recto.name, "SELECT text_after FROM revisions").split()
    assert acknowledged <= set(stored)
    assert found(servers[1], '"%s"' % " ".join(page_text(servers[1], "book").split())) == ["book/1"]
