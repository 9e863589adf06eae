<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<pac xmlns="http://www.cines.fr/pac/dev/sip">
<DocDC><title language="lat">Salicornia</title><date>2011/2013</date><endDate>2002-09-08</endDate><language>und</language><rights>CC0</rights></DocDC>
<DocMeta><identifiantDocProducteur>B100380787</identifiantDocProducteur>
<serviceVersant>Marsh Herbarium</serviceVersant>
<planClassement language="eng">Herbarium</planClassement></DocMeta>
<FichMeta><formatFichier>TIF</formatFichier><nomFichier>a/b.tif</nomFichier><empreinteOri type="MD5">9dd4e461268c8034f5c8564e155c67a6</empreinteOri></FichMeta>
</pac>
