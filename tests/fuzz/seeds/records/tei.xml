<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt>
<title type="main">Marées</title><title type="sub">Tables</title>
<author><persName><forename>Ann</forename><surname>Reed</surname><idno>7</idno></persName></author>
</titleStmt><publicationStmt><idno type="filename">tide-tables</idno><date when="2024"/>
<availability><licence target="http://creativecommons.org/licenses/by/4.0/"/></availability></publicationStmt>
<sourceDesc><bibl><date when="1871-05-12">May Day</date></bibl></sourceDesc></fileDesc>
<profileDesc><langUsage><language ident="fr"/></langUsage></profileDesc></teiHeader>
<text><body><div type="edition"><pb facs="#p1"/><ab>Dis</ab></div></body></text></TEI>
