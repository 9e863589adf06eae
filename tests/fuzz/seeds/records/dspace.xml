<dublin_core schema="dc">
<dcvalue element="title" qualifier="none">Café</dcvalue>
<dcvalue element="date" qualifier="issued">1871</dcvalue>
<dcvalue element="identifier" qualifier="uri">http://hdl.handle.net/1/2</dcvalue>
</dublin_core>
