"""Dates are spans of signed years, in filters, facets, sorting and all that is published.

tests/unit/dates.c has the many ways of writing them."""

import csv
import html
import re
from urllib.parse import parse_qs

import pytest
from lxml import etree

from support import make
from support.program import FOR_EUROPEANA
from support.search import api, found

# From the earliest to the latest: the id, what is written, and the span that it means.
DATES = [
    ("tablet", "-1850", "-1850"),
    ("stele", "1200 BC", "-1199"),
    ("vase", "5th century BC", "-0499/-0400"),
    ("ides", "15 March 44 BC", "-0043-03-15"),
    ("altar", "27 BC - AD 14", "-0026/0014"),
    ("gospel", "800", "0800"),
    ("charter", "../1100", "../1100"),
    ("voyage", "1871-05-12/1871-06-02", "1871-05-12/1871-06-02"),
    ("atlas", "MDCCCXCIV", "1894"),
    ("race", "Marathon 1896", "1896"),
    ("decade", "190X", "1900/1909"),
    ("album", "1900-1912", "1900/1912"),
    ("poster", "1906", "1906"),
    ("ticket", "1906-07-04", "1906-07-04"),
    ("log", "1950/..", "1950/.."),
]
UNDATED = [("cup", "reign of Hadrian"), ("jug", "n.d.")]


@pytest.fixture(scope="module")
def server(module_recto, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dates")
    rows = sorted([(name, written) for name, written, _ in DATES] + UNDATED)
    with open(folder / "d.csv", "w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(("id", "title", "date", "file"))
        writer.writerows((name, name, date, f"{name}.png") for name, date in rows)
    for name, _ in rows:
        make.picture(folder / f"{name}.png", (20, 20))
    module_recto.import_(folder / "d.csv", *FOR_EUROPEANA)
    return module_recto.serve()


def names(server, query="", **parameters):
    return " ".join(hit["title"] for hit in api(server, query, rows=100, **parameters)["hits"])


def test_a_hit_has_its_first_date_and_its_span(server):
    hits = {hit["title"]: hit for hit in api(server, rows=100)["hits"]}
    for name, _, span in DATES:
        assert hits[name].get("date_span", hits[name]["date"]) == span
        assert hits[name]["date"] == span.removeprefix("../").split("/")[0]
    assert "date" not in hits["cup"] and "date_span" not in hits["poster"]


def test_what_is_unread_or_guessed_warns_and_stays_as_written(server):
    warned = re.findall(r'date: "(.*?)" (cannot be read|is taken to mean \d+)', server.recto.stderr)
    assert sorted(warned) == [("Marathon 1896", "is taken to mean 1896"),
                              ("reign of Hadrian", "cannot be read")]
    for name, written, *_ in DATES + UNDATED:
        fields = server.json(f"/api/records/d-{name}")["fields"]
        assert [field["value"] for field in fields if field["name"] == "date"] == [written]


def test_sorting_goes_by_where_a_span_begins(server):
    wanted = [name for name, _, _ in DATES]
    assert names(server, sort="date").split()[:-2] == wanted
    assert names(server, sort="-date").split()[:-2] == wanted[::-1]
    assert names(server, sort="year,date").split()[:-2] == wanted


@pytest.mark.parametrize("condition, expected", [
    ("date:[1905 TO 1907]", "decade album poster ticket"),
    ("year:1911", "album"),
    ("date:1912-12-31", "album"),
    ("date:1913", ""),
    ("date:1906-07", "decade album poster ticket"),
    ("date:1906-08", "decade album poster"),
    ("date:1871-05-11", ""),
    ("date:1871-06-02", "voyage"),
    ("date:2020", "log"),
    ("date:[0001 TO 1000]", "altar gospel charter"),
    ("year:[1 TO 799]", "altar charter"),
    ("year:800", "gospel charter"),
    ("year:0", "altar charter"),
    ("year:-1199", "stele charter"),
    ("date:[-1900 TO -1100]", "tablet stele charter"),
    ("date:[* TO -0043-03-14]", "tablet stele vase charter"),
    ('date:"1200 BC"', "stele charter"),
    ('date:["450 BC" TO "44 BC"]', "vase ides charter"),
    ('date:[450 TO "44 BC"]', "vase ides charter"),
    ("date:189X", "atlas race"),
    ("date:1910/1950", "album log"),
    ("date:{1909 TO *]", "album log"),
    ("date:{1906-07-04 TO 1907}", "decade album poster"),
    ("date:[1101 TO 1894}", "voyage"),
    ("date:[1909 TO 1901]", ""),
    ("date:[1906-07-04T00:00:00Z TO 1906-07-04T23:59:59Z]", "decade album poster ticket"),
    ("date:[1871-02-31 TO 1871-05-99]", "voyage"),
])
def test_a_filter_finds_every_span_that_it_overlaps(server, condition, expected):
    assert names(server, filter=condition.replace('"', ""), sort="date") == expected
    assert names(server, condition, sort="date") == expected


def test_the_count_of_a_year_is_what_its_filter_finds(server):
    facet = api(server, facet="year", **{"facet-limit": 1000})["facets"]["year"]
    counts = {each["value"]: each["count"] for each in facet}
    assert facet[0] == {"value": "1906", "count": 4}
    assert [counts.get(year) for year in ("-1199", "0000", "1911", "1913")] == [2, 2, 1, None]
    for year, count in list(counts.items())[::9]:
        assert len(found(server, filter=f"year:{year}")) == count, year


@pytest.mark.parametrize("parameters, first, last", [
    ({}, "1851 BC", "1950"),
    ({"q": "date:[1901 TO 1920]"}, "1900", "1912"),
    ({"filter": ["date:[-0499 TO 0500]", "date:[-0449 TO -0430]"]}, "450 BC", "431 BC"),
])
def test_each_bar_of_the_histogram_leads_to_what_it_counts(server, parameters, first, last):
    page = server.get("/find", params=parameters).text
    assert ("450 BC to 431 BC" in page) == ("filter" in parameters)
    assert f'<p class="axis"><span>{first}</span><span>{last}</span>' in page
    bars = re.findall(r'<a href="\?([^"]*)" title="[^"]*: (\d+)" aria-label', page)
    assert len(bars) > 10
    for query, count in bars:
        sent = parse_qs(html.unescape(query))
        assert api(server, sent.get("q", [""])[0], filter=sent["filter"])["total"] == int(count)


@pytest.mark.parametrize("name, day, words, begin, end", [
    ("stele", None, "1200 BC", "-1199-01-01", "-1199-12-31"),
    ("ides", None, "15 March 44 BC", "-0043-03-15", "-0043-03-15"),
    ("altar", None, "27 BC to AD 14", "-0026-01-01", "0014-12-31"),
    ("charter", None, "1100 or earlier", None, "1100-12-31"),
    ("voyage", "1871-05-12", "12 May 1871 to 2 June 1871", "1871-05-12", "1871-06-02"),
    ("album", None, "1900 to 1912", "1900-01-01", "1912-12-31"),
    ("log", None, "1950 or later", "1950-01-01", None),
])
def test_manifests_edm_and_pages_follow(server, name, day, words, begin, end):
    manifest = server.json(f"/presentation/3/d-{name}/manifest")
    assert manifest.get("navDate") == (day and f"{day}T00:00:00Z")
    [span] = etree.fromstring(server.get(f"/records/d-{name}/edm.xml").content).iter("{*}TimeSpan")
    assert [span.findtext("{*}" + tag) for tag in ("prefLabel", "begin", "end")] == [
        words, begin, end]
    assert f" · {words}</p>" in server.get(f"/records/d-{name}").text


def test_a_title_lists_its_years_before_and_after_the_era(recto, tmp_path):
    for day in 12, 13:
        recto.import_(make.issue(tmp_path / str(day), date=f"1871-05-{day}"))
    title = recto.show(make.ISSUE)["parent"]
    assert "cannot be read" in recto.run("set", make.ISSUE, "date=long ago").stderr
    recto.run("set", make.ISSUE, "date=1 BC")
    server = recto.serve()
    page = server.get(f"/records/{title}").text
    assert re.findall(r'year=(-?\d+)"[^>]*><strong>(.*?)<', page) == [
        ("-1", "1 BC"), ("1871", "1871")]
    year = server.json(f"/presentation/3/{title}/collection/-1")
    assert len(year["items"]) == 1 and year["label"]["none"][0].endswith(", 1 BC")
    assert f"{make.ISSUE}-a1" in found(server, filter="year:0")
