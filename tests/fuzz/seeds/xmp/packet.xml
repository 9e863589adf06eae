<?xpacket begin="﻿"?><x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description
xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:p="http://ns.adobe.com/photoshop/1.0/"
xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmp:CreateDate="2020-01-01" p:City="Saltmere">
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">Café</rdf:li></rdf:Alt></dc:title><p:DateCreated>1902-05</p:DateCreated>
</rdf:Description></rdf:RDF></x:xmpmeta><?xpacket end="w"?>
