<metadata><identifier>tides00reed</identifier><mediatype>texts</mediatype><title>Tides</title>
<subject>Ebb; Flood</subject><description>&lt;b&gt;Tables&lt;/b&gt;</description></metadata>
