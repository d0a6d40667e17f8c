-- The names and values of the settings that belong to the running call, and that end with its transaction.
CREATE OR REPLACE FUNCTION plport.call_settings() RETURNS text[]
LANGUAGE plpgsql AS $$
BEGIN
  RETURN ARRAY[
    ['search_path', current_setting('search_path')],
    ['plport.noted_error', current_setting('plport.noted_error', TRUE)],
    ['plport.handled_error', current_setting('plport.handled_error', TRUE)]
  ];
END;
$$;
