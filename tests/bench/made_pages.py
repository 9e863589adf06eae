"""Newspaper pages of made-up words, as ALTO. Word n of 500,000 is 1/n as common as the first."""

import datetime
from collections.abc import Iterator
from pathlib import Path

import numpy

VOCABULARY = 500_000
WORDS_A_LINE, LINES_A_BLOCK, PAGES_AN_ISSUE = 8, 25, 10
TITLES = 10
SYLLABLES = [consonant + vowel for consonant in "bcdfghklmnprstvw" for vowel in "aeiou"]


def word(rank: int) -> str:
    """Commoner words are shorter. Ranks count from 1."""
    letters = ""
    while rank:
        rank, digit = divmod(rank - 1, len(SYLLABLES))
        letters += SYLLABLES[digit]
    return letters


def make_layout(chance: numpy.random.Generator, words: int) -> str:
    """An ALTO page with a %s for each word. Boxes and confidences vary as a scan's do."""
    def place(x: int, y: int, width: int, height: int) -> str:
        return f'HPOS="{x}" VPOS="{y}" WIDTH="{width}" HEIGHT="{height}"'

    parts = ['<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#"><Description>'
             "<MeasurementUnit>pixel</MeasurementUnit></Description><Layout>"
             f'<Page ID="P" WIDTH="{words * 5 // 2}" HEIGHT="7000"><PrintSpace>\n']
    for line in range(words // WORDS_A_LINE):
        x, y = 100 + line // 125 * 2400, 100 + line % 125 * 54 + int(chance.integers(4))
        if line % LINES_A_BLOCK == 0:
            parts.append(f'<TextBlock ID="B{line}" {place(x, y, 2300, 54 * LINES_A_BLOCK)}>\n')
        parts.append(f'<TextLine ID="L{line}" {place(x, y, 2300, 48)}>\n')
        for index in range(WORDS_A_LINE):
            width, gap, drop, sure = chance.integers([60, 15, 0, 50], [250, 35, 10, 100]).tolist()
            parts.append(f'<String ID="S{line}-{index}" {place(x, y + drop, width, 48 - drop)} '
                         f'WC="0.{sure}" CONTENT="%s"/>\n')
            if index + 1 < WORDS_A_LINE:
                parts.append(f'<SP HPOS="{x + width}" VPOS="{y}" WIDTH="{gap}"/>\n')
            x += width + gap
        parts.append("</TextLine>\n" + "</TextBlock>\n" * ((line + 1) % LINES_A_BLOCK == 0))
    return "".join(parts) + "</PrintSpace></Page></Layout></alto>\n"


class Press:
    def __init__(self, words_a_page: int = 2000) -> None:
        self.words_a_page = words_a_page
        self.chance = numpy.random.default_rng(1)
        self.words = numpy.array([word(rank) for rank in range(1, VOCABULARY + 1)], dtype=object)
        odds = numpy.cumsum(1 / numpy.arange(1, VOCABULARY + 1))
        self.odds = odds / odds[-1]
        self.layouts = [make_layout(self.chance, words_a_page) for _ in range(20)]
        self.issues = 0
        self.alto_bytes = 0

    def choose_words(self) -> list[str]:
        ranks = numpy.searchsorted(self.odds, self.chance.random(self.words_a_page))
        return list(self.words[ranks].tolist())

    def print_pages(self, folder: Path, count: int) -> Iterator[str]:
        """Writes the next pages in issues of a few titles, and yields the text of each."""
        for _ in range(count // PAGES_AN_ISSUE):
            day = datetime.date(1900, 1, 1) + datetime.timedelta(7 * (self.issues // TITLES))
            issue = folder / f"Post {'ABCDEFGHIJ'[self.issues % TITLES]}" / str(day)
            issue.mkdir(parents=True)
            self.issues += 1
            for page in range(PAGES_AN_ISSUE):
                words = tuple(self.choose_words())
                layout = self.layouts[self.chance.integers(len(self.layouts))]
                self.alto_bytes += (issue / f"{page + 1}.xml").write_text(layout % words)
                yield " ".join(words)
