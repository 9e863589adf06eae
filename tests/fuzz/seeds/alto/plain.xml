<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
<Description><MeasurementUnit>pixel</MeasurementUnit>
<sourceImageInformation><fileName></fileName></sourceImageInformation></Description>
<Layout><Page ID="P" WIDTH="600" HEIGHT="400"><PrintSpace>
<TextBlock ID="B1"><TextLine ID="L1" HPOS="10" VPOS="10" WIDTH="170" HEIGHT="20"><String CONTENT="Ships" HPOS="10" VPOS="10" WIDTH="80" HEIGHT="20"/><String CONTENT="arrived" HPOS="100" VPOS="10" WIDTH="80" HEIGHT="20"/></TextLine>
<TextLine ID="L2" HPOS="10" VPOS="40" WIDTH="170" HEIGHT="20"><String CONTENT="from" HPOS="10" VPOS="40" WIDTH="80" HEIGHT="20"/><String CONTENT="the" HPOS="100" VPOS="40" WIDTH="80" HEIGHT="20"/></TextLine></TextBlock>
<TextBlock ID="B2"><TextLine ID="L3" HPOS="10" VPOS="70" WIDTH="80" HEIGHT="20"><String CONTENT="north" HPOS="10" VPOS="70" WIDTH="80" HEIGHT="20"/></TextLine></TextBlock>

</PrintSpace></Page></Layout></alto>
