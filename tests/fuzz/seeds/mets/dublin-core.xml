<?xml version="1.0" encoding="UTF-8"?>
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
          xmlns:edm="http://www.europeana.eu/schemas/edm/">
  <dc:identifier>terns</dc:identifier>
  <dc:title xml:lang="en">The Terns of the Outer Sands</dc:title>
  <dc:publisher xml:lang="en">Saltmere Field Club</dc:publisher>
  <dcterms:spatial xml:lang="en">Saltmere</dcterms:spatial>
  <dc:subject xml:lang="en">Birds</dc:subject>
  <dcterms:isPartOf>number-1</dcterms:isPartOf>
</metadata>
