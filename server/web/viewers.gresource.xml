<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/recto/assets">
    <file alias="mirador.min.js">mirador/dist/mirador.min.js</file>
    <file alias="openseadragon.min.js">openseadragon/build/openseadragon/openseadragon.min.js</file>
  </gresource>
</gresources>
