-- The text of the first node, with its entities resolved.
CREATE OR REPLACE FUNCTION plport.xml_text(nodes xml[]) RETURNS text
LANGUAGE sql STABLE
RETURN (SELECT text FROM XMLTABLE('/node' PASSING xmlelement(NAME node, nodes[1]) COLUMNS text text PATH '.') WHERE nodes[1] IS NOT NULL);
