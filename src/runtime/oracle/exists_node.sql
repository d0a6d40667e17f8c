-- EXISTSNODE: 1 or 0, or NULL for a document that is NULL.
CREATE OR REPLACE FUNCTION plport.exists_node(document xml, path text, namespaces text[] DEFAULT '{}') RETURNS integer
LANGUAGE sql STABLE
RETURN CASE WHEN document IS NOT NULL THEN (plport.xml_extract(document, path, namespaces) IS NOT NULL)::integer END;
