<document><page width="600" height="400" resolution="300">
<block blockType="Text"><text><par><line l="10" t="20" r="90" b="40"><formatting lang="OldGerman">
<wordRecVariants><wordRecVariant><variantText>x<charParams>x</charParams></variantText></wordRecVariant></wordRecVariants>
<charParams l="10" t="20" r="30" b="40" charConfidence="70">a<charRecVariants><charRecVariant>o</charRecVariant></charRecVariants></charParams>
<charParams> </charParams><charParams l="50" t="20" r="70" b="40">b</charParams><charParams>¬</charParams>
</formatting></line></par></text></block>
<block blockType="Table"><row><cell><text><par><line l="10" t="60" r="90" b="80"><formatting>at 海港</formatting></line></par></text></cell></row></block>
</page><page/></document>
