-- tSQLt.ApplyTrigger. One trigger of T-SQL may be several, which run the same functions.
CREATE OR REPLACE FUNCTION plport.apply_trigger(faked regclass, VARIADIC names text[]) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  own name;
BEGIN
  FOR own IN
    SELECT tgname FROM pg_trigger
    WHERE tgrelid = faked AND tgfoid IN (SELECT tgfoid FROM pg_trigger WHERE tgrelid = faked AND tgname = ANY (names))
  LOOP
    EXECUTE format('ALTER TABLE %s ENABLE TRIGGER %I', faked, own);
  END LOOP;
  IF NOT FOUND THEN
    RAISE undefined_object USING MESSAGE = format('the faked table %s had nothing that is named %s', faked, names[1]);
  END IF;
END;
$$;
