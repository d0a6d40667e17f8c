-- line 12: note PL2300
-- line 17: warning PL3619
CREATE TABLE visit (
  who citext CHECK (length(who) <= 10),
  seen integer
);

INSERT INTO visit VALUES ('ann', 1), ('ANN', 2), ('bob', 3), ('bob', 4), ('cy', 5);

WITH ranked AS (
  SELECT
    *,
    row_number() OVER (PARTITION BY who ORDER BY seen DESC NULLS LAST) AS place,
    visit.ctid AS row_key_1
  FROM visit
)
DELETE FROM visit AS target
USING ranked
WHERE target.ctid = ranked.row_key_1 AND ranked.place > 1;

UPDATE visit AS target
SET seen = v.position + v.place * 100
FROM (
  SELECT
    seen AS position,
    row_number() OVER (ORDER BY seen NULLS FIRST) AS place,
    visit.ctid AS row_key_1
  FROM visit
) AS v
WHERE target.ctid = v.row_key_1;

SELECT * FROM visit ORDER BY seen NULLS FIRST;

CREATE TABLE job (
  id integer PRIMARY KEY,
  state citext CHECK (length(state) <= 10),
  total integer
);

CREATE TABLE taken (
  id integer,
  was citext CHECK (length(was) <= 10)
);

INSERT INTO job VALUES (3, 'new', 3), (1, 'new', 1), (2, 'new', 2);

WITH first AS (
  SELECT *, job.id AS row_key_1
  FROM job
  WHERE plport.unpadded(state) = 'new'
  ORDER BY id
  LIMIT 1
  FOR UPDATE SKIP LOCKED
),
written (id, state, state_2) AS (
  UPDATE job AS target
  SET state = 'busy'
  FROM first, job AS deleted
  WHERE target.id = deleted.id AND target.id = first.row_key_1
  RETURNING target.id, deleted.state, target.state
),
stored AS (
  INSERT INTO taken SELECT id, state FROM written
)
SELECT state_2 AS state
FROM written;
SELECT * FROM taken;

DO $$
DECLARE
  v_sum integer := 0;
  v_id integer;
  v_key record;
  v_row record;
  v_jobs refcursor;
  v_next_id integer;
  v_fetch_status integer := 0;
BEGIN
  FOR v_key IN SELECT job.id FROM job ORDER BY job.id FOR UPDATE OF job LOOP
    FOR v_row IN SELECT total FROM job WHERE job.id = v_key.id FOR UPDATE LOOP
      v_sum := v_sum + v_row.total;
    END LOOP;
    UPDATE job SET total = v_sum WHERE job.id = v_key.id;
  END LOOP;
  RAISE NOTICE '%', coalesce(v_sum::text, '');
  OPEN v_jobs FOR SELECT id FROM job ORDER BY id DESC FOR UPDATE;
  FETCH v_jobs INTO v_next_id;
  v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
  IF FOUND THEN
    v_id := v_next_id;
  END IF;
  WHILE v_fetch_status = 0 LOOP
    IF v_id = 2 THEN
      DELETE FROM job WHERE CURRENT OF v_jobs;
    ELSE
      UPDATE job SET total = -total WHERE CURRENT OF v_jobs;
    END IF;
    FETCH v_jobs INTO v_next_id;
    v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
    IF FOUND THEN
      v_id := v_next_id;
    END IF;
  END LOOP;
  CLOSE v_jobs;
END;
$$;

SELECT id, total FROM job ORDER BY id;
