CREATE TABLE row (
  id integer
);

INSERT INTO row VALUES (1), (2), (3), (4);

DO $$
DECLARE
  v_last integer;
  v_row record;
  v_rowcount integer := 0;
BEGIN
  -- The smaller of TOP and SET ROWCOUNT holds.
  FOR v_row IN SELECT id FROM row ORDER BY id NULLS FIRST LIMIT least(3, 2) LOOP
    v_last := v_row.id;
  END LOOP;
  RAISE NOTICE '%', coalesce(v_last::text, '');
  FOR v_row IN SELECT id FROM row ORDER BY id NULLS FIRST LIMIT least(1, 2) LOOP
    v_last := v_row.id;
  END LOOP;
  RAISE NOTICE '%', coalesce(v_last::text, '');
  DELETE FROM row WHERE row.ctid IN (SELECT row.ctid FROM row LIMIT least(3, 2));
  GET DIAGNOSTICS v_rowcount = ROW_COUNT;
  RAISE NOTICE '%', v_rowcount;
END;
$$;
