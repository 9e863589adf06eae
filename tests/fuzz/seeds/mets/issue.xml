<?xml version="1.0" encoding="UTF-8"?>
<mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink"
      xmlns:mods="http://www.loc.gov/mods/v3" >
<dmdSec ID="ISSUE"><mdWrap MDTYPE="MODS"><xmlData><mods:mods><mods:relatedItem type="host"><mods:titleInfo><mods:title>Harbour Post</mods:title></mods:titleInfo></mods:relatedItem><mods:originInfo><mods:dateIssued>1871-05-12</mods:dateIssued></mods:originInfo></mods:mods></xmlData></mdWrap></dmdSec>
<fileSec><fileGrp USE="MASTER">
<file ID="IMG1"><FLocat xlink:href="0001.png"/></file>
<file ID="IMG2"><FLocat xlink:href="0002.png"/></file></fileGrp><fileGrp USE="FULLTEXT">
<file ID="OCR1"><FLocat xlink:href="0001.xml"/></file>
<file ID="OCR2"><FLocat xlink:href="0002.xml"/></file></fileGrp></fileSec><structMap TYPE="PHYSICAL"><div TYPE="physSequence"><div ID="PHYS1" TYPE="page" ORDER="1"><fptr FILEID="IMG1"/><fptr FILEID="OCR1"/></div>
<div ID="PHYS2" TYPE="page" ORDER="2"><fptr FILEID="IMG2"/><fptr FILEID="OCR2"/></div>
</div></structMap><structMap TYPE="LOGICAL"><div TYPE="issue" DMDID="ISSUE"><div ID="A1" TYPE="article" LABEL="Storm"><fptr><area FILEID="OCR1" BETYPE="IDREF" BEGIN="B1"/></fptr><fptr><area FILEID="OCR2" BETYPE="IDREF" BEGIN="B1"/></fptr></div></div></structMap>
</mets>
