<?xml version="1.0" encoding="UTF-8"?>
<mets xmlns="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3"
      xmlns:xlink="http://www.w3.org/1999/xlink" TYPE="Newspaper">
  <dmdSec ID="ISSUE"><mdWrap MDTYPE="MODS"><xmlData><mods:mods>
    <mods:relatedItem type="host">
      <mods:titleInfo xml:lang="en"><mods:title>Saltmere Courier</mods:title></mods:titleInfo>
      <mods:abstract xml:lang="en">An invented weekly newspaper of an invented harbour town, made to show what recto does.</mods:abstract>
      <mods:originInfo><mods:place><mods:placeTerm xml:lang="en">Saltmere</mods:placeTerm></mods:place><mods:publisher xml:lang="en">Saltmere Printing Office</mods:publisher><mods:dateCreated>1869</mods:dateCreated></mods:originInfo>
      <mods:accessCondition type="use and reproduction">http://creativecommons.org/publicdomain/zero/1.0/</mods:accessCondition>
      <mods:part><mods:detail type="issue"><mods:number>102</mods:number></mods:detail></mods:part>
    </mods:relatedItem>
    <mods:originInfo><mods:place><mods:placeTerm xml:lang="en">Saltmere</mods:placeTerm></mods:place><mods:publisher xml:lang="en">Saltmere Printing Office</mods:publisher><mods:dateIssued>1871-05-19</mods:dateIssued></mods:originInfo>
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
    <mods:titleInfo xml:lang="en"><mods:title>Repair of the Eastern Pier</mods:title></mods:titleInfo>
    <mods:subject xml:lang="en"><mods:topic>Harbours</mods:topic><mods:geographic>Saltmere</mods:geographic></mods:subject>
  </mods:mods></xmlData></mdWrap></dmdSec>
  <dmdSec ID="MD2"><mdWrap MDTYPE="MODS"><xmlData><mods:mods>
    <mods:titleInfo xml:lang="en"><mods:title>Honours for the Lifeboat</mods:title></mods:titleInfo>
    <mods:subject xml:lang="en"><mods:topic>Lifeboats</mods:topic><mods:geographic>Saltmere</mods:geographic></mods:subject>
  </mods:mods></xmlData></mdWrap></dmdSec>
  <dmdSec ID="MD3"><mdWrap MDTYPE="MODS"><xmlData><mods:mods>
    <mods:titleInfo xml:lang="en"><mods:title>Shipping Intelligence</mods:title></mods:titleInfo>
    <mods:subject xml:lang="en"><mods:topic>Shipping</mods:topic><mods:geographic>Saltmere</mods:geographic></mods:subject>
  </mods:mods></xmlData></mdWrap></dmdSec>
  <dmdSec ID="MD4"><mdWrap MDTYPE="MODS"><xmlData><mods:mods>
    <mods:titleInfo xml:lang="en"><mods:title>Marmalade</mods:title></mods:titleInfo>
    <mods:subject xml:lang="en"><mods:topic>Notices</mods:topic><mods:geographic>Saltmere</mods:geographic></mods:subject>
  </mods:mods></xmlData></mdWrap></dmdSec>
  <fileSec>
    <fileGrp USE="IMAGE">
      <file ID="IMAGE1"><FLocat LOCTYPE="URL" xlink:href="0001.jpg"/></file>
    </fileGrp>
    <fileGrp USE="TEXT">
      <file ID="TEXT1"><FLocat LOCTYPE="URL" xlink:href="0001.xml"/></file>
    </fileGrp>
  </fileSec>
  <structMap TYPE="PHYSICAL">
    <div TYPE="physSequence">
      <div TYPE="page" ORDER="1"><fptr FILEID="IMAGE1"/><fptr FILEID="TEXT1"/></div>
    </div>
  </structMap>
  <structMap TYPE="LOGICAL">
    <div TYPE="issue" DMDID="ISSUE HOLDERS">
      <div ID="A1" TYPE="article" DMDID="MD1">
        <fptr><area FILEID="IMAGE1" SHAPE="RECT" COORDS="98,413,887,919"/></fptr>
      </div>
      <div ID="A2" TYPE="article" DMDID="MD2">
        <fptr><area FILEID="IMAGE1" SHAPE="RECT" COORDS="98,919,887,1220"/></fptr>
        <fptr><area FILEID="IMAGE1" SHAPE="RECT" COORDS="913,413,1702,495"/></fptr>
      </div>
      <div ID="A3" TYPE="article" DMDID="MD3">
        <fptr><area FILEID="IMAGE1" SHAPE="RECT" COORDS="913,495,1702,796"/></fptr>
      </div>
      <div ID="A4" TYPE="article" DMDID="MD4">
        <fptr><area FILEID="IMAGE1" SHAPE="RECT" COORDS="913,796,1702,1138"/></fptr>
      </div>
    </div>
  </structMap>
</mets>
