"""What the benchmarks share: servers on loopback, their CPU and memory, and bounded load."""

import contextlib
import json
import os
import platform
import socket
import subprocess
import time
import urllib.request
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parents[1]
RECTO = PROJECT / os.environ.get("RECTO_PROGRAM", "build/recto")
CORPUS = Path(os.environ.get("RECTO_SHARED", PROJECT.parent / "shared")).resolve() / "corpus"

Command = Sequence[str | Path]


@dataclass
class Server:
    name: str
    port: int
    pids: list[int]

    def fetch(self, path: str) -> bytes:
        opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with opener.open(f"http://127.0.0.1:{self.port}{path}", timeout=120) as response:
            return bytes(response.read())

    def cpu_seconds(self) -> float:
        """Of every thread, in the kernel and outside it."""
        return sum(int(task.read_text().split()[0]) for pid in self.pids
                   for task in Path(f"/proc/{pid}/task").glob("*/schedstat")) / 1e9

    def anonymous_megabytes(self) -> float:
        lines = Path(f"/proc/{self.pids[0]}/status").read_text().splitlines()
        return next(int(line.split()[1]) for line in lines if line.startswith("RssAnon")) / 1024

    def open_files(self) -> int:
        return len(os.listdir(f"/proc/{self.pids[0]}/fd"))


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


@contextlib.contextmanager
def running(name: str, port: int, command: Command) -> Iterator[Server]:
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        try:
            for _ in range(600):
                with contextlib.suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                    break
                time.sleep(0.05)
            time.sleep(0.3)
            children = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text()
            yield Server(name, port, [process.pid, *map(int, children.split())])
        finally:
            process.terminate()


def serve_recto(data: Path, *options: str | Path) -> contextlib.AbstractContextManager[Server]:
    """Without an access log, as the peers run."""
    port = free_port()
    return running("recto", port, [RECTO, "serve", "--data", data, "--access-log", "off",
                                   "--listen", f"127.0.0.1:{port}", *options])


@dataclass
class Load:
    cpu_microseconds: float
    per_second: float
    p99_milliseconds: float


def start_load(server: Server, paths: list[str], work: Path, seconds: int,
               clients: int) -> "subprocess.Popen[str]":
    listing = work / f"paths-{time.monotonic_ns()}.txt"
    listing.write_text("\n".join(paths) + "\n")
    return subprocess.Popen(
        ["wrk", "-t1", f"-c{clients}", f"-d{seconds}s", "--timeout", "60s", "-s",
         HERE / "paths.lua", f"http://127.0.0.1:{server.port}", "--", listing],
        stdout=subprocess.PIPE, text=True)


def load(server: Server, paths: list[str], work: Path, seconds: int, clients: int = 8) -> Load:
    """Asks for the paths in turn, over and over. Any failed request is an error."""
    before = server.cpu_seconds()
    output, _ = start_load(server, paths, work, seconds, clients).communicate()
    spent = server.cpu_seconds() - before
    result = json.loads(output.splitlines()[-1])
    if result["errors"] or not result["requests"]:
        raise RuntimeError(f"{server.name}: {result}")
    return Load(1e6 * spent / result["requests"], result["requests"] / seconds,
                result["p99"] / 1000)


@dataclass
class Cost:
    cpu_seconds: float
    wall_seconds: float
    peak_megabytes: float  # Of the largest process.


def measure(command: Command, work: Path) -> Cost:
    """Runs a command to its end; its children count too."""
    report = work / "time.txt"
    started = time.monotonic()
    process = subprocess.Popen(["/usr/bin/time", "-o", report, "-f", "%M", *command],
                               stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        raise RuntimeError(f"{command[:3]} failed")
    return Cost(usage.ru_utime + usage.ru_stime, time.monotonic() - started,
                int(report.read_text()) / 1024)


def print_table(heading: list[str], rows: list[list[str]]) -> None:
    for row in [heading, ["---"] * len(heading), *rows]:
        print("| " + " | ".join(row) + " |")
    print(flush=True)


def print_machine() -> None:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    model = next((line.split(": ")[1] for line in lines if line.startswith("model name")), "")
    print(f"{os.cpu_count()} cores, {model or platform.machine()}\n")
