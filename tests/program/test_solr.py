"""Solr's select and the sized images, with the requests that Argento Vivo and EAGLE document."""

import csv
import io

import pysolr
import pytest
from lxml import etree

from support import make

PHOTOGRAPHS = """\
Priref,IN,TI_de,BE_de,CP_it,MA_it,MA_it_syn,VV_de,CL_it,OB_de,MUS,B1p,CP_geo
1,A 1,Burg Rafenstein,Blick auf Rafenstein,Bolzano,carta,materiale organico,Fränzl,Waldmüller,\
Fotografie,MAL,burg.jpg,"46.528,11.357"
2,A 2,Siegesplatz,Platz der Libertà,Bolzano Corso Libertà,vetro,,Fränzl,,Negativ,TAP,platz.jpg,\
"46.498267, 11.354752"
3,A 3,=1+1,<b>Markt</b> & Stände,Brunico,carta,,Mariner,,Fotografie,MAL,markt.jpg,"46.79,11.93"
4,A 4,Geheim,Rafenstein bei Nacht,Lienz,carta,,Niemand,,Fotografie,TAP,geheim.jpg,
"""
VOCABULARY = "https://vocabulary.example/voc"
INSCRIPTIONS = f"""\
identifier,title,tmid,type,material,material uri,decoration,objecttype,transcription
UBB::01::artifact,Altar,100,PhysicalObject,Marble,{VOCABULARY}/material/48,\
{VOCABULARY}/decor/4,{VOCABULARY}/object/29,Iovi optimo
EDR::02::artifact,Altar again,100,PhysicalObject,Marble,{VOCABULARY}/material/48,\
{VOCABULARY}/decor/4/b,{VOCABULARY}/object/29,Iovi maximo
EDH::03::artifact,Stele,,PhysicalObject,Limestone,{VOCABULARY}/material/2,,,Dis Manibus
"""
GROUPED = ("group=true&group.field=tmid&group.limit=50&group.ngroups=true&start=0&rows=10"
           "&fl=__result")


@pytest.fixture(scope="module")
def server(module_recto, tmp_path_factory):
    folder = tmp_path_factory.mktemp("source")
    make.write(folder / "photos/photos.csv", PHOTOGRAPHS)
    for shade, name in enumerate(["burg", "platz", "markt", "geheim"]):
        make.picture(folder / f"photos/{name}.jpg", (1500, 1000), (40 * shade, 90, 90))
    make.write(folder / "stones/list.csv", INSCRIPTIONS)
    make.write(folder / "synonyms.txt", "carta, papiro\n")
    module_recto.configure(f"solr-default-field = BE_de\nsynonyms = {folder}/synonyms.txt")
    module_recto.import_(folder / "photos", folder / "stones", make.issue(folder / "issue"))
    module_recto.run("set", "photos-3", "--access", "preview")
    module_recto.run("set", "photos-4", "--access", "private")
    return module_recto.serve()


def select(server, parameters):
    return server.json(f"/solr/records/select?{parameters}&wt=json")


def select_xml(server, parameters, status=200):
    return etree.fromstring(server.get(f"/solr/records/select?{parameters}", status).content)


@pytest.mark.parametrize("address, numbers", [
    ("?q=Rafenstein", "1"),
    ("?q=CL_it:Waldmüller", "1"),
    ("?q=TI_de:Rafenstein", "1"),
    ("?q=TI_de:Rafenstein&start=0&rows=20", "1"),
    ("/select?q=MA_it:carta AND VV_de:Fränzl", "1"),
    ("/select?q=MA_it:carta VV_de:Fränzl", "123"),
    ("/select?q=MA_it:carta VV_de:Fränzl & q.op = AND", "1"),
    ("/select?q=CP_it:(Bolzano Libertà)", "12"),
    ("/select?q=CP_it:(Bolzano Libertà)&q.op=AND", "2"),
    ("/select?q=CP_it: Brunico CP_it: Libertà", "23"),
    ("/select?q=CP_it: Brunico Rafenstein", "13"),
    ("/select?q=*:*&fq=MUS:MAL", "13"),
    ("/select?q=*:*&fq=MUS:MAL&fq=-CP_it:Brunico", "1"),
    ("/select?q=Siegesplatz&df=TI_de", "2"),
    ("/select?q=MA_it_syn:organico", "1"),
    ("/select?q=MA_it_syn:papiro", "13"),
    ("/select?q=MA_it:papiro", ""),
    ("/select?q=*:*&fq={!geofilt sfield=CP_geo pt=46.5,11.35 d=5}", "12"),
    ("/select?q=*:*&fq={!geofilt}&sfield=CP_geo&pt=46.5,11.35&d=1", "2"),
    ("/select?q=entitytype:visual AND MUS:TAP", "2"),
])
def test_argento_vivo(server, address, numbers):
    answer = server.json(f"/solr/records{address}&wt=json")["response"]
    assert sorted(each["id"] for each in answer["docs"]) == [f"photos-{n}" for n in numbers]
    assert answer["numFound"] == len(numbers)


def test_the_newest_first_a_page_at_a_time(server):
    answer = select(server, "q=*&fq=MUS:*&sort=creation desc&rows=2&start=1")["response"]
    assert (answer["numFound"], answer["start"]) == (3, 1)
    assert [each["id"] for each in answer["docs"]] == ["photos-2", "photos-1"]


def test_xml_is_the_default(server):
    answer = select_xml(server, "q=Markt&fl=TI_de,BE_de,OB_de,IN,score&indent=on")
    assert answer.findtext("lst[@name='responseHeader']/int[@name='status']") == "0"
    assert answer.findtext(".//lst[@name='params']/str[@name='q']") == "Markt"
    [document] = answer.find("result[@name='response'][@numFound='1'][@start='0']")
    assert [each.get("name") for each in document] == ["TI_de", "BE_de", "OB_de", "IN", "score"]
    assert document.findtext("arr[@name='BE_de']/str") == "<b>Markt</b> & Stände"
    assert float(document.findtext("float[@name='score']")) > 0


def test_no_cell_is_a_formula(server):
    text = server.get("/solr/records/select?q=Markt&fl=id,TI_de,BE_de&wt=csv").text
    assert list(csv.reader(io.StringIO(text))) == [
        ["id", "TI_de", "BE_de"], ["photos-3", "'=1+1", "<b>Markt</b> & Stände"]]


@pytest.mark.parametrize("parameters", [
    "q=ZZ_de:x", "fq=ZZ_de:x", "q=x&df=ZZ_de", "fl=ZZ_de", "sort=ZZ_de asc",
    "facet=true&facet.field=ZZ_de", "group=true&group.field=ZZ_de", "hl=true&hl.fl=ZZ_de"])
def test_an_unknown_field_is_named(server, parameters):
    answer = server.json(f"/solr/records/select?{parameters}&wt=json", status=400)
    assert answer["responseHeader"]["status"] == answer["error"]["code"] == 400
    assert "zz_de" in answer["error"]["msg"].lower()
    assert select_xml(server, parameters, 400).findtext("lst[@name='error']/int") == "400"


def test_groups(server):
    grouping = select_xml(server, f"{GROUPED}&q=entitytype:artefact AND *").find(
        "lst[@name='grouped']/lst[@name='tmid']")
    assert [grouping.findtext(f"int[@name='{name}']") for name in ("matches", "ngroups")] == [
        "3", "2"]
    groups = {group.findtext("str[@name='groupValue']"): group.find("result[@name='doclist']")
              for group in grouping.find("arr[@name='groups']")}
    assert sorted((value[:4], len(members)) for value, members in groups.items()) == [
        ("100", 2), ("n/a_", 1)]
    whole = etree.fromstring(groups["100"].findtext("doc/arr[@name='__result']/str"))
    assert whole.findtext(".//field[@name='title']").startswith("Altar")


@pytest.mark.parametrize("sign", [":", "="])
def test_filters_by_concept(server, sign):
    answer = select(server, f"{GROUPED}&q=entitytype:artefact AND * AND "
                    f"decorationvoc{sign}{VOCABULARY}/decor/4 AND "
                    f"objecttypevoc{sign}{VOCABULARY}/object/29")
    assert answer["grouped"]["tmid"]["matches"] == 1


@pytest.mark.parametrize("query, count", [
    ('dnetresourceidentifier:"UBB::01::artifact" OR dnetresourceidentifier:"EDH::03::artifact"', 2),
    ('dnetresourceidentifier:("UBB::01::artifact" OR "EDH::03::artifact")', 2),
    ('__all:"maximo"', 1),
    ("inscriptiontext:iovi", 2),
    (f'materialvoc:"{VOCABULARY}/material/2"', 1),
    ("entitytype:documental AND __all:storm AND kind:article", 1),
])
def test_eagle(server, query, count):
    assert select(server, f"fl=__result&q={query}")["response"]["numFound"] == count


def test_facets(server):
    def counts(parameters):
        answer = select(server, f"{GROUPED}&facet=true&{parameters}")
        [values] = answer["facet_counts"]["facet_fields"].values()
        return values

    assert counts("facet.field=materialvoc&q=entitytype:artefact AND *") == [
        f"{VOCABULARY}/material/48", 2, f"{VOCABULARY}/material/2", 1]
    assert counts("facet.field=VV_de&q=Markt") == ["Mariner", 1, "Fränzl", 0]
    assert counts("facet.field=VV_de&q=Markt&facet.mincount=1") == ["Mariner", 1]
    assert counts("facet.field=VV_de&facet.limit=1") == ["Fränzl", 2]


def test_highlights_are_escaped(server):
    answer = select(server, "q=Stände&hl=true&hl.fl=BE_de")
    [fragment] = answer["highlighting"]["photos-3"]["BE_de"]
    assert fragment == "&lt;b&gt;Markt&lt;/b&gt; &amp; <em>Stände</em>"


def test_pysolr(server):
    solr = pysolr.Solr(f"{server.url}/solr/records")
    solr.session = server.new_session()
    results = solr.search("text:storm", fq="kind:article", hl="true", facet="true",
                          **{"facet.field": "kind", "facet.mincount": 1})
    assert [each["id"] for each in results] == [f"{make.ISSUE}-a2"]
    assert "<em>storm</em>" in results.highlighting[f"{make.ISSUE}-a2"]["text"][0]
    assert results.facets["facet_fields"]["kind"] == ["article", 1]
    assert solr.search(" ".join(["Rafenstein"] * 110)).hits == 1, "so long that it is posted"
    assert server.json("/solr/records/admin/ping?wt=json")["status"] == "OK"
    with pytest.raises(pysolr.SolrError, match="nosuch"):
        solr.search("nosuch:x")


def test_sized_images(server):
    def width(parameters):
        return make.open_picture(server.get(f"/image?{parameters}")).width

    [document] = select(server, "q=Rafenstein&fl=B1p_url")["response"]["docs"]
    assert document["B1p_url"] == [f"{server.url}/image?file=burg.jpg&mus=MAL"]
    assert width("file=burg.jpg&mus=MAL") == 180
    assert [width(f"file=burg.jpg&mus=MAL&size={size}") for size in "smlo"] == [180, 360, 720, 1500]
    assert width("file=markt.jpg&mus=MAL&size=o") == 720
    for missing in ("file=geheim.jpg&mus=TAP", "file=burg.jpg&mus=TAP", "file=none.jpg"):
        server.get(f"/image?{missing}", 404)
    server.get("/image?file=burg.jpg&size=x", 400)
