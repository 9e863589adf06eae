<?xml version="1.0" encoding="UTF-8"?>
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
          xmlns:edm="http://www.europeana.eu/schemas/edm/">
  <dc:identifier>number-1</dc:identifier>
  <dc:title xml:lang="en">The Saltmere Naturalist, No. 1</dc:title>
  <dc:publisher xml:lang="en">Saltmere Field Club</dc:publisher>
  <dcterms:spatial xml:lang="en">Saltmere</dcterms:spatial>
  <dcterms:issued>1884-10-01</dcterms:issued>
  <dcterms:isPartOf>saltmere-naturalist</dcterms:isPartOf>
  <dcterms:hasPart>terns</dcterms:hasPart>
  <dcterms:hasPart>marsh-plants</dcterms:hasPart>
</metadata>
