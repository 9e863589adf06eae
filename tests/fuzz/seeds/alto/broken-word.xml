<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
<Description><MeasurementUnit>mm10</MeasurementUnit>
<sourceImageInformation><fileName></fileName></sourceImageInformation></Description>
<Layout><Page ID="P" WIDTH="600" HEIGHT="400"><PrintSpace>
<ComposedBlock><TextBlock ID="B" LANG="de" ROTATION="90"><TextLine HPOS="1.5" VPOS="2" WIDTH="90" HEIGHT="9" BASEDIRECTION="rtl"><String CONTENT="Ha" WC="0.5" SUBS_TYPE="HypPart1" SUBS_CONTENT="Hafen" HPOS="1" VPOS="2" WIDTH="9" HEIGHT="9"/><HYP CONTENT="-"/></TextLine><TextLine><String CONTENT="fen" SUBS_TYPE="HypPart2"/><SP/><String CONTENT="a b"><Shape><Polygon POINTS="1,2 3,4 5,9"/></Shape></String></TextLine></TextBlock></ComposedBlock>
</PrintSpace></Page></Layout></alto>
