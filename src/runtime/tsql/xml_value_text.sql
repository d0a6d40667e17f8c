-- A text as the content of an element or the value of an attribute.
CREATE OR REPLACE FUNCTION plport.xml_value_text(value text) RETURNS text
LANGUAGE sql IMMUTABLE RETURN replace(plport.xml_escape(value)::text, '"', '&quot;');
