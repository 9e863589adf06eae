"""A mixed load on loopback, with idle gaps, slow clients and dropped connections.

    scripts/setup bench && /usr/bin/python3 tests/bench/soak.py [--minutes 15]

It fails on any 5xx but 503, on a request that hangs, and if memory or descriptors keep growing.
"""

import argparse
import collections
import http.client
import json
import random
import socket
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness import PROJECT, RECTO, Server, print_machine, print_table, serve_recto

ISSUE = "saltmere-courier-18710512"
BUSY_SECONDS, IDLE_SECONDS = 50, 10
READS = [
    "/iiif/3/{issue}-p1/0,512,512,512/512,512/0/default.jpg",
    "/iiif/3/{issue}-p2/info.json",
    "/iiif/2/{issue}-p1/{n},{n},400,90/full/0/default.jpg",
    "/iiif/3/{issue}-p1/full/{n},/7/gray.png",
    "/presentation/3/{issue}/manifest?{n}",
    "/presentation/2/{issue}/pages/1/text?{n}",
    "/api/search?q=storm+OR+w{n}&facet=year",
    "/search/1/{issue}?q=th*",
    "/find?q=harbour~",
    "/solr/records/select?q=the&hl=true",
    "/records/{issue}",
    "/records/{issue}/edm.xml?{n}",
    "/records/{issue}/graph.nt",
    "/oai?verb=ListRecords&metadataPrefix=oai_dc",
    "/metrics",
    "/records/none{n}",
    "/iiif/3/{issue}-p1/full/0,0/0/default.jpg",
]


class Load:
    def __init__(self, server: Server, data: Path, token: str) -> None:
        self.server, self.data = server, data
        self.headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
        self.photo = (PROJECT / "examples/saltmere-views/boats.jpg").read_bytes()
        self.end = 0.0

    def choose(self, chance: random.Random) -> tuple[str, str, bytes | None]:
        number, kind = chance.randrange(50, 900), chance.random()
        if kind < 0.002:
            return "POST", "/api/similar", self.photo
        if kind < 0.003:
            return "POST", "/api/deposits", b"not a package"
        if kind < 0.06:
            body = json.dumps({"body": {"value": f"w{number} storm"}}).encode()
            return "PUT", f"/annotations/{ISSUE}/1/{1 + number % 20}", body
        return "GET", chance.choice(READS).format(issue=ISSUE, n=number), None

    def visit(self) -> list[int]:
        chance, statuses = random.Random(), []
        connection = http.client.HTTPConnection("127.0.0.1", self.server.port, timeout=120)
        while time.monotonic() < self.end:
            method, address, body = self.choose(chance)
            connection.request(method, address, body, self.headers if body else {})
            response = connection.getresponse()
            response.read()
            statuses.append(response.status)
            time.sleep(0.05)
        connection.close()
        return statuses

    def misbehave(self) -> list[int]:
        """Sends a part of a request, or reads a part of an answer, slowly; then hangs up."""
        chance = random.Random()
        while time.monotonic() < self.end:
            method, address, body = self.choose(chance)
            headers = "".join(f"{name}: {value}\r\n" for name, value in self.headers.items())
            whole = (
                f"{method} {address} HTTP/1.1\r\nHost: a\r\n{headers}"
                f"Content-Length: {len(body or b'')}\r\n\r\n"
            ).encode() + (body or b"")
            with socket.create_connection(("127.0.0.1", self.server.port), timeout=120) as client:
                cut = chance.randrange(len(whole))
                client.sendall(whole[:cut])
                time.sleep(chance.uniform(0, 0.3))
                if chance.random() < 0.7:
                    client.sendall(whole[cut:])
                    if chance.random() < 0.5:
                        client.recv(20)
                        time.sleep(chance.uniform(0, 0.3))
        return []

    def run_round(self) -> list[int]:
        self.end = time.monotonic() + BUSY_SECONDS
        with ThreadPoolExecutor(12) as pool:
            clients = [pool.submit(work) for work in [self.visit, self.misbehave] * 6]
            command(self.data, "set", "saltmere-courier", f"publisher=Press {self.end}")
            command(self.data, "import", str(PROJECT / "examples"))
        time.sleep(IDLE_SECONDS)
        return [status for client in clients for status in client.result()]


def command(data: Path, *arguments: str) -> str:
    return subprocess.run(
        [RECTO, "--data", data, *arguments],
        check=True,
        capture_output=True,
        text=True,
        stdin=subprocess.DEVNULL,
    ).stdout.strip()


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("--minutes", type=int, default=15)
    minutes = parser.parse_args().minutes
    print_machine()
    statuses: collections.Counter[int] = collections.Counter()
    memory, descriptors = [], []
    with tempfile.TemporaryDirectory() as folder:
        data = Path(folder)
        command(data, "import", str(PROJECT / "examples"))
        command(data, "index", "--visual")
        command(data, "user", "add", "ann", "--role", "editor")
        with serve_recto(data) as server:
            load = Load(server, data, command(data, "user", "token", "ann"))
            for _ in range(minutes):
                statuses.update(load.run_round())
                memory.append(server.anonymous_megabytes())
                descriptors.append(server.open_files())
    print_table(
        ["Minute", "MB", "Descriptors"],
        [
            [str(minute + 1), f"{memory[minute]:.0f}", str(descriptors[minute])]
            for minute in range(minutes)
        ],
    )
    print(f"Answers by status: {dict(sorted(statuses.items()))}")
    half = (minutes + 1) // 2
    if any(status >= 500 and status != 503 for status in statuses):
        raise SystemExit("the server failed")
    if memory[-1] > 1.15 * max(memory[:half]) or descriptors[-1] > max(descriptors[:half]) + 10:
        raise SystemExit("the server keeps growing")


if __name__ == "__main__":
    main()
