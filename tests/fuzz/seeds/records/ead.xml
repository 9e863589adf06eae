<!DOCTYPE ead SYSTEM "ead.dtd" [
<!NOTATION png SYSTEM "png"><!ENTITY second SYSTEM "a.png" NDATA png>]>
<ead><eadheader><eadid mainagencycode="GB-7">papers-1</eadid></eadheader>
<archdesc level="fonds"><did><unittitle>Café papers</unittitle>
<unitdate normal="1871/1902">Victorian</unitdate>
<origination><persname>Reed, Ann</persname></origination></did>
<scopecontent><head>Scope</head><p>Letters.</p><p>Bills.</p></scopecontent>
<acqinfo audience="internal"><p>Bought from a widow.</p></acqinfo>
<dsc><c01><did><unittitle>Letters</unittitle></did><c02 id="letter"><did><unittitle>A letter</unittitle>
<unitdate normal="18710512">12 May</unitdate><daogrp><daoloc role="thumbnail" href="small.png"/>
<daoloc href="b.png"/><daoloc entityref="second"/></daogrp></did></c02></c01><c><did><unittitle>Bills</unittitle></did></c><c><did><unittitle>Bills</unittitle></did></c></dsc></archdesc></ead>
