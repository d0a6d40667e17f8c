-- Keeps the period of a system-versioned table's rows. Its arguments are the start column, the end column and,
-- while versioning is on, the history table, on which whoever writes the rows needs no right.
CREATE OR REPLACE FUNCTION plport.keep_history() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
DECLARE
  began CONSTANT timestamp := now() AT TIME ZONE 'UTC';
BEGIN
  IF TG_OP <> 'INSERT' AND TG_NARGS > 2 THEN
    EXECUTE format('INSERT INTO %s SELECT ($1).*', TG_ARGV[2])
    USING jsonb_populate_record(OLD, jsonb_build_object(TG_ARGV[1], began));
  END IF;
  IF TG_OP = 'DELETE' THEN
    RETURN OLD;
  END IF;
  RETURN jsonb_populate_record(NEW, jsonb_build_object(TG_ARGV[0], began));
END;
$$;
REVOKE EXECUTE ON FUNCTION plport.keep_history FROM PUBLIC;
