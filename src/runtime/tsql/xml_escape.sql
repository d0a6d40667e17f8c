-- Text as XML content, with its markup characters escaped.
CREATE OR REPLACE FUNCTION plport.xml_escape(value text) RETURNS xml
LANGUAGE sql IMMUTABLE RETURN replace(replace(replace(value, '&', '&amp;'), '<', '&lt;'), '>', '&gt;')::xml;
