"""Somebody who corrects text, through the public routes."""

PASSWORD = "correct horse"


class Corrector:
    def __init__(self, recto, server, name="ann", role="editor"):
        recto.run("user", "add", name, "--role", role, "--password-stdin", input=PASSWORD + "\n")
        self.server, self.name = server, name
        self.token = recto.run("user", "token", name).stdout.strip()
        self.headers = {"Authorization": f"Bearer {self.token}"}

    def send(self, method, address, document=None, status=200, headers=None):
        response = self.server.request(method, address, json=document,
                                       headers={**self.headers, **(headers or {})})
        assert response.status_code == status, response.text
        return response

    def line(self, record, page, text, box=None, motivation="supplementing"):
        target = f"{self.server.url}/records/{record}/canvas/{page}"
        return {"type": "Annotation", "motivation": motivation,
                "body": {"type": "TextualBody", "value": text},
                "target": target + ("#xywh=%d,%d,%d,%d" % tuple(box) if box else "")}

    def correct(self, record, page, line, text, box=None):
        return self.send("PUT", f"/annotations/{record}/{page}/{line}",
                         self.line(record, page, text, box))

    def add(self, record, page, text, box=None, **options):
        return self.send("POST", f"/annotations/{record}/{page}/",
                         self.line(record, page, text, box, **options), 201).headers["Location"]

    def delete(self, record, page, line):
        self.send("DELETE", f"/annotations/{record}/{page}/{line}", status=204)


def page_text(server, record, page=1):
    return server.get(f"/records/{record}/pages/{page}/text.txt").text


def history(server, **parameters):
    return server.json("/api/corrections", params=parameters)["revisions"]
