"""Harvesting 100,000 records as Europeana does: ListIdentifiers, then a GetRecord for each.

    scripts/setup bench && /usr/bin/python3 tests/bench/harvest.py
"""

import http.client
import re
import subprocess
import tempfile
import time
from pathlib import Path

from harness import RECTO, print_machine, serve_recto

RECORDS = 100000


def make_catalogue(work: Path) -> None:
    rows = "".join(f"{n},View {n} of the harbour,A postcard of the quay.,{1880 + n % 40},"
                   "Harbours; Boats,Saltmere,Postcard\n" for n in range(RECORDS))
    (work / "views.csv").write_text("id,title@en,description@en,date,subject,place,type\n" + rows)
    subprocess.run([RECTO, "import", "--data", work / "data", work / "views.csv", "--parent", "all",
                    "--set", "provider=A", "--set", "data-provider=B", "--set",
                    "rights=http://creativecommons.org/publicdomain/mark/1.0/"],
                   check=True, capture_output=True)


def main() -> None:
    print_machine()
    with tempfile.TemporaryDirectory() as folder:
        make_catalogue(Path(folder))
        with serve_recto(Path(folder) / "data") as recto:
            connection = http.client.HTTPConnection("127.0.0.1", recto.port)

            def ask(query: str) -> str:
                connection.request("GET", "/oai?" + query)
                return connection.getresponse().read().decode()

            started, taken, page_times = time.monotonic(), 0, []
            query = "verb=ListIdentifiers&metadataPrefix=edm"
            while query:
                before = time.monotonic()
                page = ask(query)
                identifiers = re.findall("<identifier>(.*?)<", page)
                if len(identifiers) == 1000:
                    page_times.append(1000 * (time.monotonic() - before))
                for each in identifiers:
                    record = ask(f"verb=GetRecord&metadataPrefix=edm&identifier={each}")
                    taken += "<edm:ProvidedCHO" in record
                token = re.findall(">([^<>]*)</resumptionToken>", page)[0]
                query = token and f"verb=ListIdentifiers&resumptionToken={token}"
            print(f"{taken:,} records on one connection at "
                  f"{taken / (time.monotonic() - started):,.0f} a second; a page of 1,000 "
                  f"identifiers: first {page_times[0]:.1f} ms, second {page_times[1]:.1f} ms, "
                  f"last {page_times[-1]:.1f} ms")


if __name__ == "__main__":
    main()
