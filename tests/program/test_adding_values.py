"""`recto set ID FIELD+=VALUE`."""

import pytest

from support import make
from support.search import found

TABLE = "id,title,subject\nguide,{},Quays\nbare,,Moles\n"
GUIDE = "views-guide"


@pytest.fixture
def table(recto, tmp_path):
    path = make.write(tmp_path / "views.csv", TABLE.format("Harbour guide"))
    recto.import_(path)
    return path


@pytest.mark.parametrize("commands, expected", [
    ([["title@cy+=Arweiniad"]], {"title": ["Harbour guide"], "title@cy": ["Arweiniad"]}),
    ([["subject+=Ships"], ["subject += Tides"]], {"subject": ["Quays", "Ships", "Tides"]}),
    ([["Subject+=Ships", "subject+=Ships", "subject+=Quays"]], {"subject": ["Quays", "Ships"]}),
    ([["subject=Ships"], ["subject+=Tides"]], {"subject": ["Ships", "Tides"]}),
    ([["subject+=Tides"], ["subject=Ships"]], {"subject": ["Ships"]}),
    ([["subject+=Tides"], ["subject="]], {"subject": ["Quays"]}),
    ([["title@cy+=Arweiniad"], ["title=Guide"]], {"title": ["Guide"], "title@cy": ["Arweiniad"]}),
    ([["title=Guide", "title@cy+=Arweiniad", "title@de+=Führer"], ["title@Welsh="]],
     {"title": ["Guide"], "title@cy": None, "title@de": ["Führer"]}),
    ([["title@de=Führer"], ["title@de="]], {"title": ["Harbour guide"], "title@de": None}),
    ([["title@cy+=Arweiniad"], ["title="]], {"title": ["Harbour guide"], "title@cy": None}),
    ([["language+=Welsh; German"]], {"language": ["cy", "de"]}),
    ([["shelf+=C++ = 2"]], {"shelf": ["C++ = 2"]}),
])
def test_a_value_is_added_to_what_is_shown(recto, table, commands, expected):
    for assignments in commands:
        recto.run("set", GUIDE, *assignments)
    fields = recto.fields(GUIDE)
    assert {name: fields.get(name) for name in expected} == expected


def test_the_source_can_still_change_its_own_value(recto, table):
    recto.run("set", GUIDE, "title@cy+=Arweiniad")
    make.write(table, TABLE.format("Port guide"))
    recto.import_(table, "--set", "title@de+=Hafenführer")
    fields = recto.fields(GUIDE)
    assert [fields[name] for name in ("title", "title@cy", "title@de")] == [
        ["Port guide"], ["Arweiniad"], ["Hafenführer"]]
    assert recto.import_(table, "--set", "title@de+=Hafenführer")[GUIDE]["status"] == "unchanged"
    marked = [line.split()[0] for line in recto.run("show", GUIDE).stdout.splitlines()
              if "set by the operator" in line]
    assert marked == ["title@cy", "title@de"]


def test_it_follows_what_is_inherited_or_derived_and_is_passed_down(recto, tmp_path):
    recto.import_(make.issue(tmp_path), "--set", "language=en")
    title = recto.show(make.ISSUE)["parent"]
    before = recto.fields(make.ISSUE)["title"]
    recto.run("set", make.ISSUE, "language+=cy", "title@de+=Sturmausgabe")
    recto.run("set", f"{make.ISSUE}-a1", "subject+=Gales")
    fields = recto.fields(make.ISSUE)
    assert (fields["title"], fields["title@de"]) == (before, ["Sturmausgabe"])
    assert recto.fields(title)["language"] == ["en"]
    server = recto.serve()
    assert f"{make.ISSUE}-a1" in found(server, filter="language:cy")
    assert found(server, "gales") == [f"{make.ISSUE}-a1"]
    assert make.ISSUE in found(server, "title_de:sturmausgabe")


def test_an_added_title_takes_the_place_of_the_id(recto, table):
    recto.run("set", "views-bare", "title+=The mole")
    assert recto.fields("views-bare")["title"] == ["The mole"]


@pytest.mark.parametrize("assignment, message", [
    ("subject+=", "the value is empty"),
    ("+=Ships", "is not FIELD=VALUE"),
    ("rights+=http://creativecommons.org/licenses/by/4.0/", "has only one"),
    ("title@nowhere+=Guide", "is not a language"),
])
def test_what_cannot_be_added_is_refused(recto, table, assignment, message):
    assert message in recto.run("set", GUIDE, assignment, status=2).stderr
