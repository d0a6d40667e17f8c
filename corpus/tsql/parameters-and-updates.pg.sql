-- Parameters are cut and rounded, an UPDATE sets a variable, and a trigger does not fire itself.
CREATE OR REPLACE FUNCTION tagged(p_tag citext)
RETURNS TABLE (tag citext)
LANGUAGE sql STABLE
BEGIN ATOMIC
  SELECT left(p_tag, 3)::citext AS tag;
END;

CREATE TABLE counters (
  next_no integer NOT NULL,
  touched integer NOT NULL
);

CREATE TABLE requests (
  n integer
);

INSERT INTO counters VALUES (10, 0);

CREATE OR REPLACE FUNCTION touch_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  IF plport.is_reentered('touch_function') THEN
    RETURN NULL;
  END IF;
  UPDATE counters SET touched = touched + 1;
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER touch
AFTER UPDATE ON counters
REFERENCING OLD TABLE AS deleted NEW TABLE AS inserted
FOR EACH STATEMENT
EXECUTE FUNCTION touch_function();

CREATE OR REPLACE FUNCTION requested_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  UPDATE counters SET next_no = next_no + 100;
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER requested
AFTER INSERT ON requests
REFERENCING NEW TABLE AS inserted
FOR EACH STATEMENT
EXECUTE FUNCTION requested_function();

CREATE OR REPLACE PROCEDURE take(p_rate numeric)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_no integer;
  v_row record;
BEGIN
  p_rate := p_rate::numeric(4, 1);
  FOR v_row IN SELECT next_no + 1 AS new_no FROM counters FOR UPDATE LOOP
    v_no := v_row.new_no;
  END LOOP;
  UPDATE counters SET next_no = next_no + 1;
  p_rate := trunc(p_rate / 3, 6)::numeric(4, 1);
  RAISE NOTICE '%', concat(v_no, ' ', round(p_rate, 1));
END;
$$;

CALL take(1);
INSERT INTO requests SELECT plport.try_cast(round(1.6000)::text, 'integer')::integer;

SELECT next_no, touched, tag, n
FROM counters, tagged('abcdef'), requests
WHERE rtrim('x ') ILIKE 'x';
