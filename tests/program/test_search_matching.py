"""What a query finds, and where on the page."""

import pytest

from support import make
from support.search import api, found, occurrences

PAGES = {
    "fraktur": "Herr Muͤller kam erſtes\nmal zur Straße",
    "umlaut": "Frau Müller und das Cafe\u0301",
    "spelt": "Mr Mueller of St. John's likes C++\nand l’eau \ufb01ne",
    "greek": "ἐν ἀρχῇ ἦν ὁ ΛΟΓΟΣ",
    "hebrew": "\u200fבְּרֵאשִׁית בָּרָא\n\nكَتَبَ الولد",
    "japanese": "東京都の新聞\n記事です",
    "broken": "a very well-\nknown exam⸗\nple of soft\u00ad\nware",
    "ships": "the great storm sank\nthree ships in the harbonr",
    "calm": "no storm at all and a great\nship sailing to the harbour harbour",
}


@pytest.fixture(scope="module")
def server(module_recto, tmp_path_factory):
    folder = tmp_path_factory.mktemp("books")
    for name, text in PAGES.items():
        module_recto.import_(make.book(folder / name / "x", text), "--id", name)
    module_recto.import_(make.issue(folder / "issue", title="Quay Post"))
    module_recto.configure("synonyms = words.txt")
    make.write(module_recto.data / "words.txt",
               "\ufeff# Ours\r\ntempest, great storm\r\n"
               "craft > vessel\r\nvessel > ships; boats\r\n")
    return module_recto.serve()


def books(server, query, **parameters):
    return " ".join(sorted(hit.split("/")[0] for hit in found(server, query, **parameters)
                           if not hit.startswith("quay")))


@pytest.mark.parametrize("query, expected", [
    ("Müller", "fraktur spelt umlaut"), ("Mueller", "fraktur spelt umlaut"),
    ("Muͤller", "fraktur spelt umlaut"), ("MULLER", "fraktur umlaut"),
    ("erstes", "fraktur"), ("erſtes", "fraktur"), ("strasse", "fraktur"), ("café", "umlaut"),
    ("fine", "spelt"), ("λόγος", "greek"), ("αρχη", "greek"), ("בראשית", "hebrew"),
    ("كتب", "hebrew"), ("京都", "japanese"), ("新聞記事", "japanese"), ("都京", ""),
    ("l'eau", "spelt"), ("St. John's", "spelt"), ("C++", "spelt"),
    ('"Mueller', "fraktur spelt umlaut"),
    ("example", "broken"), ("software", "broken"), ("well-known", "broken"),
    ('"known example of software"', "broken"), ('"very wellknown example"', "broken"),
    ("great storm", "calm ships"), ('"great storm"', "ships"), ("“great storm”", "ships"),
    ('"sank three"', "ships"), ('"storm great"~3', "ships"), ('"storm great"~4', "calm ships"),
    ('"harbour harbour"~0', "calm"), ('"storm storm"~9', ""),
    ("storm -sank", "calm"), ("storm NOT sank", "calm"), ("+storm AND +sank", "ships"),
    ("(sank OR sailing) storm", "calm ships"), ("sank three OR Frau", "ships umlaut"),
    ("harb*", "calm ships"), ("harbour~", "calm ships"), ("harbuor~1", "calm"),
    ("harbour~0", "calm"),
    ("(storm", "calm ships"), ("storm)", "calm ships"), ("storm AND", "calm ships"),
    ("storm: sank!", "ships"), ("sank:three", "ships"), ("?!", ""), ("text:sank", "ships"),
    ("id:calm storm", "calm"), ("id:(calm OR ships) storm", "calm ships"),
    ("storm -id:calm", "ships"),
    ("tempest", "ships"), ("craft", "ships"),
])
def test_query(server, query, expected):
    assert books(server, query) == expected


def test_stemming_and_synonyms_are_a_choice(server):
    assert books(server, "ship") == "calm"
    assert books(server, "ship", stem="en") == "calm ships"
    assert books(server, "tempest", synonyms="off") == ""
    assert "stemmer" in server.get("/api/search?q=a&stem=xx", status=400).text


def test_the_typed_word_and_the_commoner_rank_first(server):
    assert found(server, "harbour~")[:2] == ["calm/1", "ships/1"]
    assert found(server, "storm")[0] == "quay-post-18710512-a2"  # It is in the title.


def test_a_snippet_has_the_printed_spelling_and_its_clipping(server):
    [snippet] = api(server, "erstes")["hits"][0]["snippets"]
    assert (snippet["before"], snippet["match"], snippet["after"]) == (
        "Herr Muͤller kam ", "erſtes", " mal zur Straße")
    assert snippet["boxes"] == [make.word_box(0, 3)]
    assert list(make.open_picture(server.get(snippet["image"])).size) == snippet["region"][2:]


@pytest.mark.parametrize("record, query, boxes", [
    ("broken", "example", [make.word_box(1, 1), make.word_box(2, 0)]),
    ("ships", '"storm sank three"',
     [make.word_box(0, 2), make.word_box(0, 3), make.word_box(1, 0)]),
    ("japanese", "東京都", [[10, 10, 40, 20]]),
])
def test_boxes(server, record, query, boxes):
    [spots] = occurrences(server, record, query)
    assert [list(spot.box) for spot in spots] == boxes


def test_an_article_is_one_hit_across_its_pages(server):
    issue = "quay-post-18710512"
    assert found(server, "broke boats") == [f"{issue}-a2"]
    assert found(server, "printed") == [f"{issue}/2"]
    assert api(server, "boats")["hits"][0]["page"] == 2
    [spots] = occurrences(server, issue, '"quay and"')
    assert [spot.canvas[-1] for spot in spots] == ["1", "2"]


def test_a_bad_file_of_synonyms(recto, tmp_path):
    recto.configure("synonyms = words.txt")
    make.write(recto.data / "words.txt", "a, b\nship = vessel\n")
    assert "words.txt: line 2" in recto.run("search", "a", status=1).stderr


@pytest.mark.parametrize("line_end", ["\r", "\r\n"])
def test_settings_and_synonyms_with_other_line_ends(recto, tmp_path, line_end):
    recto.import_(make.book(tmp_path / "book", "a haven"))
    make.write(recto.data / "words.txt", f"# Ports{line_end}harbour, haven{line_end}".encode())
    recto.configure(f"# Ours{line_end}synonyms = words.txt{line_end}")
    assert "1 hit." in recto.run("search", "harbour").stderr
