-- line 4: note PL3400
CREATE TABLE seat (
  id integer PRIMARY KEY,
  taken boolean NOT NULL DEFAULT FALSE
);

INSERT INTO seat (id) VALUES (1), (2), (3), (4), (5);

CREATE OR REPLACE FUNCTION seatpage(p_skip integer, p_size integer)
RETURNS TABLE (id integer)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
#variable_conflict use_column
DECLARE
  v_first integer;
  v_row_limit bigint;
  v_row record;
BEGIN
  IF p_skip > 0 THEN
    p_skip := p_skip + 1;
    v_row_limit := nullif(p_skip, 0);
  ELSE
    v_row_limit := 1;
  END IF;
  FOR v_row IN SELECT id FROM seat ORDER BY id LIMIT v_row_limit LOOP
    v_first := v_row.id;
  END LOOP;
  v_row_limit := nullif(p_size, 0);
  p_size := 99;
  RETURN QUERY SELECT id FROM seat WHERE id >= v_first ORDER BY id LIMIT v_row_limit;
END;
$$;

CREATE OR REPLACE PROCEDURE takeseats()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_round integer := 0;
  v_row_limit bigint;
  v_rowcount integer := 0;
BEGIN
  WHILE v_round < 2 LOOP
    UPDATE seat
    SET taken = 1 - taken::integer <> 0
    WHERE seat.id IN (SELECT seat.id FROM seat LIMIT v_row_limit);
    GET DIAGNOSTICS v_rowcount = ROW_COUNT;
    RAISE NOTICE '%', v_rowcount;
    v_row_limit := 2;
    v_round := v_round + 1;
  END LOOP;
END;
$$;

SELECT * FROM seatpage(0, 1);
SELECT * FROM seatpage(1, 2);
SELECT * FROM seatpage(3, 0);
CALL takeseats();
