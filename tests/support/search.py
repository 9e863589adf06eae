"""Reading the answers of searches."""

from collections import namedtuple

Spot = namedtuple("Spot", "canvas box")


def api(server, query="", **parameters):
    answer = server.json("/api/search", params={"q": query, **parameters})
    assert answer.pop("microseconds") >= 0
    return answer


def found(server, query="", **parameters):
    """Each hit as "record" or "record/page", in order."""
    hits = api(server, query, rows=1000, snippets=0, **parameters)["hits"]
    return [hit["record"] if hit["page"] is None or hit["kind"] == "article"
            else f"{hit['record']}/{hit['page']}" for hit in hits]


def spot(target):
    canvas, box = (target if isinstance(target, str) else target["@id"]).split("#xywh=")
    return Spot(canvas, tuple(map(int, box.split(","))))


def occurrences(server, record, query):
    """The spots of every occurrence, from all pages of Content Search 1."""
    answer = server.json(f"/search/1/{record}", params={"q": query})
    result = []
    while True:
        targets = {each["@id"]: each["on"] for each in answer["resources"]}
        result += [tuple(spot(targets[each]) for each in hit["annotations"])
                   for hit in answer["hits"]]
        if "next" not in answer:
            return result
        answer = server.json(answer["next"])
