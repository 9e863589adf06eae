<!DOCTYPE TEI [<!ENTITY s "ſ">]>
<TEI><facsimile><graphic xml:id="g" url="1.png"/><graphic url="2.png"/></facsimile>
<sourceDoc><surface facs="#g" lrx="100" lry="100"><zone lrx="50" lry="50">
<line points="1,1 40,9">&s;ea <zone lrx="9" lry="9">wall</zone></line></zone></surface></sourceDoc>
<text><pb/>one<pb/>two</text></TEI>
