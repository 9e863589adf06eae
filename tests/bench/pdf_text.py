"""A PDF's text: the words that `recto import` reads rightly, beside pdftotext, and its CPU time.

    scripts/setup bench && /usr/bin/python3 tests/bench/pdf_text.py [FOLDER]

The documents are made by TeX, LibreOffice and Tesseract, and are kept in FOLDER if one is given.
A word is right if it is spelt as it was typed and is in its place in the reading order. In Japanese
each character counts as a word. Tesseract's PDF is held against Tesseract's own plain text, so that
its misreadings do not count. pdftotext has the best of its three modes for each document. Times are
medians of three.
"""

import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from harness import RECTO, Command, measure, print_machine, print_table

ENGLISH = ("The harbour office filed its first difficult report on the fishing fleet in 1871, and "
           "the staff were baffled by the traffic of coffee, flax and flint along the quay.")
ACCENTED = ("École façade naïve Dvořák Ça Ångström İzmir Győr Kṛṣṇa Muḥammad Ṭabarī tōkyō "
            "Timișoara größer señor île Ḵalīl şehir")
ACCENTED_TEX = (r"\'Ecole fa\c{c}ade na\"\i ve Dvo\v{r}\'ak \c{C}a \AA ngstr\"om \.Izmir Gy\H{o}r "
                r"K\d{r}\d{s}\d{n}a Mu\d{h}ammad \d{T}abar\=\i{} t\=oky\=o "
                r"Timi\textcommabelow{s}oara gr\"o\ss er se\~nor \^\i le \b{K}al\=\i l \c{s}ehir")
HEBREW = ("ספינה גדולה הגיעה לנמל (חיפה) בשנת 1948, ועליה 250 נוסעים. שמה היה Exodus והיא "
          "הפליגה מן העיר Port Said דרך הים [התיכון] עד החוף.")
POINTED = "בְּרֵאשִׁית בָּרָא אֱלֹהִים אֵת הַשָּׁמַיִם וְאֵת הָאָרֶץ"
ARABIC = ("وصلت السفينة الكبيرة إلى ميناء (الإسكندرية) في عام 1948 وعليها ٢٥٠ من الأولاد، ولا "
          "يعرف عبد الله اسمها Nile لكن السلام عاد إلى البلاد.")
VOWELLED = "كَتَبَ الوَلَدُ دَرْسَهُ فِي المَدْرَسَةِ"
JAPANESE = "港の灯台が見えた。船は朝に出て、夕方に「北の島」へ着いた。ニュースは翌日の新聞に載った。"
REPEATS = 6

FLAT_ODT = """<?xml version="1.0" encoding="UTF-8"?>
<office:document office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.text"
 xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
 xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
 xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
 xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0">
<office:automatic-styles>
 <style:page-layout style:name="L"><style:page-layout-properties fo:page-width="15cm"
  fo:page-height="15cm" fo:margin="1cm" style:writing-mode="{mode}">
  <style:columns fo:column-count="{columns}" fo:column-gap="0.3cm"/>
 </style:page-layout-properties></style:page-layout>
 <style:style style:name="P" style:family="paragraph">
  <style:paragraph-properties style:writing-mode="{mode}" fo:text-align="justify"
   fo:line-height="130%"/>
  <style:text-properties fo:font-family="DejaVu Serif" style:font-family-complex="{font}"
   style:font-family-asian="{font}"/></style:style>
</office:automatic-styles>
<office:master-styles><style:master-page style:name="Standard" style:page-layout-name="L"/>
</office:master-styles>
<office:body><office:text>{paragraphs}</office:text></office:body></office:document>
"""


@dataclass
class Document:
    name: str
    path: Path
    text: str


def run(command: Command, work: Path) -> str:
    environment = {**os.environ, "OMP_THREAD_LIMIT": "1"}
    return subprocess.run(command, cwd=work, env=environment, check=True, capture_output=True,
                          text=True).stdout


def path_for(name: str, suffix: str, work: Path) -> Path:
    return work / (re.sub(r"\W+", "-", name.lower()) + suffix)


def by_tex(program: str, name: str, preamble: str, body: str, text: str, work: Path) -> Document:
    name = f"{program}, {name}"
    source = path_for(name, ".tex", work)
    source.write_text(r"\documentclass{article}\pagestyle{empty}\hyphenpenalty=10000\sloppy"
                      rf"{preamble}\begin{{document}}{body}\end{{document}}")
    run([program, "-interaction=batchmode", source], work)
    return Document(name, source.with_suffix(".pdf"), text)


def by_xetex_leftwards(name: str, font: str, script: str, text: str, work: Path) -> Document:
    """With XeTeX's own commands, since the package bidi is in a very large Debian package."""
    preamble = (r"\usepackage{fontspec}\TeXXeTstate=1\parindent=0pt"
                rf"\newfontfamily\rtl{{{font}}}[Script={script}]")
    marked = re.sub(r"[A-Za-z]+(?: [A-Za-z]+)*", r"\\beginL{\\rmfamily \g<0>}\\endL{}", text)
    marked = re.sub(r"\d+", r"\\beginL \g<0>\\endL{}", marked)
    body = rf"\leavevmode\beginR\rtl {marked}\endR\par " * REPEATS
    return by_tex("xelatex", f"{name}, {font}", preamble, body, f"{text} " * REPEATS, work)


def by_writer(name: str, font: str, mode: str, columns: int, text: str, work: Path) -> Document:
    name = f"LibreOffice, {name}, {font}"
    source = path_for(name, ".fodt", work)
    paragraphs = f'<text:p text:style-name="P">{text}</text:p>' * REPEATS
    source.write_text(FLAT_ODT.format(mode=mode, columns=columns, font=font, paragraphs=paragraphs))
    run(["soffice", f"-env:UserInstallation={(work / 'profile').as_uri()}", "--headless",
         "--convert-to", "pdf", source], work)
    return Document(name, source.with_suffix(".pdf"), f"{text} " * REPEATS)


def by_tesseract(name: str, language: str, printed: Document, work: Path,
                 degrees: float = 0) -> Document:
    name = f"Tesseract, {name}"
    stem = path_for(name, "", work)
    run(["pdftoppm", "-r", "300", "-gray", "-singlefile", printed.path, stem], work)
    run(["vips", "rotate", f"{stem}.pgm", f"{stem}.png", str(degrees), "--background", "255"], work)
    layout = "5" if language.endswith("_vert") else "3"
    run(["tesseract", f"{stem}.png", stem, "-l", language, "--psm", layout, "--dpi", "300", "pdf",
         "txt"], work)
    return Document(name, stem.with_suffix(".pdf"), stem.with_suffix(".txt").read_text())


def make_documents(work: Path) -> Iterator[Document]:
    columns = r"\begin{multicols}{3}" + f"{ENGLISH} " * 12 + r"\end{multicols}"
    yield by_tex("pdflatex", "three narrow columns", r"\usepackage{multicol}\columnsep=5pt",
                 columns, f"{ENGLISH} " * 12, work)
    yield by_tex("pdflatex", "accents", "", ACCENTED_TEX, ACCENTED, work)
    both = f"{ACCENTED} {ENGLISH}"
    yield by_tex("xelatex", "accents and ligatures",
                 r"\usepackage{fontspec}\setmainfont{Noto Serif}", both, both, work)
    yield by_xetex_leftwards("Hebrew", "DejaVu Sans", "Hebrew", HEBREW, work)
    yield by_xetex_leftwards("pointed Hebrew", "Noto Serif Hebrew", "Hebrew", POINTED, work)
    yield by_xetex_leftwards("Arabic", "DejaVu Sans", "Arabic", ARABIC, work)
    yield by_xetex_leftwards("vowelled Arabic", "Noto Naskh Arabic", "Arabic", VOWELLED, work)

    english = by_writer("two columns", "DejaVu Serif", "lr-tb", 2, ENGLISH, work)
    hebrew = by_writer("Hebrew in two columns", "Noto Serif Hebrew", "rl-tb", 2, HEBREW, work)
    arabic = by_writer("Arabic", "Noto Naskh Arabic", "rl-tb", 1, ARABIC, work)
    japanese = by_writer("vertical Japanese", "IPAGothic", "tb-rl", 1, JAPANESE, work)
    yield from (english, hebrew, arabic, japanese)
    yield by_writer("Arabic", "DejaVu Sans", "rl-tb", 1, ARABIC, work)
    yield by_writer("pointed Hebrew", "Noto Serif Hebrew", "rl-tb", 1, POINTED, work)
    yield by_writer("vowelled Arabic", "Noto Naskh Arabic", "rl-tb", 1, VOWELLED, work)

    yield by_tesseract("two columns", "eng", english, work)
    yield by_tesseract("a crooked scan", "eng", english, work, degrees=1.5)
    yield by_tesseract("Hebrew", "heb", hebrew, work)
    yield by_tesseract("Arabic", "ara", arabic, work)
    yield by_tesseract("vertical Japanese", "jpn_vert", japanese, work)


def words_of(text: str) -> list[str]:
    """Without the marks of direction that pdftotext and Tesseract add."""
    plain = "".join(c for c in unicodedata.normalize("NFKC", text)
                    if unicodedata.category(c) != "Cf")
    return re.sub(r"[\u3000-\u9fff]", r" \g<0> ", plain).split()


def count_right(typed: list[str], text: str) -> int:
    """The length of the longest common subsequence."""
    lengths = [0] * (len(typed) + 1)
    for word in words_of(text):
        before = lengths.copy()
        for i, wanted in enumerate(typed):
            lengths[i + 1] = before[i] + 1 if word == wanted else max(lengths[i], before[i + 1])
    return lengths[-1]


def measure_round(document: Document, work: Path) -> list[float]:
    shutil.rmtree(work / "data", ignore_errors=True)
    importing: Command = [RECTO, "import", "--data", work / "data", document.path]
    # The second finds the pictures stored, so it costs the text and the opening of the catalogue.
    commands: list[Command] = [importing, importing, ["pdftotext", document.path, "-"]]
    return [measure(command, work).cpu_seconds for command in commands]


def compare(document: Document, work: Path) -> list[str]:
    rounds = [measure_round(document, work) for _ in range(3)]
    exported = work / "text"
    shutil.rmtree(exported, ignore_errors=True)
    run([RECTO, "export", "text", "--data", work / "data", "--output", exported], work)
    ours = " ".join(path.read_text() for path in sorted(exported.rglob("*.txt")))
    typed = words_of(document.text)
    modes: list[list[str]] = [[], ["-raw"], ["-layout"]]
    theirs = max(count_right(typed, run(["pdftotext", *mode, document.path, "-"], work))
                 for mode in modes)
    return [document.name, str(len(typed)), str(count_right(typed, ours)), str(theirs),
            *(f"{1000 * statistics.median(costs):.0f}" for costs in zip(*rounds))]


def main() -> None:
    print_machine()
    with tempfile.TemporaryDirectory() as scratch:
        work = Path(sys.argv[1] if len(sys.argv) > 1 else scratch).resolve()
        work.mkdir(exist_ok=True)
        rows = [compare(document, work) for document in make_documents(work)]
    totals = [str(sum(int(row[column]) for row in rows)) for column in range(1, len(rows[0]))]
    print_table(["Document", "Words", "Right in recto", "Right in pdftotext", "Import, CPU ms",
                 "Import again, CPU ms", "pdftotext, CPU ms"], [*rows, ["All", *totals]])


if __name__ == "__main__":
    main()
