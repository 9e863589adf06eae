"""PDFs written object by object, so that a test decides how each picture is stored and drawn."""

import zlib

# Two inches by three.
WIDTH, HEIGHT = 144, 216
WHOLE = (0, 0, WIDTH, HEIGHT)


class Pdf:
    def __init__(self, catalog=""):
        self.objects = [f"<</Type/Catalog/Pages 2 0 R{catalog}>>".encode(), b""]
        self.font = self.add("<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>")
        self.pages, self.drawn = [], []

    def add(self, content):
        self.objects.append(content.encode() if isinstance(content, str) else content)
        return len(self.objects)

    def stream(self, keys, data):
        return self.add(f"<<{keys}/Length {len(data)}>>stream\n".encode() + data + b"\nendstream")

    def image(self, picture, keys="", data=None, encoding="FlateDecode"):
        """The picture is grey or bitonal."""
        if "ImageMask" not in keys:
            keys += "/ColorSpace/DeviceGray"
        return self.stream(
            f"/Subtype/Image/Width {picture.width}/Height {picture.height}/Filter/{encoding}"
            f"/BitsPerComponent {1 if picture.mode == '1' else 8}{keys}",
            data or zlib.compress(picture.tobytes()))

    def stencil(self, picture):
        return self.image(picture, "/ImageMask true")

    def draw(self, number, box=WHOLE, matrix=None):
        """The operators that draw an object in (x, y, width, height), or by a matrix."""
        self.drawn.append(number)
        matrix = matrix or (box[2], 0, 0, box[3], box[0], box[1])
        return f"q {' '.join(map(str, matrix))} cm /X{number} Do Q\n"

    def resources(self):
        names = "".join(f"/X{number} {number} 0 R" for number in sorted(set(self.drawn)))
        return f"/Resources<</Font<</F {self.font} 0 R>>/XObject<<{names}>>>>"

    def page(self, content, keys="", size=(WIDTH, HEIGHT)):
        """The content is operators, or the number of a stream."""
        number = content if isinstance(content, int) else self.stream("", content.encode())
        self.pages.append(self.add(
            f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 {size[0]} {size[1]}]{keys}{self.resources()}"
            f"/Contents {number} 0 R>>"))
        self.drawn = []
        return self

    def to_bytes(self, trailer=""):
        kids = " ".join(f"{number} 0 R" for number in self.pages)
        self.objects[1] = f"<</Type/Pages/Count {len(self.pages)}/Kids[{kids}]>>".encode()
        body, table = b"%PDF-1.6\n", "0000000000 65535 f \n"
        for number, content in enumerate(self.objects, 1):
            table += f"{len(body):010} 00000 n \n"
            body += b"%d 0 obj\n%s\nendobj\n" % (number, content)
        count = len(self.objects) + 1
        return body + (f"xref\n0 {count}\n{table}trailer\n<</Size {count}/Root 1 0 R{trailer}>>\n"
                       f"startxref\n{len(body)}\n%%EOF\n").encode()


def text(words, hidden=False):
    return f"q BT /F 10 Tf {3 if hidden else 0} Tr 20 180 Td ({words}) Tj ET Q\n"
