"""nginx and IIPImage, on loopback, with a process for each core."""

import contextlib
import os
import socket
import subprocess
from collections.abc import Iterator
from pathlib import Path

from harness import Server, free_port, running


def serve_nginx(name: str, work: Path, location: str) -> contextlib.AbstractContextManager[Server]:
    port = free_port()
    configuration = work / f"nginx-{port}.conf"
    configuration.write_text(f"""
        daemon off; worker_processes {os.cpu_count()}; pid {work}/nginx-{port}.pid;
        {"user root;" if os.geteuid() == 0 else ""}
        error_log {work}/nginx.log; events {{}}
        http {{
            access_log off; sendfile on; tcp_nopush on; keepalive_requests 1000000;
            client_body_temp_path {work}; fastcgi_temp_path {work}; proxy_temp_path {work};
            server {{ listen 127.0.0.1:{port}; location / {{ {location} }} }}
        }}""")
    return running(name, port, ["nginx", "-e", work / "nginx.log", "-c", configuration])


@contextlib.contextmanager
def serve_iipimage(name: str, program: Path, images: Path, work: Path) -> Iterator[Server]:
    """At /iiif/3/, as recto is, and with the same JPEG quality."""
    settings = {"FILESYSTEM_PREFIX": f"{images}/", "JPEG_QUALITY": "85", "VERBOSITY": "0",
                "OMP_NUM_THREADS": "1", "MAX_CVT": "10000"}
    with contextlib.ExitStack() as stack:
        path = work / f"iipimage-{free_port()}.socket"
        listener = stack.enter_context(socket.socket(socket.AF_UNIX))
        listener.bind(str(path))
        listener.listen(128)
        pids = []
        for _ in range(os.cpu_count() or 1):
            # A FastCGI program takes its listening socket as standard input.
            process = stack.enter_context(
                subprocess.Popen([program], stdin=listener.fileno(), env=settings))
            stack.callback(process.kill)
            pids.append(process.pid)
        front = stack.enter_context(serve_nginx(name, work, f"""
            rewrite ^/iiif/3/(.*)$ /$1 break; fastcgi_pass unix:{path}; fastcgi_buffers 64 16k;
            fastcgi_param QUERY_STRING IIIF=$uri; fastcgi_param REQUEST_METHOD GET;
            fastcgi_param SERVER_PROTOCOL HTTP/1.1; fastcgi_param REQUEST_URI $request_uri;
            fastcgi_param HTTP_HOST $host;"""))
        yield Server(name, front.port, front.pids + pids)
