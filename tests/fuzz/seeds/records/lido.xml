<lido xmlns="http://www.lido-schema.org" xmlns:s="http://www.w3.org/2004/02/skos/core#"
xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><lidoRecID>museum-jug-1</lidoRecID>
<descriptiveMetadata xml:lang="de"><objectIdentificationWrap><titleWrap><titleSet>
<appellationValue pref="alternate">Kanne</appellationValue>
<appellationValue>Krüglein</appellationValue></titleSet></titleWrap></objectIdentificationWrap>
<eventWrap><eventSet><event><eventType><term>Erwerb</term></eventType><eventActor><actorInRole><actor>
<nameActorSet><appellationValue>Ann Reed</appellationValue></nameActorSet></actor></actorInRole>
</eventActor><eventDate><displayDate>1950</displayDate></eventDate></event></eventSet>
<eventSet><event><eventType><s:Concept r:about="http://terminology.lido-schema.org/lido00007"/></eventType><eventActor><actorInRole><actor>
<nameActorSet><appellationValue>Hans Ton</appellationValue></nameActorSet></actor></actorInRole>
</eventActor><eventDate><date><earliestDate>1700</earliestDate><latestDate>1750</latestDate></date></eventDate></event></eventSet>
</eventWrap></descriptiveMetadata><administrativeMetadata><resourceWrap>
<resourceSet sortorder="2"><resourceRepresentation type="image_thumb"><linkResource>small.png</linkResource></resourceRepresentation>
<resourceRepresentation type="image_master"><linkResource>a.png</linkResource></resourceRepresentation>
<rightsResource><rightsType><conceptID>http://creativecommons.org/licenses/by/4.0/</conceptID></rightsType></rightsResource>
</resourceSet><resourceSet sortorder="1"><resourceID>b.png</resourceID></resourceSet>
</resourceWrap></administrativeMetadata></lido>
