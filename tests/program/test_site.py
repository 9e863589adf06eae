"""The site without JavaScript: its links and its forms."""

from urllib.parse import urljoin

import pytest
from lxml import etree, html

from support import make
from support.correcting import PASSWORD, Corrector, page_text

DATES = ["1871-05-12", "1871-05-19", "1873-02-03"]


class Visit:
    """One reader's browser, as far as links and forms go."""

    def __init__(self, server, path="/", name=None):
        self.server, self.session, self.url = server, server.new_session(), server.url
        if name:
            self.go("POST", "/sign-in", data={"name": name, "password": PASSWORD})
        self.go("GET", path)

    def go(self, method, address, **options):
        self.url = urljoin(self.url, address)
        self.response = self.server.request(method, self.url, self.session,
                                            headers={"Accept": "text/html"}, **options)
        if self.response.status_code == 303:
            return self.go("GET", self.response.headers["Location"])
        self.page = html.fromstring(self.response.text)
        return self

    def texts(self, path):
        return [" ".join(each.text_content().split()) for each in self.page.xpath(path)]

    def click(self, text):
        link = self.page.xpath("//a[contains(., $text) or contains(@title, $text)]", text=text)[0]
        return self.go("GET", link.get("href"))

    def submit(self, label, index=0, **values):
        button = self.page.xpath("//main//button[. = $label]", label=label)[index]
        form = next(button.iterancestors("form"))
        fields = [pair for pair in form.form_values() if pair[0] not in values] + [*values.items()]
        fields += [(button.get("name"), button.get("value"))] if button.get("name") else []
        return self.go(form.method, form.action,
                       **{"params" if form.method == "GET" else "data": fields})

    def total(self):
        return int(self.texts("//p[@class='total']/strong")[0])


@pytest.fixture
def server(recto, tmp_path):
    for date in DATES:
        make.issue(tmp_path / "issues" / date, date)
    recto.import_(tmp_path / "issues")
    return recto.serve()


def test_from_the_home_page_to_an_article(server):
    visit = Visit(server).click("Harbour Post")
    assert visit.texts("//nav[@class='years']/a") == ["1871 2 issues", "1873 1 issue"]
    assert visit.texts("//caption") == ["May 1871"]
    assert visit.texts("//tr/td[5]/a") == ["12", "19"]  # Both were Fridays.
    visit.click("1873").click("1873-02-03").click("Previous issue").click("The storm")
    assert visit.page.xpath("//link[@rel='canonical']/@href") == [
        f"{server.url}/records/harbour-post-18710519-a2"]
    assert visit.texts("//div[@class='prose']") == ["A storm broke over the quay",
                                                    "and sank two boats"]
    links = "//main//@href | //main//@src | //meta[@property='og:image']/@content"
    for address in visit.page.xpath(links):
        assert server.request("GET", address).status_code == (401 if "/correct" in address else 200)
    assert "unsafe" not in visit.response.headers["Content-Security-Policy"]


def test_narrowing_a_search(server):
    visit = Visit(server).submit("Search", q="storm OR printed")
    assert visit.total() == 6
    assert visit.page.xpath("//div[@class='histogram']/*/@title") == ["1871: 4", "1873: 2"]
    assert visit.click("1871: 4").total() == 4
    assert visit.go("GET", visit.page.xpath("//aside//a[. = 'article']/@href")[0]).total() == 2
    assert "1871-05-19" in visit.click("Newest").texts("//ol[@class='hits']/li")[0]
    assert visit.click("Date: 1871").total() == 3
    assert visit.click("The storm").texts("//mark") == ["storm"]
    assert visit.url.endswith("#xywh=100,70,80,20")


def test_the_advanced_form_and_finding_nothing(server):
    visit = Visit(server).click("Advanced search")
    assert visit.submit("Search", phrase="two boats", any="gale storm", none="snow",
                        to="1871-05-12").total() == 1
    assert visit.page.xpath("//input[@name='q']/@value") == ['"two boats" (gale OR storm) -snow']
    assert "Nothing was found" in visit.submit("Search", q="stonm").texts("//h2")[0]
    assert visit.click("misread letters").total() == 1
    assert "limit" in visit.submit("Search", q="a " * 200).texts("//p[@class='problem']")[0]


def test_a_large_collection_is_paged(recto, tmp_path):
    rows = "".join(f"{number},Item {number}\n" for number in range(50))
    recto.import_(make.write(tmp_path / "all/all.csv", "id,title\n" + rows), "--parent", "things")
    visit = Visit(recto.serve(), "/records/things")
    assert len(visit.texts("//ul[@class='cards']/li")) == 48
    assert len(visit.click("Next").texts("//ul[@class='cards']/li")) == 2
    assert len(visit.submit("Search", q="item").click("Next").click("Next").texts("//ol/li")) == 10


def test_the_personal_space(server, recto):
    ann, bob = Corrector(recto, server), Corrector(recto, server, "bob", "reader")
    visit = Visit(server, "/find?q=boats", "ann").submit("Save", title="Wrecks", note="For May")
    visit.go("GET", f"/records/{make.ISSUE}-a1").submit("Save")
    ann.correct(make.ISSUE, 2, 1, "and sank two barges")
    recto.run("set", f"{make.ISSUE}-a1", "title=Arrivals")
    assert visit.go("GET", "/me").texts("//del | //ins") == ["boats", "barges"]
    assert visit.click("Wrecks").texts("//mark") == ["boats"] * 3
    assert visit.click("Search again").total() == 2
    assert "Shipping" in visit.go("GET", "/me").click("Shipping").texts("//dd")

    record, search = ann.send("GET", "/api/me/export").json()["items"]
    assert (search["note"], search["snapshot"]["total"],
            record["snapshot"]["title"]) == ("For May", 3, "Shipping")
    for method in ("GET", "DELETE"):
        bob.send(method, f"/api/me/saved/{search['id']}", status=404)
    assert bob.send("GET", "/api/me/corrections?user=ann").json()["revisions"] == []
    bob.send("POST", "/api/me/saved", {"type": "record", "subject": "nothing"}, 404)
    visit.go("GET", "/me").submit("Delete").submit("Revert")
    assert [item["title"]
            for item in ann.send("GET", "/api/me/saved").json()["items"]] == ["Wrecks"]
    assert "boats" in page_text(server, make.ISSUE, 2)


def test_the_admins_pages(server, recto):
    Corrector(recto, server, "root", "admin")
    bob = Corrector(recto, server, "bob")
    bob.correct(make.ISSUE, 1, 1, "spam")
    bob.correct(make.ISSUE, 1, 2, "eggs")
    visit = Visit(server, "/admin", "root").submit("Revert")
    assert page_text(server, make.ISSUE).startswith("spam\nfrom the north")
    visit.click("Users").submit("Revert all corrections")
    assert page_text(server, make.ISSUE).startswith("Ships arrived")
    visit.submit("Set the role", role="reader").submit("Add", name="cy", password=PASSWORD,
                                                       role="editor")
    assert recto.run("user", "list").stdout == "bob  reader\ncy  editor\nroot  admin\n"
    assert visit.submit("Add", name="cy", password=PASSWORD).response.status_code == 409
    assert visit.submit("Remove for good").texts("//main//bdi") == ["cy", "root"]
    assert "would accept 0 of the 10 records" in visit.click("Europeana").texts("//main//p")[0]


def test_signing_in_leads_back_and_never_away(server, recto):
    Corrector(recto, server)
    visit = Visit(server, f"/records/{make.ISSUE}/pages/1/correct?q=a%26b").click("Sign in")
    assert visit.submit("Sign in", name="ann", password=PASSWORD).url.endswith("/correct?q=a%26b")
    visit.go("GET", "/sign-in?next=@other.example/")
    assert visit.submit("Sign in", name="ann", password=PASSWORD).url == server.url + "/"


def test_the_sitemap(server, recto):
    recto.run("set", make.ISSUE, "--access", "private")
    index = server.get(server.get("/robots.txt").text.split()[-1])
    [part] = etree.fromstring(index.content).iter("{*}loc")
    listed = [each.text for each in etree.fromstring(server.get(part.text).content).iter("{*}loc")]
    assert sorted(listed) == sorted(f"{server.url}/records/{each}" for each in recto.ids()
                                    if make.ISSUE not in each)


def test_name_logo_and_colour(recto):
    recto.configure("site-name = Papers & Co\nlogo = mark.png\naccent-colour = #1f4e79")
    logo = make.picture(recto.data / "mark.png").read_bytes()
    server = recto.serve()
    visit = Visit(server)
    assert visit.texts("//title") == ["Papers & Co"]
    assert server.get(visit.page.xpath("//header//@src")[0]).content == logo
    assert "#1f4e79" in server.get("/assets/accent.css").text
    recto.configure("accent-colour = red; }")
    assert "#1f4e79" in recto.run("list", status=2).stderr
