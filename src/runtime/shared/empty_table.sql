-- TRUNCATE, which PostgreSQL refuses while a cursor of the connection reads the table. The rows are then deleted,
-- unless that would fire a trigger.
CREATE OR REPLACE FUNCTION plport.empty_table(emptied regclass, restarts_identity boolean DEFAULT false) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('TRUNCATE %s %s IDENTITY', emptied, CASE WHEN restarts_identity THEN 'RESTART' ELSE 'CONTINUE' END);
EXCEPTION
  WHEN object_in_use THEN
    IF EXISTS (SELECT FROM pg_trigger WHERE tgrelid = emptied AND NOT tgisinternal AND tgtype & 8 > 0) THEN
      RAISE;
    END IF;
    EXECUTE format('DELETE FROM %s', emptied);
    PERFORM setval(seqrelid, seqstart, false)
    FROM pg_sequence JOIN pg_depend ON objid = seqrelid
    WHERE restarts_identity AND refobjid = emptied AND deptype = 'i';
END;
$$;
