<PcGts><Page><TextRegion><Coords points="-1e999,1 1e999,2"/></TextRegion></Page></PcGts>
