"""Every route, for every access level and every role."""

import json
from urllib.parse import parse_qsl, quote

import numpy
import pytest
from PIL import Image

from bench import made_pictures
from support import deposits, make, oai, openapi
from support.correcting import Corrector
from support.program import FOR_EUROPEANA
from support.search import api

LEVELS = ["public", "preview", "private"]
ROLES = ["visitor", "reader", "editor", "admin"]
P, R, A = "/presentation/{version:2|3}", "/records/{id}", "/annotations/{id}/{n:#}/"
IMAGE, SEARCH = "/iiif/{version:2|3}/{image}", "/search/{version:1|2}"
FILES = R + "/representations"
LINE = {
    "type": "Annotation",
    "body": {"value": "over the quay"},
    "motivation": "commenting",
    "target": "URL/records/ITEM/canvas/1",
}
FMA = "/fma/services/IRServices"
PHOTO = deposits.scan(picture=made_pictures.picture(0).crop((0, 0, 300, 200)))
SOAP = (
    b"<Envelope><Body><ProbadoContentSearch><Parameter key='Fulltext'>quay</Parameter>"
    b"</ProbadoContentSearch></Body></Envelope>"
)
WRAPPED = {"annotation": {"canvas": "URL/records/ITEM/canvas/1", "data": json.dumps(LINE)}}

# A route's kind, an address for it, and perhaps a body. ITEM is an issue and TITLE its title.
#   one      about one record: a private one is not there
#   file     the same, and nor is a preview record's file
#   listing  names every record that may be seen
#   harvest  the same, but is everybody's
#   editor's a deposit, which only its depositor and admins see
#   other    the same for all levels; it must only never name a private record
# A role in place of the kind is the least that may use it.
ROUTES = {
    f"GET {IMAGE}/{{region}}/{{size}}/{{rotation}}/{{file}}": (
        "one",
        "/iiif/3/ITEM-p1/full/max/0/default.jpg",
    ),
    f"GET {IMAGE}/info.json": ("one", "/iiif/2/ITEM-p1/info.json"),
    f"GET {IMAGE}": ("one", "/iiif/3/ITEM-p1"),
    f"GET {P}/collection": ("listing", "/presentation/3/collection"),
    f"GET {P}/{{id}}/collection": ("one", "/presentation/3/TITLE/collection"),
    f"GET {P}/{{id}}/collection/{{year}}": ("one", "/presentation/2/TITLE/collection/1871"),
    f"GET {P}/{{id}}/manifest": ("one", "/presentation/3/ITEM-a1/manifest"),
    f"GET {P}/{{id}}/text": ("one", "/presentation/3/ITEM/text"),
    f"GET {P}/{{id}}/pages/{{n:#}}/text": ("one", "/presentation/3/ITEM/pages/1/text"),
    f"GET {P}/{{id}}/pages/{{n:#}}/text/{{article}}": (
        "one",
        "/presentation/3/ITEM/pages/1/text/a1",
    ),
    f"GET {P}/{{id}}/pages/{{n:#}}/notes": ("one", "/presentation/3/ITEM/pages/1/notes"),
    f"GET {R}": ("one", "/records/ITEM"),
    f"GET {R}/canvas/{{n:#}}": ("one", "/records/ITEM/canvas/1"),
    f"GET {R}/{{file:edm.xml|edm.ttl|edm.nt|edm.jsonld}}": ("one", "/records/ITEM/edm.xml"),
    f"GET {R}/{{file:graph.xml|graph.ttl|graph.nt}}": ("one", "/records/ITEM/graph.nt"),
    f"GET {R}/text.txt": ("one", "/records/ITEM/text.txt"),
    f"GET {R}/pages/{{n:#}}/{{file:text.txt|original.txt|alto.xml|hocr.html|fulltext.xml}}": (
        "one",
        "/records/ITEM/pages/1/alto.xml",
    ),
    "GET /api/records/{id}": ("one", "/api/records/ITEM"),
    f"GET {FILES}": ("one", "/records/ITEM/representations"),
    f"GET {FILES}/{{name}}": ("file", "/records/ITEM/representations/ocr"),
    f"GET {FILES}/{{name}}/{{versions:versions}}": (
        "file",
        "/records/ITEM/representations/ocr/versions",
    ),
    f"GET {FILES}/{{name}}/versions/{{v:#}}": (
        "file",
        "/records/ITEM/representations/ocr/versions/1",
    ),
    f"GET {FILES}/{{name}}/versions/{{v:#}}/files/{{file}}": (
        "file",
        "/records/ITEM/representations/ocr/versions/1/files/0001.xml",
    ),
    "GET /api/search": ("listing", "/api/search?q=quay&rows=0&facet=collection"),
    f"GET {SEARCH}/_all": ("listing", "/search/1/_all?q=quay"),
    f"GET {SEARCH}/_all/{{completion:autocomplete}}": (
        "listing",
        "/search/1/_all/autocomplete?q=p",
    ),
    f"GET {SEARCH}/{{id}}": ("one", "/search/2/ITEM?q=quay"),
    f"GET {SEARCH}/{{id}}/{{completion:autocomplete}}": ("one", "/search/2/TITLE/autocomplete?q=q"),
    f"GET {A}": ("one", "/annotations/ITEM/1/"),
    f"OPTIONS {A}": ("other", "/annotations/ITEM/1/"),
    f"POST {A}": ("editor", "/annotations/ITEM/1/", LINE),
    f"PATCH {A}": (
        "editor",
        "/annotations/ITEM/1/",
        {"items": [{**LINE, "id": "URL/annotations/ITEM/1/4"}]},
    ),
    f"GET {A}{{name}}": ("one", "/annotations/ITEM/1/1"),
    f"OPTIONS {A}{{name}}": ("other", "/annotations/ITEM/1/1"),
    f"PUT {A}{{name}}": ("editor", "/annotations/ITEM/1/4", LINE),
    f"DELETE {A}{{name}}": ("editor", "/annotations/ITEM/2/ADDED"),
    "GET /api/corrections": ("listing", "/api/corrections?rows=1000"),
    "POST /api/corrections/{change:#}/revert": ("editor", "/api/corrections/CHANGE/revert"),
    "POST /api/users/{user}/revert": ("admin", "/api/users/reader/revert"),
    "GET /annotot/pages": ("one", "/annotot/pages?uri=URL/records/ITEM/canvas/1"),
    "POST /annotot": ("editor", "/annotot", WRAPPED),
    "PATCH /annotot/{annotation}": ("editor", "/annotot/ESCAPED%2F1%2F4", WRAPPED),
    "DELETE /annotot/{annotation}": ("editor", "/annotot/ESCAPED%2F2%2FADDED"),
    "POST /api/deposits": ("editor", "/api/deposits", "not a tar"),
    "GET /api/deposits": ("reader", "/api/deposits"),
    "GET /api/deposits/{deposit:#}": ("editor's", "/api/deposits/DEPOSIT"),
    "GET /api/deposits/{deposit:#}/package": ("editor's", "/api/deposits/DEPOSIT/package"),
    "GET /ark:/{naan}/{name}": ("one", "/ARK"),
    "GET /monitoring/rest/packages/status/{status}": (
        "reader",
        "/monitoring/rest/packages/status/REPLICA_OK",
    ),
    "GET /monitoring/rest/packages/{name}": ("editor's", "/monitoring/rest/packages/TITLE"),
    "POST /herbadrop-api/rest/data/search": (
        "listing",
        "/herbadrop-api/rest/data/search",
        {"text": "quay"},
    ),
    "GET /herbadrop-api/rest/data/{agency}/{name}": (
        "one",
        "/herbadrop-api/rest/data/editor/TITLE",
    ),
    "GET /herbadrop-api/rest/image/{agency}/{name}": (
        "one",
        "/herbadrop-api/rest/image/editor/TITLE",
    ),
    "GET /solr/records": ("listing", "/solr/records?q=quay"),
    "GET /solr/records/select": (
        "listing",
        "/solr/records/select?q=nothing&facet=true&facet.field=collection",
    ),
    "POST /solr/records/select": ("listing", "/solr/records/select?q=quay&wt=csv"),
    "GET /solr/records/admin/ping": ("other", "/solr/records/admin/ping"),
    "GET /image": ("one", "/image?file=ITEM-p1&size=o"),
    "GET /admin/deposits": ("admin", "/admin/deposits"),
    "POST /admin/deposits": ("admin", "/admin/deposits", "not a tar"),
    "GET /api/similar": ("one", "/api/similar?record=editor-TITLE"),
    "POST /api/similar": ("harvest", "/api/similar", PHOTO),
    "GET /find/picture": ("one", "/find/picture?record=editor-TITLE"),
    "POST /find/picture": ("harvest", "/find/picture", PHOTO),
    "POST /me/pictures": ("reader", "/me/pictures", PHOTO),
    "POST /api/me/pictures": ("reader", "/api/me/pictures", PHOTO),
    "GET /api/me/saved/{item:#}/picture": ("reader", "/api/me/saved/PICTURE/picture"),
    f"POST {FMA}/{{service:recognize|searchSimilar}}": ("harvest", f"{FMA}/searchSimilar", PHOTO),
    f"GET {FMA}/getMetadata": ("other", f"{FMA}/getMetadata?id=Xavier"),
    f"POST {FMA}/login": ("other", f"{FMA}/login", b"username=editor&password=correct+horse"),
    f"POST {FMA}/register": ("other", f"{FMA}/register"),
    f"GET {FMA}/getSavedInfo": ("reader", f"{FMA}/getSavedInfo"),
    "GET /api/repository": ("other", "/api/repository"),
    "GET /api/repositories": ("other", "/api/repositories"),
    "GET /probado": ("other", "/probado?wsdl"),
    "POST /probado": ("listing", "/probado", SOAP),
    "GET /admin/repositories": ("admin", "/admin/repositories"),
    "POST /admin/repositories": ("admin", "/admin/repositories?remove=REPOSITORY"),
    "GET /oai": ("harvest", "/oai?verb=ListSets"),
    "POST /oai": ("harvest", "/oai?verb=ListRecords&metadataPrefix=oai_dc"),
    "GET /activity/all-changes": ("other", "/activity/all-changes"),
    "GET /activity/page/{n:#}": ("other", "/activity/page/0"),
    "GET /api/me": ("reader", "/api/me"),
    "GET /api/me/corrections": ("reader", "/api/me/corrections"),
    "GET /api/me/export": ("reader", "/api/me/export"),
    "GET /api/me/saved": ("reader", "/api/me/saved"),
    "POST /api/me/saved": ("reader", "/api/me/saved", {"type": "search", "subject": "q=quay"}),
    "GET /api/me/saved/{item:#}": ("reader", "/api/me/saved/SAVED"),
    "DELETE /api/me/saved/{item:#}": ("reader", "/api/me/saved/SAVED"),
    "GET /find": ("listing", "/find?q=quay"),
    f"GET {R}/pages/{{n:#}}": ("one", "/records/ITEM/pages/1"),
    f"GET {R}/pages/{{n:#}}/{{editor:correct}}": ("editor", "/records/ITEM/pages/1/correct"),
    "GET /me": ("reader", "/me"),
    "POST /me/saved": ("reader", "/me/saved?type=search&subject=q"),
    "GET /me/saved/{item:#}": ("reader", "/me/saved/SAVED"),
    "POST /me/saved/{item:#}/delete": ("reader", "/me/saved/SAVED/delete"),
    "POST /corrections/{change:#}/revert": ("editor", "/corrections/CHANGE/revert"),
    "GET /admin": ("admin", "/admin"),
    "GET /admin/users": ("admin", "/admin/users"),
    "POST /admin/users": ("admin", "/admin/users?action=role&name=reader&role=reader"),
    "GET /admin/europeana": ("admin", "/admin/europeana"),
    "GET /sitemap.xml": ("harvest", "/sitemap.xml?part=0"),
    "GET /robots.txt": ("other", "/robots.txt"),
    "GET /": ("listing", "/"),
    "GET /{form:sign-in|register}": ("other", "/sign-in"),
    "POST /{form:sign-in|register}": ("other", "/sign-in?name=editor&password=correct+horse"),
    "POST /sign-out": ("other", "/sign-out"),
    "GET /assets/{name}": ("other", "/assets/icon.svg"),
    "GET /api/openapi.json": ("other", "/api/openapi.json"),
    "GET /metrics": ("other", "/metrics"),
    "GET /healthz": ("other", "/healthz"),
}


@pytest.fixture(scope="module")
def users(module_recto, tmp_path_factory):
    """A title for each level, whose id and one of whose words are both "publicpost" and so on."""
    for level in LEVELS:
        folder = make.issue(tmp_path_factory.mktemp("source") / "issue", title=f"{level}post")
        module_recto.import_(folder, "--access", level, *FOR_EUROPEANA)
    module_recto.configure("naan = 12345\nregistration = reader")
    server = module_recto.serve()
    users = {role: Corrector(module_recto, server, role, role) for role in ROLES[1:]}
    for level in LEVELS:
        users["editor"].correct(f"{level}post-18710512", 1, 1, f"{level}post")
        package = deposits.tar(deposits.entries({"sheet.tif": PHOTO}, producer="Xavier"))
        deposits.archive(users["editor"], package, f"{level}post", access=level)
    users["editor"].rejected = deposits.archive(users["editor"], b"not a tar", status="REJECTED")
    module_recto.run("index", "--visual")
    return users


def test_the_table_has_every_route(module_recto):
    routes = [line.rsplit(" ", 1)[0] for line in module_recto.run("routes").stdout.splitlines()]
    assert sorted(routes) == sorted(ROUTES)


def test_the_api_description_has_every_route_and_no_other(users):
    server = users["admin"].server
    description = server.json("/api/openapi.json")
    described = {
        f"{method.upper()} {path}"
        for path, methods in description["paths"].items()
        for method in methods
    }
    assert described == {openapi.plain_pattern(route) for route in ROUTES if " /api/" in route}
    assert description["servers"] == [{"url": server.url}]
    server.recto.run("repository", "add", server.url, "--id", "again")
    for address in (
        "/api/search?q=quay+OR+storm&group=kind&facet=year",
        "/api/search?q=quay&repository=all",
        "/api/search?q=storm&repository=all&type=core",
        "/api/repositories",
    ):
        openapi.check(description, "GET " + address.split("?")[0], server.get(address))
    openapi.check(
        description, "GET /api/records/{id}", server.get("/api/records/publicpost-18710512-a2")
    )
    server.recto.run("repository", "remove", "again")


def fill_in(text, level, users, role):
    admin = users["admin"]
    item = f"{level}post-18710512"
    values = {
        "ESCAPED": quote(f"{admin.server.url}/annotations/{item}", safe=""),
        "URL": admin.server.url,
        "ITEM": item,
        "TITLE": f"{level}post",
    }
    if "ADDED" in text or "CHANGE" in text:
        values["ADDED"] = admin.add(item, 2, "spare").rsplit("/", 1)[1]
        values["CHANGE"] = str(
            admin.send("GET", "/api/corrections").json()["revisions"][0]["change"]
        )
    values["DEPOSIT"] = str(users["editor"].rejected["id"])
    if "ARK" in text:
        values["ARK"] = admin.server.recto.fields(f"editor-{level}post")["identifier"][-1]
    if "PICTURE" in text:
        saved = admin.server.request(
            "POST", "/api/me/pictures", data=PHOTO, headers=users.get(role, admin).headers
        )
        values["PICTURE"] = str(saved.json()["id"])
    if "REPOSITORY" in text and role == "admin":
        added = admin.server.recto.run("repository", "add", admin.server.url)
        values["REPOSITORY"] = added.stdout.split()[1]
    if "SAVED" in text:
        saving = {"type": "search", "subject": "q=quay"}
        saved = users.get(role, admin).send("POST", "/api/me/saved", saving, 201)
        values["SAVED"] = str(saved.json()["id"])
    for name, value in values.items():
        text = text.replace(name, value)
    return text


def content(body, level, users, role):
    if not body or isinstance(body[0], bytes):
        is_form = body and body[0].startswith(b"username=")
        return {"data": dict(parse_qsl(body[0])) if is_form else body[0] if body else None}
    return {"json": json.loads(fill_in(json.dumps(body[0]), level, users, role))}


def expected_status(kind, level, role):
    if kind == "editor's":
        return {"visitor": 401, "reader": 404}.get(role)
    if kind in ROLES and ROLES.index(role) < ROLES.index(kind):
        return 401 if role == "visitor" else 403
    hidden = {"one": ["private"], "file": ["preview", "private"]}.get(kind, [])
    return 404 if level in hidden and role in ROLES[:2] else None


@pytest.mark.parametrize("route", ROUTES)
def test_route(users, route):
    kind, address, *body = ROUTES[route]
    server = users["admin"].server
    description = server.json("/api/openapi.json")
    # Those who see everything go first, so that what they were given is in the server's caches.
    for level, role in [(level, role) for level in LEVELS for role in reversed(ROLES)]:
        response = server.request(
            route.split()[0],
            fill_in(address, level, users, role),
            server.new_session(),
            headers=users[role].headers if role in users else {},
            **content(body, level, users, role),
        )
        case = f"{role}, {level}: {response.text[:300]}"
        if " /api/" in route:
            openapi.check(description, route, response)
        refusal = expected_status(kind, level, role)
        assert response.status_code == refusal if refusal else response.ok, case
        assert ("private" in response.headers["Cache-Control"]) == (role != "visitor"), case
        sees_all = role in ROLES[2:] and kind != "harvest"
        if kind in ("listing", "harvest"):
            assert "previewpost" in response.text, case
            assert ("privatepost" in response.text) == sees_all, case
        elif response.ok and not sees_all:
            assert "privatepost" not in response.text, case


def test_a_preview_holds_no_more_detail_than_720_pixels(recto, tmp_path):
    stripes = numpy.tile(numpy.repeat([0, 255], 2), (2000, 720)).astype("uint8")
    stripes[:, :1441] = 0
    (tmp_path / "map").mkdir()
    Image.fromarray(stripes).save(tmp_path / "map/1.png")
    recto.import_(tmp_path / "map", "--access", "preview")
    server = recto.serve()
    editor = Corrector(recto, server).headers

    def look(path, headers=None):
        picture = make.open_picture(server.get(f"/iiif/3/map-p1/{path}", headers=headers))
        return numpy.array(picture.convert("L"), float)

    for path in (
        "2048,512,512,512/512,512/0/default.jpg",
        "2001,9,99,99/max/90/gray.png",
        "2048,0,832,1024/416,512/0/default.jpg",
    ):
        assert look(path, editor).std() > 50 and look(path).std() < 10, path
        assert look(path, editor).shape == look(path).shape
    edge = look("1341,0,200,8/max/0/default.png")[0]
    assert edge[:90].max() < 20 and edge[112:].min() > 100
    assert look("full/max/0/default.jpg").shape == (2000, 2880)


def test_levels_are_inherited_and_last(recto, tmp_path):
    for date in ("1871-05-12", "1871-05-19"):
        recto.import_(make.issue(tmp_path / date, date), *FOR_EUROPEANA)
    first, second = "harbour-post-18710512", "harbour-post-18710519"
    server = recto.serve()
    assert first in server.get(f"/records/{second}/edm.nt").text

    recto.run("set", first, "--access", "private")
    recto.import_(tmp_path / "1871-05-12", *FOR_EUROPEANA)
    for address in (
        f"/records/{second}/edm.nt",
        "/records/harbour-post",
        "/records/harbour-post/edm.nt",
        "/api/records/harbour-post",
        "/presentation/3/collection",
        "/",
    ):
        assert first not in server.get(address).text, address
    assert api(server, "storm")["total"] == 1
    [page] = oai.pages(server, verb="ListIdentifiers", metadataPrefix="edm")
    assert page.content.count(b'status="deleted"') == 3
    recto.run("export", "edm", "--output", tmp_path / "edm", "--base-url", server.url)
    assert not list((tmp_path / "edm").glob(f"{first}*"))

    recto.run("set", first, "--access", "public")
    recto.run("set", "harbour-post", "--access", "preview")
    assert [recto.show(each)["access"] for each in (first, second, f"{second}-a1")] == [
        "public",
        "preview",
        "preview",
    ]
    recto.run("set", "harbour-post", "--access", "private")
    server.get(f"/iiif/3/{first}-p1/info.json", status=404)
    recto.run("remove", second)
    server.get(f"/records/{second}", status=404)
    recto.run("set", "harbour-post", "--access", "inherit")
    server.get(f"/iiif/3/{first}-p1/info.json")
    assert (
        "give the access level to that"
        in recto.run("set", f"{first}-a1", "--access", "private", status=1).stderr
    )
    assert "--access private" in recto.run("set", first, "access=private", status=2).stderr
