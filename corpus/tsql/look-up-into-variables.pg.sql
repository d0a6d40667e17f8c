-- line 4: note PL3400
CREATE TABLE pass (
  id integer PRIMARY KEY,
  holder citext CHECK (length(holder) <= 20),
  months integer
);

INSERT INTO pass VALUES (1, 'Ines', 2), (2, 'Olaf', 12);

CREATE OR REPLACE FUNCTION showpass(p_id integer)
RETURNS TABLE (
  column1 citext,
  column2 integer,
  column3 integer,
  column4 integer,
  column5 integer,
  column6 date
)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
#variable_conflict use_column
DECLARE
  v_holder citext;
  v_longest integer;
  v_kept integer := 7;
  v_looped integer;
  v_found integer;
  v_until date := DATE '2020-01-01';
  v_row record;
BEGIN
  SELECT left(holder, 3) AS holder INTO v_holder FROM pass WHERE id = p_id;
  GET DIAGNOSTICS v_found = ROW_COUNT;
  SELECT months INTO v_longest FROM pass ORDER BY months DESC NULLS LAST LIMIT 1;
  SELECT months INTO v_row FROM pass WHERE id = p_id;
  IF FOUND THEN
    v_kept := v_row.months;
  END IF;
  SELECT months INTO v_row FROM pass WHERE id = p_id;
  IF FOUND THEN
    v_until := ((v_until + v_row.months * INTERVAL '1 month')::date - INTERVAL '1 day')::date;
  END IF;
  WHILE p_id < 4 LOOP
    SELECT months INTO v_row FROM pass WHERE id = p_id;
    IF FOUND THEN
      v_looped := v_row.months;
    END IF;
    p_id := p_id + 1;
  END LOOP;
  PERFORM pg_sleep_for('000:00:00.01');
  RETURN QUERY
    SELECT coalesce(v_holder, '-'), v_found, v_longest, v_kept, coalesce(v_looped, 0), v_until;
END;
$$;

SELECT * FROM showpass(1);
SELECT * FROM showpass(3);
