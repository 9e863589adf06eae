"""Names, dates, sort titles and broken words, as each format of description gives them."""

import contextlib
import json
import sqlite3

import pytest

from support import make
from support.search import found


def mods(content, title="<title>Quay</title>"):
    return (f'<mods xmlns="http://www.loc.gov/mods/v3"><titleInfo>{title}</titleInfo>{content}'
            "</mods>")


def name(*parts, kind="personal"):
    """Each part is "type:text", or a text without a type."""
    typed = [part.split(":") if ":" in part else ("", part) for part in parts]
    return f'<name type="{kind}">' + "".join(
        f'<namePart type="{type}">{text}</namePart>' for type, text in typed) + "</name>"


def origin(*dates, more=""):
    """Each date is "element attributes>text"."""
    return f"<originInfo {more}>" + "".join(
        f"<{date}</{date.split('>')[0].split()[0]}>" for date in dates) + "</originInfo>"


def dated(*dates):
    return mods(origin(*dates))


def field(tag, second=" ", **subfields):
    return f'<datafield tag="{tag}" ind1="1" ind2="{second}">' + "".join(
        f'<subfield code="{code}">{text}</subfield>' for code, text in subfields.items()
    ) + "</datafield>"


def marc(code="n        ", more="", title="Quay", skip=" "):
    return ('<record xmlns="http://www.loc.gov/MARC21/slim"><leader>00000nam a2200000 a 4500'
            f'</leader><controlfield tag="008">990101{code}</controlfield>'
            f"{field('245', skip, a=title)}{more}</record>")


def ead(dates):
    return ('<ead><eadheader/><archdesc level="fonds"><did><unittitle>Quay</unittitle>'
            f"{dates}</did></archdesc></ead>")


def lido(shown, earliest, latest):
    return ('<lido xmlns="http://www.lido-schema.org"><descriptiveMetadata>'
            "<objectIdentificationWrap><titleWrap><titleSet><appellationValue>Quay"
            "</appellationValue></titleSet></titleWrap></objectIdentificationWrap><eventWrap>"
            "<eventSet><event><eventType><term>Production</term></eventType><eventDate>"
            f"<displayDate>{shown}</displayDate><date><earliestDate>{earliest}</earliestDate>"
            f"<latestDate>{latest}</latestDate></date></eventDate></event></eventSet></eventWrap>"
            "</descriptiveMetadata></lido>")


def tei(date="", body="<p>Quay</p>"):
    return ('<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title>Quay'
            "</title></titleStmt><sourceDesc><msDesc><history><origin>"
            f"{date}</origin></history></msDesc></sourceDesc></fileDesc></teiHeader>"
            f"<text><body>{body}</body></text></TEI>")


def epidoc(date="", text="Dis"):
    return tei(date, f'<div type="edition"><ab><lb/>{text}</ab></div>')


def edm(span):
    return ('<RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" '
            'xmlns:dc="http://purl.org/dc/elements/1.1/"><ProvidedCHO><dc:title>Quay</dc:title>'
            f'<dc:date rdf:resource="#t"/></ProvidedCHO><TimeSpan rdf:about="#t">{span}</TimeSpan>'
            "</RDF>")


def dc(title):
    return f'<dc xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{title}</dc:title></dc>'


START, END, KEY = 'point="start"', 'point="end"', 'keyDate="yes"'
SCANNED = origin("dateIssued>2011", "dateCaptured>2011", more='eventType="digitization"')

# A description, and the values that it must give for each of some fields.
VALUES = [
    (mods(name("date:1819-1880", "given:George", "family:Eliot")),
     {"creator": ["Eliot, George, 1819-1880"]}),
    (mods(name("termsOfAddress:Sir", "given:Arthur", "given:Conan", "family:Doyle")),
     {"creator": ["Doyle, Arthur Conan, Sir"]}),
    (mods(name("given:Gabriel", "family:García", "family:Márquez")),
     {"creator": ["García Márquez, Gabriel"]}),
    (mods(name("date:1491-1547", "termsOfAddress:VIII, King of England", "given:Henry")),
     {"creator": ["Henry VIII, King of England, 1491-1547"]}),
    (mods(name("date:1775-1817", "Austen, Jane,")), {"creator": ["Austen, Jane, 1775-1817"]}),
    (mods(name("Jane Austen", "family:Austen", "given:Jane")), {"creator": ["Jane Austen"]}),
    (mods(name("Saltmere", "Harbour Board.", "Pilots", kind="corporate")),
     {"creator": ["Saltmere. Harbour Board. Pilots"]}),
    (mods(f"<subject>{name('date:1758-1805', 'given:Horatio', 'family:Nelson')}</subject>"),
     {"subject": ["Nelson, Horatio, 1758-1805"]}),
    (mods("<name><namePart>Evans</namePart><displayForm>George Eliot</displayForm></name>"),
     {"creator": ["George Eliot"]}),

    (dated("dateIssued>printed long ago", f"dateIssued {KEY}>1894"),
     {"date": ["1894", "printed long ago"]}),
    (dated("dateIssued>1901", f"dateCreated {KEY}>1894"), {"date": ["1894"], "issued": ["1901"]}),
    (dated(f"dateIssued {KEY}>1894", "dateIssued>1894-05-12"), {"date": ["1894-05-12", "1894"]}),
    (dated("copyrightDate>1894", "dateCaptured>2011"), {"date": ["1894"]}),
    (dated("dateOther>1890", "copyrightDate>1894"), {"date": ["1894"]}),
    (dated("dateValid>1890", "dateOther>1894"), {"date": ["1894"]}),
    (dated("dateCaptured>2011", "dateValid>1894"), {"date": ["1894"]}),
    (dated("dateCaptured>2011"), {"date": ["2011"]}),
    (dated("dateIssued>n.d.", "copyrightDate>1894"), {"date": ["1894", "n.d."]}),
    (dated("copyrightDate>1901", "dateCreated>1894"), {"date": [], "created": ["1894"]}),
    (mods(SCANNED), {"date": []}),
    (mods(SCANNED + origin("copyrightDate>1894")), {"date": ["1894"]}),
    (mods(origin("dateCaptured>2011") + "<physicalDescription><digitalOrigin>reformatted digital"
          "</digitalOrigin></physicalDescription>"), {"date": []}),
    (dated(f"dateIssued {START}>1900", f"dateIssued {END}>1912"), {"date": ["1900/1912"]}),
    (dated(f"dateCreated {END}>1912", f"dateCreated {START}>1900"), {"created": ["1900/1912"]}),
    (dated(f"dateIssued {START}>1900"), {"date": ["1900/.."]}),
    (dated(f"dateIssued {END}>1912"), {"date": ["../1912"]}),
    (dated(f'dateIssued encoding="marc" {START}>18uu', f'dateIssued encoding="marc" {END}>9999'),
     {"date": ["1800/.."]}),
    (dated('dateIssued encoding="marc">189u'), {"date": ["189X"]}),
    (dated('dateIssued encoding="iso8601">189405'), {"date": ["1894-05"]}),
    (dated(f'dateIssued encoding="iso8601" {START}>18940512T0930', f"dateIssued {END}>18940601"),
     {"date": ["1894-05-12/1894-06-01"]}),
    (dated('dateIssued qualifier="approximate">1894'), {"date": ["ca. 1894"]}),
    (dated(f'dateIssued qualifier="questionable" {START}>1900', f"dateIssued {END}>1912"),
     {"date": ["1900?/1912"]}),
    (dated(f'dateIssued calendar="hebrew" {KEY}>5654', "dateIssued>1894"),
     {"date": ["1894"], "other-calendar": ["5654 (hebrew)"]}),
    (dated('dateIssued calendar="islamic">1311'), {"date": []}),

    (marc("m19001912", field("260", c="1900.")), {"date": ["1900/1912", "1900"]}),
    (marc("m19001912", field("260", c="1900-1912.")), {"date": ["1900-1912"]}),
    (marc("c19009999"), {"date": ["1900/.."]}),
    (marc("c19uu9999", field("260", c="1980-")), {"date": ["1980-"]}),
    (marc("q18uu19uu"), {"date": ["1800/1999"]}),
    (marc("s189u    "), {"date": ["189X"]}),
    (marc("s189u    ", field("260", c="1894")), {"date": ["1894"]}),
    (marc("r19601894"), {"date": ["1960"]}),
    (marc("e189405uu"), {"date": ["1894-05"]}),
    (marc("s1894    ", field("260", c="5654")), {"date": ["1894", "5654"]}),
    (marc("b        ", field("046", a="q", b="250", e="100")), {"date": ["250 BC to 100 AD"]}),
    (marc("b        ", field("046", a="s", b="245")), {"date": ["245 BC"]}),
    (marc(more=field("046", k="18940512", l="1895")), {"created": ["1894-05-12/1895"]}),
    (marc(more=field("264", "4", c="©1894")), {"date": ["1894"]}),

    (ead('<unitdate normal="19000512/1912">Edwardian</unitdate>'),
     {"date": ["1900-05-12/1912", "Edwardian"]}),
    (ead('<unitdate type="bulk" normal="1905/1906"/><unitdate normal="1900/1912">1900-1912'
         "</unitdate>"), {"date": ["1900/1912", "1905/1906"]}),
    (ead('<unitdate normal="1900/9999"/>'), {"date": ["1900/.."]}),
    (ead('<unitdatestructured><daterange><todate standarddate="1912"/></daterange>'
         "</unitdatestructured>"), {"date": ["../1912"]}),
    (lido("um 1600", 1590, 1610), {"created": ["1590/1610"], "temporal": ["um 1600"]}),
    (lido("1590-1610", 1590, 1610), {"created": ["1590-1610"]}),
    (lido("klassisch", -450, -400), {"created": ["450 BC to 400 BC"]}),
    (lido("", 800, 950), {"created": ["0800/0950"]}),
    (tei('<origDate notAfter="1450">late Gothic</origDate>'), {"date": ["../1450", "late Gothic"]}),
    (tei('<origDate when="-0044-03-15"/>'), {"date": ["15 March 44 BC"]}),
    (tei('<origDate when-iso="-0043"/>'), {"date": ["-0043"]}),
    (epidoc('<origDate notBefore="-0200" notAfter="-0101">Hellenistic</origDate>'),
     {"created": ["200 BC to 101 BC"], "temporal": ["Hellenistic"]}),
    (epidoc('<origDate notBefore-custom="-0027" datingMethod="#julian"/>'),
     {"created": ["27 BC or later"]}),
    (epidoc('<origDate when-custom="0622" datingMethod="#hijri"/>'), {"created": []}),
    (edm("<prefLabel>Belle Époque</prefLabel><begin>1871</begin><end>1914</end>"),
     {"date": ["1871/1914", "Belle Époque"]}),
    (edm("<begin>1900-01-01T00:00:00Z</begin>"), {"date": ["1900-01-01/.."]}),

    (epidoc(text='Cae\n  <lb break="no"/>\n sari <lb/>Augusto'),
     {"transcription": ["Cae-\nsari\nAugusto"], "reading": []}),
    (epidoc(text='pon<supplied>ti </supplied> <lb type="inWord"/><supplied> fi</supplied>ci'),
     {"transcription": ["pon[ti]-\n[fi]ci"], "reading": ["pontifici"]}),
]

# A description, its title, and the title that it sorts by.
TITLES = [
    (mods("", "<nonSort>The </nonSort><title>anchor</title>"), "The anchor", "anchor"),
    (mods("", "<nonSort>L'</nonSort><title>balise</title>"), "L'balise", "balise"),
    (mods("", "<nonSort>al-</nonSort><title>Bahr</title>"), "al-Bahr", "Bahr"),
    (mods("", "<title>&#x98;Der&#x9c; Damm</title>"), "Der Damm", "Damm"),
    (marc(title="The ebb /", skip="4"), "The ebb", "ebb"),
    (marc(title="Hē thalassa", skip="4"), "Hē thalassa", "thalassa"),
    (marc(title="He\u0304 limne\u0304", skip="4"), "Hē limnē", "limnē"),
    (marc(title="הנמל", skip="1"), "הנמל", "נמל"),
    (marc(title="Los Angeles", skip="0"), "Los Angeles", "Los Angeles"),
    (marc(title="Theory", skip="4"), "Theory", None),
    (marc(title="Ferry", skip="0"), "Ferry", None),
    (marc(title="&lt;&lt;Die&gt;&gt; Flut :", skip="0"), "Die Flut", "Flut"),
    (marc(title="&#x98;Das&#x9c; Haff", skip="0"), "Das Haff", "Haff"),
    (dc("¬Die¬ Insel"), "Die Insel", "Insel"),
    (dc("Der ¬Kai"), "Der Kai", "Kai"),
    (dc("&lt;&lt;Mole&gt;&gt;"), "<<Mole>>", None),
    (dc("The net"), "The net", None),
    ("title,id\n<<The>> oar,oar-of-a-boat\n", "The oar", "oar"),
    ("title,id\n\x98The \x9cpier,pier-of-stone\n", "The pier", "pier"),
]

# A description, and the word that must find it.
WORDS = [
    (epidoc(text='Ves <lb break="no"/> pasiano'), "Vespasiano"),
    (epidoc(text='<supplied>Tra<lb break="no"/>ia</supplied>no'), "Traiano"),
    (epidoc(text='Ha<lb break="no"/>dri<lb break="no"/>ano'), "Hadriano"),
    (epidoc(text='<expan><abbr>Im<lb break="no"/>p</abbr><ex>eratori</ex></expan>'), "Imperatori"),
    (epidoc(text='Ἀθη<lb break="no"/><unclear>ν</unclear>αίων'), "Ἀθηναίων"),
    (tei(body='<p>light\n <lb break="no"/>\n house</p>'), "lighthouse"),
    (tei(body='<p>break<lb type="inWord"/><supplied>wa</supplied>ter</p>'), "breakwater"),
    (tei(body='<p>ship<cb break="no"/>wright</p>'), "shipwright"),
    (tei(body='<p>lo<lb break="no"/>ngsho<lb break="no"/>re</p>'), "longshore"),
]


def import_each(recto, folder, texts):
    """Returns the id of each description."""
    for n, text in enumerate(texts):
        make.write(folder / f"record{n:03}/record{n:03}.{'xml' if text[0] == '<' else 'csv'}", text)
    recto.import_(folder)
    assert len(recto.results) == len(texts)
    return dict(zip(texts, (result["id"] for result in recto.results)))


@pytest.fixture(scope="module")
def imported(module_recto, tmp_path_factory):
    folder = tmp_path_factory.mktemp("descriptions")
    ids = import_each(module_recto, folder, [text for text, _ in VALUES + WORDS])
    return module_recto.serve(), ids


def values(imported, text, name):
    server, ids = imported
    fields = server.json(f"/api/records/{ids[text]}")["fields"]
    return [field["value"] for field in fields if field["name"] == name]


@pytest.mark.parametrize("text, expected", VALUES, ids=range(len(VALUES)))
def test_values(imported, text, expected):
    assert {name: values(imported, text, name) for name in expected} == expected


@pytest.mark.embedded
def test_a_marked_beginning_is_left_out_of_the_sort_title(recto, tmp_path):
    ids = import_each(recto, tmp_path / "in", [text for text, _, _ in TITLES])
    with contextlib.closing(sqlite3.connect(recto.data / "catalog.sqlite")) as database:
        stored = {id: {field["name"]: field["value"] for field in json.loads(described)}
                  for id, described in database.execute("SELECT id, described FROM records")}
    assert [(text, stored[id]["title"], stored[id].get("@sort-title"))
            for text, id in ids.items()] == TITLES


@pytest.mark.parametrize("text, word", WORDS, ids=[word for _, word in WORDS])
def test_a_word_that_a_line_breaks_is_found_whole(imported, text, word):
    server, ids = imported
    assert [hit.split("/")[0] for hit in found(server, word)] == [ids[text]]


def test_an_issue_keeps_the_id_of_its_first_date(recto, tmp_path):
    issues = {
        "18710512": origin("dateIssued>1871-05-12", f"dateIssued {KEY}>1871-05-13"),
        "18710519": origin(f"dateIssued {START}>1871-05-19", f"dateIssued {END}>1871-05-25"),
        "1871-06-n2": origin('dateIssued qualifier="questionable">1871-06'),
        "18710602": origin("dateCaptured>2011-03-04"),
    }
    for n, dates in enumerate(issues.values()):
        folder = make.book(tmp_path / "in" / ("1871-06-02" if n == 3 else f"n{n}"), f"page {n}")
        host = f'<relatedItem type="host">{make.mods_title("Post")}</relatedItem>'
        make.write(folder / "mets.xml", make.mets_around(
            make.dmd("D", host + dates) + make.file_section(1) + make.physical(1)
            + '<structMap TYPE="LOGICAL"><div TYPE="issue" DMDID="D"/></structMap>'))
    assert set(recto.import_(tmp_path / "in")) == {"post", *(f"post-{key}" for key in issues)}
    assert recto.fields("post-18710519")["date"] == ["1871-05-19/1871-05-25"]
    assert recto.fields("post-18710602")["date"] == ["1871-06-02"]
