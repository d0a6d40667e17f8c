-- XMLSEQUENCE: the nodes at the top of a fragment.
CREATE OR REPLACE FUNCTION plport.xml_nodes(value xml) RETURNS xml[]
LANGUAGE sql IMMUTABLE STRICT
RETURN xpath('/fragment/* | /fragment/text()[normalize-space()]', xmlelement(NAME fragment, value));
