"""A server on loopback that answers as a test tells it to."""

import contextlib
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


@contextlib.contextmanager
def stand_in(answer):
    """answer(path, body) gives (status, headers, body). `seen` lists what was asked, `headers`
    the headers of each request, and `most_connections` how many were ever open at once."""
    class Handler(BaseHTTPRequestHandler):
        protocol_version, disable_nagle_algorithm = "HTTP/1.1", True

        def handle(self):
            server.connections.append(self)
            server.most_connections = max(server.most_connections, len(server.connections))
            with contextlib.suppress(ConnectionError):
                super().handle()
            server.connections.remove(self)

        def respond(self):
            server.headers.append(self.headers)
            sent = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            server.seen.append((self.path, sent))
            status, headers, body = answer(self.path, sent)
            body = body.encode() if isinstance(body, str) else body
            with contextlib.suppress(ConnectionError):
                self.send_response(status)
                for name, value in {"Content-Length": len(body), **headers}.items():
                    self.send_header(name, value)
                self.end_headers()
                self.wfile.write(body)

        do_GET = do_HEAD = do_POST = do_PUT = do_DELETE = respond

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.seen, server.url = [], f"http://127.0.0.1:{server.server_port}"
        server.headers, server.connections, server.most_connections = [], [], 0
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
