"""Makes examples/saltmere-naturalist: records in Dublin Core, a PDF and a text for each article.

    scripts/setup examples && /usr/bin/python3 scripts/examples/make_journal.py
"""

import textwrap
from pathlib import Path
from typing import NamedTuple

from reportlab.pdfgen.canvas import Canvas

FOLDER = Path(__file__).resolve().parents[2] / "examples/saltmere-naturalist"
WIDTH, HEIGHT = 420, 595
TITLE = "The Saltmere Naturalist"


class Article(NamedTuple):
    name: str
    title: str
    subject: str
    text: str


ARTICLES = [
    Article("terns", "The Terns of the Outer Sands", "Birds", """\
The colony on the outer sands was visited on six occasions between May and August. Two hundred \
and twelve nests were counted, against ninety in the year of the great storm, when a single tide \
swept the bank clean.
The birds have taken to nesting among the timbers of the wrecked schooner, which break the force \
of the wind. Members are asked not to land there before the end of July, and on no account to \
bring dogs."""),
    Article("marsh-plants", "Plants of the Railway Marshes", "Botany", """\
The embankment of the new railway has cut the marshes in two, and the landward half is already \
losing its salt. Sea lavender and samphire, formerly abundant, were found this summer only beside \
the sluice, while reeds have advanced some forty yards.
Three seedling orange trees were observed above the shingle. It is not expected that they will \
survive the winter."""),
]


def write_record(name: str, title: str, elements: list[str]) -> None:
    body = "\n  ".join(elements)
    (FOLDER / f"{name}.xml").write_text(f"""<?xml version="1.0" encoding="UTF-8"?>
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
          xmlns:edm="http://www.europeana.eu/schemas/edm/">
  <dc:identifier>{name}</dc:identifier>
  <dc:title xml:lang="en">{title}</dc:title>
  <dc:publisher xml:lang="en">Saltmere Field Club</dc:publisher>
  <dcterms:spatial xml:lang="en">Saltmere</dcterms:spatial>
  {body}
</metadata>
""")


def write_pdf(article: Article) -> None:
    pdf = Canvas(str(FOLDER / f"{article.name}.pdf"), (WIDTH, HEIGHT), invariant=True)
    pdf.setFont("Times-Italic", 9)
    pdf.drawCentredString(WIDTH / 2, HEIGHT - 50, f"{TITLE}, No. 1, 1884")
    pdf.setFont("Times-Bold", 16)
    pdf.drawCentredString(WIDTH / 2, HEIGHT - 100, article.title)
    lines = pdf.beginText(55, HEIGHT - 135)
    lines.setFont("Times-Roman", 12, 17)
    for paragraph in article.text.splitlines():
        lines.textLines(textwrap.wrap(paragraph, 62) + [""])
    pdf.drawText(lines)
    pdf.save()


def main() -> None:
    FOLDER.mkdir(exist_ok=True)
    write_record("saltmere-naturalist", TITLE, [
        '<dc:description xml:lang="en">The invented journal of an invented field club, made to '
        "show what recto does.</dc:description>",
        "<dc:language>en</dc:language>",
        "<dc:rights>http://creativecommons.org/publicdomain/zero/1.0/</dc:rights>",
        "<edm:dataProvider>Saltmere Public Library</edm:dataProvider>",
        "<edm:provider>Example Aggregator</edm:provider>",
        "<dcterms:created>1884</dcterms:created>"])
    write_record("number-1", f"{TITLE}, No. 1", [
        "<dcterms:issued>1884-10-01</dcterms:issued>",
        "<dcterms:isPartOf>saltmere-naturalist</dcterms:isPartOf>",
        *(f"<dcterms:hasPart>{article.name}</dcterms:hasPart>" for article in ARTICLES)])
    for index, article in enumerate(ARTICLES):
        before = ARTICLES[max(index - 1, 0):index]
        write_record(article.name, article.title, [
            f'<dc:subject xml:lang="en">{article.subject}</dc:subject>',
            "<dcterms:isPartOf>number-1</dcterms:isPartOf>",
            *(f"<edm:isNextInSequence>{other.name}</edm:isNextInSequence>" for other in before)])
        write_pdf(article)
        (FOLDER / f"{article.name}.txt").write_text(f"{article.title}\n\n{article.text}\n")


if __name__ == "__main__":
    main()
