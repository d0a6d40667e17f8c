-- The value method: the text of the first node that a path finds. The path starts at an element around the value.
CREATE OR REPLACE FUNCTION plport.xml_value(value xml, path text) RETURNS text
LANGUAGE sql STABLE RETURN plport.xml_text(xpath(path, plport.xml_document(value)));
