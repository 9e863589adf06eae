<record>
<leader>00000nam a2200000 a 4500</leader>
<controlfield tag="001">12345678</controlfield>
<controlfield tag="003">UkSa</controlfield>
<controlfield tag="008">990802s1871    enk                 eng d</controlfield>
<datafield tag="041" ind1="0" ind2=" "><subfield code="a">engfre</subfield></datafield>
<datafield tag="100" ind1="1" ind2=" "><subfield code="a">Müller, A. B.,</subfield><subfield code="e">author.</subfield></datafield>
<datafield tag="245" ind1="1" ind2="4"><subfield code="6">880-01</subfield><subfield code="a">The harbour café :</subfield><subfield code="b">a guide /</subfield><subfield code="c">by A. B. Müller.</subfield></datafield>
<datafield tag="264" ind1=" " ind2="1"><subfield code="a">[Saltmere :</subfield><subfield code="b">Marsh Press],</subfield><subfield code="c">MDCCCLXXI.</subfield></datafield>
<datafield tag="264" ind1=" " ind2="4"><subfield code="c">©1902</subfield></datafield>
<datafield tag="540" ind1=" " ind2=" "><subfield code="u">http://creativecommons.org/licenses/by/4.0/</subfield></datafield>
<datafield tag="541" ind1="0" ind2=" "><subfield code="a">Bought from a widow.</subfield></datafield>
<datafield tag="650" ind1=" " ind2="0"><subfield code="a">Harbors</subfield><subfield code="z">England</subfield><subfield code="v">Guidebooks.</subfield></datafield>
<datafield tag="700" ind1="1" ind2=" "><subfield code="a">Reed, Ann,</subfield><subfield code="4">ill</subfield></datafield>
<datafield tag="856" ind1="4" ind2="0"><subfield code="u">b.png</subfield></datafield>
<datafield tag="856" ind1="4" ind2="0"><subfield code="u">a.png</subfield></datafield>
<datafield tag="856" ind1="4" ind2="0"><subfield code="3">Thumbnail</subfield><subfield code="u">small.png</subfield></datafield>
<datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-01</subfield><subfield code="a">Гавань</subfield></datafield>
</record>
