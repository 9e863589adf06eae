"""A PDF's glyphs become words and lines in reading order, however they are drawn."""

import unicodedata

import pytest

from support import iiif, pdf_text, search
from support.pdf_text import (DOWN, INVERTED, MIRRORED, SIZE, UP, WIDTH, backwards, draw, final,
                              width)


def as_seen(text, **options):
    """Right-to-left letters, as a typesetter draws them."""
    return draw(backwards(text), **options)


def as_ocr(text, x=280, y=30):
    """As Tesseract draws a right-to-left line: in reading order, and all but Latin mirrored."""
    drawn = []
    for word in text.split():
        is_latin = word.isascii() and word.isalpha()
        drawn += draw(word, x - width(word), y) if is_latin else draw(word, x, y, MIRRORED)
        x -= width(word) + WIDTH
    return drawn


def leftwards(pieces, gap=WIDTH, x=280):
    """Each piece is drawn from its left end, and the next one to the left of it."""
    drawn = []
    for piece in pieces:
        x -= width(piece)
        drawn += draw(piece, x)
        x -= gap
    return drawn


def in_turn(*pieces, y=30):
    """Each piece is a text or (text, how far right of its due place, how far down, size)."""
    drawn, x = [], 20
    for piece in pieces:
        text, shift, drop, size = (piece, 0, 0, SIZE) if isinstance(piece, str) else piece
        drawn += draw(text, x + shift, y + drop, size=size)
        x += shift + width(text, size)
    return drawn


def accented(before, sign, after, drop=0.0, is_late=False):
    """With the sign centred on the last letter of `before`."""
    end = 20 + width(before)
    accent = draw(sign, end - (width(before[-1]) + width(sign)) / 2, 30 + drop)
    rest = draw(after, end)
    return draw(before) + (rest + draw("next line", y=42) + accent if is_late else accent + rest)


def downwards(words, x, matrix=DOWN, gap=0, **options):
    drawn, y = [], 40
    for word in words:
        drawn += draw(word, x, y, matrix, **options)
        y += width(word) + gap
    return drawn


def rows(*columns, step=12):
    """Columns of (x, lines), drawn row by row across the page."""
    return [each for row in range(max(len(lines) for _, lines in columns))
            for x, lines in columns if row < len(lines)
            for each in draw(lines[row], x, 30 + step * row)]


def column(x, lines):
    return rows((x, lines))


LEFT = ["the boats came back", "on a grey dawn when", "the fog was so deep", "that no one saw the",
        "quay"]
MIDDLE = ["a gun was heard off", "the bar at noon and", "the crew put out to",
          "sea as fast as they"]
RIGHT = ["by dusk they had got", "a rope aboard of her", "and took every hand",
         "safe to the harbour"]
HEBREW = ["ספינה גדולה באה לנמל", "ועליה נוסעים רבים מן", "הארץ הרחוקה שבצפון", "והם ירדו אל החוף"]
MORE_HEBREW = ["בערב יצאו הדייגים אל", "הים הפתוח עם רשתות", "חדשות ושבו רק בבוקר",
               "עם שלל גדול מאוד"]
TYPESET = "so we see that these words stand well apart"

# What is drawn, and the lines that are read.
PAGES = {
    "Hebrew as it is seen": (as_seen("ספינה גדולה בנמל."), ["ספינה גדולה בנמל."]),
    "Hebrew by OCR": (as_ocr("ספינה גדולה בנמל."), ["ספינה גדולה בנמל."]),
    "OCR with a number, Latin and brackets": (
        as_ocr("בשנת 1948 באה (מחיפה) Exodus לנמל"), ["בשנת 1948 באה (מחיפה) Exodus לנמל"]),
    "Arabic by OCR": (as_ocr("وصلت السفينة ٢٥٠ ميلا"), ["وصلت السفينة ٢٥٠ ميلا"]),
    "words from the right, letters from the left": (
        leftwards(map(backwards, ["ספינה", "גדולה", "בנמל"])), ["ספינה גדולה בנמל"]),
    "words that touch": (
        leftwards(map(backwards, ["ספינה", "גדולה", "בנמל"]), gap=0), ["ספינה גדולה בנמל"]),
    "letter by letter from the right": (leftwards("שלום עולם", gap=0), ["שלום עולם"]),
    "words that are spelt forwards": (leftwards(["שלום", "לכם", "מן", "הים"]), ["שלום לכם מן הים"]),
    "Arabic that is spelt forwards": (leftwards(["وصلت", "السفينة"]), ["وصلت السفينة"]),
    "numbers in Hebrew": (draw("םיעסונ 3,250 םע 1948-ב"), ["ב-1948 עם 3,250 נוסעים"]),
    "Latin in Hebrew": (draw("םויה Port Said לא וגילפה"), ["הפליגו אל Port Said היום"]),
    "Hebrew in Latin": (
        draw("they wrote םלוע םולש on the bow"), ["they wrote שלום עולם on the bow"]),
    "Latin at the end of a Hebrew line": (
        draw("the Flying Dutchman המש") + as_seen(HEBREW[0], y=42) + as_seen(HEBREW[1], y=54),
        ["שמה the Flying Dutchman", *HEBREW[:2]]),
    "brackets as they look": (draw("םויה [ןופצב] (הפיח) למנ"), ["נמל (חיפה) [בצפון] היום"]),
    "brackets as they were typed": (
        as_seen("נמל (חיפה) [בצפון] היום"), ["נמל (חיפה) [בצפון] היום"]),
    "Latin in brackets": (draw("םויה (Haifa) למנה לא"), ["אל הנמל (Haifa) היום"]),
    "a long stretch drawn from its far end": (
        leftwards([backwards("בשנת"), "1948", backwards(HEBREW[0])]), [f"בשנת 1948 {HEBREW[0]}"]),
    "points before their letters": (as_seen("בָּרָא אֵת"), ["בָּרָא אֵת"]),
    "points after their letters": (draw("תאֵ ארָבָּ"), ["בָּרָא אֵת"]),
    "Arabic vowels": (as_seen("كَتَبَ الوَلَدُ"), ["كَتَبَ الوَلَدُ"]),
    "Arabic presentation forms": (as_seen("\ufedf\ufee0\ufeb4\ufefc\ufee1 \ufed3\ufef2"),
                                  ["للسلام في"]),
    "Arabic ligatures": (as_seen("عاد الس{لا}م إلى عبد ا{لله} {في} الب{لا}د"),
                         ["عاد السلام إلى عبد الله في البلاد"]),
    "a ligature on a short last line": (
        as_seen("وصلت السفينة الكبيرة إلى ميناء بعيد") + as_seen("عاد الس{لا}م", x=200, y=70),
        ["وصلت السفينة الكبيرة إلى ميناء بعيد", "عاد السلام"]),
    "Arabic digits": (draw(f"{backwards('ميلا')} ٢٥٠ {backwards('قطعت')}"), ["قطعت ٢٥٠ ميلا"]),
    "a kashida without a character": (
        in_turn(backwards("ام ورد جديد هنا"), ("ع", 3, 0, SIZE)), ["عام ورد جديد هنا"]),
    "a kashida as wide as a space": (
        as_seen("ورد اسمها عند الإس كندرية وعليه ا بعد ع ام"),
        ["ورد اسمها عند الإسكندرية وعليها بعد عام"]),
    "a kashida before a word's last letter": (
        as_seen("ورد اسمها عند رس م بعد يوم"), ["ورد اسمها عند رسم بعد يوم"]),
    "spaces after letters that could join": (
        as_seen(f"ورد اسمها عند شم{final('س')} بلده بعد يوم"), ["ورد اسمها عند شمس بلده بعد يوم"]),
    "Hebrew turned clockwise": (
        [each for n in (0, 1) for each in draw(backwards(HEBREW[n]), 200 - 12 * n, 40, DOWN)],
        HEBREW[:2]),
    "Hebrew turned anticlockwise": (
        [each for n in (0, 1) for each in draw(backwards(HEBREW[n]), 100 + 12 * n, 200, UP)],
        HEBREW[:2]),

    "vertical by OCR": (
        downwards(["港", "の", "灯台", "が", "見え", "た"], 200, gap=1.5)
        + downwards(["船", "は", "朝", "に", "出", "た"], 185, gap=1.5),
        ["港の灯台が見えた", "船は朝に出た"]),
    "vertical by OCR that fits each glyph to its ink": (
        downwards(["日", "の", "新聞", "に"], 200, gap=2, state="30 Tz"), ["日の新聞に"]),
    "vertical by upright glyphs": (
        [each for x, text in ((200, "港の灯台。"), (186, "船は朝")) for n, glyph in enumerate(text)
         for each in draw(glyph, x, 40 + SIZE * n)], ["港の灯台。", "船は朝"]),
    "a font for vertical writing": (
        draw("港の灯台が見えた", 200, font="V") + draw("船は朝に出た", 186, font="V"),
        ["港の灯台が見えた", "船は朝に出た"]),
    "a number in a vertical line": (
        downwards(["昭和", "1948", "年に"], 200, gap=1.5), ["昭和1948年に"]),
    "brackets for vertical writing": (
        downwards(["船\ufe41北\ufe42へ"], 200), ["船「北」へ"]),
    "horizontal Japanese glyph by glyph": (
        [each for y, text in ((30, "港"), (42, "船は朝")) for n, glyph in enumerate(text)
         for each in draw(glyph, 20 + 11.5 * n, y)], ["港", "船は朝"]),
    "short horizontal lines of Japanese": (column(20, ["灯台", "船長", "新聞"]), ["灯台", "船長", "新聞"]),
    "radicals for ideographs": (draw("\u2f00\u2f08の船"), ["一人の船"]),
    "Latin turned clockwise": (
        draw(LEFT[0], 200, 40, DOWN) + draw(LEFT[1], 188, 40, DOWN), LEFT[:2]),
    "Latin turned anticlockwise": (
        draw(LEFT[0], 50, 200, UP) + draw(LEFT[1], 62, 200, UP), LEFT[:2]),
    "a label that climbs steeply": (
        draw("June 2012", 50, 200, "0.5 0.866 -0.866 0.5"), ["June 2012"]),
    "a label that falls steeply": (
        draw("Harbour", 50, 50, "0.6 -0.8 0.8 0.6"), ["Harbour"]),
    "a label that is all but vertical": (
        draw("256 feet", 50, 50, "0.12 -0.993 0.993 0.12"), ["256 feet"]),
    "Latin upside down": (
        [each for n in range(3) for each in draw(LEFT[n], 200, 100 - 12 * n, INVERTED)], LEFT[:3]),
    "single figures without leading": (rows((20, "1234"), step=SIZE), list("1234")),
    "a column of figures": (column(20, ["1", "2", "10", "11", "iii", "ill"]),
                            ["1", "2", "10", "11", "iii", "ill"]),

    "columns that all but touch": (column(20, LEFT) + column(117, MIDDLE), LEFT + MIDDLE),
    "columns drawn across": (rows((10, LEFT), (140, MIDDLE)), LEFT + MIDDLE),
    "three columns drawn across": (
        rows((2, LEFT), (112, MIDDLE), (220, [line[:16] for line in RIGHT])),
        LEFT + MIDDLE + [line[:16].strip() for line in RIGHT]),
    "columns between a heading and a foot": (
        draw("the news of the week from along the coast", y=15) + rows((10, LEFT), (125, MIDDLE))
        + draw("and that was the end of the news for that week", y=95),
        ["the news of the week from along the coast", *LEFT, *MIDDLE,
         "and that was the end of the news for that week"]),
    "Hebrew columns drawn across": (
        rows((10, [*map(backwards, MORE_HEBREW)]), (130, [*map(backwards, HEBREW)])),
        HEBREW + MORE_HEBREW),
    "a table": (rows((20, ["cod", "hake", "ray", "crab"]), (60, ["12", "7", "30", "4"])),
                ["cod 12", "hake 7", "ray 30", "crab 4"]),
    "a paragraph drawn from the bottom": (
        [each for n in (3, 2, 1, 0) for each in draw(MIDDLE[n], y=30 + 12 * n)], MIDDLE),
    "a word drawn later": (
        draw("the") + draw("came back", 70) + draw(LEFT[1], y=42) + draw("boats", 40), LEFT[:2]),

    "Latin ligatures": (draw("o\ufb03ce \ufb02ag sta{ff}"), ["office flag staff"]),
    "ligatures of TeX's bitmap fonts": (
        draw("o\x1ece \x1dag sta\x1b \x1cve ba\x1fe"), ["office flag staff five baffle"]),
    "control codes for dashes and spaces": (
        draw("\x10storm\x16wreck\x03ahead\x11 \x01 NO\x1dGO"), ["storm wreck ahead NO GO"]),
    "an accent high above a capital": (accented("Le E", "´", "cole", drop=-4.5), ["Le École"]),
    "an accent in the middle of a word": (accented("Dvor", "ˇ", "ak"), ["Dvořak"]),
    "an accent on a dotless i": (accented("naı", "¨", "ve"), ["naïve"]),
    "an ogonek": (accented("ra", "˛", "k"), ["rąk"]),
    "a dot below": (accented("Muh", ".", "ammad", drop=2), ["Muḥammad"]),
    "a dot below a wide letter": (accented("initiam", ".", "s", drop=2), ["initiaṃs"]),
    "a comma below": (accented("Timis", ",", "oara", drop=2), ["Timișoara"]),
    "a bar below": (accented("K", "¯", "an", drop=7), ["Ḵan"]),
    "an accent drawn later": (accented("cafe", "´", "s open", is_late=True),
                              ["cafés open", "next line"]),
    "a comma that OCR puts under a letter": (
        draw("flags", size=9) + draw("hoisted", 45) + draw(",", 64.5, 32, size=6)
        + draw("and", 82, size=11), ["flags hoisted , and"]),
    "a speck that OCR puts over a letter": (
        draw("flags", size=9) + draw("hoisted", 45) + draw("^", 51, 26, size=6)
        + draw("and", 82, size=11), ["flags hoisted ^ and"]),
    "a combining mark set apart": (accented("pin", "\u0303", "a", drop=-1), ["piña"]),
    "signs that are no accents": (draw("use `ls` or x^2 ~ 4, no."), ["use `ls` or x^2 ~ 4, no."]),
    "Thai tone marks": (in_turn("เท", ("่", -1, -2, SIZE), ("า กัน", 1, 0, SIZE)), ["เท่า กัน"]),

    "small capitals": (in_turn("T", ("HE ", 0, 0, 8), "Q", ("UAY", 0, 0, 8)), ["THE QUAY"]),
    "the number of a footnote": (in_turn(TYPESET, ("12", 0, -4, 7)), [f"{TYPESET} 12"]),
    "an ordinal": (in_turn(f"{TYPESET} 12", ("th", 0, -4, 7)), [f"{TYPESET} 12th"]),
    "a deep kern": (in_turn(f"{TYPESET} A", ("vram", -2.5, 0, SIZE)), [f"{TYPESET} Avram"]),
    "a glyph that stands for many letters": (
        draw("{the ship h}arbour") + draw("pilot", 70, size=12), ["the ship harbour pilot"]),
    "a spaced heading": (draw("LOST AT SEA", state="2.5 Tc"), ["LOST AT SEA"]),
    "a heading whose words are spaced differently": (
        draw("AVIS", state="1.5 Tc") + draw("DIVERS", 60, state="3.5 Tc"), ["AVIS DIVERS"]),
    "a spaced word in a line": (
        draw("Herr") + draw("Weber", 45, state="2 Tc") + draw("kam an", 85), ["Herr Weber kam an"]),
    "words of one letter": (draw("он и я в доме"), ["он и я в доме"]),
    "a row of figures": (draw("1 2 3 4"), ["1 2 3 4"]),
    "OCR that stretches each word to the next": (
        [each for n, word in enumerate(["boat", "crew", "came", "back"])
         for each in draw(f"{word} ", 20 + 20 * n)], ["boat crew came back"]),
    "a line that slopes": (draw("Northumberland fishermen", matrix="1 -0.03 0.03 1"),
                           ["Northumberland fishermen"]),
    "text printed twice for bold": (draw("all hands") + draw("all hands", 20.3), ["all hands"]),
    "letters printed twice for bold": (
        [each for n, glyph in enumerate("good") for shift in (0, 0.3)
         for each in draw(glyph, 20 + WIDTH * n + shift)], ["good"]),
    "only marks": (draw("\u0301"), ["\u0301"]),

    "a rotated page": (draw(backwards("ספינה גדולה"), 100, 200, UP), ["ספינה גדולה"]),
    "a cropped page": (as_seen("عاد الس{لا}م", x=120, y=130) + draw("cut off"), ["عاد السلام"]),
}
KEYS = {"a rotated page": "/Rotate 90", "a cropped page": "/CropBox[100 50 300 200]"}
NUMBERS = {name: number for number, name in enumerate(PAGES, 1)}


@pytest.fixture(scope="module")
def server(module_recto, tmp_path_factory):
    keys = {NUMBERS[name] - 1: each for name, each in KEYS.items()}
    path = tmp_path_factory.mktemp("pdf") / "leaves.pdf"
    module_recto.import_(pdf_text.write(path, [drawn for drawn, _ in PAGES.values()], keys))
    return module_recto.serve()


@pytest.mark.parametrize("name", PAGES)
def test_lines_are_in_reading_order(server, name):
    expected = [unicodedata.normalize("NFC", line) for line in PAGES[name][1]]
    assert iiif.lines(server, "leaves", NUMBERS[name]) == expected


@pytest.mark.parametrize("name, query", [
    ("Hebrew as it is seen", '"ספינה גדולה"'),
    ("Hebrew by OCR", '"ספינה גדולה"'),
    ("points before their letters", "ברא"),
    ("Arabic ligatures", "البلاد"),
    ("vertical by OCR", "港の灯台"),
    ("vertical by upright glyphs", "港の灯台"),
    ("columns drawn across", '"back on a grey"'),
    ("a dot below", "muhammad"),
])
def test_the_words_are_found(server, name, query):
    assert f"leaves/{NUMBERS[name]}" in search.found(server, query)


@pytest.mark.parametrize("name, word, points", [
    ("Hebrew as it is seen", "ספינה", (77.8, 22, 25, 10)),
    ("Hebrew by OCR", "גדולה", (225, 22, 25, 10)),
    ("vertical by OCR", "灯台", (198, 63, 10, 20)),
    ("Latin turned anticlockwise", "boats", (42, 155, 10, 25)),
    ("an accent high above a capital", "École", (35, 22, 22.8, 10)),
    ("a rotated page", "ספינה", (130, 92, 25, 10)),
    ("a cropped page", "عاد", (20 + width("الس{لا}م "), 22, width("عاد"), 10)),
])
def test_a_word_has_the_box_of_its_glyphs(server, name, word, points):
    boxes = dict(iiif.page_text(server, "leaves", NUMBERS[name], "word"))
    assert boxes[word] == pytest.approx([each * 200 / 72 for each in points], abs=2)
