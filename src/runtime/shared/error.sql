-- An error as a value. Its state is NULL where there is none.
DO $$
BEGIN
  CREATE TYPE plport.error AS (state text, message text, detail text, context text, constraint_name text);
EXCEPTION
  WHEN duplicate_object THEN NULL;
END;
$$;
