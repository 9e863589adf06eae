<ead><control><recordid>x</recordid></control><archdesc><did><unitid>P/1</unitid>
<unitdatestructured><daterange><fromdate standarddate="1871"/><todate>1880</todate></daterange>
</unitdatestructured><container localtype="box">1</container>
<langmaterial><language langcode="eng"/></langmaterial><daoset><dao href="a.png"/></daoset></did>
<controlaccess><persname><part>Reed</part><part>Ann</part></persname></controlaccess>
<userestrict><p><ref href="http://marsh.example/"/></p></userestrict></archdesc></ead>
