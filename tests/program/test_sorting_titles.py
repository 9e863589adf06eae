"""Titles sort without their leading signs and articles."""

import csv

from support import make
from support.search import api

# In the order that is wanted: the title, and the language of its record.
TITLES = [
    ("***", ""),
    ("“20 years at sea”", ""),
    ("ʻAbbāsid ports", ""),
    ("An account of the storm", ""),
    ("An die See", "de"),
    ("Anchor", ""),
    ("Der Bootsmann", "de"),
    ("A chart of the coast", "en"),
    ("Das Dampfschiff", "de-AT"),
    ("De rebus nauticis", "la"),
    ("Die fighting", "en"),
    ("L’Écluse", "fr"),
    ("¿El faro?", "es"),
    ("L'Golfo", "it"),
    ("[The harbour]", ""),
    ("Het IJ", "nl"),
    ("THE\u00a0JETTY", ""),
    ("A kikötő", "hu"),
    ("La Paz", "en"),
    ("'t Loodswezen", "nl"),
    ("« Le môle »", "fr"),
    ("...or not", ""),
    ("O porto", "pt"),
    ("The “quay”", "de"),
    ("al-Safīnah", "ar"),
    ("The", ""),
    ("Theatre", ""),
    ("#wharf", ""),
    ("Το λιμάνι", "el"),
]


def titles(server, **parameters):
    return [hit["title"] for hit in api(server, rows=100, **parameters)["hits"]]


def test_titles_sort_by_their_first_word_that_counts(recto, tmp_path):
    with open(tmp_path / "list.csv", "w", newline="") as file:
        rows = [(f"n{number}", *row) for number, row in enumerate(sorted(TITLES))]
        csv.writer(file).writerows([("id", "title", "language"), *rows])
    recto.import_(tmp_path / "list.csv")
    server = recto.serve()
    wanted = [title.replace("\u00a0", " ") for title, _ in TITLES]
    assert [title.replace("\u00a0", " ") for title in titles(server, sort="title")] == wanted
    assert titles(server, sort="-title") == titles(server, sort="title")[::-1]
    assert titles(server, filter="title:Der Bootsmann") == ["Der Bootsmann"]


def test_the_titles_of_one_language_sort_by_its_articles(recto, tmp_path):
    (tmp_path / "list.csv").write_text("id,title\na,One\nb,Two\n")
    recto.import_(tmp_path / "list.csv")
    recto.run("set", "list-a", "title@de+=Der Zoll")
    recto.run("set", "list-b", "title@de+=Ein Hafen")
    server = recto.serve()
    assert titles(server, sort="title") == ["One", "Two"]
    assert titles(server, sort="title_de") == ["Two", "One"]


def test_what_the_source_marks_is_skipped_until_the_title_changes(recto, tmp_path):
    def deliver(name, title):
        record = f'<mods xmlns="http://www.loc.gov/mods/v3"><titleInfo>{title}</titleInfo></mods>'
        recto.import_(make.write(tmp_path / f"{name}.xml", record), "--id", name, "--replace")

    deliver("anchor", "<nonSort>Ye </nonSort><title>anchor</title>")
    deliver("mole", "<title>Mole</title>")
    server = recto.serve()
    assert titles(server, sort="title") == ["Ye anchor", "Mole"]
    recto.run("set", "anchor", "title=Wharf")
    assert titles(server, sort="title") == ["Mole", "Wharf"]
    recto.run("set", "anchor", "title=")
    deliver("anchor", "<title>Sheet anchor</title>")
    assert titles(server, sort="title") == ["Mole", "Sheet anchor"]


def test_a_new_mark_counts_as_a_change_of_the_description(recto, tmp_path):
    for title in "Ye anchor", "<<Ye>> anchor":
        results = recto.import_(make.write(tmp_path / "list.csv", f"id,title\na,{title}\n"))
    assert "description" in results["list-a"]["changes"]
