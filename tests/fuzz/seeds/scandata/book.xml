<book><pageData>
<page leafNum="0"><addToAccessFormats>false</addToAccessFormats></page>
<page leafNum="1"><pageNumber>iv</pageNumber></page>
</pageData></book>
