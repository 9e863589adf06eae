"""Made-up packages, and depositing them."""

import hashlib
import io
import tarfile

from PIL import Image

from support import make
from support.program import wait_until


def sip(files, title="Salicornia", dc="", checksum="MD5", producer="B100380787"):
    digest = hashlib.md5 if checksum == "MD5" else hashlib.sha256
    listed = "".join(
        f"<FichMeta><formatFichier>{name.split('.')[-1].upper()}</formatFichier>"
        f'<nomFichier>{name}</nomFichier><empreinteOri type="{checksum}">'
        f"{digest(content).hexdigest()}</empreinteOri></FichMeta>\n"
        for name, content in files.items())
    return f"""<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<pac xmlns="http://www.cines.fr/pac/dev/sip">
<DocDC><title language="lat">{title}</title>{dc}</DocDC>
<DocMeta><identifiantDocProducteur>{producer}</identifiantDocProducteur>
<serviceVersant>Marsh Herbarium</serviceVersant>
<planClassement language="eng">Herbarium</planClassement></DocMeta>
{listed}</pac>
""".encode()


def tar(entries, mode="w"):
    """Each entry is a name and its bytes, or a TarInfo."""
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode=mode) as archive:
        for name, content in entries.items():
            if isinstance(content, tarfile.TarInfo):
                archive.addfile(content)
            else:
                entry = tarfile.TarInfo(name)
                entry.size = len(content)
                archive.addfile(entry, io.BytesIO(content))
    return packed.getvalue()


def folder(path):
    return tar({f"{path.name}/{each.name}": each.read_bytes() for each in sorted(path.iterdir())})


def entries(files, **description):
    return {"MyDir/sip.xml": sip(files, **description),
            **{f"MyDir/DEPOT/{name}": content for name, content in files.items()}}


def scan(shade=90, picture=None, form="TIFF"):
    saved = io.BytesIO()
    (picture or Image.new("RGB", (600, 400), (shade, 160, 90))).save(saved, form)
    return saved.getvalue()


def specimen_files(text="Herbarium of the marsh", shade=90):
    return {"sheet.tif": scan(shade), "sheet.xml": make.alto(text).encode()}


def specimen(text="Herbarium of the marsh", shade=90, **description):
    return tar(entries(specimen_files(text, shade), **description))


def send(user, package, name=None, **parameters):
    response = user.server.request("POST", "/api/deposits", data=package, headers=user.headers,
                                   params={"name": name, **parameters})
    assert response.status_code == 202, response.text
    return response.headers["Location"]


def outcome(user, address):
    def ended():
        deposit = user.server.json(address, headers=user.headers)
        return deposit if deposit["status"] != "TRANSFER_OK" else None
    return wait_until(ended)


def archive(user, package, name=None, status="REPLICA_OK", **parameters):
    deposit = outcome(user, send(user, package, name, **parameters))
    assert deposit["status"] == status, deposit
    return deposit
