-- sp_xml_preparedocument: keeps a document in a setting, and gives its handle.
CREATE OR REPLACE FUNCTION plport.prepare_xml(document text) RETURNS integer
LANGUAGE plpgsql AS $$
DECLARE
  handle integer := 1;
BEGIN
  WHILE current_setting('plport.xml_' || handle, true) <> '' LOOP
    handle := handle + 1;
  END LOOP;
  -- The declaration may name an encoding that the text no longer has.
  document := coalesce(nullif(regexp_replace(document, '^\s*(<\?xml[^>]*>)?\s*', ''), ''), '<empty/>');
  PERFORM set_config('plport.xml_' || handle, XMLPARSE(DOCUMENT document)::text, false);
  RETURN handle;
END;
$$;
