<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/recto">
    <file>schema/1.sql</file>
  </gresource>
</gresources>
