"""A PDF's pages: their resolution, their labels, which files are refused, and older renderings."""

import hashlib
import io
import sqlite3
import zlib

import numpy
import pytest
from PIL import Image

from support import iiif, make, pictures
from support.correcting import Corrector
from support.drawn_pdf import HEIGHT, WHOLE, WIDTH, Pdf, text


def pixels(dpi, box=WHOLE):
    return round(box[2] * dpi / 72), round(box[3] * dpi / 72)


def grey(dpi, box=WHOLE, shade=235):
    return Image.new("L", pixels(dpi, box), shade)


def hairlines(dpi, box=WHOLE):
    """Columns that are black and white in turn, which any resampling turns grey."""
    width, height = pixels(dpi, box)
    return Image.fromarray(numpy.tile(numpy.arange(width) % 2 == 1, (height, 1)))


def scan(pdf, dpi, box=WHOLE):
    return pdf.draw(pdf.image(grey(dpi, box)), box)


def stencil(pdf, dpi, box=WHOLE):
    return pdf.draw(pdf.stencil(hairlines(dpi, box)), box)


def masked(pdf, dpi, box=WHOLE):
    mask = pdf.stencil(hairlines(dpi, box))
    return pdf.draw(pdf.image(grey(72, box, 0), f"/Mask {mask} 0 R"), box)


def soft_masked(pdf, dpi, mode):
    mask = pdf.image(hairlines(dpi).convert(mode), "/Decode[1 0]")
    return pdf.draw(pdf.image(grey(100, shade=0), f"/SMask {mask} 0 R"))


def logo_with_alpha(pdf):
    box = (10, 10, 60, 60)
    alpha = pdf.image(grey(600, box))
    return pdf.draw(pdf.image(grey(600, box), f"/SMask {alpha} 0 R"), box)


def inline(dpi):
    picture = hairlines(dpi)
    data = zlib.compress(picture.tobytes()).hex()
    return (f"q {WIDTH} 0 0 {HEIGHT} 0 0 cm BI /W {picture.width} /H {picture.height} /IM true "
            f"/F [/AHx /Fl] ID {data}> EI Q\n")


def in_form(pdf):
    content = stencil(pdf, 150, (0, 0, 2 * WIDTH, 2 * HEIGHT))
    form = pdf.stream(f"/Subtype/Form/BBox[0 0 {2 * WIDTH} {2 * HEIGHT}]{pdf.resources()}",
                      content.encode())
    return pdf.draw(form, matrix=(0.5, 0, 0, 0.5, 0, 0))


def lying(pdf):
    picture = pdf.image(Image.new("L", (901, 601), 200))
    return pdf.draw(picture, matrix=(0, HEIGHT, -WIDTH, 0, WIDTH, 0))


def ruled_lines(pdf):
    dot = pdf.stencil(Image.new("1", (1, 1)))
    return "".join(pdf.draw(dot, (20, 10 * row, 0.1, 0.1)) for row in range(9))


SMALL = (12, 12, 24, 24)
PRINT = pixels(300)
# Each is (content, size in pixels, more keys of the page).
SHARP = {
    "mask": (lambda p: scan(p, 100) + masked(p, 300), PRINT, ""),
    "bitonal soft mask": (lambda p: scan(p, 100) + soft_masked(p, 300, "1"), PRINT, ""),
    "grey soft mask": (lambda p: scan(p, 100) + soft_masked(p, 300, "L"), PRINT, ""),
    "stencil": (lambda p: scan(p, 150) + stencil(p, 300), PRINT, ""),
    "inline stencil": (lambda p: scan(p, 100) + inline(300), PRINT, ""),
    "stencil in a form": (lambda p: scan(p, 100) + in_form(p), PRINT, ""),
    "user unit": (lambda p: scan(p, 100) + masked(p, 300), PRINT, "/UserUnit 4"),
    "many small stencils": (
        lambda p: scan(p, 150) + "".join(stencil(p, 600, (12, 12 + 24 * row, 24, 6))
                                         for row in range(7)), pixels(600), ""),
    "masked paragraphs": (
        lambda p: scan(p, 150) + masked(p, 600, (12, 12, 96, 24))
        + masked(p, 600, (12, 72, 96, 24)), pixels(600), ""),
    "title page": (lambda p: scan(p, 150) + stencil(p, 300, (12, 12, 48, 12)), PRINT, ""),
}
LAYOUTS = SHARP | {
    "strips": (lambda p: "".join(scan(p, 300, (0, y, WIDTH, 12)) for y in range(0, HEIGHT, 12)),
               PRINT, ""),
    "tiles": (lambda p: "".join(scan(p, 400, (x, y, 36, 36)) for x in range(0, WIDTH, 36)
                                for y in range(0, HEIGHT, 36)), pixels(400), ""),
    "odd resolution": (lambda p: p.draw(p.image(Image.new("L", (667, 1001)))), (667, 1001), ""),
    "fax": (lambda p: p.draw(p.image(Image.new("1", (408, 294)))), pixels(204), ""),
    "rotated page": (lambda p: scan(p, 100) + masked(p, 300), PRINT[::-1], "/Rotate 90"),
    "rotated picture": (lying, (601, 901), ""),
    "cropped": (lambda p: scan(p, 100) + masked(p, 300), (300, 450), "/CropBox[0 0 72 108]"),
    "wide margins": (lambda p: scan(p, 400, (36, 36, 72, 144)), pixels(400), ""),
    "fine logo": (lambda p: scan(p, 150) + scan(p, 1200, SMALL), pixels(150), ""),
    "logo with alpha": (lambda p: scan(p, 150) + logo_with_alpha(p), pixels(150), ""),
    "fine stamp": (lambda p: scan(p, 150) + stencil(p, 1200, SMALL), pixels(150), ""),
    "many fine stamps": (lambda p: scan(p, 300) + 5 * stencil(p, 1200, SMALL), pixels(600), ""),
    "stamp on a mask": (lambda p: scan(p, 100) + masked(p, 300) + stencil(p, 1200, SMALL),
                        PRINT, ""),
    "very fine figure": (lambda p: text("A") + scan(p, 1200, (0, 0, 96, 96)), pixels(600), ""),
    "coarse scan": (lambda p: scan(p, 100), pixels(100), ""),
    "coarse scan with OCR": (lambda p: scan(p, 100) + text("A", hidden=True), pixels(100), ""),
    "OCR under the scan": (lambda p: text("A") + scan(p, 150), pixels(150), ""),
    "type on a coarse picture": (lambda p: scan(p, 72) + text("A"), pixels(200), ""),
    "type on a fine picture": (lambda p: scan(p, 300) + text("A"), PRINT, ""),
    "drawing on a tint": (lambda p: scan(p, 4) + "0 0 m 99 99 l S", pixels(200), ""),
    "type and a logo": (lambda p: text("A") + scan(p, 1200, SMALL), pixels(200), ""),
    "type and ruled lines": (lambda p: text("A") + ruled_lines(p), pixels(200), ""),
    "blank": (lambda p: "", pixels(200), ""),
}


def canvases(server, record):
    return server.json(f"/presentation/3/{record}/manifest")["items"]


def sizes(server, record):
    return [(canvas["width"], canvas["height"]) for canvas in canvases(server, record)]


@pytest.fixture(scope="module")
def server(module_recto):
    return module_recto.serve()


@pytest.fixture(scope="module")
def layouts(server, tmp_path_factory):
    pdf = Pdf()
    for draw, _, keys in LAYOUTS.values():
        pdf.page(draw(pdf), keys)
    server.recto.import_(make.write(tmp_path_factory.mktemp("pdf") / "layouts.pdf", pdf.to_bytes()))
    return dict(zip(LAYOUTS, sizes(server, "layouts"), strict=True))


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_page_has_the_resolution_of_its_print(layouts, name):
    assert layouts[name] == LAYOUTS[name][1]


@pytest.mark.parametrize("name", SHARP)
def test_hairlines_stay_apart(server, layouts, name):
    scale = layouts[name][0] / WIDTH
    region = f"{round(18 * scale)},{round((HEIGHT - 17) * scale)},32,8"
    page = list(LAYOUTS).index(name) + 1
    part = make.open_picture(server.get(f"/iiif/3/layouts-p{page}/{region}/max/0/gray.png"))
    assert numpy.abs(numpy.diff(numpy.asarray(part, int))).min() > 150


def book(count, labels=""):
    pdf = Pdf(f"/PageLabels<</Nums[{labels}]>>" if labels else "")
    for number in range(count):
        pdf.page(text(f"Leaf {number} {zlib.crc32(labels.encode())}"), size=(36, 36))
    return pdf.to_bytes()


def with_mets(pdf):
    pages = "".join(f'<div TYPE="page" {label}><fptr FILEID="PDF1"/></div>'
                    for label in ("", 'ORDERLABEL="Plate"', ""))
    return {"a.pdf": pdf, "mets.xml": make.mets_around(
        make.dmd("D", make.mods_title("Atlas"))
        + f"<fileSec>{make.file_group('MASTER', 'PDF', ['a.pdf'])}</fileSec>"
        f'<structMap TYPE="PHYSICAL"><div>{pages}</div></structMap>'
        '<structMap TYPE="LOGICAL"><div TYPE="monograph" DMDID="D"/></structMap>')}


LABELS = {
    "none": ({"a.pdf": book(2)}, "1,2"),
    "roman": ({"a.pdf": book(5, "0<</S/r/St 3>> 2<</S/D>> 4<</S/R/St 49>>")}, "iii,iv,1,2,XLIX"),
    "letters": ({"a.pdf": book(3, "0<</S/a>> 1<</S/A/St 26>>")}, "a,Z,AA"),
    "prefixes": ({"a.pdf": book(3, "0<</P(Cover)>> 1<</P(A-)/S/D/St 8>>")}, "Cover,A-8,A-9"),
    "unicode": ({"a.pdf": book(2, "0<</P<FEFF0441002E0020>/S/D>> 1<</P(R\\351s)>>")}, "с. 1,Rés"),
    "two-volumes": ({"a.pdf": book(2, "0<</S/r>>"), "b.pdf": book(3, "0<</S/D>> 2<</P(Map)>>"),
                     "mods.xml": make.mods("Atlas")}, "i,ii,1,2,Map"),
    "one-unlabelled": ({"a.pdf": book(2, "0<</S/R>>"), "b.pdf": book(3),
                        "mods.xml": make.mods("Atlas")}, "I,II,3,4,5"),
    "a-file-a-page": ({f"page-{n}.pdf": book(1, f"0<</S/D/St {n + 40}>>") for n in (1, 2, 3)},
                      "41,42,43"),
    "other-ocr": ({"a.pdf": book(2, "0<</S/r/St 7>>"), "a_1.xml": make.alto("x", size=(400, 400)),
                   "a_2.xml": make.alto("y", size=(400, 400))}, "vii,viii"),
    "mets": (with_mets(book(3, "0<</S/r/St 4>>")), "iv,Plate,vi"),
}


@pytest.mark.parametrize("name", LABELS)
def test_page_labels_are_kept(server, tmp_path, name):
    files, wanted = LABELS[name]
    for file, content in files.items():
        make.write(tmp_path / "in" / file, content)
    server.recto.import_(tmp_path / "in", "--id", name)
    assert ",".join(map(iiif.label, canvases(server, name))) == wanted


PHOTO = pictures.squares((200, 300), 50).convert("L")


def photo_pdf(**options):
    pdf = Pdf()
    return pdf.page(pdf.draw(pdf.image(PHOTO, **options))).to_bytes()


def codestream():
    file = io.BytesIO()
    PHOTO.save(file, "JPEG2000", no_jp2=True)
    # Older versions of Pillow pass over that option.
    return file.getvalue()[file.getvalue().index(b"\xff\x4f\xff\x51"):]


def without_last_block():
    """As several of Adobe's programs write the content of annotations."""
    pdf, deflater = Pdf(), zlib.compressobj()
    content = deflater.compress(pdf.draw(pdf.image(PHOTO)).encode())
    content += deflater.flush(zlib.Z_SYNC_FLUSH)
    return pdf.page(pdf.stream("/Filter/FlateDecode", content)).to_bytes()


def rc4(key, data):
    state, j = list(range(256)), 0
    for i in range(256):
        j = (j + state[i] + key[i % len(key)]) % 256
        state[i], state[j] = state[j], state[i]
    result, i, j = bytearray(), 0, 0
    for byte in data:
        i = (i + 1) % 256
        j = (j + state[i]) % 256
        state[i], state[j] = state[j], state[i]
        result.append(byte ^ state[(state[i] + state[j]) % 256])
    return bytes(result)


def encrypted(password):
    """Revision 2 of the standard security handler (ISO 32000-1, 7.6.3). Copying is forbidden."""
    padding = bytes.fromhex("28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a")
    owner, permissions = bytes(range(32)), (-64).to_bytes(4, "little", signed=True)
    key = hashlib.md5((password + padding)[:32] + owner + permissions + b"id").digest()[:5]
    pdf = Pdf()

    def for_next_object(data):
        number = (len(pdf.objects) + 1).to_bytes(5, "little")
        return rc4(hashlib.md5(key + number).digest()[:10], data)

    content = pdf.draw(pdf.image(PHOTO, data=for_next_object(zlib.compress(PHOTO.tobytes()))))
    pdf.page(pdf.stream("", for_next_object(content.encode())))
    return pdf.to_bytes(f"/ID[(id)(id)]/Encrypt<</Filter/Standard/V 1/R 2/P -64/O<{owner.hex()}>"
                        f"/U<{rc4(key, padding).hex()}>>>")


SOUND = photo_pdf()
UPDATE = b"9 0 obj\n<</Length 9000>>stream\n" + b"0 0 m 9 9 l S\n" * 400
DEFLATED = zlib.compress(PHOTO.tobytes())
READABLE = {
    "zeros-after": SOUND + bytes(70000),
    "page-after": SOUND + b"<p>An object was moved.</p>\n" * 400,
    "noise-after": SOUND + pictures.noise((100, 100)).tobytes(),
    "junk-before": b"HTTP/1.1 200 OK\r\n\r\n" + SOUND,
    "zeros-before": bytes(3000) + SOUND,
    "no-end-marker": SOUND[:-6],
    "no-startxref": SOUND[:SOUND.rindex(b"startxref")],
    "wrong-offsets": SOUND.replace(b"1 0 obj", b"% A comment that moves all.\n1 0 obj"),
    "wrong-startxref": SOUND.replace(b"startxref\n", b"startxref\n1"),
    "bare-codestream": photo_pdf(data=codestream(), encoding="JPXDecode"),
    "no-last-block": without_last_block(),
    "owner-password": encrypted(b""),
}
REFUSED = {
    "half": (SOUND[:len(SOUND) // 2], "cut short"),
    "half-and-zeros": (SOUND[:len(SOUND) // 2] + bytes(9000), "cut short"),
    "cut-in-an-update": (SOUND + UPDATE, "cut short"),
    "cut-after-an-object": (SOUND + UPDATE + b"endstream\nendobj\n", "cut short"),
    "cut-picture": (photo_pdf(data=DEFLATED[:len(DEFLATED) // 2]), "cannot be drawn"),
    "bad-block": (photo_pdf(data=DEFLATED[:2] + b"\x07" + DEFLATED[3:]), "cannot be drawn"),
    "cut-codestream": (photo_pdf(data=codestream()[:60], encoding="JPXDecode"), "cannot be drawn"),
    "user-password": (encrypted(b"secret"), "needs a password"),
}


@pytest.fixture(scope="module")
def results(server, tmp_path_factory):
    folder = tmp_path_factory.mktemp("untidy")
    files = READABLE | {name: content for name, (content, _) in REFUSED.items()}
    paths = [make.write(folder / f"{name}.pdf", content) for name, content in files.items()]
    return server.recto.import_(*paths, status=1)


@pytest.mark.parametrize("name", READABLE)
def test_an_untidy_pdf_is_read(server, results, name):
    assert results[name].get("error") is None
    picture = make.open_picture(server.get(f"/iiif/3/{name}-p1/full/max/0/default.png"))
    assert pictures.difference(picture, PHOTO) < 3


@pytest.mark.parametrize("name", REFUSED)
def test_a_damaged_pdf_is_refused(results, name):
    assert f"{name}.pdf" in results[name]["error"] and REFUSED[name][1] in results[name]["error"]


def atlas(has_masks):
    """A plain scan, then masks with text, and two without that look alike when they are small."""
    pdf = Pdf()
    pdf.page(scan(pdf, 100))
    for words in (text("Tide tables", hidden=True), "", ""):
        pdf.page(scan(pdf, 100) + (masked(pdf, 300) if has_masks else "") + words)
    return pdf.to_bytes()


def store_as_version_1(recto, path, make_pdf=atlas):
    """Those rules passed over masks. So the pages are drawn without, and given their old keys."""
    recto.import_(make.write(path, make_pdf(False)))
    digest = hashlib.sha256(make.write(path, make_pdf(True)).read_bytes()).hexdigest()
    catalog = sqlite3.connect(recto.data / "catalog.sqlite")
    for number, key in catalog.execute("SELECT number, image FROM pages").fetchall():
        old_key = f"images/{digest[:2]}/{digest}{f'-{number - 1}' if number > 1 else ''}.tif"
        (recto.data / old_key).parent.mkdir(exist_ok=True)
        (recto.data / key).rename(recto.data / old_key)
        catalog.execute("UPDATE pages SET image = ? WHERE number = ?", (old_key, number))
    catalog.commit()
    catalog.close()


def pyramids(recto):
    return {path: path.stat().st_mtime_ns for path in recto.data.glob("images/*/*")}


@pytest.mark.embedded
@pytest.mark.parametrize("folder", ["in", "moved"])
def test_the_next_import_draws_a_coarse_page_again(recto, tmp_path, folder):
    store_as_version_1(recto, tmp_path / "in/atlas.pdf")
    path = make.write(tmp_path / folder / "atlas.pdf", atlas(has_masks=True))
    server = recto.serve()
    ann = Corrector(recto, server)
    ann.correct("atlas", 2, 1, "Tide tablets")
    ann.add("atlas", 3, "A note", (10, 20, 100, 30))
    [(_, box)] = iiif.page_text(server, "atlas", 2)
    before = pyramids(recto)

    recto.import_(path, "--dry-run")
    assert pyramids(recto) == before
    result = recto.import_(path)["atlas"]
    assert result["status"] == "updated" and not result["warnings"]
    assert sizes(server, "atlas") == [pixels(100), PRINT, PRINT, PRINT]
    assert [iiif.page_number(each["id"]) for each in canvases(server, "atlas")] == [1, 2, 3, 4]
    assert iiif.page_text(server, "atlas", 2) == [
        ("Tide tablets", pytest.approx([3 * side for side in box], abs=4))]
    assert iiif.page_text(server, "atlas", 3) == [("A note", [30, 60, 300, 90])]
    after = pyramids(recto)
    assert len(after) == 4 and len(after.items() & before.items()) == 1

    assert recto.import_(path)["atlas"]["status"] == "unchanged"
    assert pyramids(recto) == after
    recto.run("verify")


@pytest.mark.embedded
def test_a_page_drawn_again_is_known_as_that_of_a_private_work(recto, tmp_path):
    def one_page(has_mask):
        pdf = Pdf()
        pdf.page(scan(pdf, 100) + (masked(pdf, 300) if has_mask else ""))
        return pdf.to_bytes()

    store_as_version_1(recto, tmp_path / "closed.pdf", one_page)
    recto.run("set", "closed", "--access", "private")
    recto.import_(make.write(tmp_path / "other/copy.pdf", one_page(True)))
    assert 'also in "closed", which is not public' in recto.stderr
