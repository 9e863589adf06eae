"""Makes examples/saltmere-courier from courier.toml: scans, Tesseract's ALTO of them, and METS.

    scripts/setup examples && /usr/bin/python3 scripts/examples/make_newspaper.py
"""

import datetime
import subprocess
import tomllib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

from typeset import Box, Row, Sheet, age, break_paragraph

SOURCE = Path(__file__).resolve().parent
TITLE = "Saltmere Courier"


@dataclass
class Article:
    title: str
    subject: str
    areas: list[tuple[int, Box]] = field(default_factory=list)


def set_article(sheet: Sheet, index: int, article: dict[str, Any]) -> list[Row]:
    rows = [Row(index, [article["title"].upper() + "."], "heading", 96)]
    if article.get("continued"):
        rows.append(Row(index, ["Continued from the first page."], "note", 50))
    for paragraph in article["text"].strip().splitlines():
        rows += break_paragraph(index, paragraph, sheet.measure)
    return rows


def set_page(issue: dict[str, Any], number: int, articles: list[Article]) -> Sheet:
    date: datetime.date = issue["date"]
    day = f"{date:%A, %B} {date.day}, {date.year}."
    sheet = Sheet(columns=2)
    if number == 1:
        sheet.banner(f"The {TITLE}", 150, "Bold")
        sheet.banner(f"No. {issue['number']}.      {day.upper()}      One Penny.", 34)
    else:
        sheet.banner(f"THE {TITLE.upper()}, {day.upper()}", 34)

    rows: list[Row] = []
    for article in issue["pages"][number - 1]["articles"]:
        if not article.get("continued"):
            articles.append(Article(article["title"], article["subject"]))
        index = [each.title for each in articles].index(article["title"])
        rows += set_article(sheet, index, article)
    sheet.pour(rows)
    for index, box in sheet.regions:
        articles[index].areas.append((number, box))
    return sheet


def description(identifier: str, mods: str) -> str:
    return f"""  <dmdSec ID="{identifier}"><mdWrap MDTYPE="MODS"><xmlData><mods:mods>
{mods}
  </mods:mods></xmlData></mdWrap></dmdSec>
"""


def english_title(title: str) -> str:
    return (f'<mods:titleInfo xml:lang="en"><mods:title>{escape(title)}</mods:title>'
            "</mods:titleInfo>")


PLACE = '<mods:place><mods:placeTerm xml:lang="en">Saltmere</mods:placeTerm></mods:place>'
PUBLISHER = '<mods:publisher xml:lang="en">Saltmere Printing Office</mods:publisher>'
RIGHTS = ('<mods:accessCondition type="use and reproduction">'
          "http://creativecommons.org/publicdomain/zero/1.0/</mods:accessCondition>")


HOLDERS = """  <dmdSec ID="HOLDERS"><mdWrap MDTYPE="DC">
    <xmlData xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:edm="http://www.europeana.eu/schemas/edm/">
    <dc:language>en</dc:language>
    <edm:dataProvider>Saltmere Public Library</edm:dataProvider>
    <edm:provider>Example Aggregator</edm:provider>
  </xmlData></mdWrap></dmdSec>
"""


def describe_issue(issue: dict[str, Any]) -> str:
    return description("ISSUE", f"""    <mods:relatedItem type="host">
      {english_title(TITLE)}
      <mods:abstract xml:lang="en">An invented weekly newspaper of an invented harbour town, \
made to show what recto does.</mods:abstract>
      <mods:originInfo>{PLACE}{PUBLISHER}<mods:dateCreated>1869</mods:dateCreated></mods:originInfo>
      {RIGHTS}
      <mods:part><mods:detail type="issue"><mods:number>{issue["number"]}</mods:number>\
</mods:detail></mods:part>
    </mods:relatedItem>
    <mods:originInfo>{PLACE}{PUBLISHER}<mods:dateIssued>{issue["date"]}</mods:dateIssued>\
</mods:originInfo>
    <mods:language><mods:languageTerm>eng</mods:languageTerm></mods:language>
    {RIGHTS}""")


def describe_article(number: int, article: Article) -> str:
    return description(f"MD{number}", f"""    {english_title(article.title)}
    <mods:subject xml:lang="en"><mods:topic>{article.subject}</mods:topic>\
<mods:geographic>Saltmere</mods:geographic></mods:subject>""")


def locate_article(number: int, article: Article) -> str:
    areas = "".join(
        f'        <fptr><area FILEID="IMAGE{page}" SHAPE="RECT" '
        f'COORDS="{",".join(map(str, box))}"/></fptr>\n' for page, box in article.areas)
    return f'      <div ID="A{number}" TYPE="article" DMDID="MD{number}">\n{areas}      </div>\n'


def list_files(use: str, extension: str, count: int) -> str:
    files = "".join(f'      <file ID="{use}{n}"><FLocat LOCTYPE="URL" '
                    f'xlink:href="{n:04}.{extension}"/></file>\n' for n in range(1, count + 1))
    return f'    <fileGrp USE="{use}">\n{files}    </fileGrp>\n'


def make_mets(issue: dict[str, Any], articles: list[Article]) -> str:
    count = len(issue["pages"])
    numbered = list(enumerate(articles, 1))
    pages = "".join(f'      <div TYPE="page" ORDER="{n}"><fptr FILEID="IMAGE{n}"/>'
                    f'<fptr FILEID="TEXT{n}"/></div>\n' for n in range(1, count + 1))
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<mets xmlns="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3"
      xmlns:xlink="http://www.w3.org/1999/xlink" TYPE="Newspaper">
{describe_issue(issue)}{HOLDERS}{"".join(describe_article(*each) for each in numbered)}  <fileSec>
{list_files("IMAGE", "jpg", count)}{list_files("TEXT", "xml", count)}  </fileSec>
  <structMap TYPE="PHYSICAL">
    <div TYPE="physSequence">
{pages}    </div>
  </structMap>
  <structMap TYPE="LOGICAL">
    <div TYPE="issue" DMDID="ISSUE HOLDERS">
{"".join(locate_article(*each) for each in numbered)}    </div>
  </structMap>
</mets>
"""


def make_issue(issue: dict[str, Any]) -> None:
    folder = SOURCE.parents[1] / "examples/saltmere-courier" / str(issue["date"])
    folder.mkdir(parents=True, exist_ok=True)
    articles: list[Article] = []
    for number in range(1, len(issue["pages"]) + 1):
        stem = f"{number:04}"
        scan = age(set_page(issue, number, articles).image, issue["number"] * 10 + number)
        scan.save(folder / f"{stem}.jpg", quality=62, optimize=True, dpi=(200, 200))
        subprocess.run(["tesseract", f"{stem}.jpg", stem, "-l", "eng", "alto"], cwd=folder,
                       check=True, capture_output=True)
    (folder / "mets.xml").write_text(make_mets(issue, articles))


if __name__ == "__main__":
    for each_issue in tomllib.loads((SOURCE / "courier.toml").read_text())["issues"]:
        make_issue(each_issue)
