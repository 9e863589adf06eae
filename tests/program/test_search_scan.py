"""The engine against a plain scan of the words of real pages, on seeded random queries."""

import fnmatch
import random
import re
import shutil
import unicodedata

import pytest
from lxml import etree

from support import iiif
from support.search import found, occurrences

PLAIN_WORD = re.compile(r"[a-z]{4,}")
APOSTROPHE = re.compile("['\"`‘’“”]{1,2}")


class Page:
    """Its terms in order, each with the boxes of the words that it is printed in."""

    def __init__(self, name, canvas, alto, boxes):
        self.name, self.canvas, self.terms, self.boxes = name, canvas, [], []
        self.readings = []  # For each term, it and what it is joined into, with where each ends.
        strings = [each for each in alto.iter("{*}String") if each.get("CONTENT").strip()]
        assert len(strings) == len(boxes)
        for string, box in zip(strings, boxes):
            text = unicodedata.normalize("NFKD", string.get("CONTENT")).lower()
            self.add_word(re.sub("[\u0300-\u036f]", "", text), tuple(box))

    def add_word(self, text, box):
        joined = []
        for gap, term in re.findall(r"([\W_]*)([^\W_]+)", text):
            self.terms.append(term)
            self.boxes.append(box)
            self.readings.append([(term, len(self.terms))])
            if re.fullmatch("[*?]+", gap):
                term = gap + term
            elif not APOSTROPHE.fullmatch(gap) or term in ("re", "ll") or term.isdigit():
                joined = []
            for readings in joined:
                readings.append((readings[-1][0] + term, len(self.terms)))
            joined.append(self.readings[-1])

    def ends(self, at, tests):
        if not tests:
            return [at]
        readings = self.readings[at] if at < len(self.terms) else []
        return [end for term, after in readings if tests[0](term)
                for end in self.ends(after, tests[1:])]

    def scan(self, *tests):
        """The boxes of each run of terms that pass the tests in turn."""
        runs, at = [], 0
        while at < len(self.terms):
            ends = self.ends(at, tests)
            if ends:
                runs.append(tuple(dict.fromkeys(self.boxes[at:max(ends)])))
            at = max(ends, default=at + 1)
        return runs


def without_hyphens(path):
    """Broken words have tests of their own, and would make the scan a second engine."""
    alto = etree.parse(str(path))
    etree.strip_elements(alto, "{*}HYP")
    etree.strip_attributes(alto, "SUBS_TYPE", "SUBS_CONTENT")
    for string in alto.iter("{*}String"):
        string.set("CONTENT", re.sub("[-=¬]", ".", string.get("CONTENT")))
    alto.write(str(path))
    return alto


@pytest.fixture(scope="module")
def library(module_recto, shared, tmp_path_factory):
    """Imported a page at a time, so that the index has merged some segments and not others."""
    altos = {}
    for source in sorted((shared / "corpus/newspaper-beaver-county").glob("00*.xml")):
        folder = tmp_path_factory.mktemp("page")
        altos[f"page-{source.stem}"] = without_hyphens(shutil.copyfile(source, folder / "1.xml"))
        module_recto.import_(folder, "--id", f"page-{source.stem}", "--set", "title=_")
    server = module_recto.serve()
    pages = []
    for name, alto in altos.items():
        [canvas] = iiif.canvases(server.json(f"/presentation/3/{name}/manifest"))
        boxes = [box for _, box in iiif.canvas_text(server, canvas, "word")]
        pages.append(Page(f"{name}/1", canvas["id"], alto, boxes))
    return server, pages


def is_one_edit(a, b):
    if len(a) == len(b):
        wrong = [at for at in range(len(a)) if a[at] != b[at]]
        return len(wrong) < 2 or (wrong == [wrong[0], wrong[0] + 1]
                                  and a[wrong[0]:wrong[0] + 2] == b[wrong[0]:wrong[0] + 2][::-1])
    short, long = sorted((a, b), key=len)
    return len(long) == len(short) + 1 and any(
        long[:at] + long[at + 1:] == short for at in range(len(long)))


def random_clause(chance, pages):
    """A query, and the tests for a scan."""
    terms = chance.choice(pages).terms
    at = chance.choice([at for at, term in enumerate(terms[:-3]) if PLAIN_WORD.fullmatch(term)])
    word, phrase = terms[at], terms[at:at + chance.randint(2, 3)]
    pattern = chance.choice(["*" + word[-4:], f"{word[:2]}*{word[-2:]}", f"{word[0]}?{word[2:]}"])
    return chance.choice([
        (pattern, [re.compile(fnmatch.translate(pattern)).match]),
        (word.upper(), [word.__eq__]),
        (word[:4] + "*", [lambda term: term.startswith(word[:4])]),
        (word + "~1", [lambda term: is_one_edit(term, word)]),
        ('"%s"' % " ".join(phrase), [each.__eq__ for each in phrase]),
    ])


@pytest.mark.parametrize("seed", range(3))
def test_the_same_hits_and_boxes(library, seed):
    server, pages = library
    chance = random.Random(seed)
    clauses = []
    for _ in range(30):
        query, tests = random_clause(chance, pages)
        runs = {page: page.scan(*tests) for page in pages}
        clauses.append((query, {page.name for page in pages if runs[page]}))
        assert sorted(found(server, query)) == sorted(clauses[-1][1]), query
        assert [(spots[0].canvas, tuple(spot.box for spot in spots))
                for spots in occurrences(server, "_all", query)] == [
            (page.canvas, run) for page in pages for run in runs[page]], query
    for _ in range(50):
        (a, in_a), (b, in_b), (c, in_c) = chance.sample(clauses, 3)
        query, expected = chance.choice([
            (f"{a} {b}", in_a & in_b), (f"{a} OR {b} {c}", in_a | in_b & in_c),
            (f"({a} OR {b}) -{c}", (in_a | in_b) - in_c),
            (f"{a} NOT ({b} {c})", in_a - (in_b & in_c)),
        ])
        assert sorted(found(server, query)) == sorted(expected), query
