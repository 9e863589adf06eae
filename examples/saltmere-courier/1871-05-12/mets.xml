<?xml version="1.0" encoding="UTF-8"?>
<mets xmlns="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3"
      xmlns:xlink="http://www.w3.org/1999/xlink" TYPE="Newspaper">
  <dmdSec ID="ISSUE"><mdWrap MDTYPE="MODS"><xmlData><mods:mods>
    <mods:relatedItem type="host">
      <mods:titleInfo xml:lang="en"><mods:title>Saltmere Courier</mods:title></mods:titleInfo>
      <mods:abstract xml:lang="en">An invented weekly newspaper of an invented harbour town, made to show what recto does.</mods:abstract>
      <mods:originInfo><mods:place><mods:placeTerm xml:lang="en">Saltmere</mods:placeTerm></mods:place><mods:publisher xml:lang="en">Saltmere Printing Office</mods:publisher><mods:dateCreated>1869</mods:dateCreated></mods:originInfo>
      <mods:accessCondition type="use and reproduction">http://creativecommons.org/publicdomain/zero/1.0/</mods:accessCondition>
      <mods:part><mods:detail type="issue"><mods:number>101</mods:number></mods:detail></mods:part>
    </mods:relatedItem>
    <mods:originInfo><mods:place><mods:placeTerm xml:lang="en">Saltmere</mods:placeTerm></mods:place><mods:publisher xml:lang="en">Saltmere Printing Office</mods:publisher><mods:dateIssued>1871-05-12</mods:dateIssued></mods:originInfo>
    <mods:language><mods:languageTerm>eng</mods:languageTerm></mods:language>
    <mods:accessCondition type="use and reproduction">http://creativecommons.org/publicdomain/zero/1.0/</mods:accessCondition>
  </mods:mods></xmlData></mdWrap></dmdSec>
  <dmdSec ID="HOLDERS"><mdWrap MDTYPE="DC">
    <xmlData xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:edm="http://www.europeana.eu/schemas/edm/">
    <dc:language>en</dc:language>
    <edm:dataProvider>Saltmere Public Library</edm:dataProvider>
    <edm:provider>Example Aggregator</edm:provider>
  </xmlData></mdWrap></dmdSec>
  <dmdSec ID="MD1"><mdWrap MDTYPE="MODS"><xmlData><mods:mods>
    <mods:titleInfo xml:lang="en"><mods:title>Great Storm at the Harbour</mods:title></mods:titleInfo>
    <mods:subject xml:lang="en"><mods:topic>Storms</mods:topic><mods:geographic>Saltmere</mods:geographic></mods:subject>
  </mods:mods></xmlData></mdWrap></dmdSec>
  <dmdSec ID="MD2"><mdWrap MDTYPE="MODS"><xmlData><mods:mods>
    <mods:titleInfo xml:lang="en"><mods:title>Shipping Intelligence</mods:title></mods:titleInfo>
    <mods:subject xml:lang="en"><mods:topic>Shipping</mods:topic><mods:geographic>Saltmere</mods:geographic></mods:subject>
  </mods:mods></xmlData></mdWrap></dmdSec>
  <dmdSec ID="MD3"><mdWrap MDTYPE="MODS"><xmlData><mods:mods>
    <mods:titleInfo xml:lang="en"><mods:title>The Proposed Railway</mods:title></mods:titleInfo>
    <mods:subject xml:lang="en"><mods:topic>Railways</mods:topic><mods:geographic>Saltmere</mods:geographic></mods:subject>
  </mods:mods></xmlData></mdWrap></dmdSec>
  <dmdSec ID="MD4"><mdWrap MDTYPE="MODS"><xmlData><mods:mods>
    <mods:titleInfo xml:lang="en"><mods:title>Markets</mods:title></mods:titleInfo>
    <mods:subject xml:lang="en"><mods:topic>Prices</mods:topic><mods:geographic>Saltmere</mods:geographic></mods:subject>
  </mods:mods></xmlData></mdWrap></dmdSec>
  <dmdSec ID="MD5"><mdWrap MDTYPE="MODS"><xmlData><mods:mods>
    <mods:titleInfo xml:lang="en"><mods:title>The Public Library</mods:title></mods:titleInfo>
    <mods:subject xml:lang="en"><mods:topic>Libraries</mods:topic><mods:geographic>Saltmere</mods:geographic></mods:subject>
  </mods:mods></xmlData></mdWrap></dmdSec>
  <dmdSec ID="MD6"><mdWrap MDTYPE="MODS"><xmlData><mods:mods>
    <mods:titleInfo xml:lang="en"><mods:title>Lost and Found</mods:title></mods:titleInfo>
    <mods:subject xml:lang="en"><mods:topic>Notices</mods:topic><mods:geographic>Saltmere</mods:geographic></mods:subject>
  </mods:mods></xmlData></mdWrap></dmdSec>
  <fileSec>
    <fileGrp USE="IMAGE">
      <file ID="IMAGE1"><FLocat LOCTYPE="URL" xlink:href="0001.jpg"/></file>
      <file ID="IMAGE2"><FLocat LOCTYPE="URL" xlink:href="0002.jpg"/></file>
    </fileGrp>
    <fileGrp USE="TEXT">
      <file ID="TEXT1"><FLocat LOCTYPE="URL" xlink:href="0001.xml"/></file>
      <file ID="TEXT2"><FLocat LOCTYPE="URL" xlink:href="0002.xml"/></file>
    </fileGrp>
  </fileSec>
  <structMap TYPE="PHYSICAL">
    <div TYPE="physSequence">
      <div TYPE="page" ORDER="1"><fptr FILEID="IMAGE1"/><fptr FILEID="TEXT1"/></div>
      <div TYPE="page" ORDER="2"><fptr FILEID="IMAGE2"/><fptr FILEID="TEXT2"/></div>
    </div>
  </structMap>
  <structMap TYPE="LOGICAL">
    <div TYPE="issue" DMDID="ISSUE HOLDERS">
      <div ID="A1" TYPE="article" DMDID="MD1">
        <fptr><area FILEID="IMAGE1" SHAPE="RECT" COORDS="98,413,887,1288"/></fptr>
        <fptr><area FILEID="IMAGE2" SHAPE="RECT" COORDS="98,186,887,865"/></fptr>
      </div>
      <div ID="A2" TYPE="article" DMDID="MD2">
        <fptr><area FILEID="IMAGE1" SHAPE="RECT" COORDS="913,413,1702,919"/></fptr>
      </div>
      <div ID="A3" TYPE="article" DMDID="MD3">
        <fptr><area FILEID="IMAGE1" SHAPE="RECT" COORDS="913,919,1702,1425"/></fptr>
      </div>
      <div ID="A4" TYPE="article" DMDID="MD4">
        <fptr><area FILEID="IMAGE2" SHAPE="RECT" COORDS="98,865,887,1125"/></fptr>
        <fptr><area FILEID="IMAGE2" SHAPE="RECT" COORDS="913,186,1702,309"/></fptr>
      </div>
      <div ID="A5" TYPE="article" DMDID="MD5">
        <fptr><area FILEID="IMAGE2" SHAPE="RECT" COORDS="913,309,1702,774"/></fptr>
      </div>
      <div ID="A6" TYPE="article" DMDID="MD6">
        <fptr><area FILEID="IMAGE2" SHAPE="RECT" COORDS="913,774,1702,1034"/></fptr>
      </div>
    </div>
  </structMap>
</mets>
