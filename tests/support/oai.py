"""A small OAI-PMH harvester."""

import time

from lxml import etree


def find(response, path):
    """By local names: find(response, "header/identifier")."""
    steps = "/".join("{*}" + step for step in path.split("/"))
    return etree.fromstring(response.content).findall(".//" + steps)


def pages(server, **arguments):
    while True:
        response = server.get("/oai", params=arguments)
        yield response
        tokens = find(response, "resumptionToken")
        if not tokens or not tokens[0].text:
            return
        arguments = {"verb": arguments["verb"], "resumptionToken": tokens[0].text}


def ids(responses, status=None):
    """The record ids in headers of that status."""
    return [header[0].text.rsplit(":", 1)[1] for response in responses
            for header in find(response, "header") if header.get("status") == status]


def listed(server, status=None, prefix="edm", **arguments):
    return ids(pages(server, verb="ListIdentifiers", metadataPrefix=prefix, **arguments), status)


def next_second(server):
    """A datestamp later than every change so far."""
    time.sleep(1.02 - time.time() % 1)
    return find(server.get("/oai?verb=Identify"), "responseDate")[0].text
