-- ANYDATA.
DO $$
BEGIN
  CREATE TYPE plport.anydata AS (type_name text, value text);
EXCEPTION
  WHEN duplicate_object THEN NULL;
END;
$$;
