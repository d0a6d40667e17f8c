-- The document that prepare_xml keeps under a handle.
CREATE OR REPLACE FUNCTION plport.prepared_xml(handle integer) RETURNS xml
LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF coalesce(current_setting('plport.xml_' || handle, true), '') = '' THEN
    RAISE 'Could not find prepared statement with handle %.', coalesce(handle, 0) USING DETAIL = 'Msg 8179, Level 16, State 5';
  END IF;
  RETURN current_setting('plport.xml_' || handle);
END;
$$;
