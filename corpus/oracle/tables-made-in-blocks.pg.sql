-- line 24: warning PL4602
DO $$
DECLARE
  present integer;
BEGIN
  SELECT count(*) INTO STRICT present FROM plport.all_tables WHERE table_name = 'VISITS';
  IF present = 0 THEN
    CREATE TABLE visits (
      entered timestamp(0)
    );
    ALTER TABLE visits ADD COLUMN door varchar(9) DEFAULT 'east';
  END IF;
END;
$$;

CREATE OR REPLACE FUNCTION oldest_stamp()
RETURNS text
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  seen plport.map_page[] := '{}';
  visit visits;
  v_page plport.map_page;
BEGIN
  SELECT * INTO STRICT visit FROM visits;
  FOREACH v_page IN ARRAY plport.map_put(
    seen,
    'first',
    (visit.entered + INTERVAL '1 day')::text
  ) LOOP
    seen[v_page.place] := v_page;
  END LOOP;
  RETURN nullif(
    concat(visit.door, to_char(plport.map_get(seen, 'first')::timestamp, ' YYYY-MM-DD')),
    ''
  );
EXCEPTION
  -- As in Oracle, where SQL takes this error for the end of the data.
  WHEN no_data_found THEN
    RETURN NULL;
END;
$$;

INSERT INTO visits (entered) VALUES (TIMESTAMP '2020-02-28');
SELECT oldest_stamp() AS oldest_stamp;

DO $$
BEGIN
  PERFORM set_config('gate.guard', concat('Kim'), FALSE);
  PERFORM set_config('gate.guard', concat(NULL), FALSE);
  RAISE NOTICE '%', coalesce(nullif(current_setting('gate.guard', TRUE), ''), 'nobody');
END;
$$;
