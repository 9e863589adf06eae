"""Searching scripts without spaces, words with apostrophes and marks, and by wildcards."""

import itertools
import string

import pytest

from support import make
from support.search import api, found, occurrences

PAGES = {
    "thai": "ชาวประมงนำเรือเข้าเทียบท่าที่แม่น้ำเจ้าพระยา\nในปี๒๕๐๐ โรงพยาบาลของประ\nเทศไทย",
    "thai-ocr": "ห น ั ง ส ื อ พ ิ ม พ ์ ราย วัน\nน\u0e4d\u0e49\u0e32ตาล \u0e40\u0e40มว",
    "wind": "นั่งตากลมริมทะเล",
    "eye": "ปิดตา",
    "follow": "เดินตามถนน",
    "lao": "ເຮືອໃຫຍ່ມາຮອດວຽງຈັນ \u0edd\u0eb5 ຂ\u0ecd\u0ec9ຄວາມ",
    "khmer": "សិស្សអានសៀវភៅ\u200bនៅបណ្ណាល័យជាតិ",
    "burmese": "ကျောင်းသားများစာကြည\u1037\u103aတိုက်သို့သွားသည်",
    "japanese": "東京都の新聞",
    "okina": "the island of Hawaiʻi and Kaʻaʻawa beach",
    "typed": "old Hawai'i's shore at Ka‘a‘awa beach",
    "bare": "Hawaii Gogol Quran Lvov",
    "russian": "Nikolaĭ Gogolʹ obʺi︠a︡vlenie Lʹvov",
    "arabic": "al-Qurʼān by ʻAbd Allāh Saʿīd Ismā-\nʻīl",
    "hebrew": "דובר צה״ל אמר ג׳ורג׳",
    "hebrew-ascii": "חיילי צה\"ל היום ג'ורג' רמב''ם",
    "french": "près de l’église d'aujourd'hui\nvers l'é-\ncole 5'10",
    "french-ocr": "devant l' église",
    "english": "we'll see the keeper's log",
    "turkish": "İSTANBUL'da IŞIK Diyarbakır",
    "hindi": "किताब काम \u095bरूर क्\u200dषमा भारत।",
    "hindi-less": "कम कातिब",
    "indic": "അവന്\u200d உலகம் হঠাত্\u200d",
    "korean": "대한민국",
    "smith": "John Smith at the harbour in a storm",
    "smyth": "Ann Smyth of India and Herr Müller",
    "smooth": "a smooth neighbour",
    "doubt": "Mr Sm?th see view.php?id=7 or Sm th",
}
NAMES = list(PAGES)


@pytest.fixture(scope="module")
def server(module_recto, tmp_path_factory):
    folder = tmp_path_factory.mktemp("scripts")
    for number, text in enumerate(PAGES.values(), 1):
        make.write(folder / "pages" / f"{number:04}.xml", make.alto(text, size=(2000, 400)))
    module_recto.import_(folder / "pages", "--id", "pages", "--set", "title=Pages")
    module_recto.import_(make.book(folder / "titled", "x"), "--id", "titled",
                         "--set", "title=ประวัติศาสตร์สยาม Oʻahu")
    module_recto.configure("synonyms = words.txt")
    make.write(module_recto.data / "words.txt", "hospital, โรงพยาบาล\nKoʻran, Qur'an\n")
    return module_recto.serve()


def pages(server, query, **parameters):
    """The names of the pages that are found, best first. Each must show where."""
    hits = api(server, query, rows=100, filter="id:pages", **parameters)["hits"]
    assert all(hit["snippets"][0]["boxes"] for hit in hits)
    return [NAMES[hit["page"] - 1] for hit in hits]


WITHOUT_SPACES = [
    ("เรือ", "thai"), ("เทียบท่า", "thai"), ("เจ้าพระยา", "thai"), ("เรือ แม่น้ำ", "thai"),
    ("ชาวประมงนำเรือเข้าเทียบท่าที่แม่น้ำเจ้าพระยา", "thai"),
    ("ชาวประมงนำเรือเข้าเทียบท่าที่แม่น้ำโขง", ""), ("ท่าเรือ", ""),
    # Part of a compound, another cut, the end of a line, and digits.
    ("พยาบาล", "thai"), ("น้ำ", "thai thai-ocr"), ("ตาก", "wind"), ("กลม", "wind"),
    ("ลม", "wind"), ("ประเทศไทย", "thai"), ("2500", "thai"), ("ปี๒๕๐๐", "thai"),
    # Marks and vowels count.
    ("เรอ", ""), ("ทา", ""), ("ท้า", ""), ("ที", ""), ("รือ", ""), ("ปด", ""),
    # As OCR writes it.
    ("หนังสือพิมพ์", "thai-ocr"), ("รายวัน", "thai-ocr"), ("น้ำตาล", "thai-ocr"),
    ("แมว", "thai-ocr"), ('"เ ร ื อ"', "thai"),
    ('"นำเรือ เข้า"', "thai"), ('"เรือ แม่น้ำ"', ""), ('"แม่น้ำ เรือ"~6', "thai"),
    ('"เจ้าพระยา ชาวประมง"~1', ""), ('"พยาบาล โรง"~1', "thai"), ('"เรือ เรือ"~9', ""),
    ("เรื*", "thai"), ("*บาล", "thai"), ("โรง*บาล", "thai"), ("เร?อ", "thai"), ("เ?อ", "thai"),
    ("โรงพยาบาน~1", "thai"), ("โรงพยาบาน", ""), ("hospital", "thai"), ("น้ำ -เรือ", "thai-ocr"),
    ("ເຮືອ", "lao"), ("ວຽງຈັນ", "lao"), ("ຫມີ", "lao"), ("ມີ", ""),
    ("ຂ\u0ecd*", "lao"), ("ຂ\u0ec9\u0ecdຄວາມ", "lao"), ("แม่น\u0e49\u0e4d\u0e32", "thai"),
    ("សៀវភៅ", "khmer"), ("បណ្ណាល័យ", "khmer"), ("សៀវភៅនៅ", "khmer"), ("ណាល័យ", ""),
    ("ကျောင်းသား", "burmese"), ("စာကြည\u103a\u1037တိုက်", "burmese"), ("သွား", "burmese"),
    ("တို", ""),
]
HAWAII = "bare okina typed"
APOSTROPHES = [
    *((f"Hawai{mark}i", HAWAII) for mark in ["", *"'’‘`´ʻʼʽʾʿʹ′ꞌ"]),
    ("Kaaawa", "okina typed"), ("Ka'a'awa", "okina typed"), ("Ka'aawa", "okina typed"),
    ('"Kaaawa beach"', "okina typed"), ('"at Kaʻaʻawa beach"', "typed"),
    ('"old Hawaiis shore"', "typed"), ('"old Hawai* shore"', "typed"),
    ('"of Hawai\'i and"', "okina"), ('"island and"~2', "okina"), ('"beach at"~0', ""),
    ("Gogol", "bare russian"), ("Gogol'", "bare russian"), ("Gogolʹ", "bare russian"),
    ("L'vov", "bare russian"), ("obiavlenie", "russian"), ('ob"iavlenie', "russian"),
    ("ob''iavlenie", "russian"), ("Quran", "arabic bare"), ("Qur'an", "arabic bare"),
    ("Koran", "arabic bare"), ("Abd", "arabic"), ("'Abd", "arabic"), ("Sa'id", "arabic"),
    ("Ismail", "arabic"), ("Hawa'ii~1", HAWAII), ("Ka'a*", "okina typed"),
    *((word, "hebrew hebrew-ascii")
      for word in ["צהל", "צה״ל", 'צה"ל', '"צה"ל"', "גורג", "ג'ורג'"]),
    ('"דובר צה"ל אמר"', "hebrew"), ('"צהל היום"', "hebrew-ascii"), ('צה"ל רמב"ם', "hebrew-ascii"),
    ('"דובר"אמר', "hebrew"), ("רמבם", "hebrew-ascii"),
    ("église", "french french-ocr"), ("l'église", "french french-ocr"),
    ('"de l\'église"', "french"), ('"devant l’église"', "french-ocr"), ("d'église", ""),
    ("aujourd'hui", "french"), ("l'école", "french"), ("école", "french"), ("510", ""),
    ("keeper", "english"), ("keepers", "english"), ("we'll", "english"), ("well", ""),
]
MARKS = [
    ("istanbul", "turkish"), ("İstanbul'da", "turkish"), ("ıstanbulda", "turkish"),
    ("ışık", "turkish"), ("isik", "turkish"), ("DİYARBAKIR", "turkish"),
    ("किताब", "hindi"), ("कातिब", "hindi-less"), ("कतब", ""), ("काम", "hindi"),
    ("कम", "hindi-less"), ("जरूर", "hindi"), ("ज\u093cरूर", "hindi"), ("क्षमा", "hindi"),
    ("कषमा", ""), ("भारत", "hindi"), ("അവ\u0d7b", "indic"), ("হঠা\u09ce", "indic"),
    ("உலகம்", "indic"), ("உலகம", ""),
]
WILDCARDS = [
    ("Sm?th", "doubt smith smyth"), ("Sm*th", "doubt smith smooth smyth"), ("Sm??th", "smooth"),
    ("*bour", "smith smooth"), ("*arbou*", "smith"), ("?mith", "smith"), ("?smith", ""),
    ("h*b**r", "smith"), ("Smi*th", "smith"), ("harbou?*", "smith"), ("harbour?*", ""),
    ("harbour?", "smith"), ("harbou?", ""), ("h?rbour??", "smith"), ("harb*?", "smith"),
    ("in*a", "smyth"), ("M?ller", "smyth"), ("Mü*er", "smyth"), ("*ÜLLER", "smyth"),
    ('"John Sm?th"', "smith"), ('"Sm*th John"~1', "smith"), ("Sm?th -*bour", "doubt smyth"),
    (r"Sm\?th", "doubt"), (r"\*bour", ""), ("view.php?id=7", "doubt"), ("?*", ""), ("???", ""),
    ("l'?glise", "french"), ("Haw?i'i", HAWAII), ("कि?ाब", "hindi"), ("कि?ब", "hindi"),
    ("대?민국", "korean"), ("東?都", "japanese"), ("東*新聞", "japanese"), ("東?京", ""),
    ("*a" * 200 + "*z", ""),
]


@pytest.mark.parametrize("query, expected", WITHOUT_SPACES + APOSTROPHES + MARKS + WILDCARDS)
def test_query(server, query, expected):
    assert sorted(pages(server, query)) == expected.split()


def test_a_whole_word_ranks_above_part_of_one(server):
    names = pages(server, "ตา")
    assert names.index("eye") < names.index("follow")


@pytest.mark.parametrize("query, language, expected", [
    ("l'églises", "fr", "french french-ocr"), ("Hawaiʻis", "en", HAWAII), ("เรือ", "en", "thai"),
    ("*bours", "en", ""),
])
def test_stemming(server, query, language, expected):
    assert sorted(pages(server, query, stem=language)) == expected.split()


@pytest.mark.parametrize("query, match", [
    ("เทียบท่า", "เทียบท่า"), ("กลม", "กลม"), ("พยาบาล", "พยาบาล"), ("หนังสือ", "ห น ั ง ส ื อ"),
    ("abd", "ʻAbd"), ("aujourdhui", "aujourd'hui"), ("ob*nie", "obʺi︠a︡vlenie"),
])
def test_what_is_highlighted(server, query, match):
    [hit] = api(server, query)["hits"]
    assert [snippet["match"] for snippet in hit["snippets"]] == [match]


@pytest.mark.parametrize("query, boxes", [
    # Letters 5 to 7 of the 13 that take up room.
    ("ลม", [[10 + 80 * 5 // 13, 10, 80 * 7 // 13 - 80 * 5 // 13, 20]]),
    ("รายวัน", [make.word_box(0, 12), make.word_box(0, 13)]),
    ("l'ecole", [make.word_box(1, 1), make.word_box(2, 0)]),
    ("רמבם", [make.word_box(0, 4)]),
    ("n*bour", [make.word_box(0, 2)]),
])
def test_boxes(server, query, boxes):
    [spots] = occurrences(server, "pages", query)
    assert [list(spot.box) for spot in spots] == boxes


@pytest.mark.parametrize("typed, offered", [
    ("เทีย", "เทียบ"), ("นำเรื", "นำเรือ"), ("หนังส", "หนังสือ"), ("សៀវ", "សៀវភៅ"),
    ("Gog", "gogol"), ("Sa'i", "Sa'id"), ("l'ég", "l'eglise"),
])
def test_autocomplete(server, typed, offered):
    terms = server.json("/search/1/pages/autocomplete", params={"q": typed})["terms"]
    assert terms[0]["match"].startswith(offered)
    assert occurrences(server, "pages", terms[0]["match"])


@pytest.mark.parametrize("query", ["title:สยาม", "title:O'ahu", "title:*ahu", "title:O?hu", "สยาม"])
def test_in_a_field_and_through_solr(server, query):
    assert found(server, query) == ["titled"]
    answer = server.json("/solr/records/select", params={"q": query, "wt": "json"})
    assert answer["response"]["numFound"] == 1


def test_a_leading_star_is_within_the_limit_of_words(recto, tmp_path):
    words = ("".join(each) + "ing" for each in itertools.product(string.ascii_lowercase, repeat=4))
    make.write(tmp_path / "list" / "1.txt", " ".join(itertools.islice(words, 20001)))
    recto.import_(tmp_path / "list")
    assert "1 hit." in recto.run("search", "*abcing").stderr
    assert "limit of 20000 different words" in recto.run("search", "*ing", status=1).stderr
