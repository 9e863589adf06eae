<doc>
<page width="300" height="300">
<word xMin="20" yMin="20" xMax="35" yMax="30">the</word>
<word xMin="20.2" yMin="20" xMax="35.2" yMax="30">the</word>
<word xMin="40" yMin="20" xMax="60" yMax="30">caﬁe</word>
<word xMin="55" yMin="19" xMax="60" yMax="29">´</word>
<word xMin="60" yMin="20" xMax="65" yMax="30">s</word>
<word xMin="70" yMin="20" xMax="75" yMax="30">S</word>
<word xMin="77" yMin="20" xMax="82" yMax="30">E</word>
<word xMin="84" yMin="20" xMax="89" yMax="30">A</word>
<word xMin="20" yMin="40" xMax="45" yMax="50">(םולָש)</word>
<word xMin="50" yMin="40" xMax="70" yMax="50">1948</word>
<word xMin="75" yMin="40" xMax="85" yMax="50">ما</word>
<word xMin="87" yMin="40" xMax="92" yMax="50">ع</word>
<word xMin="97" yMin="40" xMax="122" yMax="50">ملاسلا</word>
<word xMin="250" yMin="20" xMax="260" yMax="40">灯台</word>
<word xMin="250" yMin="40" xMax="260" yMax="50">の</word>
<word xMin="238" yMin="20" xMax="248" yMax="50">船は朝</word>
<word xMin="10" yMin="100" xMax="100" yMax="110">left</word>
<word xMin="130" yMin="100" xMax="220" yMax="110">right</word>
<word xMin="10" yMin="112" xMax="100" yMax="122">left</word>
<word xMin="130" yMin="112" xMax="220" yMax="122">right</word>
<word xMin="10" yMin="124" xMax="100" yMax="134">left</word>
<word xMin="130" yMin="124" xMax="220" yMax="134">right</word>
<word xMin="10" yMin="136" xMax="100" yMax="146">left</word>
<word xMin="130" yMin="136" xMax="220" yMax="146">right</word>
</page>
</doc>
