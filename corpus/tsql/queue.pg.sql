-- line 6: note PL3400
-- line 9: note PL2300
CREATE TABLE task (
  id integer PRIMARY KEY,
  state citext CHECK (length(state) <= 5),
  due timestamp(3),
  payload bytea
);

CREATE TABLE signal (
  task integer
);

INSERT INTO task
VALUES
  (1, 'new', TIMESTAMP '2020-01-01', '\x01'::bytea),
  (2, 'new', TIMESTAMP '2020-01-02 03:04:05.007', '\x02'::bytea);
INSERT INTO signal VALUES (2), (2);

CREATE OR REPLACE PROCEDURE take(INOUT p_results refcursor[] DEFAULT '{}')
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_id integer;
  v_key record;
  v_row record;
  v_rowcount integer := 0;
  v_result refcursor;
  v_output jsonb;
BEGIN
  FOR v_key IN
    SELECT t.id
    FROM task AS t
    JOIN signal AS s ON s.task = t.id
    WHERE plport.unpadded(t.state) = 'new'
    LIMIT 1
    FOR UPDATE OF t SKIP LOCKED
  LOOP
    FOR v_row IN
      SELECT t.id
      FROM task AS t
      JOIN signal AS s ON s.task = t.id
      WHERE t.id = v_key.id AND plport.unpadded(t.state) = 'new'
    LOOP
      v_id := v_row.id;
    END LOOP;
    UPDATE task AS t
    SET state = 'busy'
    FROM signal AS s
    WHERE s.task = t.id AND t.id = v_key.id AND plport.unpadded(t.state) = 'new';
  END LOOP;
  RAISE NOTICE '%', coalesce(v_id::text, '');
  -- The rows are gone before the next statement, though the caller reads them later.
  WITH written (id, due, column3) AS (
    DELETE FROM task
    WHERE plport.unpadded(state) = 'busy'
    RETURNING task.id, task.due, plport.binary_to_integer(task.payload, 4)::integer
  )
  SELECT jsonb_agg(output)
  INTO v_output
  FROM (SELECT id, due, column3 FROM written) AS output (id, due, column3);
  OPEN v_result FOR
    SELECT id, due, column3
    FROM jsonb_to_recordset(v_output) AS output (id integer, due timestamp, column3 integer);
  p_results := p_results || v_result;
  v_rowcount := coalesce(jsonb_array_length(v_output), 0);
  RAISE NOTICE '%', v_rowcount;
  v_result := NULL;
  OPEN v_result FOR SELECT count(*)::integer FROM task;
  p_results := p_results || v_result;
END;
$$;

BEGIN;

DO $$
DECLARE
  p_results refcursor[];
  v_handed_over text;
BEGIN
  CALL take(p_results => p_results);
  v_handed_over := set_config('plport.result_sets', p_results::text, TRUE);
END;
$$;

SELECT plport.result_fetches()
\gexec

COMMIT;
