<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/recto">
    <file>assets/icon.svg</file>
    <file>assets/site.css</file>
    <file>assets/viewer.js</file>
    <file>templates/cards.html</file>
    <file>templates/foot.html</file>
    <file>templates/head.html</file>
    <file>templates/home.html</file>
    <file>templates/problem.html</file>
    <file>templates/record.html</file>
    <file>templates/sign-in.html</file>
  </gresource>
</gresources>
