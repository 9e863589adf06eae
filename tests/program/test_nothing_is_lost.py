"""Random histories of imports, corrections and removals, after which the first delivery brings
everything back. Each seed gives the same history on every run.

For more of them: RECTO_HISTORIES=200 scripts/test -k nothing_is_lost
"""

import os
import random
import shutil
from typing import NamedTuple

import pytest

from support import make, works
from support.correcting import Corrector

HISTORIES = int(os.environ.get("RECTO_HISTORIES", 6))
STEPS = 20
PAGES = 4
LINES = 4


@pytest.fixture(scope="module")
def ann(module_recto):
    return Corrector(module_recto, module_recto.serve(), role="admin")


class Leaf(NamedTuple):
    """A page as one delivery has it."""

    key: object  # Which leaf it is: for those of the first delivery, its number.
    scan: int = 0
    reading: int = 0


class History:
    def __init__(self, ann, folder, seed):
        self.ann, self.server, self.recto = ann, ann.server, ann.server.recto
        self.chance = random.Random(seed)
        self.folder, self.name = folder, f"work{seed}"
        self.is_issue, self.has_text = seed % 3 == 1, seed % 6 != 5
        self.id = f"{self.name}-18710512" if self.is_issue else self.name
        self.first = [Leaf(number) for number in range(1, PAGES + 1)]
        self.corrections, self.comments, self.values = {}, {}, {}
        self.access, self.is_removed = "public", False
        self.log = []

    def text_of(self, leaf):
        text = works.words((self.name, leaf.key), LINES)
        return works.misread(text, leaf.reading) if leaf.reading else text

    def describe(self, folder, leaves):
        if not self.is_issue:
            make.write(folder / "mods.xml", make.mods(f"The {self.name}"))
            return
        articles = "".join(make.article(f"A{leaf.key}", "News", (position, "B1"))
                           for position, leaf in enumerate(leaves, 1))
        make.write(folder / "mets.xml", make.issue_mets(len(leaves), articles, self.name))

    def write(self, place, named_leaves, parts):
        folder = self.folder / place / self.name / ("1871-05-12" if self.is_issue else "")
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        for name, leaf in named_leaves.items():
            if "images" in parts:
                size = (900, 600) if leaf.scan % 2 else (600, 400)
                works.scan(folder / f"{name}.png", (self.name, leaf.key, leaf.scan), size)
            if "text" in parts and self.has_text:
                make.write(folder / f"{name}.xml", make.alto(self.text_of(leaf)))
        if "description" in parts:
            self.describe(folder, list(named_leaves.values()))
        return folder

    def import_first(self):
        named = {f"{leaf.key:04}": leaf for leaf in self.first}
        self.recto.import_(self.write("home", named, {"images", "text", "description"}))
        self.is_removed = False

    def choose_leaves(self):
        chance, leaves = self.chance, list(self.first)
        if chance.random() < 0.5:
            leaves = [leaf for leaf in leaves if chance.random() < 0.6] or leaves[:1]
        if chance.random() < 0.3:
            chance.shuffle(leaves)
        if chance.random() < 0.3:
            leaves.insert(chance.randrange(len(leaves)), Leaf(f"x{chance.randrange(3)}"))
        scan, reading = (chance.choice([0, chance.randrange(1, 5)]) for _ in range(2))
        return [leaf._replace(scan=scan, reading=reading) for leaf in leaves]

    def import_something(self):
        chance, leaves = self.chance, self.choose_leaves()
        parts = {part for part in ("images", "text", "description") if chance.random() < 0.7}
        # A METS file names its pages by their positions.
        naming = 0 if self.is_issue and "description" in parts else chance.randrange(3)
        named = {[f"{position:04}", f"{leaf.key:0>4}", f"img_{position}"][naming]: leaf
                 for position, leaf in enumerate(leaves, 1)}
        place = chance.choice(["home", "home", "drop", "other"])
        options = chance.choice([[], [], [], ["--replace"], ["--id", self.id]])
        self.log.append((place, sorted(parts), named, options))
        folder = self.write(place, named, parts)
        # It may be refused, and then changes nothing.
        results = self.recto.import_(folder, "--allow-missing-images", *options, status=None)
        assert self.recto.stderr.count("error:") == sum(
            "--replace" in each.get("error", "") or "nothing to import" in each.get("error", "")
            for each in results.values()), self.recto.stderr
        self.is_removed &= results.get(self.id, {"status": "failed"})["status"] == "failed"

    def get(self, address):
        return self.server.request("GET", address, headers=self.ann.headers)

    def lines_of(self, number):
        """By their addresses. Empty if the page is not on show."""
        response = self.get(f"/annotations/{self.id}/{number}/")
        items = response.json().get("first", {}).get("items", []) if response.ok else []
        return {each["id"]: each["body"]["value"] for each in items
                if each["motivation"] == "supplementing"}

    def correct(self):
        number, index = self.chance.randint(1, PAGES), self.chance.randrange(LINES)
        true_line = self.text_of(Leaf(number)).split("\n")[index]
        for address, line in self.lines_of(number).items():
            if is_reading_of(line, true_line):
                corrected = f"{true_line} mended{len(self.log)}"
                self.ann.send("PUT", address, {"body": {"value": corrected}})
                self.corrections[number, index] = address, corrected

    def comment(self):
        number = self.chance.randint(1, PAGES)
        if self.get(f"/annotations/{self.id}/{number}/").ok:
            words = f"Comment {len(self.log)}"
            self.comments[self.ann.add(self.id, number, words, motivation="commenting")] = words

    def set(self):
        article = f"{self.id}-a{self.chance.randint(1, PAGES)}"
        record = self.chance.choice([self.id, article]) if self.is_issue else self.id
        if self.get(f"/api/records/{record}").ok:
            self.values[record] = f"Subject {len(self.log)}"
            self.recto.run("set", record, f"subject={self.values[record]}")

    def set_access(self):
        if not self.is_removed:
            self.access = self.chance.choice(["private", "private", "preview", "public"])
            self.recto.run("set", self.id, "--access", self.access)

    def remove(self):
        if not self.is_removed:
            self.recto.run("remove", self.chance.choice([self.id, self.name]))
            self.is_removed = True

    def restore(self):
        self.recto.run("restore", self.id, status=0 if self.is_removed else None)
        self.is_removed = False

    def addresses(self):
        found = [f"/records/{self.id}", f"/presentation/3/{self.id}/manifest"]
        for number in range(1, PAGES + 1):
            found += [f"/iiif/3/{self.id}-p{number}/full/60,/0/default.png",
                      f"/records/{self.id}/pages/{number}/original.txt" if self.has_text
                      else f"/annotations/{self.id}/{number}/"]
            found += [f"/api/records/{self.id}-a{number}"] * self.is_issue
        return found

    def check_step(self):
        if self.access == "private" or self.is_removed:
            corrected = [address for address, _ in self.corrections.values()]
            for address in [*self.addresses(), *self.comments, *corrected]:
                assert self.server.request("GET", address).status_code in (404, 410), address
            for address in (f"/api/search?q={self.name}+OR+news&rows=1000", "/api/corrections"):
                assert f'"{self.id}' not in self.server.get(address).text, address
        # A correction is never found in place of other words.
        for number in {number for number, _ in self.corrections}:
            original = self.get(f"/records/{self.id}/pages/{number}/original.txt")
            for line in self.lines_of(number).values():
                assert any(is_reading_of(line, each) for each in original.text.split("\n")), line

    def check_end(self, first_answers):
        assert self.get(f"/api/records/{self.id}").json()["access"] == self.access
        pages = self.get(f"/api/records/{self.id}").json()["pages"]
        assert [page["number"] for page in pages] == list(range(1, PAGES + 1))
        for address, content in first_answers.items():
            response = self.get(address)
            assert response.ok, address
            assert response.content == content or not address.endswith((".png", ".txt")), address
        for (number, index), (address, corrected) in self.corrections.items():
            assert self.get(address).json()["body"]["value"] == corrected
            assert list(self.lines_of(number).values())[index] == corrected
            if self.is_issue:
                assert corrected in self.get(f"/records/{self.id}-a{number}/text.txt").text
        for address, words in self.comments.items():
            assert self.get(address).json()["body"]["value"] == words
        for record, value in self.values.items():
            assert value in self.get(f"/api/records/{record}").text


def is_reading_of(line, other):
    return len(set(line.split()) & set(other.split())) >= 3


@pytest.mark.parametrize("seed", range(HISTORIES))
def test_nothing_is_lost(ann, tmp_path, seed):
    history = History(ann, tmp_path, seed)
    history.import_first()
    first_answers = {address: ann.server.get(address).content for address in history.addresses()}
    weights = {history.import_something: 7, history.correct: 4, history.comment: 2, history.set: 1,
               history.set_access: 1, history.remove: 1, history.restore: 2}
    try:
        for step in history.chance.choices(list(weights), list(weights.values()), k=STEPS):
            history.log.append(step.__name__)
            step()
            history.check_step()
        history.import_first()
        history.check_end(first_answers)
    except AssertionError as failure:
        raise AssertionError("\n".join(map(str, history.log))) from failure
