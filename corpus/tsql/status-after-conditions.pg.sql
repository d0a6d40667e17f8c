CREATE TABLE row (
  id integer
);

DO $$
DECLARE
  v_count integer;
  v_rowcount integer := 0;
  v_error integer := 0;
  v_caught_detail text;
BEGIN
  -- Testing a condition sets @@ROWCOUNT and @@ERROR to 0.
  INSERT INTO row VALUES (1), (2);
  GET DIAGNOSTICS v_rowcount = ROW_COUNT;
  IF v_rowcount > 0 THEN
    v_count := 0;
  END IF;
  RAISE NOTICE '%', coalesce(v_count::text, '');
  UPDATE row SET id = id + 1;
  GET DIAGNOSTICS v_rowcount = ROW_COUNT;
  IF v_rowcount = 0 THEN
    INSERT INTO row VALUES (9);
    GET DIAGNOSTICS v_rowcount = ROW_COUNT;
  ELSE
    v_rowcount := 0;
  END IF;
  RAISE NOTICE '%', v_rowcount;
  BEGIN
    UPDATE row SET id = id / 0;
  EXCEPTION
    WHEN OTHERS THEN
      GET STACKED DIAGNOSTICS v_caught_detail = PG_EXCEPTION_DETAIL;
      v_error := plport.error_field('number', SQLSTATE, v_caught_detail, SQLERRM);
  END;
  IF v_error <> 0 THEN
    v_error := 0;
    RAISE NOTICE '%', concat('failed ', v_error);
  END IF;
END;
$$;
