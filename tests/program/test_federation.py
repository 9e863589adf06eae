"""Several repositories, searched as one."""

import contextlib
import json
import signal
import threading

import pytest
import zeep

from bench.made_pictures import picture
from support import deposits, make
from support.program import FOR_EUROPEANA, Recto, wait_until
from support.stand_in import stand_in

NAMES = ["north", "south", "west"]
# The most that the setting allows, so that what is found does not depend on the machine's speed.
PATIENT = "repository-timeout = 99"
PHOTO = deposits.scan(picture=picture(0).crop((0, 0, 400, 300)))


@contextlib.contextmanager
def three_libraries(folder):
    with contextlib.ExitStack() as stack:
        servers = []
        for day, name in enumerate(NAMES, 1):
            recto = stack.enter_context(Recto(make.write(folder / name / "x", "").parent / "data"))
            recto.configure(f"site-name = {name.title()}\n{PATIENT}")
            recto.import_(
                make.issue(folder / name / "issue", f"1871-05-0{day}", f"{name} post"),
                *FOR_EUROPEANA,
            )
            servers.append(recto.serve())
        north, south, west = servers
        south.recto.import_(make.write(folder / "print/1.tif", PHOTO).parent)
        south.recto.run("index", "--visual")
        north.recto.run("repository", "add", south.url, "--interval", "1s")
        north.recto.run("repository", "add", west.url + "/")
        south.recto.run("repository", "add", north.url)
        yield servers


@pytest.fixture(scope="module")
def libraries(tmp_path_factory):
    with three_libraries(tmp_path_factory.mktemp("libraries")) as servers:
        yield servers


def search(server, query, status=200, repository="all", **parameters):
    return server.json(
        "/api/search", status=status, params={"q": query, "repository": repository, **parameters}
    )


def owners(answer):
    return [hit["repository"] for hit in answer["hits"]]


def problems(answer):
    return {each["id"]: each["error"] for each in answer["repositories"] if "error" in each}


def test_one_list_from_all(libraries):
    north, south, west = libraries
    answer = search(north, "storm")
    assert (answer["total"], owners(answer)) == (3, ["local", "south", "west"])
    assert "A storm broke" in answer["hits"][2]["context"]
    assert west.get(answer["hits"][2]["address"]) and west.get(answer["hits"][2]["thumbnail"])
    assert owners(search(south, "storm")) == ["local", "north"], "and not north's others"
    assert owners(search(north, "storm", repository="west,local", sort="-date")) == [
        "west",
        "local",
    ]
    assert owners(search(north, "storm", filter="date:1871-05-02")) == ["south"]
    assert owners(search(north, "title:south kind:title", type="metadata")) == ["south"]
    assert search(north, "boats", type="metadata")["total"] == 0
    assert "east" in search(north, "storm", 400, "east")["error"]


def test_pages_cut_one_order(libraries):
    def hits(**window):
        return [hit["address"] for hit in search(libraries[0], "the OR post", **window)["hits"]]

    whole = hits(rows=100)
    assert len(whole) > 8
    assert sum((hits(start=start, rows=2) for start in range(0, len(whole), 2)), []) == whole


def test_a_picture_goes_to_those_that_take_one(libraries):
    answer = (
        libraries[0].request("POST", "/api/similar?repository=all", files={"img": PHOTO}).json()
    )
    assert [each["id"] for each in answer["repositories"]] == ["south"]
    assert (answer["hits"][0]["record"], answer["hits"][0]["recognised"]) == ("print", True)


def test_the_mirror_follows_and_is_not_ours(libraries, tmp_path):
    north, south, _ = libraries

    def mirrored(query):
        return search(north, query, type="core", repository="south")["hits"]

    south.recto.import_(make.book(tmp_path / "almanac", "words"), "--set", "creator=Zebedee")
    [hit] = wait_until(lambda: mirrored("creator:zebedee"))
    assert hit["address"] == f"{south.url}/records/almanac"
    for address in (
        "/oai?verb=ListRecords&metadataPrefix=oai_dc",
        "/presentation/3/collection",
        "/oai?verb=ListIdentifiers&metadataPrefix=edm",
        "/api/search",
        "/",
    ):
        assert "south" not in north.get(address).text.lower(), address
    south.recto.run("set", "almanac", "creator=Yolanda")
    wait_until(lambda: mirrored("yolanda"))
    south.recto.run("remove", "almanac")
    wait_until(lambda: not mirrored("yolanda"))
    assert "from=" in south.log().rsplit("ListRecords", 1)[1].splitlines()[0]


def test_the_search_page(libraries):
    page = libraries[0].get("/find?q=storm&where=fulltext").text
    assert f'href="{libraries[2].url}/records/west-post-18710503-a2"' in page
    assert f'src="{libraries[2].url}' not in page


def test_zeep_calls_all_four_from_the_wsdl(libraries):
    north, south, _ = libraries
    wait_until(lambda: len(search(north, "shipping", type="core")["hits"]) == 3)

    def service(server):
        transport = zeep.Transport(session=server.new_session())
        return zeep.Client(f"{server.url}/probado?wsdl", transport=transport).service

    title = [{"key": "title", "_value_1": "Shipping"}]
    for in_core in (True, False):
        result = service(north).doProbadoMetadataSearch(
            Metadata=title, CoreSearch=in_core, SortBy={"key": "date"}, StartIndex=1, SessionId="S"
        )
        assert (result.TotalResultsCount, result.Count, result.SessionId) == (3, 2, "S")
        assert [hit.RepositoryId for hit in result.ResultElement] == ["south", "west"]
    result = service(north).doProbadoContentSearch(
        Parameter=[{"key": "Fulltext", "_value_1": "boats"}], RepositoryId=["west"]
    )
    assert [hit.Title for hit in result.ResultElement] == ["The storm"]
    result = service(north).doRepositoryMetadataSearch(Metadata=title)
    assert [hit.DocumentId for hit in result.ResultElement] == ["north-post-18710501-a1"]
    result = service(south).doRepositoryContentSearch(
        QueryData={"mimetype": "image/tiff", "_value_1": PHOTO}, Count=1
    )
    assert (result.ResultElement[0].DocumentId, result.ResultElement[0].Recognised) == (
        "print",
        True,
    )
    with pytest.raises(zeep.exceptions.Fault, match="audio/midi"):
        service(south).doRepositoryContentSearch(
            QueryData={"mimetype": "audio/midi", "_value_1": b"x"}
        )


def test_the_request_that_probado_shows(libraries):
    response = libraries[0].request(
        "POST",
        "/probado",
        data="""
        <e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body>
        <rep:RepositoryContentSearch
          xmlns:rep="http://www.probado.de/2008/01/31/RepositorySearch.xsd">
        <rep:QueryData rep:mimetype="text/plain"> c3Rvcm0= </rep:QueryData>
        <rep:Parameter rep:key="/" /><rep:SortBy rep:key="/" /><rep:StartIndex>0</rep:StartIndex>
        <rep:Count>10</rep:Count><rep:SessionId>283E</rep:SessionId>
        </rep:RepositoryContentSearch></e:Body></e:Envelope>""".strip(),
    )
    assert "<rep:TotalResultsCount>1<" in response.text and ">283E<" in response.text


@pytest.mark.concurrent
def test_one_is_stopped_midway(tmp_path):
    with three_libraries(tmp_path) as (north, south, west):
        wait_until(lambda: len(search(north, "shipping", type="core")["hits"]) == 3)
        assert problems(search(north, "storm")) == {}
        north.recto.configure("repository-timeout = 10")
        impatient = north.recto.serve()
        west.process.send_signal(signal.SIGSTOP)
        try:
            answer = search(impatient, "storm")
        finally:
            west.kill()
        assert owners(answer) == ["local", "south"] and "10 seconds" in problems(answer)["west"]
        answer = search(north, "storm")
        assert owners(answer) == ["local", "south"] and "reached" in problems(answer)["west"]
        assert "West</bdi> is left out" in north.get("/find?q=storm&repository=all").text
        assert "west" in owners(search(north, "shipping", type="core"))
        north.recto.run("repository", "update", status=1)
        assert "cannot be reached" in north.recto.run("repository", "list").stdout
        north.recto.run("repository", "remove", "west")
        assert owners(search(north, "shipping", type="core")) == ["local", "south"]


def results(*hits):
    return (
        "<Envelope><Body><RepositorySearchResult><TotalResultsCount>158</TotalResultsCount>"
        + "".join(f"<ResultElement>{hit}</ResultElement>" for hit in hits)
        + "</RepositorySearchResult></Body></Envelope>"
    )


def test_an_engine_for_music(recto):
    hit = (
        "<DocumentId>k527</DocumentId><Ranking>-1.0</Ranking><Title>&lt;b&gt;Overture</Title>"
        "<LinkToDocument>javascript:alert(1)</LinkToDocument>"
    )
    with stand_in(lambda path, body: (200, {}, results(*[hit] * 50))) as engine:
        recto.run(
            "repository",
            "add",
            f"{engine.url}/soap",
            "--title",
            "Tunes",
            "--accepts",
            "audio/midi",
            "--accepts",
            "Repository_Metadata",
        )
        server = recto.serve()
        assert search(server, "x")["total"] == 0 and not any(body for _, body in engine.seen)
        answer = search(server, "x", type="metadata")
        assert (answer["total"], len(answer["hits"])) == (158, 10)
        page = server.get("/find?q=x&repository=all&type=metadata").text
        assert "&lt;b&gt;Overture" in page and "javascript:" not in page + json.dumps(answer)
        response = server.request(
            "POST",
            "/probado",
            data=(
                "<Envelope><Body><ProbadoContentSearch><QueryData mimetype='audio/midi'>TVRoZA=="
                "</QueryData></ProbadoContentSearch></Body></Envelope>"
            ),
        )
        assert "k527" in response.text and any(b">TVRoZA==<" in body for _, body in engine.seen)


def test_only_registered_addresses_are_contacted(recto):
    replies = {}

    def answer(path, body):
        return replies.get(path, (404, {}, ""))

    with stand_in(answer) as other, stand_in(answer) as bystander:
        for address in (f"{bystander.url}/x", "../x", "//x", "%2e%2e/x", f"{other.url}/libx"):
            described = {"title": "T", "engines": [{"address": address, "types": ["Fulltext"]}]}
            replies["/lib/api/repository"] = (200, {}, json.dumps(described))
            assert "below" in recto.run("repository", "add", f"{other.url}/lib", status=1).stderr
        expected = {
            "moved": "redirects",
            "garbled": "not a list",
            "huge": "limit",
            "gone": "404",
            "bomb": "not a list",
        }
        replies.update(
            {
                "/moved": (307, {"Location": bystander.url}, ""),
                "/garbled": (200, {}, "<Envelope><Body"),
                "/huge": (200, {}, results("x" * (4 << 20))),
                "/bomb": (
                    200,
                    {},
                    f'<!DOCTYPE a [<!ENTITY e SYSTEM "{bystander.url}">]><a>&e;</a>',
                ),
            }
        )
        for name in expected:
            recto.run(
                "repository", "add", f"{other.url}/{name}", "--id", name, "--accepts", "Fulltext"
            )
        recto.configure(PATIENT)
        found = problems(search(recto.serve(), "x"))
        assert all(words in found[name] for name, words in expected.items()), found
        assert bystander.seen == []


def test_a_silent_repository_is_given_up_on(recto):
    over = threading.Event()

    def answer(path, body):
        if body:
            over.wait(60)
        return 404, {}, ""

    with stand_in(answer) as other:
        recto.run("repository", "add", other.url, "--id", "silent", "--accepts", "Fulltext")
        recto.configure("repository-timeout = 1")
        found = problems(search(recto.serve(), "x"))
        over.set()
    assert "within 1 second" in found["silent"]


def test_a_repository_that_knows_only_days_and_repeats_itself(recto):
    record = (
        "<record><header><identifier>oai:a:1</identifier></header>"
        "<metadata><dc><title>Quartet</title></dc></metadata></record>"
    )
    token = [""]

    def answer(path, body):
        content = (
            '<error code="badArgument"/>'
            if "T00:" in path
            else f"<ListRecords>{record}<resumptionToken>{token[0]}</resumptionToken></ListRecords>"
        )
        return (
            200,
            {},
            f"<OAI-PMH><responseDate>2020-01-31T00:00:00Z</responseDate>{content}</OAI-PMH>",
        )

    with stand_in(answer) as other:
        recto.run("repository", "add", other.url, "--accepts", "audio/midi", "--oai", other.url)
        recto.run("repository", "update")
        recto.run("repository", "update")
        assert other.seen[-1][0].endswith("&from=2020-01-31")
        token[0] = "again"
        assert "repeats itself" in recto.run("repository", "update", status=1).stderr
        assert "1 mirrored" in recto.run("repository", "list").stdout


def test_a_harvest_waits_when_it_is_told_to(recto):
    record = (
        "<record><header><identifier>a</identifier></header><metadata><dc/></metadata></record>"
    )
    replies = [
        (503, {"Retry-After": "1"}, ""),
        (200, {}, f"<a><ListRecords>{record}</ListRecords></a>"),
    ]
    with stand_in(lambda path, body: replies.pop(0) if "verb" in path else (200, {}, "")) as other:
        recto.run("repository", "add", other.url, "--accepts", "audio/midi", "--oai", other.url)
        recto.run("repository", "update")
    assert "1 mirrored" in recto.run("repository", "list").stdout


@pytest.mark.parametrize(
    "attributes, header, data, code",
    [
        ('xmlns="http://www.w3.org/2003/05/soap-envelope"', "", "c3Rvcm0=", "VersionMismatch"),
        ("", '<Security mustUnderstand="1"/>', "c3Rvcm0=", "MustUnderstand"),
        ("", '<Security mustUnderstand="1" actor="urn:another"/><Note/>', "c3Rvcm0=", None),
        ("", "", "c", "Client"),
    ],
)
def test_faults(libraries, attributes, header, data, code):
    content = f'<QueryData mimetype="text/plain">{data}</QueryData>'
    body = f"<Body><RepositoryContentSearch>{content}</RepositoryContentSearch></Body>"
    envelope = f"<Envelope {attributes}><Header>{header}</Header>{body}</Envelope>"
    answer = libraries[0].request("POST", "/probado", data=envelope).text
    assert f"<faultcode>soap:{code}<" in answer if code else "TotalResultsCount>1<" in answer
