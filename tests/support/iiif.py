"""Reading Presentation 2 and 3 documents alike."""


def identifier(resource):
    return resource.get("id") or resource["@id"]


def label(resource):
    value = resource["label"]
    if isinstance(value, dict):
        return next(iter(value.values()))[0]
    first = value[0] if isinstance(value, list) else value
    return first["@value"] if isinstance(first, dict) else first


def canvases(manifest):
    return manifest["sequences"][0]["canvases"] if "sequences" in manifest else manifest["items"]


def members(collection):
    return collection.get("items") or (
        collection.get("collections", []) + collection.get("manifests", []))


def box(target):
    return [int(number) for number in target.split("#xywh=")[1].split(",")]


def annotations(page):
    """(text, box) for each annotation of a list."""
    if "resources" in page:
        return [(each["resource"]["chars"], box(each["on"])) for each in page["resources"]]
    return [(each["body"]["value"], box(each["target"])) for each in page["items"]]


def canvas_text(server, canvas, granularity=None):
    lists = canvas.get("annotations") or canvas.get("otherContent") or []
    assert len(lists) <= 1
    query = {"granularity": granularity} if granularity else None
    return annotations(server.json(identifier(lists[0]), params=query)) if lists else []


def page_text(server, record, page=1, granularity="line"):
    address = f"/presentation/3/{record}/pages/{page}/text?granularity={granularity}"
    return annotations(server.json(address))


def lines(server, record, page=1):
    return [text for text, _ in page_text(server, record, page)]


def range_canvases(a_range):
    """The canvas ids in a version 3 Range, at any depth."""
    if a_range["type"] == "Canvas":
        return [a_range["id"]]
    return [each for item in a_range["items"] for each in range_canvases(item)]


def page_number(canvas_id):
    return int(canvas_id.split("#")[0].rsplit("/", 1)[1])


def page_lines(server, record):
    """The texts of the lines of each page."""
    pages = []
    for canvas in server.json(f"/presentation/3/{record}/manifest")["items"]:
        lists = [server.json(page["id"]) for page in canvas.get("annotations", [])]
        pages.append([line["body"]["value"] for each in lists for line in each["items"]])
    return pages
