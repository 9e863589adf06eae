<?xml version="1.0" encoding="UTF-8"?>
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
          xmlns:edm="http://www.europeana.eu/schemas/edm/">
  <dc:identifier>saltmere-naturalist</dc:identifier>
  <dc:title xml:lang="en">The Saltmere Naturalist</dc:title>
  <dc:publisher xml:lang="en">Saltmere Field Club</dc:publisher>
  <dcterms:spatial xml:lang="en">Saltmere</dcterms:spatial>
  <dc:description xml:lang="en">The invented journal of an invented field club, made to show what recto does.</dc:description>
  <dc:language>en</dc:language>
  <dc:rights>http://creativecommons.org/publicdomain/zero/1.0/</dc:rights>
  <edm:dataProvider>Saltmere Public Library</edm:dataProvider>
  <edm:provider>Example Aggregator</edm:provider>
  <dcterms:created>1884</dcterms:created>
</metadata>
