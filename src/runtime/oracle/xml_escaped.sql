-- DBMS_XMLGEN.CONVERT.
CREATE OR REPLACE FUNCTION plport.xml_escaped(value text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN replace(replace(replace(replace(replace(value, '&', '&amp;'), '<', '&lt;'), '>', '&gt;'), '"', '&quot;'), '''', '&apos;');
