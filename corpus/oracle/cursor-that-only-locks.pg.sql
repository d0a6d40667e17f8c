CREATE TABLE stock (
  id numeric
);

INSERT INTO stock VALUES (1);

CREATE OR REPLACE FUNCTION is_reached(p_id numeric)
RETURNS numeric
LANGUAGE plpgsql
AS $$
BEGIN
  RAISE NOTICE '%', concat('locking ', plport.number_text(p_id));
  RETURN 1;
END;
$$;

-- Opening the cursor runs its query, though nothing is fetched.
DO $$
DECLARE
  v_held refcursor;
BEGIN
  PERFORM 1 FROM (SELECT id FROM stock WHERE is_reached(id) = 1 FOR UPDATE NOWAIT) AS locked;
  OPEN v_held FOR SELECT id FROM stock WHERE is_reached(id) = 1 FOR UPDATE NOWAIT;
  CLOSE v_held;
END;
$$;
