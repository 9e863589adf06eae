<TEI xml:lang="en"><teiHeader/><facsimile xml:id="f"><surfaceGrp>
<surface xml:id="s" n="1r" ulx="5" uly="5" lrx="600" lry="400"><graphic url="1.png" width="600px" height="400px"/>
<zone xml:id="a" points="10,20 180,20 180,80"><zone xml:id="b" ulx="10" uly="20" lrx="180" lry="40"/></zone>
</surface><surface><zone xml:id="c" lrx="9" lry="9"><graphic url="2.png"/></zone></surface></surfaceGrp></facsimile>
<text><body><head>Tides</head><pb facs="#s"/><p facs="#a"><lb facs="#b"/>Hi<lb break="no"/>gh
<choice><reg>tide</reg><orig>tyde</orig></choice><note facs="#c">below</note>
<subst><del>a<lb/></del><add>b</add></subst><app><rdgGrp><lem>c</lem></rdgGrp><rdg>d</rdg></app></p>
<pb n="2" facs="3.png"/><pb ed="x"/><l><w facs="#b #a">at</w><w>noon</w><pc>.</pc></l></body></text></TEI>
