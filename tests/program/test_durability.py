"""Eight writers on one page, and a server that is killed again and again."""

import itertools
import random
import threading
import time

import pytest
import requests

from support import make
from support.correcting import Corrector, page_text
from support.search import found

WRITERS, KILLS = 8, 50


def write_until_refused(server, ann, line, numbers, acknowledged):
    with server.new_session() as session:
        for number in numbers:
            word = f"w{line}x{number}"
            try:
                response = server.request("PUT", f"/annotations/book/1/{line}", session,
                                          json={"body": {"value": word}}, headers=ann.headers)
            except requests.RequestException:
                return
            acknowledged.append((line, number, response.status_code))


def all_revisions(server):
    answer = {"before": 0}
    while "before" in answer:
        answer = server.json(f"/api/corrections?rows=1000&before={answer['before']}")
        yield from (each["after"]["text"] for each in answer["revisions"])


@pytest.mark.unsanitized
@pytest.mark.concurrent
def test_no_acknowledged_correction_is_lost(recto, tmp_path):
    recto.import_(make.book(tmp_path / "book", "\n".join(f"w{n}x0" for n in range(1, WRITERS + 1))))
    server = recto.serve()
    ann = Corrector(recto, server)
    chance, numbers, acknowledged = random.Random(1), itertools.count(1), []
    for _ in range(KILLS):
        writers = [threading.Thread(target=write_until_refused,
                                    args=(server, ann, line, numbers, acknowledged))
                   for line in range(1, WRITERS + 1)]
        for writer in writers:
            writer.start()
        time.sleep(chance.uniform(0.02, 0.15))
        server.process.kill()
        server.process.wait()
        for writer in writers:
            writer.join()

        server = recto.serve()
        words = page_text(server, "book").split()
        for line, number, _ in acknowledged:
            assert int(words[line - 1].split("x")[1]) >= number
        assert found(server, '"%s"' % " ".join(words)) == ["book/1"]
        terms = server.json("/search/1/book/autocomplete?q=w")["terms"]
        assert sorted(term["match"] for term in terms) == words

    assert {status for _, _, status in acknowledged} == {200} and len(acknowledged) > KILLS
    assert {f"w{line}x{number}" for line, number, _ in acknowledged} <= set(all_revisions(server))
